#pragma once

// The tables as code, by recursive ascent. Each state is a function, in which its row is a chain of comparisons with
// constants. A shift or a goto calls the next state, and a reduction returns to the state under its symbols. So the
// processor predicts each goto as it predicts any return.
//
// The parser's own stack still holds everything. So all calls can return at any time, for an error, for a push parser
// or because they are nested too deeply, and the parse resumes from the state on top.

#include <ctlr/drive/unrolled/byte_switch.hpp>

namespace ctlr::detail {

// Steps is a machine that knows how to get a lookahead; see token_steps.hpp.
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
    template <class Lexer>
    CTLR_INLINE static status run(parser_type& parser, Lexer& lexer) {
        return resume(parser, Steps::source_of(lexer), Steps::begin(parser, lexer));
    }

    // The same for a new parser, where the optimiser can see how little there is to set up.
    template <class Lexer>
    CTLR_INLINE static status start(parser_type& parser, Lexer& lexer) {
        if (parser.state != 0) return run(parser, lexer);
        parser.stack.pause_after(most_nested_calls);
        const carry next = enter<0>(parser, Steps::source_of(lexer), parser.stack.top(), Steps::begin(parser, lexer));
        return reason_of(parser) == status::accepted ? status::accepted : finish(parser, next);
    }

private:
    template <class, class, state_id>
    friend class byte_switch;
    friend class table_move<ascent, Steps>;

    // Enters the parser's state, and again whenever a reduction reaches below the outermost call.
    CTLR_NOINLINE static status resume(parser_type& parser, source lexer, carry next) {
        for (;;) {
            parser.stack.pause_after(most_nested_calls);
            next = enter_any(parser, lexer, parser.stack.top(), next, parser.state);
            if (parser.landing == top_type{}) return finish(parser, next);
            parser.stack.top() = parser.landing;
            parser.state = packed_goto(t{}, parser.landing->state_under, last_head(parser));
        }
    }

    CTLR_NOINLINE static status finish(parser_type& parser, carry next) {
        parser.stack.pause_only_when_full();
        if (reason_of(parser) != status::accepted) Steps::end(parser, next);
        return reason_of(parser);
    }
    CTLR_INLINE static status reason_of(const parser_type& parser) {
        return static_cast<status>(parser.head_or_reason);
    }

    // Each call pushes a symbol and may keep room for a few values, so these bound its use of the call stack.
    static constexpr std::ptrdiff_t most_small_calls = 96;
    static constexpr std::size_t most_nested_bytes = 8 * 1024;
    static constexpr auto affordable_calls =
        static_cast<std::ptrdiff_t>(1 + most_nested_bytes / sizeof(typename Steps::cell_type));
    static constexpr std::ptrdiff_t most_nested_calls =
        affordable_calls < most_small_calls ? affordable_calls : most_small_calls;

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

        template <state_id State>
        CTLR_INLINE carry on() {
            return enter<State>(parser, lexer, top, next);
        }
    };
    CTLR_NOINLINE static carry enter_any(parser_type& parser, source lexer, top_type top, carry next, state_id state) {
        return dispatch<t::state_count>(state, entry{parser, lexer, top, next});
    }

    // The function of a state. It returns once a reduction has taken the symbol that led here.
    template <state_id State>
    CTLR_INLINE static carry enter(parser_type& parser, source lexer, top_type top, carry next) {
        if constexpr (needs_no_lookahead(data::packed, State) && gotos_in<data, State>.size == 0)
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
        else if constexpr (Steps::is_fused)
            next = byte_switch<ascent, Steps, State>::act(m);
        else
            next = read_row<State>(m, lexer);
        // A head that lands just above this state's cell needs this state's goto. A lower one is for a caller.
        if constexpr (gotos_in<data, State>.size > 0)
            while (parser.landing == top.above()) next = choose_goto<State>(parser, lexer, top.above(), next);
        return next;
    }

    template <state_id State>
    CTLR_INLINE static carry read_row(Steps& m, source lexer) {
        if (!m.look()) return stop(m, status::needs_token);
        if constexpr (list_tables<grammar>::has_list_on_top(State))
            if (m.stops_at_list(packed_action(t{}, State, m.lookahead))) [[unlikely]]
                return stop(m, status::unexpected_token);
        return choose_action<State>(m, lexer);
    }

    template <state_id State>
    CTLR_INLINE static void mark_early([[maybe_unused]] Steps& m) {
        if constexpr (Steps::marks_early && follows_token<grammar>(State)) m.parser.stack.mark(m.top, m.state);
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
            using value = held_by<grammar, type_at<terminals_of<grammar>, Terminal>>;
            if constexpr (Steps::is_fused) {
                m.template shift_with_room<value>(target); // byte_switch has seen to that
            } else if (m.template shift<value>(target) != status::running) [[unlikely]] {
                return stop(m, status::needs_room);
            }
            m.consume();
            // A state that only reduces is not worth a call.
            if constexpr (needs_no_lookahead(data::packed, target) && gotos_in<data, target>.size == 0)
                return act<target, default_action_of(data::packed, target), none>(m, lexer);
            else
                return enter<target>(m.parser, lexer, m.top, m.carried());
        } else if constexpr (Code == t::codes.accept()) {
            m.parser.stack.top() = m.top;
            m.parser.landing = {};
            m.parser.head_or_reason = static_cast<int>(status::accepted);
            return m.carried();
        } else {
            mark_early<State>(m);
            if constexpr (t::codes.is_reduction(Code))
                return reduce<t::codes.rule_of(Code)>(m);
            else
                return stop(m, status::unexpected_token);
        }
    }

    template <rule_id Rule>
    CTLR_INLINE static carry reduce(Steps& m) {
        if constexpr (parser_type::repairs) {
            symbol_id& unproved = m.parser.repair.unproved;
            if (unproved != none && sure_tokens<grammar>::template after<Rule>(unproved)) unproved = none;
            if (!m.parser.may_reduce(Rule, m.top, m.state)) [[unlikely]]
                return stop(m, status::unexpected_token);
        }
        if (const status outcome = m.template reduce<Rule>(); outcome != status::running) [[unlikely]]
            return stop(m, outcome);
        m.parser.landing = m.top;
        if constexpr (!has_one_head) m.parser.head_or_reason = t::shapes.at[Rule].head;
        return m.carried();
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
        return stop_at(m.parser, m.top, m.carried(), m.state, reason);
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
