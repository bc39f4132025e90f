#pragma once

#include <ctlr/lr/automaton.hpp>
#include <ctlr/lr/precedence.hpp>

namespace ctlr::detail {

// A choice that precedence and prefer_shift left open. Reducing by the rule loses it.
struct conflict {
    state_id state;
    symbol_id terminal;
    rule_id rule;
    rule_id rival; // the earliest rule that competes, which may itself lose; or none, for the shift
};

// A choice between a shift and a reduction that precedence, prefer_shift or or_keyword made.
struct settlement {
    state_id state;
    symbol_id terminal;
    rule_id rule;
    resolution outcome;
};

// The ACTION table, as sets of terminals that do not overlap within a state. The automaton holds the targets of shifts,
// and GOTO.
template <storage S>
struct action_table {
    bit_sets<S> sets;
    buffer<set_id, S> reduce_on;  // by reduction
    buffer<set_id, S> dropped_on; // by state: the shifts that precedence took away
    buffer<set_id, S> error_on;   // by state: the terminals that nonassoc forbids
    flags<S> lacks_default;       // by state, or empty: must it have no default reduction? See pack/forks.hpp.

    // The counts are Bison's. `conflicts` lists each counted conflict, until the buffer is full.
    int shift_reduce = 0;
    int reduce_reduce = 0;
    buffer<conflict, S> conflicts;

    buffer<settlement, S> settlements;
    flags<S> preference_used; // by prefer_shift, as declared

    constexpr bool has_counts(int wanted_shift_reduce, int wanted_reduce_reduce) const {
        return shift_reduce == wanted_shift_reduce && reduce_reduce == wanted_reduce_reduce;
    }
    constexpr bool reduces_on(int reduction, symbol_id terminal) const {
        return sets.contains(reduce_on.at[reduction], terminal);
    }
    // To one of the sets that are by state.
    constexpr void add(set_id& set, symbol_id terminal) {
        if (set == empty_set) set = sets.add();
        sets.insert(set, terminal);
    }
};

struct action {
    enum { error, shift, reduce, accept } kind = error;
    int number = 0; // the state to shift to, or the rule to reduce by

    friend constexpr bool operator==(action, action) = default;
};

// ACTION[state, terminal]. The table must come from lookaheads for all states.
template <storage S>
constexpr action action_of(const automaton<S>& a, const action_table<S>& table, state_id state, symbol_id terminal) {
    if (a.shifts(state, terminal) && !table.sets.contains(table.dropped_on.at[state], terminal)) {
        const state_id target = a.go_to(state, terminal);
        const bool accepts = target == none || (a.states.at[state].accepts && terminal == a.end_terminal);
        return accepts ? action{action::accept, 0} : action{action::shift, target};
    }
    const range reductions = a.states.at[state].reductions;
    for (int r = reductions.begin; r < reductions.end; ++r)
        if (table.reduces_on(r, terminal)) return {action::reduce, a.reductions.at[r].rule};
    return {};
}

struct table_summary {
    int states = 0;
    int shift_reduce = 0;
    int reduce_reduce = 0;
};

} // namespace ctlr::detail
