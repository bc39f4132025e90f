#pragma once

// Rules and items in the user's own names. `names` is indexed by symbol.

#include <ctlr/lr/grammar.hpp>
#include <ctlr/text/prose.hpp>

#include <initializer_list>

namespace ctlr::detail {

// Is it a symbol whose rules are the library's, and that the user has not given a name?
constexpr bool is_built_in_name(std::string_view name) {
    for (const char* const opening : {"opt<", "list<", "list1<", "group<", "choice<", "flag<", "or_keyword<"})
        if (has_prefix(name, opening)) return true;
    return name.size() == sizeof "end" - 1 && has_prefix(name, "end");
}

// The added start symbol has no name.
template <storage S>
constexpr bool has_built_in_rules(const grammar_data<S>& g, const std::string_view* names, symbol_id head) {
    return head != g.accept_symbol() && is_built_in_name(names[head]);
}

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

// After a rule that is written out: (from call -> name "(" opt<arguments> ")")
template <storage T, storage S>
constexpr void write_origin(text<T>& out, const grammar_data<S>& g, const std::string_view* names, rule_id rule) {
    if (!g.is_copy(rule)) return;
    const declared_rule original = g.declared_rules.at[g.original_of(rule)];
    out << " (from " << names[original.head] << " ->";
    for (int i = original.body.begin; i < original.body.end; ++i) out << ' ' << names[g.declared_bodies.at[i]];
    out << ')';
}

// stmt -> "if" expr "then" stmt, or for an empty rule: stmt -> (empty)
template <storage T, storage S>
constexpr void write_rule(text<T>& out, const grammar_data<S>& g, const std::string_view* names, rule_id rule) {
    write_dotted_rule(out, g, names, rule, none);
    if (g.rule_length(rule) == 0) out << " (empty)";
    write_origin(out, g, names, rule);
}

// stmt -> "if" expr . "then" stmt
template <storage T, storage S>
constexpr void write_item(text<T>& out, const grammar_data<S>& g, const std::string_view* names, item_id item) {
    write_dotted_rule(out, g, names, g.items.at[item].rule, item);
    write_origin(out, g, names, g.items.at[item].rule);
}

} // namespace ctlr::detail
