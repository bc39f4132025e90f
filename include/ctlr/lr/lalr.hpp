#pragma once

#include <ctlr/lr/lookaheads.hpp>

namespace ctlr::detail {

// LALR(1) lookaheads by the relations of DeRemer and Pennello (1982), solved in one digraph:
//
//     Read(p, A)   = the terminals shifted after the goto, and what it `reads` through nullable gotos
//     Follow(p, A) = Read(p, A), and Follow of each goto that it `includes`
//     LA(q, rule)  = Follow of each goto in its `lookback`
//
// The paper finds `includes` and `lookback` by walking each rule from each goto, which is 600,000 walks for
// PostgreSQL's grammar. Here the walks share their steps. Each kernel item is a node that relates to the item
// before it in each predecessor, and the states of one closure pool their Follow sets in a node for each head.
// Read depends only on the goto's target, so it has a node for each state.
template <storage S>
class lalr_phase {
public:
    lookaheads<S> result;
    long long work = 0;

    // A parser needs no lookaheads for a state that only reduces; `complete` asks for every set all the same.
    constexpr lalr_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                         const automaton<S>& states, bool complete)
        : g_(grammar), properties_(properties), a_(states), c_(states.closures), complete_(complete),
          kernels_(states.states), follows_(kernels_ + states.kernel_item.size),
          pools_(follows_ + states.goto_target.size),
          graph_(states.shift_sets, pools_ + states.closures.head_symbol.size) {
        const int end_marker = graph_.sets.add();
        graph_.sets.insert(end_marker, g_.end_terminal());
        for (int start = 0; start < g_.start_rule.size; ++start) graph_.set_of.at[kernels_ + start] = end_marker;
        kernel_of_item_.extend(g_.item_symbol.size), pooled_.extend(c_.head_symbol.size);
        unit_begin_.push(0), mixed_begin_.push(0);
    }

    constexpr bool step() {
        work += 12;
        if (closures_done_ < c_.size())
            relate_closure(closures_done_++);
        else if (related_ < a_.states)
            relate_state(related_++);
        else if (result.of_reduction.size < a_.reduction_rule.size)
            solve_reduction(result.of_reduction.size);
        else if (complete_ && result.of_kernel.size < a_.kernel_item.size)
            solve_into(result.of_kernel, kernels_ + result.of_kernel.size);
        else if (complete_ && result.of_goto.size < a_.goto_target.size)
            solve_into(result.of_goto, follows_ + result.of_goto.size);
        else
            return result.sets = graph_.sets, false;
        return true;
    }

private:
    // Relates the moves that all states of the closure share, and lists what each state must relate itself.
    constexpr void relate_closure(int closure) {
        const int first_head = c_.head_begin.at[closure];
        for (int move = c_.move_begin.at[closure]; move < c_.move_begin.at[closure + 1]; ++move, work += 5) {
            const int target = c_.move_target.at[move];
            if (c_.move_mixed.at[move])
                mixed_move_.push(move);
            else if (complete_ || !a_.only_reduces.at[target] ||
                     a_.goto_begin.at[target] < a_.goto_begin.at[target + 1])
                lookback(move, target, pools_, true);
        }
        for (int head = first_head; head < c_.head_begin.at[closure + 1]; ++head, work += 5)
            for (int entry = c_.head_move.at[head] < 0 ? -1 : c_.move_entry.at[c_.head_move.at[head]]; entry >= 0;
                 entry = c_.entry_next.at[entry], work += 6)
                if (properties_.nullable_tail.at[c_.entry_item.at[entry]])
                    unit_inner_.push(head - first_head), unit_outer_.push(c_.entry_head.at[entry] - first_head);
        unit_begin_.push(unit_inner_.size), mixed_begin_.push(mixed_move_.size);
    }

