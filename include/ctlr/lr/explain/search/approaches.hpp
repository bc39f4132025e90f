#pragma once

#include <ctlr/lr/lalr/sources.hpp>

namespace ctlr::detail {

// The automaton read backwards. It leaves out the leaves, which no example passes through.
template <storage S>
struct approaches {
    const item_sources<S>& sources;
    const ints<S>& distance;           // by state: the length of a shortest prefix that reaches it
    const buffer<state_id, S>& parent; // by state: the state before it on that prefix
};

template <storage S>
class approach_phase {
public:
    long long work = 0;

    constexpr approach_phase(const grammar_data<S>& grammar, const automaton<S>& states)
        : a_(states), sources_(grammar, states, traced_states::all_but_leaves) {
        distance_.extend(a_.states.size);
        parent_.extend(a_.states.size);
        first_state_.extend(a_.closures.records.size);
    }

    constexpr approaches<S> ways() const { return {sources_.result, distance_, parent_}; }

    constexpr bool step() {
        if (is_listing_) {
            is_listing_ = sources_.step();
            work += sources_.work;
            sources_.work = 0;
            return true;
        }
        find_parent(state_);
        return ++state_ < a_.states.size;
    }

private:
    enum price { per_state = 20, per_link = 6 };

    // States are numbered breadth-first, so the first transition into one ends a shortest prefix.
    constexpr void find_parent(state_id state) {
        const linked_lists<S>& lists = sources_.result.of_state;
        state_id earliest = state;
        int links = 0;
        for (int link = lists.first.at[state]; link != end_of_list; link = lists.next.at[link], ++links) {
            const source_id source = lists.value.at[link];
            const state_id before = source < a_.states.size ? source : first_state_.at[source - a_.states.size] - 1;
            if (before != none && before < earliest) earliest = before;
        }
        if (earliest < state) {
            parent_.at[state] = earliest;
            distance_.at[state] = distance_.at[earliest] + 1;
        }
        if (const closure_id own = a_.states.at[state].closure; first_state_.at[own] == 0)
            first_state_.at[own] = state + 1;
        work += per_state + links * per_link;
    }

    const automaton<S>& a_;
    source_phase<S> sources_;
    bool is_listing_ = true;
    ints<S> distance_;
    buffer<state_id, S> parent_;
    ints<S> first_state_; // by closure: one more than the first of its states, once that has been met
    state_id state_ = 0;
};

} // namespace ctlr::detail
