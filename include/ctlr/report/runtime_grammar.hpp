#pragma once

#include <ctlr/report/names.hpp>

#include <optional>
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
        std::optional<int> rank = {};
    };
    struct level {
        associativity side = associativity::none;
        std::vector<std::string> names = {}; // tokens, or tags for `prec`
    };

    std::vector<std::string> tokens = {}; // one named "error" is the recovery token, if a rule uses it
    std::vector<rule> rules = {};
    std::vector<level> precedence = {}; // loosest first
    std::string start = {};             // if empty, the head of the first rule

    bool glr = false;                      // a trace then follows each conflict both ways
    std::vector<std::string> merging = {}; // the nonterminals that have a merge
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
        add_start();
        for (const auto& rule : source_.rules) add_rule(rule);
        named_grammar named(data_, names_.data());
        if (source_.glr) add_ranks_and_merges(named);
        return named;
    }

private:
    void add_ranks_and_merges(named_grammar& named) const {
        std::vector<bool> merges(static_cast<std::size_t>(data_.symbols.size));
        for (const std::string& name : source_.merging) {
            if (find(name) < data_.terminal_count) refuse(printable(name), " is to merge readings, but has no rules");
            merges[static_cast<std::size_t>(find(name))] = true;
        }
        named.is_glr = true;
        named.ranks.push({}); // of the start rule
        for (const auto& rule : source_.rules) named.ranks.push({rule.rank.has_value(), rule.rank.value_or(0)});
        for (rule_id rule = 0; rule < data_.rules.size; ++rule)
            named.merges.push(merges[static_cast<std::size_t>(data_.rules.at[rule].head)]);
    }

    // Or none.
    symbol_id find(std::string_view name) const {
        const auto found = symbol_named_.find(name);
        return found == symbol_named_.end() ? none : found->second;
    }

    void add_name(std::string_view name) {
        if (name.empty()) refuse("a symbol has an empty name");
        if (name == "$") refuse("no symbol may be named $, which is the end marker");
        symbol_named_.emplace(name, static_cast<symbol_id>(names_.size()));
        names_.push_back(name);
    }

    void number_symbols() {
        for (const std::string& token : source_.tokens) {
            if (find(token) != none) refuse("the token ", printable(token), " is listed twice");
            add_name(token);
        }
        const int token_count = static_cast<int>(names_.size());
        names_.emplace_back(); // the end marker

        int nonterminal_count = 0;
        for (const auto& rule : source_.rules) {
            const symbol_id known = find(rule.head);
            if (known == none) {
                add_name(rule.head);
                ++nonterminal_count;
            } else if (known < token_count) {
                refuse(printable(rule.head), " is a token, so it cannot have rules");
            }
        }
        data_ = {token_count, nonterminal_count};
    }

    void set_precedence() {
        int level = no_level;
        for (const auto& [side, names] : source_.precedence) {
            ++level;
            for (const std::string& name : names) give_precedence(name, level, side);
        }
    }

    void give_precedence(const std::string& name, int level, runtime_grammar::associativity side) {
        if (level_of_.contains(name)) refuse(printable(name), " is given a precedence twice");
        level_of_.emplace(name, level);

        const symbol_id symbol = find(name);
        if (symbol == none) return; // a tag for `prec`
        if (symbol >= data_.terminal_count)
            refuse(printable(name), " is a nonterminal, so it cannot have a precedence");
        constexpr associativity sides[] = {no_associativity, left_associative, right_associative, non_associative};
        data_.set_precedence(symbol, level, sides[static_cast<int>(side)]);
    }

    void add_start() {
        const std::string& name = source_.start.empty() ? source_.rules[0].head : source_.start;
        const symbol_id start = find(name);
        if (start == none || start < data_.terminal_count)
            refuse("the start symbol ", printable(name), " has no rules");
        data_.add_start(start);
    }

    void add_rule(const runtime_grammar::rule& rule) {
        for (const std::string& name : rule.body) {
            const symbol_id symbol = find(name);
            if (symbol == none)
                refuse(printable(name), ", in a rule of ", printable(rule.head), ", is no token and has no rules");
            if (name == "error" && symbol < data_.terminal_count) data_.error_terminal = symbol;
            data_.add_symbol(symbol);
        }
        data_.end_rule(find(rule.head), precedence_of(rule));
    }

    int precedence_of(const runtime_grammar::rule& rule) const {
        if (rule.prec.empty()) return grammar_data<storage::heap>::level_of_last_terminal;
        if (!level_of_.contains(rule.prec))
            refuse("a rule of ", printable(rule.head), " takes the precedence of ", printable(rule.prec),
                   ", which has none");
        return level_of_.at(rule.prec);
    }

    const runtime_grammar& source_;
    grammar_data<storage::heap> data_;
    std::vector<std::string_view> names_; // by symbol
    std::unordered_map<std::string_view, symbol_id> symbol_named_;
    std::unordered_map<std::string_view, int> level_of_;
};

} // namespace detail
} // namespace ctlr
