#pragma once

// Comparisons of whole tables. Each describes the first difference, or returns an empty string: one assertion for
// each cell would take most of the tests' time.

#include <ctlr/lr/pack/loops.hpp>
#include <ctlr/lr/pack/unit_chains.hpp>
#include <support/plain_parser.hpp>
#include <support/state_pairs.hpp>

#include <string>

namespace ctlr::test {

inline std::string difference_at(const char* what, state_id state, symbol_id symbol) {
    return std::string(what) + " differs in state " + std::to_string(state) + " on symbol " + std::to_string(symbol);
}

// The nonterminals that the state has a goto on.
inline std::vector<symbol_id> goto_symbols(const detail::analysis& built, state_id state) {
    const auto& a = built.automaton;
    std::vector<symbol_id> symbols;
    for (int go = a.states.at[state].gotos.begin; go < a.states.at[state].gotos.end; ++go)
        symbols.push_back(a.states.at[a.goto_targets.at[go]].accessing_symbol);
    return symbols;
}

// A default is an error or one of the state's reductions, and it is what an invalid token gets.
inline bool has_fit_default(const detail::analysis& built, const packed& tables, state_id state) {
    const detail::action_code usual = tables.default_action.at[state];
    const int invalid_token = tables.terminal_count;
    if (detail::packed_action(tables, state, invalid_token) != usual) return false;
    const detail::range reductions = built.automaton.states.at[state].reductions;
    for (int r = reductions.begin; r < reductions.end; ++r)
        if (usual == tables.codes.reduce(built.automaton.reductions.at[r].rule)) return true;
    return usual == detail::action_codes::error;
}

// Packing may replace an error by the default, unless nonassoc asked for that error.
inline bool has_fit_action(const detail::analysis& built, const packed& tables, state_id state, symbol_id terminal) {
    const detail::action plain = built.action(state, terminal);
    if (unpack_action(tables, state, terminal) == plain) return true;
    const bool is_forbidden = built.table.sets.contains(built.table.error_on.at[state], terminal);
    return plain.kind == detail::action::error && !is_forbidden &&
           detail::packed_action(tables, state, terminal) == tables.default_action.at[state];
}

inline std::string compare_packed(const detail::analysis& built, const packed& tables) {
    for (state_id state = 0; state < built.automaton.states.size; ++state) {
        if (!has_fit_default(built, tables, state)) return difference_at("the default", state, tables.terminal_count);
        for (symbol_id terminal = 0; terminal < tables.terminal_count; ++terminal)
            if (!has_fit_action(built, tables, state, terminal)) return difference_at("ACTION", state, terminal);
        for (const symbol_id symbol : goto_symbols(built, state))
            if (detail::packed_goto(tables, state, symbol - tables.terminal_count) !=
                built.automaton.go_to(state, symbol))
                return difference_at("GOTO", state, symbol);
    }
    return {};
}

// A build finds only the lookaheads that it needs, and must get the same tables. `built` is LALR or IELR.
inline std::string compare_lean(const detail::analysis& built, const packed& complete) {
    using namespace detail;
    const auto sources = finish(source_phase(built.grammar, built.automaton, traced_states::for_a_parser));
    const auto sets = finish(lalr_phase(built.grammar, built.properties, built.automaton, sources,
                                        built.automaton.shift_sets, sources.needs_lookaheads, false));
    const auto table = finish(table_phase(built.grammar, built.automaton, sets));
    const packed lean = finish(pack_phase(built.grammar, built.automaton, table));
    if (table.shift_reduce != built.table.shift_reduce || table.reduce_reduce != built.table.reduce_reduce)
        return "the counts of conflicts differ";
    for (state_id state = 0; state < lean.codes.state_count; ++state)
        for (int column = 0; column <= lean.terminal_count; ++column)
            if (packed_action(lean, state, column) != packed_action(complete, state, column))
                return difference_at("ACTION", state, column);
    return {};
}

// After every prefix that the canonical parser can stack, the other does the same, except that it may reduce before
// it finds an error.
inline std::string compare_with_canonical(const detail::analysis& merged, const detail::analysis& canonical) {
    using detail::action;
    for (const state_pair pair : pair_states(merged, canonical, true)) {
        for (symbol_id terminal = 0; terminal < merged.grammar.terminal_count; ++terminal) {
            const action ours = merged.action(pair.left, terminal);
            const action exact = canonical.action(pair.right, terminal);
            const bool forbidden = canonical.table.sets.contains(canonical.table.error_on.at[pair.right], terminal);
            if (exact.kind == action::error && !forbidden && ours.kind == action::reduce) continue;
            if (ours.kind != exact.kind || (ours.kind == action::reduce && ours.number != exact.number))
                return difference_at("ACTION", pair.left, terminal);
        }
    }
    return {};
}

// The rule that the state reduces by, or none. The column after the invalid token's means that no token is fetched.
inline rule_id reduction_in(const packed& tables, state_id state, int column) {
    const bool has_token = column <= tables.terminal_count;
    if (!has_token && !detail::needs_no_lookahead(tables, state)) return none;
    const auto code = has_token ? detail::packed_action(tables, state, column) : tables.default_action.at[state];
    return tables.codes.is_reduction(code) ? tables.codes.rule_of(code) : none;
}

// Wherever a chain is skipped, single reductions by transparent rules must get to its end too. Adds the number of
// those to `skipped`.
inline std::string compare_unit_chains(const detail::analysis& built, const packed& tables,
                                       const detail::flags<storage::heap>& transparent, long& skipped) {
    using namespace detail;
    const auto is_transparent = [&](rule_id rule) { return transparent.at[rule]; };
    const auto chains = finish(unit_chain_phase(built.grammar, built.automaton, tables, is_transparent));
    const int no_token = tables.terminal_count + 1;
    for (state_id state = 0; state < built.automaton.states.size; ++state) {
        for (const symbol_id symbol : goto_symbols(built, state)) {
            for (int column = 0; column <= no_token; ++column) {
                int reached = symbol - tables.terminal_count;
                if (!starts_chain(chains, reached)) continue;
                const state_id end = goto_after_chain(tables, chains, state, reached, column);
                for (; packed_goto(tables, state, reached) != end; ++skipped) {
                    const rule_id rule = reduction_in(tables, packed_goto(tables, state, reached), column);
                    if (rule == none || !transparent.at[rule]) return difference_at("a chain", state, column);
                    reached = built.grammar.rules.at[rule].head - tables.terminal_count;
                }
            }
        }
    }
    return {};
}

// Flags each rule B -> A, but for every `gap`-th rule.
inline detail::flags<storage::heap> unit_rules(const heap_grammar& g, int gap) {
    detail::flags<storage::heap> flagged;
    for (rule_id rule = 0; rule < g.rules.size; ++rule) {
        const bool is_unit = g.rule_length(rule) == 1 && g.body_symbol(rule, 0) >= g.terminal_count;
        flagged.push(is_unit && rule % gap != 0 && g.rules.at[rule].head != g.accept_symbol());
    }
    return flagged;
}

inline detail::endless_reduction find_loop(const detail::analysis& built, const packed& tables) {
    return detail::finish(detail::loop_check_phase(built.grammar, built.properties, built.automaton, tables));
}

} // namespace ctlr::test
