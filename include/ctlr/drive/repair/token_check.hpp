#pragma once

#include <ctlr/drive/core/parser.hpp>
#include <ctlr/drive/errors/prospects.hpp>
#include <ctlr/drive/repair/sure_tokens.hpp>

namespace ctlr::detail {

// Lookahead correction. A repair starts from the stack as it was when the wrong token came, and no action can be
// undone. So before the first reduction that could not be taken back, this proves that the token will be shifted.
template <class Sink>
class token_check {
    using G = typename Sink::grammar;
    using t = tables<G>;

public:
    template <class Top>
    CTLR_INLINE constexpr bool may_reduce(auto& parser, rule_id rule, Top top, state_id state, symbol_id terminal) {
        if (unproved_ == proved) return true;
        if (unproved_ == unseen) {
            if (terminal == t::no_token) return true;
            unproved_ = terminal;
            first_state_ = state;
            parser.sink.begin_undoable();
        }
        if constexpr (!same<typename Sink::transparent, void>)
            if (changes_only_state<G, typename Sink::transparent>.at[rule]) return true;
        // A wrong token must not be what makes the stack too deep.
        if (!parser.stack.must_pause_at(top) && parser.sink.can_undo(t::shapes.at[rule].length)) return true;
        const present_states<Top> states{top, state};
        if (!is_sure_after<G>(rule, unproved_) && !may_take_after(rule, states, unproved_)) return false;
        unproved_ = proved;
        return true;
    }

    CTLR_INLINE constexpr void forget_token() { unproved_ = unseen; }
    constexpr void trust_token() { unproved_ = proved; }

    // Has the token set off a reduction, without proof?
    constexpr bool is_open() const { return unproved_ != unseen && unproved_ != proved; }

    // Makes the stack as it was when the token came.
    constexpr void take_back(auto& parser) const {
        if (!is_open()) return;
        parser.sink.undo(parser.stack);
        parser.state = first_state_;
    }

private:
    // It does not look beyond a fork.
    template <class States>
    CTLR_NOINLINE static constexpr bool may_take_after(rule_id rule, States states, symbol_id terminal) {
        pushed_states<G> pushed;
        pushed[0] = 0;
        to_the_end watch;
        overlay<G, chains_for<Sink>, States, to_the_end> stack{states, watch, terminal, pushed};
        stack.reduce(t::shapes.at[rule]);
        const simulation_end last = simulate<G>(stack, terminal);
        return last.action != action_codes::error || is_fork<G>(last.state, terminal);
    }

    // In place of a terminal.
    static constexpr symbol_id proved = -1;
    static constexpr symbol_id unseen = -2;

    symbol_id unproved_ = unseen;
    state_id first_state_ = 0;
};

} // namespace ctlr::detail
