#pragma once

// What compile/declaration.hpp does for types, for a runtime_grammar: its names become numbers for the loader.

#include <ctlr/compile/load.hpp>
#include <ctlr/report/names.hpp>
#include <ctlr/report/runtime_grammar.hpp>
#include <ctlr/support/phase.hpp>

#include <unordered_map>

namespace ctlr::detail {

// Symbols and rules are numbered in the order given.
class runtime_declaration {
public:
    explicit runtime_declaration(const runtime_grammar& source) : source_(source) {
        if (source_.rules.empty()) refuse("the grammar has no rules");
        number_symbols();
        for (const auto& level : source_.precedence) add_level(level);
        find_start();
        for (const auto& rule : source_.rules) add_rule(rule);
        if (end_matcher_ != none) add_end_rule();
        add_item(declared_item::next_head, static_cast<symbol_id>(names_.size()));
    }

    named_grammar load() const {
        const symbol_id error = find("error");
        const declaration numbered{.token_count = token_count_,
                                   .nonterminal_count = static_cast<int>(names_.size()) - token_count_ - 1,
                                   .error_terminal = error < token_count_ ? error : none,
                                   .items = items_.data(),
                                   .starts = &start_,
                                   .start_count = 1,
                                   .level_side = level_sides_.data(),
                                   .level_size = level_sizes_.data(),
                                   .level_count = static_cast<int>(level_sides_.size()),
                                   .tag_symbol = tag_symbols_.data(),
                                   .tag_first_mention = tag_numbers_.data()};
        named_grammar named(finish(load_phase<storage::heap>(numbered)).grammar, names_.data());
        if (source_.glr) add_ranks_and_merges(named);
        return named;
    }

private:
    static constexpr std::string_view end_name = "$";

    // Or none.
    symbol_id find(std::string_view name) const {
        const auto found = symbol_named_.find(name);
        return found == symbol_named_.end() ? none : found->second;
    }

    void add_name(std::string_view name) {
        if (name.empty()) refuse("a symbol has an empty name");
        if (name == end_name) refuse("no symbol may be named $, which is the end marker");
        symbol_named_.emplace(name, static_cast<symbol_id>(names_.size()));
        names_.push_back(name);
    }

    void number_symbols() {
        for (const std::string& token : source_.tokens) {
            if (find(token) != none) refuse("the token ", printable(token), " is listed twice");
            add_name(token);
        }
        token_count_ = static_cast<int>(names_.size());
        names_.emplace_back(); // the end marker

        for (const auto& rule : source_.rules) {
            const symbol_id known = find(rule.head);
            if (known == none)
                add_name(rule.head);
            else if (known < token_count_)
                refuse(printable(rule.head), " is a token, so it cannot have rules");
        }
    }

    void add_level(const runtime_grammar::level& level) {
        constexpr associativity sides[] = {no_associativity, left_associative, right_associative, non_associative};
        level_sides_.push_back(sides[static_cast<int>(level.side)]);
        level_sizes_.push_back(static_cast<int>(level.names.size()));
        for (const std::string& name : level.names) {
            const auto tag = static_cast<int>(tag_numbers_.size());
            if (!tag_named_.emplace(name, tag).second) refuse(printable(name), " is given a precedence twice");
            if (find(name) > token_count_) refuse(printable(name), " is a nonterminal, so it cannot have a precedence");
            tag_numbers_.push_back(tag);
            tag_symbols_.push_back(find(name));
        }
    }

    void find_start() {
        const std::string& name = source_.start.empty() ? source_.rules[0].head : source_.start;
        start_ = find(name);
        if (start_ < token_count_) refuse("the start symbol ", printable(name), " has no rules");
    }

    void add_item(declared_item::item_kind kind, int number = 0) {
        items_.push_back(declared_item{kind, number}.encoded());
    }

    void add_rule(const runtime_grammar::rule& rule) {
        add_item(declared_item::next_head, find(rule.head));
        for (const std::string& name : rule.body) {
            const symbol_id symbol = name == end_name ? end_matcher() : find(name);
            if (symbol == none)
                refuse(printable(name), ", in a rule of ", printable(rule.head), ", is no token and has no rules");
            add_item(declared_item::symbol, symbol);
        }
        if (!rule.prec.empty()) {
            if (!tag_named_.contains(rule.prec))
                refuse("a rule of ", printable(rule.head), " takes the precedence of ", printable(rule.prec),
                       ", which has none");
            add_item(declared_item::prec, tag_named_.at(rule.prec));
        }
        add_item(declared_item::end_of_rule);
    }

    // The last nonterminal, if any rule needs it.
    symbol_id end_matcher() {
        if (end_matcher_ == none) {
            end_matcher_ = static_cast<symbol_id>(names_.size());
            names_.emplace_back("end");
        }
        return end_matcher_;
    }

    void add_end_rule() {
        add_item(declared_item::next_head, end_matcher_);
        add_item(declared_item::end_marker);
        add_item(declared_item::end_of_rule);
    }

    void add_ranks_and_merges(named_grammar& named) const {
        std::vector<bool> merges(static_cast<std::size_t>(named.data.symbols.size));
        for (const std::string& name : source_.merging) {
            if (find(name) < token_count_) refuse(printable(name), " is to merge readings, but has no rules");
            merges[static_cast<std::size_t>(find(name))] = true;
        }
        named.is_glr = true;
        named.ranks.push({}); // of the start rule
        for (const auto& rule : source_.rules) named.ranks.push({rule.rank.has_value(), rule.rank.value_or(0)});
        if (end_matcher_ != none) named.ranks.push({});
        for (rule_id rule = 0; rule < named.data.rules.size; ++rule)
            named.merges.push(merges[static_cast<std::size_t>(named.data.rules.at[rule].head)]);
    }

    const runtime_grammar& source_;
    std::vector<std::string_view> names_; // by symbol
    std::unordered_map<std::string_view, symbol_id> symbol_named_;
    std::unordered_map<std::string_view, int> tag_named_;

    int token_count_ = 0;
    symbol_id start_ = none;
    symbol_id end_matcher_ = none;
    std::vector<int> items_;
    std::vector<int> level_sides_, level_sizes_;
    std::vector<int> tag_symbols_, tag_numbers_;
};

} // namespace ctlr::detail
