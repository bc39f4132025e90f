#pragma once

#include <ctlr/drive/core/simulation.hpp>

namespace ctlr::detail {

// A handler that keeps a built-in list on the stack, for a mistake to become its next element. With default reductions,
// a wrong token could reduce the list into the rule around it. So the parser may leave a list only on a token that will
// be shifted in the end.
template <class Next>
class list_guard : public Next {
    using t = tables<typename Next::grammar>;

public:
    template <class Top>
    CTLR_INLINE constexpr bool may_reduce(auto& parser, rule_id rule, Top top, state_id state, symbol_id terminal) {
        if (!Next::may_reduce(parser, rule, top, state, terminal)) return false;
        if (is_shift_reduce(t{}, state) || !list_tables<typename Next::grammar>::has_list_on_top(state)) return true;
        // Many lists may end at one token, and one look serves them all.
        if (is_taken_ || terminal == t::no_token) return true;
        is_taken_ = parser.handler.prospects_of(present_states<Top>{top, state}).takes(terminal);
        return is_taken_;
    }

    CTLR_INLINE constexpr void note_shift() {
        Next::note_shift();
        is_taken_ = false;
    }
    constexpr void forget_lookahead() {
        Next::forget_lookahead();
        is_taken_ = false;
    }

private:
    bool is_taken_ = false; // is it known that the lookahead will be shifted?
};

} // namespace ctlr::detail
