#pragma once

#include <ctlr/lr/automaton.hpp>

namespace ctlr::detail {

// The automaton read backwards. It leaves out the states that have neither a choice nor a successor, which
// no example passes through, and which most transitions of a large grammar lead to.
template <storage S>
struct approaches {
    ints<S> distance;                             // by state: the length of the shortest prefix that reaches it
    ints<S> parent;                               // by state: the state before it on that prefix
    ints<S> newest_edge, older_edge, edge_source; // the transitions into each state, as a list that 0 ends
    bool partial = false; // there were too many, so some states have only the one from their parent
};

template <storage S>
class approach_phase {
public:
    approaches<S> result;
    long long work = 0;

    constexpr explicit approach_phase(const automaton<S>& states) : a_(states) {
        result.distance.extend(a_.states), result.parent.extend(a_.states), result.newest_edge.extend(a_.states);
        result.older_edge.push(0), result.edge_source.push(0);
    }

    // States are numbered breadth-first, so the first transition into one ends a shortest prefix.
    constexpr bool step() {
        successors_.size = 0;
        a_.list_successors(state_, successors_);
        for (int i = 0; i < successors_.size; ++i) {
            const int target = successors_.at[i];
            if (a_.only_reduces.at[target] && a_.goto_begin.at[target] == a_.goto_begin.at[target + 1]) continue;
            if (result.newest_edge.at[target] == 0) {
                result.parent.at[target] = state_, result.distance.at[target] = result.distance.at[state_] + 1;
            } else if (result.edge_source.size >= max_edges) {
                result.partial = true;
                continue;
            }
            result.edge_source.push(state_), result.older_edge.push(result.newest_edge.at[target]);
            result.newest_edge.at[target] = result.edge_source.size - 1, work += 8;
        }
        work += 16 + 10 * successors_.size;
        return ++state_ < a_.states;
    }

private:
    static constexpr int max_edges = 150'000;

    const automaton<S>& a_;
    ints<S> successors_;
    int state_ = 0;
};

} // namespace ctlr::detail
