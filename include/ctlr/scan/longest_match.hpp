#pragma once

// The definition of what a scanner matches. `Tables` has the members of a dfa, and
//
//     int after(int state, char c)       the next state;
//     static constexpr bool has_choices  false if no entry is contextual.

#include <ctlr/scan/dead_ends.hpp>

namespace ctlr::detail {

struct match {
    int entry;       // negative if there is none
    const char* end; // of the match, or else where the automaton died
};

// Settles choices for one token, asking about each contextual pattern at most once.
template <class Tables, class CanTake>
class lexical_context {
public:
    context_mask refused = 0; // since the last match

    constexpr lexical_context(const Tables& tables, const CanTake& can_take) : tables_(tables), can_take_(can_take) {}

    constexpr int settle(int outcome) {
        if constexpr (Tables::has_choices) {
            while (outcome > tables_.entries) {
                const int choice = outcome - tables_.entries - 1;
                if (permits(choice)) return 1 + tables_.choice_entry.at[choice];
                refused |= mask_of(choice), outcome = tables_.choice_otherwise.at[choice];
            }
        }
        return outcome;
    }

    constexpr bool refuses_all(context_mask patterns) {
        if constexpr (Tables::has_choices) {
            for (int choice = 0; (patterns & ~asked_) != 0; ++choice)
                if ((mask_of(choice) & patterns) != 0 && permits(choice)) return false;
        }
        return (patterns & permitted_) == 0;
    }

private:
    // A literal needs no bit: it lies at a fixed distance from its start, so no later token can meet it.
    constexpr context_mask mask_of(int choice) const {
        const int bit = tables_.choice_bit.at[choice];
        return bit < max_contextual_patterns ? context_mask{1} << bit : 0;
    }
    constexpr bool permits(int choice) {
        const context_mask mask = mask_of(choice);
        if ((asked_ & mask) != 0) return (permitted_ & mask) != 0;
        const bool answer = can_take_(tables_.choice_entry.at[choice]);
        asked_ |= mask, permitted_ |= answer ? mask : 0;
        return answer;
    }

    const Tables& tables_;
    const CanTake& can_take_;
    context_mask asked_ = 0, permitted_ = 0;
};

// Trying a shorter look-ahead again is cheaper than remembering it.
inline constexpr int short_lookahead = 32;

// `can_take(entry)` says whether a contextual entry may match here. Calls that share `failed` must move forward.
template <class Tables, int Memory, class CanTake>
constexpr match longest_match(const Tables& tables, const char* place, const char* end, dead_ends<Memory>& failed,
                              const CanTake& can_take) {
    lexical_context context(tables, can_take);
    if constexpr (Memory > 0) failed.advance_to(tables, place);
    [[maybe_unused]] dead_ends<Memory> alongside = failed;
    [[maybe_unused]] int matched_state = dead_state;
    match best{-1, place};

    for (int state = start_state; place != end && (state = tables.after(state, *place)) != dead_state;) {
        ++place;
        if (const int outcome = context.settle(tables.outcome.at[state]); outcome != 0) {
            best = {outcome - 1, place}, matched_state = state, context.refused = 0;
        } else if constexpr (Memory > 0) {
            // Without a match there is no going back: the error will cover all that was read.
            if (best.entry < 0) continue;
            alongside.advance_to(tables, place);
            if (context_mask needed = 0; alongside.holds(state, needed) && context.refuses_all(needed)) {
                context.refused |= needed;
                break;
            }
        }
    }
    if (best.entry < 0) return {-1, place};
    if constexpr (Memory > 0)
        if (place - best.end > short_lookahead) failed.add(tables, matched_state, best.end, place, context.refused);
    return best;
}

} // namespace ctlr::detail
