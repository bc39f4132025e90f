#pragma once

#include <ctlr/lr/pack/comb.hpp>
#include <ctlr/lr/table.hpp>

namespace ctlr::detail {

// The tables that the driver reads; docs/architecture.md describes the format.
//
// An action is a code: 0 is an error, a number below `states` shifts to that state, `states` accepts, and
// `states + r` reduces by rule r.
template <storage S>
struct packed_tables {
    int states = 0, terminals = 0, largest_base = 0;
    ints<S> value, check;                 // see comb
    ints<S> action_base, default_action;  // by state; a column is a terminal, or `terminals` for no valid token
    ints<S> goto_base;                    // by state; a column is a nonterminal, counted from 0
    ints<S> default_goto, has_other_goto; // by nonterminal
};

// These read packed_tables and its frozen form alike.

template <class Tables>
constexpr int packed_action(const Tables& t, int state, int terminal) {
    const int cell = static_cast<int>(t.action_base.at[state]) + terminal;
    return static_cast<int>(static_cast<int>(t.check.at[cell]) == terminal + 1 ? t.value.at[cell]
                                                                               : t.default_action.at[state]);
}

template <class Tables>
constexpr int packed_goto(const Tables& t, int state, int nonterminal) {
    const int cell = static_cast<int>(t.goto_base.at[state]) + nonterminal;
    return static_cast<int>(static_cast<int>(t.check.at[cell]) == nonterminal + 1 ? t.value.at[cell]
                                                                                  : t.default_goto.at[nonterminal]);
}

// Is the state's one move a reduction?
template <class Tables>
constexpr bool needs_no_lookahead(const Tables& t, int state) {
    return t.action_base.at[state] == 0 && t.default_action.at[state] != 0;
}

template <storage S>
class pack_phase {
public:
    packed_tables<S> result;
    long long work = 0;

    constexpr pack_phase(const grammar_data<S>& grammar, const automaton<S>& states, const action_table<S>& table,
                         bool reduces_by_default = true)
        : g_(grammar), a_(states), c_(states.closures), table_(table), reduces_by_default_(reduces_by_default),
          comb_(grammar.terminals + 1 > grammar.symbols - grammar.terminals ? grammar.terminals + 1
                                                                            : grammar.symbols - grammar.terminals,
                states.states) {
        result.states = a_.states, result.terminals = g_.terminals;
        result.default_goto.extend(g_.symbols - g_.terminals), result.has_other_goto.extend(g_.symbols - g_.terminals);
        arrivals_.extend(a_.states), closure_base_.extend(c_.size());
    }

    constexpr bool step() {
        work += 10;
        if (counted_ < a_.goto_target.size) {
            count_arrivals();
        } else if (result.action_base.size < a_.states) {
            pack_gotos(result.action_base.size), pack_actions(result.action_base.size);
        } else {
            result.value = comb_.value, result.check = comb_.check, result.largest_base = comb_.largest_base;
            return false;
        }
        return true;
    }

private:
    // A nonterminal's commonest target becomes its default.
    constexpr void count_arrivals() {
        for (const int last = counted_ + 1000; counted_ < last && counted_ < a_.goto_target.size; ++counted_) {
            const int target = a_.goto_target.at[counted_], column = a_.accessing_symbol.at[target] - g_.terminals;
            if (++arrivals_.at[target] > arrivals_.at[result.default_goto.at[column]])
                result.default_goto.at[column] = target;
        }
        work += 5000;
    }

    constexpr void pack_gotos(int state) {
        const int first = a_.goto_begin.at[state], last = a_.goto_begin.at[state + 1];
        for (int go = first; go < last; ++go) {
            const int column = a_.accessing_symbol.at[a_.goto_target.at[go]] - g_.terminals;
            if (a_.goto_target.at[go] != result.default_goto.at[column])
                comb_.add(column, a_.goto_target.at[go]), result.has_other_goto.at[column] = 1;
        }
        result.goto_base.push(first < last ? comb_.end_row(work) : 0), work += 14 + 4 * (last - first);
    }

