#pragma once

// The tables as code, by recursive ascent. Each state is a function, in which its row is a chain of comparisons with
// constants. A shift or a goto calls the next state, and a reduction returns to the state under its symbols. So the
// processor predicts each goto as it predicts any return.
//
// The parser's own stack still holds everything. So all calls can return at any time, for an error, for a push parser
// or because they are nested too deeply, and the parse resumes from the state on top.

#include <ctlr/drive/machine.hpp>
#include <ctlr/support/dispatch.hpp>

namespace ctlr::detail {

struct row_entry {
    int column;
    int value; // an action's code, or a goto's target
};

template <int Capacity>
struct sparse_row {
    row_entry at[static_cast<std::size_t>(Capacity)]{};
    int size = 0;
};

// The actions of a state that are not its default. Only recovery shifts `error`, so that is left out.
template <class Built, state_id State>
inline constexpr auto actions_in = [] {
    sparse_row<Built::grammar.terminal_count> row;
    for (symbol_id terminal = 0; terminal < Built::grammar.terminal_count; ++terminal)
        if (lists_action(Built::packed, State, terminal) && terminal != Built::grammar.error_terminal)
            row.at[row.size++] = {terminal, packed_action(Built::packed, State, terminal)};
    return row;
}();

template <class Built, state_id State>
inline constexpr auto gotos_in = [] {
    sparse_row<Built::grammar.nonterminal_count()> row;
    const range gotos = Built::automaton.states.at[State].gotos;
    for (int i = gotos.begin; i < gotos.end; ++i) {
        const state_id target = Built::automaton.goto_targets.at[i];
        row.at[row.size++] = {Built::automaton.states.at[target].accessing_symbol - Built::grammar.terminal_count,
                              target};
    }
    return row;
}();

// A measure of how much code the tables would become.
template <class Built>
constexpr int count_entries() {
    int count = Built::automaton.goto_targets.size;
    for (state_id state = 0; state < Built::automaton.states.size; ++state) {
        if (needs_no_lookahead(Built::packed, state)) continue;
        for (symbol_id terminal = 0; terminal < Built::grammar.terminal_count; ++terminal)
            if (lists_action(Built::packed, state, terminal)) ++count;
    }
    return count;
}

template <class Machine>
class unrolled {
    using parser_type = typename Machine::parser_type;
    using lexer_type = typename Machine::lexer_type;
    using top_type = typename Machine::top_type;
    using grammar = typename Machine::grammar;
    using t = tables<grammar>;
    using data = built<grammar>;

    // What a call returns: a reduction that has been made, or else why the moves stopped. It is two words, and so is
    // returned in registers.
    struct unwinding {
        top_type top; // with the head on it; of no stack if the moves have stopped
        symbol_id lookahead;
        int head_or_reason;

        CTLR_INLINE bool has_stopped() const { return top == top_type{}; }
        CTLR_INLINE status reason() const { return static_cast<status>(head_or_reason); }
        CTLR_INLINE int head() const { return head_or_reason; }
    };

public:
    // Enters the parser's state, and again whenever a reduction reaches below the outermost call.
    CTLR_NOINLINE static status run(parser_type& parser, lexer_type& lexer) {
        for (;;) {
            parser.stack.pause_after(most_nested_calls);
            const unwinding last = dispatch<t::state_count>(parser.state, entry{parser, lexer});
            if (last.has_stopped()) {
                parser.stack.pause_only_when_full();
                return last.reason();
            }
            parser.stack.top() = last.top;
            parser.lookahead = last.lookahead;
            parser.state = packed_goto(t{}, last.top->state_under, last.head());
        }
    }

private:
    // Each call pushes a symbol and may keep room for a few values, so these bound its use of the call stack.
    static constexpr std::ptrdiff_t most_small_calls = 96;
    static constexpr std::size_t most_nested_bytes = 8 * 1024;
    static constexpr auto affordable_calls =
        static_cast<std::ptrdiff_t>(1 + most_nested_bytes / sizeof(typename Machine::cell_type));
    static constexpr std::ptrdiff_t most_nested_calls =
        affordable_calls < most_small_calls ? affordable_calls : most_small_calls;