    constexpr void relate_state(int state) {
        const int closure = a_.closure_of.at[state], first_head = c_.head_begin.at[closure];
        const int first_goto = a_.goto_begin.at[state], gotos = a_.goto_begin.at[state + 1] - first_goto;
        const int follow = follows_ + first_goto;
        graph_.set_of.at[state] = a_.shift_set.at[state];
        for (int i = 0; i < gotos; ++i) {
            const int target = a_.goto_target.at[first_goto + i];
            graph_.relate(follow + i, target);
            if (properties_.nullable.at[c_.head_symbol.at[first_head + i]]) graph_.relate(state, target); // reads
            if (pooled_.at[first_head + i]) graph_.relate(pools_ + first_head + i, follow + i);
        }
        for (int unit = unit_begin_.at[closure]; unit < unit_begin_.at[closure + 1]; ++unit, work += 8)
            graph_.relate(follow + unit_inner_.at[unit], follow + unit_outer_.at[unit]); // includes, within the closure
        for (int mixed = mixed_begin_.at[closure]; mixed < mixed_begin_.at[closure + 1]; ++mixed) {
            const int move = mixed_move_.at[mixed], own = a_.own_transition(state, c_.move_symbol.at[move]);
            lookback(move, own >= 0 ? own : c_.move_target.at[move], follow - first_head, false);
            work += 8 + 2 * (a_.own_begin.at[state + 1] - a_.own_begin.at[state]);
        }
        relate_kernel(state, follow);
        work += 20 + 22 * gotos;
    }

    constexpr void relate_kernel(int state, int follow) {
        for (int own = a_.own_begin.at[state]; own < a_.own_begin.at[state + 1]; ++own)
            index_kernel(a_.own_target.at[own]);
        for (int kernel = a_.kernel_begin.at[state]; kernel < a_.kernel_begin.at[state + 1]; ++kernel, work += 30) {
            const int item = a_.kernel_item.at[kernel], symbol = g_.item_symbol.at[item];
            if (symbol < 0) continue;
            graph_.relate(kernels_ + kernel_of_item_.at[item + 1], kernels_ + kernel);
            if (symbol >= g_.terminals && properties_.nullable_tail.at[item + 1])
                graph_.relate(follow + a_.find_head(state, symbol), kernels_ + kernel); // includes
        }
    }

    // The items that a move brings into `target` look back to their heads, whose nodes start at `heads`.
    constexpr void lookback(int move, int target, int heads, bool pooled) {
        index_kernel(target);
        for (int entry = c_.move_entry.at[move]; entry >= 0; entry = c_.entry_next.at[entry], work += 12) {
            graph_.relate(kernels_ + kernel_of_item_.at[c_.entry_item.at[entry]], heads + c_.entry_head.at[entry]);
            if (pooled) pooled_.at[c_.entry_head.at[entry]] = 1;
        }
    }

    constexpr void index_kernel(int state) {
        for (int kernel = a_.kernel_begin.at[state]; kernel < a_.kernel_begin.at[state + 1]; ++kernel)
            kernel_of_item_.at[a_.kernel_item.at[kernel]] = kernel;
        work += 10 + a_.kernel_begin.at[state + 1] - a_.kernel_begin.at[state];
    }

    constexpr void solve_reduction(int reduction) {
        while (a_.reduction_begin.at[solving_ + 1] <= reduction) ++solving_, ++work;
        const int source = a_.reduction_source.at[reduction];
        if (!complete_ && a_.only_reduces.at[solving_])
            result.of_reduction.push(0);
        else
            solve_into(result.of_reduction,
                       source >= 0 ? kernels_ + source : follows_ + a_.goto_begin.at[solving_] + ~source);
        work += 8;
    }
    constexpr void solve_into(ints<S>& answers, int node) {
        if (graph_.solve(node, work)) answers.push(graph_.set_of.at[node]);
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const automaton<S>& a_;
    const closure_set<S>& c_;
    bool complete_;

    int kernels_, follows_, pools_; // where each kind of node starts; the Read nodes start at 0
    digraph<S> graph_;
    ints<S> unit_begin_, unit_inner_, unit_outer_; // by closure: outer -> . inner γ, with γ nullable
    ints<S> mixed_begin_, mixed_move_;
    ints<S> pooled_, kernel_of_item_;
    int closures_done_ = 0, related_ = 0, solving_ = 0;
};

} // namespace ctlr::detail
