#pragma once

// What the parser would do on a token, played through on states alone. This is the exploratory parse of Denny's
// lookahead correction (LAC).

#include <ctlr/compile/tables.hpp>

namespace ctlr::detail {

struct simulation_end {
    state_id state;
    int action; // there, on the terminal; a shift may be a shift-reduce action
};

// Makes the reductions that a terminal sets off. The stack has
//
//     top()           its state, which may be a shift-reduce action;
//     may_go_on()     which is asked before each look at ACTION;
//     reduce(shape)   which pops the rule's body and makes the goto.
//
// If either of the last two returns false, the simulation ends as if with an error.
template <class G>
CTLR_INLINE constexpr simulation_end simulate(auto& stack, symbol_id terminal) {
    using t = tables<G>;
    for (;;) {
        const state_id state = stack.top();
        action_code action = state - t::shift_reduce_offset;
        if (!is_shift_reduce(t{}, state)) {
            if (!stack.may_go_on()) return {state, action_codes::error};
            action = action_entry(t{}, state, terminal);
            if (!is_plain_reduction(t{}, action)) return {state, action};
        }
        if (!stack.reduce(t::shapes.at[t::codes.rule_of(action)])) return {0, action_codes::error};
    }
}

// Two views of the parser's stack: as a driver has it now, and as it was when the lookahead was fetched.
template <class Top>
struct present_states {
    Top cells;
    state_id state;

    constexpr state_id top() const { return state; }
    constexpr state_id state_under(int symbols_above) const { return cells.above(-symbols_above)->state_under; }
};
template <class Stack>
struct marked_states {
    const Stack& stack;

    constexpr state_id top() const { return stack.marked_state(); }
    constexpr state_id state_under(int symbols_above) const { return stack.marked_state_under(symbols_above); }
};

// And that of a parser which has not begun.
struct initial_states {
    state_id state;

    constexpr state_id top() const { return state; }
    static constexpr state_id state_under(int) { return none; }
};

// It sees each state that comes on top, and each time that the reductions first reach a deeper symbol.
struct to_the_end {
    CTLR_INLINE static constexpr bool goes_on_in(state_id) { return true; }
    CTLR_INLINE static constexpr bool goes_on_down(int /*symbols_above*/, symbol_id /*head*/) { return true; }
};

// A stack for `simulate` that lies over such a view, and changes nothing of it.
template <class G, class Chains, class States, class Watch>
struct overlay {
    using t = tables<G>;
    using narrow_state = narrowest<t::state_count>;

    const States& below;
    Watch& watch;
    symbol_id terminal;
    narrow_state* pushed; // the states under the symbols of empty rules
    state_id state = below.top();
    int pushed_count = 0;
    int popped_count = 0;

    CTLR_INLINE constexpr state_id top() const { return state; }
    CTLR_INLINE constexpr bool may_go_on() { return watch.goes_on_in(state); }

    // The head takes the place of the body's first symbol.
    CTLR_INLINE constexpr bool reduce(auto shape) {
        state_id under = state;
        if (t::has_empty_rules && shape.length == 0) {
            pushed[pushed_count++] = static_cast<narrow_state>(state);
        } else if (t::has_empty_rules && shape.length <= pushed_count) {
            pushed_count -= shape.length - 1;
            under = static_cast<state_id>(pushed[pushed_count - 1]);
        } else {
            const int deeper = shape.length - 1 - std::exchange(pushed_count, 0);
            popped_count += deeper;
            if (deeper > 0 && !watch.goes_on_down(popped_count, shape.head)) return false;
            under = below.state_under(popped_count);
        }
        state = goto_skipping<G, Chains>(under, shape.head, terminal);
        return true;
    }
};

// check/grammar.hpp has made sure that no state comes twice among those that an overlay pushes.
template <class G, class Tables = tables<G>>
using pushed_states =
    narrowest<Tables::state_count>[Tables::has_empty_rules ? std::size_t{Tables::state_count} + 1 : 1];

template <class G, class Chains = void, class States, class Watch = to_the_end>
constexpr simulation_end after_reductions(States states, symbol_id terminal, Watch watch = {}) {
    pushed_states<G> pushed;
    pushed[0] = 0;
    overlay<G, Chains, States, Watch> stack{states, watch, terminal, pushed};
    return simulate<G>(stack, terminal);
}

} // namespace ctlr::detail
