#pragma once

// What a converted parser could do in the state that it is in.

#include <ctlr/compile/glr_tables.hpp>
#include <ctlr/drive/core/simulation.hpp>

namespace ctlr::detail {

template <class G, class Top>
struct yacc_prospects {
    using t = tables<G>;

    present_states<Top> states;

    // Only such a state lists the invalid token, unless it has forks.
    bool takes_nothing() const { return !may_split<G> && lists_action(t{}, states.top(), t::invalid_token); }

    // After any reductions. It does not look beyond a fork.
    bool would_take(symbol_id terminal) const {
        const simulation_end last = after_reductions<G>(states, terminal);
        return last.action != action_codes::error || is_fork<G>(last.state, terminal);
    }

    // Is there an action for it, other than the default one?
    bool is_listed(symbol_id terminal) const {
        if (is_fork<G>(states.top(), terminal)) return true;
        return lists_action(t{}, states.top(), terminal) &&
               packed_action(t{}, states.top(), terminal) != action_codes::error;
    }

    // The state that `error` leads to, or none.
    state_id after_error() const {
        return t::error_terminal == none ? none : shift_target(t{}, states.top(), t::error_terminal);
    }
};

} // namespace ctlr::detail
