#pragma once

// One move by the tables, for all that a byte_switch leaves: a held token, a rare one, an error or a full stack. It is
// one function for all states, so the code of each can be short.

#include <ctlr/compile/unrolling/rows.hpp>
#include <ctlr/drive/core/machine.hpp>
#include <ctlr/support/dispatch.hpp>

namespace ctlr::detail {

template <class Ascent, class Steps>
class table_move {
    using parser_type = typename Steps::parser_type;
    using top_type = typename Steps::top_type;
    using grammar = typename parser_type::grammar;
    using t = tables<grammar>;

public:
    // The parser is in this state, or in one that shares its code. text_steps.hpp says when the stack is marked.
    template <state_id State>
    CTLR_INLINE static const char* make_in(parser_type& parser, top_type top, const char* place, state_id state) {
        if constexpr (follows_token<grammar>(State))
            return mark_and_make(parser, top, place, state);
        else
            return make(parser, top, place, state);
    }

private:
    CTLR_NOINLINE static const char* mark_and_make(parser_type& parser, top_type top, const char* place,
                                                   state_id state) {
        parser.stack.mark(top, state);
        return make(parser, top, place, state);
    }

    CTLR_NOINLINE static const char* make(parser_type& parser, top_type top, const char* place, state_id state) {
        Steps m = Steps::at(parser, {}, top, state, place);
        action_code code = default_action_of(t{}, state);
        if (!needs_no_lookahead(t{}, state)) {
            if (!m.look()) return Ascent::stop(m, status::needs_token);
            code = packed_action(t{}, state, m.lookahead);
        }
        if (t::codes.is_shift(code)) {
            if (!m.has_room()) [[unlikely]]
                return Ascent::stop(m, status::needs_room);
            m.shift(action_codes::target_of(code));
            m.consume();
            return Ascent::enter_any(parser, {}, m.top, m.carried(), m.state);
        }
        if (!t::codes.is_reduction(code)) [[unlikely]]
            return Ascent::stop(m, code == action_codes::error ? status::unexpected_token : status::accepted);
        constexpr rule_id past_last_rule = first_declared_rule + reducers_for<typename parser_type::core>::count;
        return dispatch<past_last_rule, first_declared_rule>(t::codes.rule_of(code), reducer_of_any{m});
    }

    struct reducer_of_any {
        Steps& m;

        template <rule_id Rule>
        CTLR_INLINE const char* on() {
            return Ascent::template reduce<Rule>(m);
        }
    };
};

} // namespace ctlr::detail
