#pragma once

// IELR(1) (Denny and Malloy, 2010) splits just those LALR states whose merging changes what the parser does.
// Its phases: flow.hpp, annotations.hpp, split.hpp, isocores.hpp; then LALR lookaheads on the result.

#include <ctlr/lr/automaton.hpp>
#include <ctlr/lr/digraph.hpp>
#include <ctlr/lr/properties.hpp>

namespace ctlr::detail {

// Where the lookaheads of an LR(0) state's closure come from, and which states lead to it.
template <storage S>
struct lookahead_flow {
    bit_sets<S> terminal_sets;
    ints<S> always_follows; // by goto: the terminals that follow it, however the state was reached
    bit_sets<S> kernel_sets;
    ints<S> follow_kernel_items; // by goto: the places of the kernel items whose lookaheads follow it too
    int largest_kernel = 0;

    // Lists that 0 ends. States with neither a choice nor a successor are never split, and have no list.
    ints<S> newest_predecessor, older_predecessor, predecessor;
};

template <storage S>
class lookahead_flow_phase {
public:
    lookahead_flow<S> result;
    long long work = 0;

    constexpr lookahead_flow_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                                   const automaton<S>& states)
        : g_(grammar), properties_(properties), a_(states),
          always_(states.shift_sets, states.goto_target.size + states.states),
          kernels_(bit_sets<S>(largest_kernel(states)), states.goto_target.size + largest_kernel(states)) {
        result.largest_kernel = kernels_.set_of.size - a_.goto_target.size;
        for (int place = 0; place < result.largest_kernel; ++place) {
            const int set = kernels_.set_of.at[a_.goto_target.size + place] = kernels_.sets.add();
            kernels_.sets.insert(set, place);
        }
        result.newest_predecessor.extend(a_.states), result.older_predecessor.push(0), result.predecessor.push(0);
        work += 6 * a_.states;
    }

    constexpr bool step() {
        const int solving = result.always_follows.size;
        work += 12;
        if (related_ < a_.states) {
            relate_state(related_), note_predecessor(related_++);
        } else if (solving == a_.goto_target.size) {
            result.terminal_sets = always_.sets, result.kernel_sets = kernels_.sets;
            return false;
        } else if (always_.solve(solving, work) && kernels_.solve(solving, work)) {
            result.always_follows.push(always_.set_of.at[solving]),
                result.follow_kernel_items.push(kernels_.set_of.at[solving]);
        }
        return true;
    }

private:
    static constexpr int largest_kernel(const automaton<S>& a) {
        int largest = 1;
        for (int state = 0; state < a.states; ++state)
            largest = a.kernel_begin.at[state + 1] - a.kernel_begin.at[state] > largest
                          ? a.kernel_begin.at[state + 1] - a.kernel_begin.at[state]
                          : largest;
        return largest;
    }

    // Both graphs have a node for each goto; then one has the states' Read sets, the other the kernel places.
    constexpr void relate_state(int state) {
        const closure_set<S>& c = a_.closures;
        const int extra = a_.goto_target.size, first_goto = a_.goto_begin.at[state];
        const int to_head = c.head_begin.at[a_.closure_of.at[state]] - first_goto;
        always_.set_of.at[extra + state] = a_.shift_set.at[state];
        for (int go = first_goto; go < a_.goto_begin.at[state + 1]; ++go, work += 20) {
            always_.relate(go, extra + a_.goto_target.at[go]);
            if (properties_.nullable.at[c.head_symbol.at[go + to_head]])
                always_.relate(extra + state, extra + a_.goto_target.at[go]);
            const int move = c.head_move.at[go + to_head];
            for (int entry = move < 0 ? -1 : c.move_entry.at[move]; entry >= 0;
                 entry = c.entry_next.at[entry], work += 16)
                if (properties_.nullable_tail.at[c.entry_item.at[entry]])
                    always_.relate(go, c.entry_head.at[entry] - to_head),
                        kernels_.relate(go, c.entry_head.at[entry] - to_head);
        }
        for (int kernel = a_.kernel_begin.at[state]; kernel < a_.kernel_begin.at[state + 1]; ++kernel, work += 24) {
            const int item = a_.kernel_item.at[kernel], symbol = g_.item_symbol.at[item];
            if (symbol >= g_.terminals && properties_.nullable_tail.at[item + 1])
                kernels_.relate(first_goto + a_.find_head(state, symbol), extra + kernel - a_.kernel_begin.at[state]);
        }
    }

    constexpr void note_predecessor(int state) {
        successors_.size = 0;
        a_.list_successors(state, successors_);
        for (int i = 0; i < successors_.size; ++i) {
            const int target = successors_.at[i];
            if (a_.only_reduces.at[target] && a_.goto_begin.at[target] == a_.goto_begin.at[target + 1]) continue;
            result.predecessor.push(state), result.older_predecessor.push(result.newest_predecessor.at[target]);
            result.newest_predecessor.at[target] = result.predecessor.size - 1;
        }
        work += 20 + 20 * successors_.size;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const automaton<S>& a_;
    digraph<S> always_, kernels_;
    ints<S> successors_;
    int related_ = 0;
};

} // namespace ctlr::detail
