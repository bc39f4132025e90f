#pragma once

// The tables as code, by recursive ascent. Each state is a function, in which its row is a chain of comparisons with
// constants. A shift or a goto calls the next state, and a reduction returns to the state under its symbols. So the
// processor predicts each goto as it predicts any return.
//
// The parser's own stack still holds everything. So all calls can return at any time, for an error, for a push parser
// or because they are nested too deeply, and the parse resumes from the state on top.

#include <ctlr/compile/brackets.hpp>
#include <ctlr/drive/unrolled/byte_switch.hpp>

namespace ctlr::detail {

// It tells the sink of no reduction. Steps is a machine that knows how to get a lookahead; see token_steps.hpp.
template <class Steps>
class ascent {
    using parser_type = typename Steps::parser_type;
    using top_type = typename Steps::top_type;
    using source = typename Steps::source;
    using carry = typename Steps::carry;
    using grammar = typename parser_type::grammar;
    using t = tables<grammar>;
    using data = built<grammar>;

public:
    CTLR_INLINE static status run(parser_type& parser, auto lexer) {
        return resume(parser, Steps::source_of(lexer), Steps::begin(parser, lexer));
    }

    // The same for a new parser in state 0, where the optimiser can see how little there is to set up. Unless it has
    // then accepted, call `finish`.
    CTLR_INLINE static carry start(parser_type& parser, auto lexer) {
        parser.stack.pause_after(most_nested_calls);
        return enter<0>(parser, Steps::source_of(lexer), parser.stack.top(), Steps::begin(parser, lexer));
    }
    CTLR_INLINE static status reason_of(const parser_type& parser) {
        return static_cast<status>(parser.head_or_reason);
    }
    CTLR_COLD static status finish(parser_type& parser, carry next) {
        parser.stack.pause_only_when_full();
        if (reason_of(parser) != status::accepted) Steps::end(parser, next);
        return reason_of(parser);
    }

private:
    template <class, class, state_id>
    friend class byte_switch;
    friend class table_move<ascent, Steps>;

    // Enters the parser's state, and again whenever a reduction reaches below the outermost call.
    CTLR_INLINE static status resume(parser_type& parser, source lexer, carry next) {
        for (;;) {
            parser.stack.pause_after(most_nested_calls);
            next = enter_any(parser, lexer, parser.stack.top(), next, parser.state);
            if (parser.landing == top_type{}) return finish(parser, next);
            parser.stack.top() = parser.landing;
            parser.state = packed_goto(t{}, parser.landing->state_under, last_head(parser));
        }
    }

    // Each call pushes a symbol and may keep room for a few values, so these bound its use of the call stack.
    static constexpr std::ptrdiff_t most_small_calls = 96;
    static constexpr std::size_t most_nested_bytes = 8 * 1024;
    static constexpr auto affordable_calls =
        static_cast<std::ptrdiff_t>(1 + most_nested_bytes / sizeof(typename parser_type::stack_type::cell_type));
    static constexpr std::ptrdiff_t most_nested_calls =
        affordable_calls < most_small_calls ? affordable_calls : most_small_calls;

    static constexpr bool only_reduces(state_id state) {
        return needs_no_lookahead(data::packed, state) && data::automaton.states.at[state].gotos.empty();
    }
    // Only a fused state has so much code that it is worth it.
    template <state_id State>
    static constexpr bool is_shared = Steps::is_fused && sharing_of<grammar, State>.is_shared();

    // One of the nonterminals is the added start symbol.
    static constexpr bool has_one_head = t::nonterminal_count == 2;
    CTLR_INLINE static int last_head(const parser_type& parser) {
        constexpr int first_head = t::shapes.at[first_declared_rule].head;
        return has_one_head ? first_head : parser.head_or_reason;
    }

    struct entry {
        parser_type& parser;
        source lexer;
        top_type top;
        carry next;
        state_id state;

        template <state_id State>
        CTLR_INLINE carry on() {
            if constexpr (Steps::is_fused && only_reduces(State))
                return table_move<ascent, Steps>::template make_in<State>(parser, top, next, state);
            else
                return enter<State>(parser, lexer, top, next);
        }
    };
    CTLR_COLD static carry enter_any(parser_type& parser, source lexer, top_type top, carry next, state_id state) {
        return dispatch<t::state_count>(state, entry{parser, lexer, top, next, state});
    }

    // The function of a state. It returns once a reduction has taken the symbol that led here.
    template <state_id State>
    CTLR_INLINE static carry enter(parser_type& parser, source lexer, top_type top, carry next) {
        if constexpr (only_reduces(State))
            return act_and_go_on<State>(parser, lexer, top, next);
        else
            return function_of<State>(parser, lexer, top, next);
    }
    template <state_id State>
    CTLR_NOINLINE static carry function_of(parser_type& parser, source lexer, top_type top, carry next) {
        return act_and_go_on<State>(parser, lexer, top, next);
    }
    template <state_id State>
    CTLR_INLINE static carry act_and_go_on(parser_type& parser, source lexer, top_type top, carry next) {
        Steps m = Steps::at(parser, lexer, top, State, next);
        if constexpr (needs_no_lookahead(data::packed, State))
            next = act<State, default_action_of(data::packed, State), none>(m, lexer);
        else if constexpr (is_shared<State>)
            next = act_shared<sharing_of<grammar, State>.first>(parser, top, next, State);
        else if constexpr (Steps::is_fused)
            next = byte_switch<ascent, Steps, State>::act(m);
        else
            next = m.look() ? choose_action<State>(m, lexer) : stop(m, status::needs_token);
        // A head that lands just above this state's cell needs this state's goto. A lower one is for a caller.
        if constexpr (gotos_in<data, State>.size > 0)
            while (parser.landing == top.above()) next = choose_goto<State>(parser, lexer, top.above(), next);
        return next;
    }

