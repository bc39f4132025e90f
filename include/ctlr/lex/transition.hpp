#pragma once

// Until it becomes a table, an automaton is kept as ranges of classes of bytes (byte_classes.hpp). Most states have
// only a few, and a constant evaluator pays for each cell that it touches.

#include <ctlr/support/buffer.hpp>

namespace ctlr::detail {

using class_id = int;
using dfa_state = int;
inline constexpr dfa_state dead_state = 0; // no match can come of the text
inline constexpr dfa_state start_state = 1;

// Both ends are in the range.
struct dfa_transition {
    class_id low, high;
    dfa_state target;
};

// A state's transitions are in rising order, and the classes between them lead to dead_state.
template <storage S>
struct sparse_automaton {
    buffer<dfa_transition, S> transitions;
    buffer<range, S> transitions_of; // by state

    constexpr int state_count() const { return transitions_of.size; }

    constexpr dfa_state after(dfa_state state, class_id taken) const {
        for (int i = transitions_of.at[state].begin; i < transitions_of.at[state].end; ++i)
            if (transitions.at[i].low <= taken && taken <= transitions.at[i].high) return transitions.at[i].target;
        return dead_state;
    }
};

} // namespace ctlr::detail
