#pragma once

#include <ctlr/lr/automaton.hpp>
#include <ctlr/support/linked_lists.hpp>

namespace ctlr::detail {

// The automaton read backwards. It leaves out the leaves, which no example passes through, and which most transitions
// of a large grammar lead to.
template <storage S>
struct approaches {
    ints<S> distance;             // by state: the length of a shortest prefix that reaches it
    buffer<state_id, S> parent;   // by state: the state before it on that prefix
    linked_lists<S> predecessors; // by state
    bool is_partial = false;      // there were too many, so some states list only their parent

    constexpr explicit approaches(int state_count) : predecessors(state_count) {
        distance.extend(state_count);
        parent.extend(state_count);
    }
};

template <storage S>
class approach_phase {
public:
    approaches<S> result;
    long long work = 0;

    constexpr explicit approach_phase(const automaton<S>& states) : result(states.states.size), a_(states) {}

    constexpr bool step() {
        successors_.size = 0;
        a_.list_successors(state_, successors_);
        for (int i = 0; i < successors_.size; ++i)
            if (!a_.states.at[successors_.at[i]].is_leaf) note_transition_to(successors_.at[i]);
        work += per_state + successors_.size * per_successor;
        return ++state_ < a_.states.size;
    }

private:
    enum price { per_state = 20, per_successor = 13, per_link = 14 };
    static constexpr int most_links = S == storage::staged ? 150'000 : 50'000'000;

    // States are numbered breadth-first, so the first transition into one ends a shortest prefix.
    constexpr void note_transition_to(state_id target) {
        if (result.predecessors.first.at[target] == end_of_list) {
            result.parent.at[target] = state_;
            result.distance.at[target] = result.distance.at[state_] + 1;
        } else if (result.predecessors.value.size >= most_links) {
            result.is_partial = true;
            return;
        }
        result.predecessors.add(target, state_);
        work += per_link;
    }

    const automaton<S>& a_;
    buffer<state_id, S> successors_;
    state_id state_ = 0;
};

} // namespace ctlr::detail