    // For all the states that have the same actions as this one. Each keeps a function for its gotos, as it is the
    // return to there that predicts them.
    template <state_id First>
    CTLR_NOINLINE static carry act_shared(parser_type& parser, top_type top, carry next, state_id state) {
        Steps m = Steps::at(parser, {}, top, state, next);
        return byte_switch<ascent, Steps, First>::act(m);
    }

    // A fused state that calls nothing else can then do without a frame.
    CTLR_NOINLINE static carry after_blanks(parser_type& parser, top_type top, carry place,
                                            carry (*state)(parser_type&, source, top_type, carry)) {
        return state(parser, {}, top, Steps::parts::skip_blanks(place, parser.text.end));
    }

    template <state_id State, int Entry = 0>
    CTLR_INLINE static carry choose_action(Steps& m, source lexer) {
        if constexpr (Entry == actions_in<data, State>.size) {
            return act<State, default_action_of(data::packed, State), none>(m, lexer);
        } else {
            constexpr row_entry listed = actions_in<data, State>.at[Entry];
            if (m.lookahead == listed.column) return act<State, listed.value, listed.column>(m, lexer);
            return choose_action<State, Entry + 1>(m, lexer);
        }
    }

    // The terminal is none for a default, which is never a shift.
    template <state_id State, action_code Code, symbol_id Terminal>
    CTLR_INLINE static carry act(Steps& m, [[maybe_unused]] source lexer) {
        if constexpr (t::codes.is_shift(Code)) {
            constexpr state_id target = action_codes::target_of(Code);
            // byte_switch has seen to the room.
            if (!Steps::is_fused && !m.has_room()) [[unlikely]]
                return stop(m, status::needs_room);
            using token = type_at<terminals_of<grammar>, Terminal>;
            if (may_open<grammar, token>) m.note_start();
            shift<held_by<grammar, token>>(m, target);
            m.consume();
            // A state that only reduces is not worth a call.
            if constexpr (only_reduces(target))
                return act<target, default_action_of(data::packed, target), none>(m, lexer);
            else
                return enter<target>(m.own, lexer, m.top, m.carried());
        } else if constexpr (Code == t::codes.accept()) {
            m.own.stack.top() = m.top;
            m.own.state = m.state;
            m.own.landing = {};
            m.own.head_or_reason = static_cast<int>(status::accepted);
            return m.carried();
        } else {
            // See text_steps.hpp.
            if (constexpr bool marks = Steps::is_fused && follows_token<grammar>(State); marks)
                m.own.stack.mark(m.top, m.state);
            if constexpr (t::codes.is_reduction(Code))
                return reduce<t::codes.rule_of(Code)>(m);
            else
                return stop(m, status::unexpected_token);
        }
    }

    // It knows the type of the token's value.
    template <class Value>
    CTLR_INLINE static void shift(Steps& m, state_id target) {
        if constexpr (!std::is_void_v<Value>) {
            auto& held = m.own.lookahead.value;
            m.top.above()->value.template emplace<Value>(std::move(held.template get<Value>()));
            if constexpr (parser_type::slot::owns_value) token_slot<grammar>::template destroy<Value>(held);
        }
        m.shift_all_but_value(target);
    }

    template <rule_id Rule>
    CTLR_INLINE static carry reduce(Steps& m) {
        if (!m.may_reduce(Rule)) [[unlikely]]
            return stop(m, status::unexpected_token);
        constexpr auto function = reducers_for<typename parser_type::core>::at[Rule - first_declared_rule];
        const auto made = Steps::has_small_values ? function(m.parser, m.top, m.state)
                                                  : reduce_apart(function, m.own, m.top, m.state);
        if (m.commit(made) != status::running) [[unlikely]]
            return stop(m, made.outcome);
        m.own.landing = m.top;
        if (!has_one_head) m.own.head_or_reason = t::shapes.at[Rule].head;
        return m.carried();
    }

    CTLR_NOINLINE static reduced<top_type> reduce_apart(auto function, parser_type& parser, top_type top,
                                                        state_id state) {
        return function(parser, top, state);
    }

    // The last goto needs no comparison.
    template <state_id State, int Entry = 0>
    CTLR_INLINE static carry choose_goto(parser_type& parser, source lexer, top_type top, carry next) {
        constexpr row_entry listed = gotos_in<data, State>.at[Entry];
        if constexpr (Entry + 1 < gotos_in<data, State>.size)
            if (last_head(parser) != listed.column) return choose_goto<State, Entry + 1>(parser, lexer, top, next);
        return enter<listed.value>(parser, lexer, top, next);
    }

    CTLR_INLINE static carry stop(Steps& m, status reason) {
        return stop_at(m.own, m.top, m.carried(), m.state, reason);
    }
    CTLR_NOINLINE static carry stop_at(parser_type& parser, top_type top, carry next, state_id state, status reason) {
        parser.stack.top() = top;
        parser.state = state;
        parser.landing = {};
        parser.head_or_reason = static_cast<int>(reason);
        return next;
    }
};

} // namespace ctlr::detail
