#pragma once

#include <ctlr/lr/lookaheads.hpp>
#include <ctlr/lr/precedence.hpp>

namespace ctlr::detail {

// The ACTION table, as sets of terminals that do not overlap within a state. The automaton holds the targets
// of shifts, and GOTO.
template <storage S>
struct action_table {
    bit_sets<S> sets;
    ints<S> reduce_on;  // by reduction
    ints<S> dropped_on; // by state: the shifts that precedence took away
    ints<S> error_on;   // by state: the terminals that nonassoc forbids

    // What precedence and prefer_shift left, counted as Bison counts. Shift wins them, then the earlier rule.
    int shift_reduce = 0, reduce_reduce = 0;
    // One entry for each count: reducing by `rule` loses to the rival rule or, if that is -1, to the shift.
    ints<S> conflict_state, conflict_terminal, conflict_rule, conflict_rival;

    // The choices that precedence or prefer_shift made.
    ints<S> settled_state, settled_terminal, settled_rule, settled_verdict;
    ints<S> preference_used; // by prefer_shift
};

struct action {
    enum { error, shift, reduce, accept } kind = error;
    int number = 0; // the state to shift to, or the rule to reduce by

    friend constexpr bool operator==(action, action) = default;
};

// ACTION[state, terminal]. The table must come from complete lookaheads.
template <storage S>
constexpr action action_of(const automaton<S>& a, const action_table<S>& table, int state, int terminal) {
    if (a.shift_sets.contains(a.shift_set.at[state], terminal) &&
        !table.sets.contains(table.dropped_on.at[state], terminal)) {
        const int target = a.go_to(state, terminal);
        return target < 0 ? action{action::accept, 0} : action{action::shift, target};
    }
    for (int r = a.reduction_begin.at[state]; r < a.reduction_begin.at[state + 1]; ++r)
        if (table.sets.contains(table.reduce_on.at[r], terminal)) return {action::reduce, a.reduction_rule.at[r]};
    return {};
}

template <storage S>
class table_phase {
public:
    action_table<S> result;
    long long work = 0;

    constexpr table_phase(const grammar_data<S>& grammar, const automaton<S>& states, const lookaheads<S>& sets)
        : g_(grammar), a_(states) {
        result.sets = sets.sets, result.reduce_on = sets.of_reduction;
        result.dropped_on.extend(a_.states), result.error_on.extend(a_.states);
        result.preference_used.extend(g_.yielding_rule.size);
    }

    constexpr bool step() {
        const int first = a_.reduction_begin.at[state_], last = a_.reduction_begin.at[state_ + 1];
        if (first < last && !a_.only_reduces.at[state_]) {
            bool contested = false;
            for (int w = 0; w < result.sets.width; ++w) {
                word taken = a_.shift_sets.at[a_.shift_set.at[state_] + w], twice = 0;
                for (int r = first; r < last; ++r)
                    twice |= taken & result.sets.at[result.reduce_on.at[r] + w],
                        taken |= result.sets.at[result.reduce_on.at[r] + w];
                if (twice != 0 && !contested) contested = true, unshare(first, last);
                for (; twice != 0; twice &= twice - 1) decide(w * 64 + lowest_bit(twice), first, last);
            }
            work += result.sets.width * (8 + last - first);
        }
        work += 7;
        return ++state_ < a_.states;
    }

private:
    constexpr void unshare(int first, int last) {
        for (int r = first; r < last; ++r)
            result.reduce_on.at[r] = result.sets.add_copy(result.sets, result.reduce_on.at[r]);
        work += (last - first) * (12 + result.sets.width);
    }
    constexpr void mark(ints<S>& set_of_state, int terminal) {
        if (set_of_state.at[state_] == 0) set_of_state.at[state_] = result.sets.add();
        result.sets.insert(set_of_state.at[state_], terminal);
    }

    // As in yacc, the rules meet the shift in order, and once one has beaten it the rest no longer do.
    constexpr void decide(int terminal, int first, int last) {
        bool shifts = a_.shift_sets.contains(a_.shift_set.at[state_], terminal), forbidden = false;
        for (int r = first; r < last && shifts; ++r) {
            if (!result.sets.contains(result.reduce_on.at[r], terminal)) continue;
            const int rule = a_.reduction_rule.at[r];
            const verdict outcome = judge(g_, rule, terminal);
            if (outcome == undecided) continue;
            result.settled_state.push(state_), result.settled_terminal.push(terminal);
            result.settled_rule.push(rule), result.settled_verdict.push(outcome);
            if (outcome == shift_preferred) result.preference_used.at[find_preference(g_, rule, terminal)] = 1;
            if (outcome != reduce_wins) result.sets.erase(result.reduce_on.at[r], terminal);
            if (outcome == reduce_wins || outcome == neither_wins) shifts = false, mark(result.dropped_on, terminal);
            if (outcome == neither_wins) forbidden = true, mark(result.error_on, terminal);
        }
        int earliest = -1;
        for (int r = first; r < last; ++r) {
            if (!result.sets.contains(result.reduce_on.at[r], terminal)) continue;
            if (earliest >= 0 || shifts) add_conflict(terminal, a_.reduction_rule.at[r], earliest);
            if (earliest >= 0 || shifts || forbidden) result.sets.erase(result.reduce_on.at[r], terminal);
            if (earliest < 0) earliest = a_.reduction_rule.at[r];
        }
        work += 16 + (last - first) * (64 + 4 * g_.yielding_rule.size);
    }

    constexpr void add_conflict(int terminal, int rule, int rival) {
        ++(rival < 0 ? result.shift_reduce : result.reduce_reduce);
        if (!result.conflict_state.has_room(1)) return;
        result.conflict_state.push(state_), result.conflict_terminal.push(terminal);
        result.conflict_rule.push(rule), result.conflict_rival.push(rival);
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    int state_ = 0;
};

} // namespace ctlr::detail
