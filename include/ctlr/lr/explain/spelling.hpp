#pragma once

// Rules and items in the user's own names. `names` is indexed by symbol.

#include <ctlr/lr/grammar.hpp>
#include <ctlr/text/prose.hpp>

namespace ctlr::detail {

// The text's storage need not be the grammar's.
template <storage T, storage S>
constexpr void write_dotted_rule(text<T>& out, const grammar_data<S>& g, const std::string_view* names, int rule,
                                 int dotted_item) {
    out << names[g.rule_head.at[rule]] << " ->";
    for (int item = g.rule_item.at[rule]; item < g.rule_item.at[rule + 1]; ++item) {
        if (item == dotted_item) out << " .";
        if (g.item_symbol.at[item] >= 0) out << ' ' << names[g.item_symbol.at[item]];
    }
}

// stmt -> "if" expr "then" stmt, or for an empty rule: stmt -> (empty)
template <storage T, storage S>
constexpr void write_rule(text<T>& out, const grammar_data<S>& g, const std::string_view* names, int rule) {
    write_dotted_rule(out, g, names, rule, -1);
    if (g.rule_length(rule) == 0) out << " (empty)";
}

// stmt -> "if" expr . "then" stmt
template <storage T, storage S>
constexpr void write_item(text<T>& out, const grammar_data<S>& g, const std::string_view* names, int item) {
    write_dotted_rule(out, g, names, g.item_rule.at[item], item);
}

} // namespace ctlr::detail
