#pragma once

#include <ctlr/report/names.hpp>

#include <string>
#include <unordered_map>
#include <vector>

namespace ctlr {

// A grammar as plain data, for one that is not known until run time. Symbols are names.
struct runtime_grammar {
    enum class associativity { none, left, right, nonassoc };

    struct rule {
        std::string head;
        std::vector<std::string> body = {};
        std::string prec = {}; // if empty, the rule takes the precedence of its last token
    };
    struct level {
        associativity side = associativity::none;
        std::vector<std::string> names = {}; // tokens, or tags for `prec`
    };

    std::vector<std::string> tokens = {};
    std::vector<rule> rules = {};
    std::vector<level> precedence = {}; // loosest first
    std::string start = {};             // if empty, the head of the first rule
};

namespace detail {

// Numbers the symbols and rules in the order given.
class runtime_grammar_loader {
public:
    explicit runtime_grammar_loader(const runtime_grammar& source) : source_(source) {}

    named_grammar load() {
        if (source_.rules.empty()) refuse("the grammar has no rules");
        number_symbols();
        set_precedence();
        const std::string& start = source_.start.empty() ? source_.rules[0].head : source_.start;
        if (!number_.contains(start) || number_[start] < data_.terminals)
            refuse("the start symbol ", printable(start), " has no rules");
        data_.add_start(number_[start]);
        for (const auto& rule : source_.rules) add_rule(rule);
        return {data_, names_.data()};
    }

private:
    bool add_name(std::string_view name) {
        if (name.empty()) refuse("a symbol has an empty name");
        if (name == "$") refuse("no symbol may be named $, which is the end marker");
        const bool fresh = number_.emplace(name, static_cast<int>(names_.size())).second;
        if (fresh) names_.push_back(name);
        return fresh;
    }

    void number_symbols() {
        for (const std::string& token : source_.tokens)
            if (!add_name(token)) refuse("the token ", printable(token), " is listed twice");
        const int tokens = static_cast<int>(names_.size());
        names_.emplace_back();
        for (const auto& rule : source_.rules)
            if (!add_name(rule.head) && number_[rule.head] < tokens)
                refuse(printable(rule.head), " is a token, so it cannot have rules");
        data_ = {tokens, static_cast<int>(names_.size()) - tokens - 1};
    }

    void set_precedence() {
        constexpr associativity sides[] = {no_associativity, left_associative, right_associative, non_associative};
        int level = 0;
        for (const auto& [side, names] : source_.precedence) {
            ++level;
            for (const std::string& name : names) {
                if (!level_.emplace(name, level).second) refuse(printable(name), " is given a precedence twice");
                if (!number_.contains(name)) continue;
                if (number_[name] >= data_.terminals)
                    refuse(printable(name), " is a nonterminal, so it cannot have a precedence");
                data_.set_precedence(number_[name], level, sides[static_cast<int>(side)]);
            }
        }
    }

    void add_rule(const runtime_grammar::rule& rule) {
        for (const std::string& name : rule.body) {
            const auto found = number_.find(name);
            if (found == number_.end())
                refuse(printable(name), ", in a rule of ", printable(rule.head), ", is no token and has no rules");
            if (name == "error" && found->second < data_.terminals) data_.error_terminal = found->second;
            data_.add_symbol(found->second);
        }
        if (rule.prec.empty()) return data_.end_rule(number_[rule.head]);
        if (!level_.contains(rule.prec))
            refuse("a rule of ", printable(rule.head), " takes the precedence of ", printable(rule.prec),
                   ", which has none");
        data_.end_rule(number_[rule.head], level_[rule.prec]);
    }

    const runtime_grammar& source_;
    grammar_data<storage::heap> data_;
    std::vector<std::string_view> names_;
    std::unordered_map<std::string_view, int> number_, level_;
};

} // namespace detail
} // namespace ctlr
