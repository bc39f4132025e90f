#pragma once

// The definition of what a scanner matches. `Tables` has the members of a dfa, and
//
//     dfa_state after(dfa_state, char)   the next state;
//     static constexpr bool has_choices  false if no entry is contextual or has a condition.
//
// A `Judge` decides whether a choice (lex/dfa.hpp) may match in the token at hand:
//
//     bool may_start(entry_id)                  where the token starts;
//     bool may_end(entry_id, const char* place)  if it ends there.
//
// It may also have `bool bars(entry_id matched, entry_id longer)`, by which a match holds against a longer one.
// If any entry has a guard, it has
//
//     bool passes_guard(entry_id, const char* place)  if it ends there;
//     context_mask past_guards(const char* place)     the patterns that can no longer pass theirs.
//
// If the automaton is still alive at the end of the text, `context_mask meets_end(dfa_state)` is called. It returns the
// patterns that could have matched in further text, had they been allowed to start.

#include <ctlr/scan/dead_ends.hpp>

namespace ctlr::detail {

struct match {
    entry_id entry;  // or none
    const char* end; // of the match, or else where the automaton died
};

// Decides the choices for one token. It asks at most once whether a pattern may start.
template <class Tables, class Judge>
class lexical_context {
public:
    context_mask refused = 0; // the patterns that were not allowed to start, since the last match

    constexpr lexical_context(const Tables& tables, const Judge& judge) : tables_(tables), judge_(judge) {}

    // The outcome as an entry's, or as nothing.
    constexpr outcome_code settle(outcome_code outcome, [[maybe_unused]] const char* place) {
        if constexpr (Tables::has_choices) {
            while (tables_.codes.is_choice(outcome)) {
                const int choice = tables_.codes.choice_of(outcome);
                const entry_id entry = tables_.choice_entry.at[choice];
                if (judge_.may_end(entry, place)) {
                    bool is_match = permits(choice);
                    if constexpr (requires { judge_.passes_guard(entry, place); })
                        is_match = is_match && judge_.passes_guard(entry, place);
                    if (is_match) return outcome_codes::of_entry(entry);
                    refused |= mask_of(choice);
                }
                outcome = tables_.choice_otherwise.at[choice];
            }
        }
        return outcome;
    }

    // Would the judge refuse each of these patterns from here on? It is asked about any that are not known yet.
    constexpr bool refuses_all(context_mask patterns, [[maybe_unused]] const char* place) {
        if constexpr (requires { judge_.past_guards(place); }) patterns &= ~judge_.past_guards(place);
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
        return bit == no_context_bit ? 0 : context_mask{1} << bit;
    }

    constexpr bool permits(int choice) {
        const context_mask mask = mask_of(choice);
        if ((asked_ & mask) != 0) return (permitted_ & mask) != 0;
        const bool answer = judge_.may_start(tables_.choice_entry.at[choice]);
        asked_ |= mask;
        if (answer) permitted_ |= mask;
        return answer;
    }

    const Tables& tables_;
    const Judge& judge_;
    context_mask asked_ = 0;
    context_mask permitted_ = 0;
};

// Trying a shorter look-ahead again is cheaper than remembering it.
inline constexpr int short_lookahead = 32;

// Only longest_match remembers a look-ahead that failed after this many bytes, so a quicker way must leave it the
// token.
template <int Memory>
CTLR_INLINE constexpr bool must_be_remembered(std::ptrdiff_t lookahead) {
    return Memory > 0 && lookahead > short_lookahead;
}

// Calls that share `failed` must move forward.
template <class Tables, int Memory, class Judge>
constexpr match longest_match(const Tables& tables, const char* place, const char* end, dead_ends<Memory>& failed,
                              const Judge& judge) {
    lexical_context context(tables, judge);
    if constexpr (Memory > 0) failed.advance_to(tables, place);
    [[maybe_unused]] dead_ends<Memory> alongside = failed; // a copy, as the next token starts behind this run
    [[maybe_unused]] dfa_state matched_state = dead_state;
    match best{none, place};

    for (dfa_state state = start_state; place != end;) {
        state = tables.after(state, *place);
        if (state == dead_state) break;
        ++place;

        const outcome_code outcome = context.settle(tables.outcome.at[state], place);
        if constexpr (requires { judge.bars(none, none); }) {
            if (outcome != outcome_codes::nothing && judge.bars(best.entry, outcome_codes::entry_of(outcome))) {
                if (context.refuses_all(tables.patterns_ahead(state), place)) return best;
                if (place == end) judge.meets_end(state);
                continue;
            }
        }
        if (outcome != outcome_codes::nothing) {
            best = {outcome_codes::entry_of(outcome), place};
            matched_state = state;
            context.refused = 0;
        } else if constexpr (Memory > 0) {
            // Without a match there is no going back: the error will cover all that was read.
            if (best.entry != none) alongside.advance_to(tables, place);
            context_mask needed = 0;
            if (best.entry != none && alongside.holds(state, needed) && context.refuses_all(needed, place)) {
                context.refused |= needed;
                break;
            }
        }
        if (place == end) context.refused |= judge.meets_end(state);
    }

    if (best.entry == none) return {none, place};
    if constexpr (Memory > 0)
        if (must_be_remembered<Memory>(place - best.end))
            failed.add(tables, matched_state, best.end, place, context.refused);
    return best;
}

} // namespace ctlr::detail
