#pragma once

// Rules and items in the user's own names. `names` is indexed by symbol.

#include <ctlr/lr/grammar.hpp>
#include <ctlr/text/prose.hpp>

namespace ctlr::detail {

// The dotted item may be none. The text's storage need not be the grammar's.
template <storage T, storage S>
constexpr void write_dotted_rule(text<T>& out, const grammar_data<S>& g, const std::string_view* names, rule_id rule,
                                 item_id dotted_item) {
    const rule_record& record = g.rules.at[rule];
    out << names[record.head] << " ->";
    for (item_id item = record.first_item; item <= record.last_item; ++item) {
        if (item == dotted_item) out << " .";
        if (item != record.last_item) out << ' ' << names[g.items.at[item].after_dot];
    }
}

// stmt -> "if" expr "then" stmt, or for an empty rule: stmt -> (empty)
template <storage T, storage S>
constexpr void write_rule(text<T>& out, const grammar_data<S>& g, const std::string_view* names, rule_id rule) {
    write_dotted_rule(out, g, names, rule, none);
    if (g.rule_length(rule) == 0) out << " (empty)";
}

// stmt -> "if" expr . "then" stmt
template <storage T, storage S>
constexpr void write_item(text<T>& out, const grammar_data<S>& g, const std::string_view* names, item_id item) {
    write_dotted_rule(out, g, names, g.items.at[item].rule, item);
}

} // namespace ctlr::detail
