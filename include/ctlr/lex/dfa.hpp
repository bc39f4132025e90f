#pragma once

#include <ctlr/support/buffer.hpp>

namespace ctlr::detail {

inline constexpr int dead_state = 0, start_state = 1;

// What has matched on reaching a state is an `outcome`:
//
//     0               nothing;
//     1 + e           entry e;
//     1 + entries + c choice c: contextual entry choice_entry[c] if the parser can take it, and otherwise
//                     the outcome choice_otherwise[c].
template <storage S>
struct dfa {
    int entries = 0, classes = 0;
    ints<S> next;    // by state * classes + class
    ints<S> outcome; // by state
    ints<S> choice_entry, choice_otherwise;
    ints<S> choice_bit; // which bit of a context_mask stands for the entry; max_contextual_patterns for a literal
};

} // namespace ctlr::detail