    struct entry {
        parser_type& parser;
        lexer_type& lexer;

        template <state_id State>
        CTLR_INLINE unwinding on() {
            return enter<State>(parser, lexer, parser.stack.top(), parser.lookahead);
        }
    };

    // The function of a state. It returns once a reduction has taken the symbol that led here.
    template <state_id State>
    static unwinding enter(parser_type& parser, lexer_type& lexer, top_type top, symbol_id lookahead) {
        Machine m{parser, lexer, top, State, lookahead};
        if constexpr (!needs_no_lookahead(data::packed, State)) {
            if (lookahead == t::no_token) [[likely]]
                if (!m.fetch()) return stop(m, status::needs_token);
        }
        if constexpr (list_tables<grammar>::has_list_on_top(State)) {
            if (m.stops_at_list(packed_action(t{}, State, m.lookahead))) [[unlikely]]
                return stop(m, status::unexpected_token);
        }

        unwinding last = choose_action<State>(m);
        // A head that lands just above this state's cell needs this state's goto. A lower one is for a caller.
        if constexpr (gotos_in<data, State>.size > 0)
            while (last.top == top.above()) last = choose_goto<State>(parser, lexer, top.above(), last);
        return last;
    }

    template <state_id State, int Entry = 0>
    CTLR_INLINE static unwinding choose_action(Machine& m) {
        if constexpr (Entry == actions_in<data, State>.size) {
            return act<default_action_of(data::packed, State), none>(m);
        } else {
            constexpr row_entry listed = actions_in<data, State>.at[Entry];
            if (m.lookahead == listed.column) return act<listed.value, listed.column>(m);
            return choose_action<State, Entry + 1>(m);
        }
    }

    // The terminal is none for a default, which is never a shift.
    template <action_code Code, symbol_id Terminal>
    CTLR_INLINE static unwinding act(Machine& m) {
        if constexpr (t::codes.is_shift(Code)) {
            constexpr state_id target = action_codes::target_of(Code);
            using value = held_by<grammar, type_at<terminals_of<grammar>, Terminal>>;
            if (m.template shift<value>(target) != status::running) [[unlikely]]
                return stop(m, status::needs_room);
            // A state that only reduces is not worth a call.
            if constexpr (needs_no_lookahead(data::packed, target) && gotos_in<data, target>.size == 0)
                return act<default_action_of(data::packed, target), none>(m);
            else
                return enter<target>(m.parser, m.lexer, m.top, t::no_token);
        } else if constexpr (t::codes.is_reduction(Code)) {
            constexpr rule_id rule = t::codes.rule_of(Code);
            if (const status outcome = m.template reduce<rule>(); outcome != status::running) [[unlikely]]
                return stop(m, outcome);
            return {m.top, m.lookahead, t::shapes.at[rule].head};
        } else {
            return stop(m, Code == action_codes::error ? status::unexpected_token : status::accepted);
        }
    }

    // The last goto needs no comparison.
    template <state_id State, int Entry = 0>
    CTLR_INLINE static unwinding choose_goto(parser_type& parser, lexer_type& lexer, top_type top, unwinding last) {
        constexpr row_entry listed = gotos_in<data, State>.at[Entry];
        if constexpr (Entry + 1 < gotos_in<data, State>.size)
            if (last.head() != listed.column) return choose_goto<State, Entry + 1>(parser, lexer, top, last);
        return enter<listed.value>(parser, lexer, top, last.lookahead);
    }

    CTLR_INLINE static unwinding stop(Machine& m, status reason) {
        return {top_type{}, 0, static_cast<int>(m.stop(reason))};
    }
};

} // namespace ctlr::detail
