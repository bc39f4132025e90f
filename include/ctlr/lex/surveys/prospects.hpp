#pragma once

#include <ctlr/lex/dfa.hpp>
#include <ctlr/support/bits.hpp>

namespace ctlr::detail {

// What more text could make a state match: a context_mask, and this bit for any entry that has none of its own.
inline constexpr word other_prospect = word{1} << no_context_bit;

// Finds the prospects of each state. With them, a stream need not wait for a pattern that may not start where it is.
//
// Most transitions lead to a later state, so a few sweeps from the last state to the first are enough.
template <storage S>
class prospects_phase {
public:
    buffer<word, S> result; // by state
    long long work = 0;

    constexpr explicit prospects_phase(const dfa<S>& automaton) : d_(automaton) { result.extend(d_.state_count()); }

    constexpr bool step() {
        if (state_ == dead_state) {
            if (!has_changed_) return false;
            has_changed_ = false;
            state_ = d_.state_count() - 1;
        }
        const range all = d_.transitions_of.at[state_];
        word found = 0;
        for (int i = all.begin; i < all.end; ++i)
            found |= result.at[d_.transitions.at[i].target] | matches_in(d_.transitions.at[i].target);
        if (found != result.at[state_]) has_changed_ = true;
        result.at[state_--] = found;
        work += (1 + all.size()) * per_transition;
        return true;
    }

private:
    enum price { per_transition = 20 };

    constexpr word matches_in(dfa_state state) {
        word found = 0;
        outcome_code code = d_.outcome.at[state];
        for (; d_.codes.is_choice(code); code = d_.choice_otherwise.at[d_.codes.choice_of(code)]) {
            found |= word{1} << d_.choice_bit.at[d_.codes.choice_of(code)];
            work += per_transition;
        }
        return code == outcome_codes::nothing ? found : found | other_prospect;
    }

    const dfa<S>& d_;
    dfa_state state_ = dead_state; // the next to look at
    bool has_changed_ = true;
};

} // namespace ctlr::detail
