#pragma once

// Comparisons of whole tables. Each describes the first difference, or returns an empty string: one assertion for
// each cell would take most of the tests' time.

#include <ctlr/lr/pack/loops.hpp>
#include <ctlr/lr/pack/unit_chains.hpp>
#include <support/plain_parser.hpp>
#include <support/state_pairs.hpp>

#include <string>

namespace ctlr::test {

inline std::string difference_at(const char* what, int state, int symbol) {
    return std::string(what) + " differs in state " + std::to_string(state) + " on symbol " + std::to_string(symbol);
}

// Packing may replace an error by one of the state's reductions, unless nonassoc asked for that error.
inline std::string compare_packed(const detail::analysis& built, const packed& tables) {
    using detail::action;
    const auto& a = built.states;
    for (int state = 0; state < a.states; ++state) {
        const int usual = tables.default_action.at[state];
        bool reduces_by_usual = usual == 0;
        for (int r = a.reduction_begin.at[state]; r < a.reduction_begin.at[state + 1]; ++r)
            reduces_by_usual |= usual == a.states + a.reduction_rule.at[r];
        if (!reduces_by_usual || detail::packed_action(tables, state, tables.terminals) != usual)
            return difference_at("the default", state, tables.terminals);
        for (int terminal = 0; terminal < tables.terminals; ++terminal) {
            const action plain = built.action(state, terminal);
            const bool may_default =
                plain == action{} && !built.table.sets.contains(built.table.error_on.at[state], terminal);
            if (unpack_action(tables, state, terminal) != plain &&
                (!may_default || detail::packed_action(tables, state, terminal) != usual))
                return difference_at("ACTION", state, terminal);
        }
        for (int go = a.goto_begin.at[state]; go < a.goto_begin.at[state + 1]; ++go) {
            const int symbol = a.accessing_symbol.at[a.goto_target.at[go]];
            if (detail::packed_goto(tables, state, symbol - tables.terminals) != a.go_to(state, symbol))
                return difference_at("GOTO", state, symbol);
        }
    }
    return {};
}

// `built` is LALR or IELR.
inline std::string compare_lean(const detail::analysis& built, const packed& complete) {
    using namespace detail;
    const auto sets = finish(lalr_phase(built.grammar, built.properties, built.states, false));
    const auto table = finish(table_phase(built.grammar, built.states, sets));
    const packed lean = finish(pack_phase(built.grammar, built.states, table));
    if (table.shift_reduce != built.table.shift_reduce || table.reduce_reduce != built.table.reduce_reduce)
        return "the counts of conflicts differ";
    for (int state = 0; state < lean.states; ++state)
        for (int terminal = 0; terminal <= lean.terminals; ++terminal)
            if (packed_action(lean, state, terminal) != packed_action(complete, state, terminal))
                return difference_at("ACTION", state, terminal);
    return {};
}

// After every prefix that the canonical parser can stack, the other does the same, except that it may reduce before
// it finds an error.
inline std::string compare_with_canonical(const detail::analysis& merged, const detail::analysis& canonical) {
    using detail::action;
    for (const state_pair pair : pair_states(merged, canonical, true))
        for (int terminal = 0; terminal < merged.grammar.terminals; ++terminal) {
            const action ours = merged.action(pair.left, terminal), exact = canonical.action(pair.right, terminal);
            const bool forbidden = canonical.table.sets.contains(canonical.table.error_on.at[pair.right], terminal);
            if (exact.kind == action::error && !forbidden && ours.kind == action::reduce) continue;
            if (ours.kind != exact.kind || (ours.kind == action::reduce && ours.number != exact.number))
                return difference_at("ACTION", pair.left, terminal);
        }
    return {};
}

// Wherever a chain is skipped, single reductions by transparent rules must get to its end too. Adds the number of
// those to `skipped`.
inline std::string compare_unit_chains(const detail::analysis& built, const packed& tables,
                                       const detail::ints<storage::heap>& transparent, long& skipped) {
    using namespace detail;
    const auto& a = built.states;
    const auto chains = finish(unit_chain_phase(built.grammar, a, tables, transparent));
    const int none_fetched = tables.terminals + 1;
    for (int state = 0; state < a.states; ++state)
        for (int go = a.goto_begin.at[state]; go < a.goto_begin.at[state + 1]; ++go)
            for (int column = 0; column <= none_fetched; ++column) {
                int reached = a.accessing_symbol.at[a.goto_target.at[go]] - tables.terminals;
                for (const int end = end_of_chain(chains, state, reached, column); reached != end; ++skipped) {
                    const int top = packed_goto(tables, state, reached);
                    const int code = column != none_fetched            ? packed_action(tables, top, column)
                                     : needs_no_lookahead(tables, top) ? tables.default_action.at[top]
                                                                       : 0;
                    if (code <= a.states || !transparent.at[code - a.states])
                        return difference_at("a chain", state, column);
                    reached = built.grammar.rule_head.at[code - a.states] - tables.terminals;
                }
            }
    return {};
}

// Flags each rule B -> A, but for every `gap`-th rule.
inline detail::ints<storage::heap> unit_rules(const detail::grammar_data<storage::heap>& g, int gap) {
    detail::ints<storage::heap> flags;
    for (int rule = 0; rule < g.rules; ++rule)
        flags.push(rule % gap != 0 && g.rule_length(rule) == 1 &&
                   g.item_symbol.at[g.rule_item.at[rule]] >= g.terminals && g.rule_head.at[rule] != g.accept_symbol());
    return flags;
}

inline detail::endless_reduction find_loop(const detail::analysis& built, const packed& tables) {
    return detail::finish(detail::loop_check_phase(built.grammar, built.properties, built.states, tables));
}

} // namespace ctlr::test
