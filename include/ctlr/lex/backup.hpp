#pragma once

#include <ctlr/lex/dfa.hpp>

namespace ctlr::detail {

// How far a scanner may have to return to the last match.
struct backup_facts {
    int tentative_states = 0; // those that come after a match and may not be one themselves
    bool unbounded = false;   // they hold a cycle

    // How many failed look-aheads (dead_ends.hpp) a scanner must be able to keep.
    constexpr int memory() const { return unbounded ? tentative_states + 1 : 0; }
};

template <storage S>
class backup_phase {
public:
    backup_facts result;
    long long work = 0;

    constexpr explicit backup_phase(const dfa<S>& automaton) : d_(automaton) {
        for (int state = 0; state < d_.outcome.size; ++state)
            arrivals_.push(state == dead_state || (d_.outcome.at[state] > 0 && d_.outcome.at[state] <= d_.entries)
                               ? certain
                               : unseen);
    }

    constexpr bool step() {
        if (seeded_ < d_.outcome.size) {
            if (d_.outcome.at[seeded_] != 0) reach_from(seeded_, 0);
            ++seeded_;
        } else if (result.tentative_states < tentative_.size) {
            reach_from(tentative_.at[result.tentative_states++], 1);
        } else if (checked_ < tentative_.size) {
            if (arrivals_.at[tentative_.at[checked_]] == 0) acyclic_.push(tentative_.at[checked_]);
            ++checked_;
        } else if (peeled_ < acyclic_.size) {
            peel(acyclic_.at[peeled_++]);
        } else {
            result.unbounded = acyclic_.size < tentative_.size;
            return false;
        }
        work += 16 + 4 * d_.classes;
        return true;
    }

private:
    static constexpr int certain = -2, unseen = -1;

    constexpr void reach_from(int state, int weight) {
        for (int cell = state * d_.classes, last = cell + d_.classes; cell < last; ++cell)
            if (arrivals_.at[d_.next.at[cell]] != certain) arrive(d_.next.at[cell], weight);
    }
    constexpr void arrive(int state, int weight) {
        if (arrivals_.at[state] == unseen) arrivals_.at[state] = 0, tentative_.push(state);
        arrivals_.at[state] += weight, work += 6;
    }

    // A topological sort: what it cannot peel off lies on or after a cycle.
    constexpr void peel(int state) {
        for (int cell = state * d_.classes, last = cell + d_.classes; cell < last; ++cell) {
            const int target = d_.next.at[cell];
            if (arrivals_.at[target] <= 0) continue;
            if (--arrivals_.at[target] == 0) acyclic_.push(target);
        }
    }

    const dfa<S>& d_;
    ints<S> arrivals_; // by state: the edges into it from tentative states
    ints<S> tentative_, acyclic_;
    int seeded_ = 0, checked_ = 0, peeled_ = 0;
};

} // namespace ctlr::detail