    constexpr void pack_actions(int state) {
        const int first = a_.reduction_begin.at[state], last = a_.reduction_begin.at[state + 1];
        const bool only_reduces = reduces_by_default_ && a_.only_reduces.at[state];
        const int usual = only_reduces ? first : default_reduction(state, first, last);
        result.default_action.push(usual < 0 ? 0 : a_.states + a_.reduction_rule.at[usual]), work += 14;
        if (only_reduces) return result.action_base.push(0);

        const int closure = a_.closure_of.at[state];
        const bool closure_row = last - first == (usual < 0 ? 0 : 1) && table_.dropped_on.at[state] == 0 &&
                                 a_.shift_set.at[state] == c_.shift_set.at[closure];
        if (closure_row && closure_base_.at[closure] != 0) return result.action_base.push(closure_base_.at[closure]);
        add_shifts(state);
        for (int r = first; r < last; ++r)
            if (r != usual) add_set(table_.reduce_on.at[r], a_.states + a_.reduction_rule.at[r]);
        // nonassoc errors must not fall through to the default.
        if (usual >= 0 && table_.error_on.at[state] != 0) add_set(table_.error_on.at[state], 0);
        result.action_base.push(comb_.end_row(work)), work += 30;
        if (closure_row) closure_base_.at[closure] = result.action_base.at[state];
    }

    // As in yacc: the reduction with the most lookaheads, but none where `error` can be shifted, lest recovery
    // begin after that state is gone.
    constexpr int default_reduction(int state, int first, int last) {
        if (first == last || !reduces_by_default_) return -1;
        if (g_.error_terminal >= 0 && a_.shift_sets.contains(a_.shift_set.at[state], g_.error_terminal) &&
            !table_.sets.contains(table_.dropped_on.at[state], g_.error_terminal))
            return -1;
        int best = -1;
        for (int r = first, most = 0; r < last; ++r, work += 16 + 5 * table_.sets.width)
            if (const int count = table_.sets.count(table_.reduce_on.at[r]); count > most) most = count, best = r;
        return best;
    }

    constexpr void add_shifts(int state) {
        const int closure = a_.closure_of.at[state], dropped = table_.dropped_on.at[state];
        for (int own = a_.own_begin.at[state]; own < a_.own_begin.at[state + 1]; ++own, work += 9) {
            const int symbol = a_.accessing_symbol.at[a_.own_target.at[own]];
            if (symbol < g_.terminals && (dropped == 0 || !table_.sets.contains(dropped, symbol)))
                comb_.add(symbol, a_.own_target.at[own]);
        }
        for (int move = c_.move_begin.at[closure]; move < c_.move_begin.at[closure + 1]; ++move)
            if (c_.move_symbol.at[move] < g_.terminals &&
                (dropped == 0 || !table_.sets.contains(dropped, c_.move_symbol.at[move])) &&
                (!c_.move_mixed.at[move] || a_.own_transition(state, c_.move_symbol.at[move]) < 0))
                comb_.add(c_.move_symbol.at[move], c_.move_target.at[move]);
        if (a_.accepts.at[state]) comb_.add(g_.end_terminal(), a_.states);
        work += 6 * (c_.move_begin.at[closure + 1] - c_.move_begin.at[closure]);
    }

    constexpr void add_set(int set, int code) {
        for (int w = 0; w < table_.sets.width; ++w, work += 4)
            for (word rest = table_.sets.at[set + w]; rest != 0; rest &= rest - 1, work += 5)
                comb_.add(w * 64 + lowest_bit(rest), code);
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const closure_set<S>& c_;
    const action_table<S>& table_;
    bool reduces_by_default_;
    comb<S> comb_;
    ints<S> arrivals_;
    ints<S> closure_base_; // the row of a state that has nothing but its closure's shifts
    int counted_ = 0;
};

} // namespace ctlr::detail
