#pragma once

// What precedence, prefer_shift and or_keyword have taken out of a table, and what is lost with it.

#include <ctlr/lr/action_table.hpp>

namespace ctlr::detail {

template <storage S>
constexpr bool is_shift_removed(const action_table<S>& table, state_id state, symbol_id terminal) {
    return table.sets.contains(table.dropped_on.at[state], terminal);
}

template <storage S>
constexpr bool is_reduction_removed(const action_table<S>& table, state_id state, rule_id rule, symbol_id terminal) {
    if (table.sets.contains(table.error_on.at[state], terminal)) return true;
    // The settlements are in the order of their states, and then of their terminals.
    int first = 0;
    for (int end = table.settlements.size; first < end;) {
        const int middle = (first + end) / 2;
        const settlement each = table.settlements.at[middle];
        if (each.state < state || (each.state == state && each.terminal < terminal))
            first = middle + 1;
        else
            end = middle;
    }
    for (int i = first; i < table.settlements.size; ++i) {
        const settlement each = table.settlements.at[i];
        if (each.state != state || each.terminal != terminal) break;
        if (each.rule == rule && each.outcome != reduce_wins && each.outcome != shift_yields_to_keyword) return true;
    }
    return false;
}

template <storage S>
struct reachability {
    flags<S> is_reached; // by state: does a way lead to it without a removed shift?
    flags<S> is_reduced; // by declared rule: does such a state reduce by it, or have it in a conflict?
};

template <storage S>
class reachability_phase {
public:
    reachability<S> result;
    long long work = 0;

    constexpr reachability_phase(const grammar_data<S>& grammar, const automaton<S>& states,
                                 const action_table<S>& table)
        : g_(grammar), a_(states), table_(table) {
        result.is_reached.extend(a_.states.size);
        result.is_reduced.extend(g_.is_written_out() ? g_.declared_rules.size : g_.rules.size);
        is_exhausted_.extend(a_.closures.records.size);
        for (state_id initial = 0; initial < g_.start_rules.size; ++initial) reach(initial);
    }

    constexpr bool step() {
        work += per_step;
        if (unexplored_.size > 0) {
            const state_id state = unexplored_.pop();
            follow_transitions(state);
            note_reductions(state);
        } else if (next_conflict_ < table_.conflicts.size) {
            const conflict each = table_.conflicts.at[next_conflict_++];
            if (result.is_reached.at[each.state]) note_reduced(each.rule);
        } else {
            return false;
        }
        return true;
    }

private:
    enum price { per_step = 30, per_move = 5, per_reduction = 24 };

    constexpr void reach(state_id state) {
        result.is_reached.at[state] = true;
        unexplored_.push(state);
    }

    constexpr bool is_open(state_id state, symbol_id symbol) const {
        return symbol >= g_.terminal_count || !is_shift_removed(table_, state, symbol);
    }

    constexpr void follow_transitions(state_id state) {
        const state_record& from = a_.states.at[state];
        for (int own = from.own_transitions.begin; own < from.own_transitions.end; ++own)
            if (const state_id target = a_.own_targets.at[own];
                !result.is_reached.at[target] && is_open(state, a_.states.at[target].accessing_symbol))
                reach(target);
        work += from.own_transitions.size() * per_move;
        if (is_exhausted_.at[from.closure]) return;

        const range shared = a_.closures.records.at[from.closure].moves;
        bool leaves_some = false;
        for (int i = shared.begin; i < shared.end; ++i) {
            const state_id target = a_.closures.moves.at[i].target;
            if (target == none || result.is_reached.at[target]) continue;
            if (a_.follows(state, a_.closures.moves.at[i]) && is_open(state, a_.closures.moves.at[i].symbol))
                reach(target);
            else
                leaves_some = true;
        }
        is_exhausted_.at[from.closure] = !leaves_some;
        work += shared.size() * per_move;
    }

    constexpr void note_reductions(state_id id) {
        const state_record& state = a_.states.at[id];
        for (int r = state.reductions.begin; r < state.reductions.end; ++r)
            if (state.only_reduces || table_.sets.next(table_.reduce_on.at[r], 0) != none)
                note_reduced(a_.reductions.at[r].rule);
        work += state.reductions.size() * per_reduction;
    }

    constexpr void note_reduced(rule_id rule) {
        if (!g_.is_written_out()) {
            result.is_reduced.at[rule] = true;
            return;
        }
        for (int i = g_.origins.at[rule].steps.begin; i < g_.origins.at[rule].steps.end; ++i)
            result.is_reduced.at[g_.steps.at[i].rule] = true;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const action_table<S>& table_;
    buffer<state_id, S> unexplored_;
    flags<S> is_exhausted_; // by closure: have the targets of all its moves been reached?
    int next_conflict_ = 0;
};

} // namespace ctlr::detail
