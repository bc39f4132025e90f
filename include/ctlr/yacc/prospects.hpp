#pragma once

// What a converted parser could do in the state that it is in.

#include <ctlr/yacc/symbols.hpp>

namespace ctlr::detail {

template <class G>
class yacc_prospects {
    using t = tables<G>;

public:
    explicit yacc_prospects(yacc_state<G>& parser) : parser_(parser) {}

    // Only such a state lists the invalid token, unless it has forks.
    bool takes_nothing() const { return !may_split<G> && lists_action(t{}, parser_.state, t::invalid_token); }

    // After any reductions.
    bool would_take(symbol_id terminal) const {
        return may_take_from<G, false>(parser_.stack.top(), parser_.state, terminal);
    }

    // Is there an action for it, other than the default one?
    bool is_listed(symbol_id terminal) const {
        if (is_fork(terminal)) return true;
        return lists_action(t{}, parser_.state, terminal) &&
               packed_action(t{}, parser_.state, terminal) != action_codes::error;
    }

    bool is_fork([[maybe_unused]] symbol_id terminal) const {
        if constexpr (may_split<G>)
            return fork_at(glr_tables<G>::forks, parser_.state, terminal) != none;
        else
            return false;
    }

    // The state that `error` leads to, or none.
    state_id after_error() const {
        if constexpr (yacc_state<G>::has_error_rules)
            return shift_target(t{}, parser_.state, t::error_terminal);
        else
            return none;
    }

private:
    yacc_state<G>& parser_;
};

} // namespace ctlr::detail
