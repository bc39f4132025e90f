#pragma once

#include <ctlr/lex/entry.hpp>
#include <ctlr/lex/transition.hpp>
#include <ctlr/support/attributes.hpp>

namespace ctlr::detail {

// What has matched on reaching a state, as one small number: nothing, then each entry, then each choice.
//
// A choice is an entry that is contextual or has a condition (condition.hpp), and another outcome for when it may not
// match.
using outcome_code = int;

struct outcome_codes {
    static constexpr outcome_code nothing = 0;
    int entry_count = 0;

    static constexpr outcome_code of_entry(entry_id entry) { return 1 + entry; }
    constexpr outcome_code of_choice(int choice) const { return 1 + entry_count + choice; }

    constexpr bool is_entry(outcome_code code) const { return code != nothing && code <= entry_count; }
    CTLR_INLINE constexpr bool is_choice(outcome_code code) const { return code > entry_count; }
    CTLR_INLINE static constexpr entry_id entry_of(outcome_code code) { return code - 1; }
    constexpr int choice_of(outcome_code code) const { return code - 1 - entry_count; }
};

// For a choice that needs no bit in a context_mask.
inline constexpr int no_context_bit = max_contextual_patterns;

template <storage S>
struct dfa : sparse_automaton<S> {
    outcome_codes codes;

    buffer<outcome_code, S> outcome; // by state

    // By choice. They are separate arrays because each is frozen in a type of its own.
    buffer<entry_id, S> choice_entry;
    buffer<outcome_code, S> choice_otherwise;
    ints<S> choice_bit; // which bit of a context_mask stands for the entry

    // The entry that wins in the state if every choice may match, or none.
    constexpr entry_id first_winner(dfa_state state) const {
        const outcome_code code = outcome.at[state];
        return codes.is_choice(code) ? choice_entry.at[codes.choice_of(code)] : outcome_codes::entry_of(code);
    }
};

} // namespace ctlr::detail
