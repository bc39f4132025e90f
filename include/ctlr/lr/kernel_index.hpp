#pragma once

#include <ctlr/lr/automaton.hpp>
#include <ctlr/support/hash_index.hpp>

namespace ctlr::detail {

// Finds the state that has a given kernel, and adds it to the automaton if there is none.
//
// Call `add_item` for each item, and then `find_state`. The candidate kernel grows behind the automaton's own, and so
// is already in place if it proves to be new. The order of its items does not matter.
template <storage S>
class kernel_index {
public:
    ints<S> lone_states; // by item: one more than the LR(0) state whose kernel is just that item, once it is known

    constexpr kernel_index(const grammar_data<S>& grammar, bool lr1)
        : lr1_(lr1), index_(lr1 ? many_buckets : grammar.items.size) {
        lone_states.extend(grammar.items.size);
        candidate_with_.extend(grammar.items.size);
        lookahead_of_.extend(grammar.items.size);
    }

    constexpr void add_item(automaton<S>& a, item_id item, set_id lookahead) {
        a.kernel_items.push(item);
        candidate_with_.at[item] = candidate_;
        hash_ += static_cast<unsigned>(item) + static_cast<unsigned>(lookahead) * hash_factor;
        if (!lr1_) return;
        a.kernel_lookaheads.push(lookahead);
        lookahead_of_.at[item] = lookahead;
    }

    constexpr state_id find_state(automaton<S>& a, symbol_id accessing_symbol, long long& work) {
        const range kernel{known_items_, a.kernel_items.size};
        const int size = kernel.end - kernel.begin;
        state_id state = index_.first(hash_);
        while (state != none && !equals_candidate(a, a.states.at[state].kernel, size)) {
            state = index_.next(state);
            work += per_collision;
        }

        if (state == none) {
            state = a.states.size;
            index_.add(hash_);
            a.states.extend(1);
            a.states.at[state].accessing_symbol = accessing_symbol;
            a.states.at[state].kernel = kernel;
            known_items_ = kernel.end;
        } else {
            a.kernel_items.size = known_items_;
            if (lr1_) a.kernel_lookaheads.size = known_items_;
        }

        hash_ = 0;
        ++candidate_;
        work += per_search + size * per_item;
        return state;
    }

    // Most kernels are one LR(0) item, such as `keyword -> "select" .`, and are found again and again.
    constexpr state_id find_lone_state(automaton<S>& a, item_id item, symbol_id accessing_symbol, long long& work) {
        if (lone_states.at[item] == 0) {
            add_item(a, item, empty_set);
            lone_states.at[item] = find_state(a, accessing_symbol, work) + 1;
        }
        return lone_states.at[item] - 1;
    }

private:
    enum price { per_search = 36, per_collision = 12, per_item = 18 };

    constexpr bool equals_candidate(const automaton<S>& a, range kernel, int size) const {
        if (kernel.end - kernel.begin != size) return false;
        for (int i = kernel.begin; i < kernel.end; ++i) {
            const item_id item = a.kernel_items.at[i];
            if (candidate_with_.at[item] != candidate_ || (lr1_ && lookahead_of_.at[item] != a.kernel_lookaheads.at[i]))
                return false;
        }
        return true;
    }

    bool lr1_;
    hash_index<S> index_; // of the states
    int known_items_ = 0; // the kernel items that belong to a state

    int candidate_ = 1; // counts the candidates
    unsigned hash_ = 0;
    ints<S> candidate_with_;         // by item: the last candidate that had it
    buffer<set_id, S> lookahead_of_; // by item, in that candidate
};

} // namespace ctlr::detail
