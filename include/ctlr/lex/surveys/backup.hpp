#pragma once

#include <ctlr/lex/dfa.hpp>

namespace ctlr::detail {

// How far a scanner may have to return to the last match.
struct backup_facts {
    int tentative_states = 0; // those that come after a match and may not be one themselves
    bool has_cycle = false;   // among them, so that the way back has no bound

    // How many failed look-aheads (scan/dead_ends.hpp) a scanner must be able to keep: one in each tentative
    // state, and the one that is being added.
    constexpr int memory() const { return has_cycle ? tentative_states + 1 : 0; }
};

// Finds the tentative states by a search from the matches, and then any cycle among them by a topological sort.
template <storage S>
class backup_phase {
public:
    backup_facts result;
    long long work = 0;

    // A look-ahead is tentative from its start.
    constexpr explicit backup_phase(const dfa<S>& automaton, bool is_look_ahead = false) : d_(automaton) {
        is_certain_.extend(d_.state_count());
        for (dfa_state state = 0; state < d_.outcome.size; ++state)
            if (d_.codes.is_entry(d_.outcome.at[state])) is_certain_.at[state] = true;
        is_tentative_.extend(d_.state_count());
        unsorted_edges_.extend(d_.state_count());
        work += d_.state_count() * per_state;
        if (is_look_ahead) reach_from(start_state, false);
    }

    constexpr bool step() {
        if (next_state_ < d_.outcome.size) {
            if (d_.outcome.at[next_state_] != outcome_codes::nothing) reach_from(next_state_, false);
            ++next_state_;
        } else if (searched_ < tentative_.size) {
            reach_from(tentative_.at[searched_++], true);
        } else if (checked_ < tentative_.size) {
            const dfa_state state = tentative_.at[checked_++];
            if (unsorted_edges_.at[state] == 0) sorted_.push(state);
        } else if (removed_ < sorted_.size) {
            remove_edges_from(sorted_.at[removed_++]);
        } else {
            result = {.tentative_states = tentative_.size, .has_cycle = sorted_.size < tentative_.size};
            return false;
        }
        work += per_state;
        return true;
    }

private:
    enum price { per_state = 20, per_transition = 7 };

    constexpr void reach_from(dfa_state state, bool counts_edges) {
        const range all = d_.transitions_of.at[state];
        for (int i = all.begin; i < all.end; ++i)
            if (!is_certain_.at[d_.transitions.at[i].target]) arrive(d_.transitions.at[i].target, counts_edges);
        work += (all.end - all.begin) * per_transition;
    }

    constexpr void arrive(dfa_state state, bool counts_edge) {
        if (!is_tentative_.at[state]) tentative_.push(state);
        is_tentative_.at[state] = true;
        if (counts_edge) ++unsorted_edges_.at[state];
    }

    constexpr void remove_edges_from(dfa_state state) {
        const range all = d_.transitions_of.at[state];
        work += (all.end - all.begin) * per_transition;
        for (int i = all.begin; i < all.end; ++i) {
            const dfa_state target = d_.transitions.at[i].target;
            if (is_tentative_.at[target] && --unsorted_edges_.at[target] == 0) sorted_.push(target);
        }
    }

    const dfa<S>& d_;

    // By state.
    flags<S> is_certain_; // a scanner never has to go back from it
    flags<S> is_tentative_;
    ints<S> unsorted_edges_; // into it from tentative states

    buffer<dfa_state, S> tentative_;
    buffer<dfa_state, S> sorted_;

    dfa_state next_state_ = 0;
    int searched_ = 0;
    int checked_ = 0;
    int removed_ = 0;
};

} // namespace ctlr::detail
