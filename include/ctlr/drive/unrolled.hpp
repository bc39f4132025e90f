#pragma once

// The tables as code, by recursive ascent: a function for each state, in which the row is a chain of comparisons with
// constants. A shift or a goto calls the next state, and a reduction returns to the state under its symbols, so the
// processor predicts each goto as it predicts any return.
//
// The parser's own stack still holds everything. So all calls can return at any time, for an error, for a push
// parser or because they are nested too deeply, and the parse resumes from the state on top.

#include <ctlr/drive/machine.hpp>

namespace ctlr::detail {

// Pairs of numbers.
template <int Capacity>
struct sparse_row {
    int key[static_cast<std::size_t>(Capacity)]{}, value[static_cast<std::size_t>(Capacity)]{};
    int size = 0;
};

// Where a state's action is not its default: the terminals, and the codes.
template <class Built, int State>
inline constexpr auto row_of = [] {
    sparse_row<Built::packed.terminals> row;
    for (int terminal = 0, base = Built::packed.action_base.at[State]; terminal < Built::packed.terminals; ++terminal)
        if (Built::packed.check.at[base + terminal] == terminal + 1 && terminal != Built::grammar.error_terminal)
            row.key[row.size] = terminal, row.value[row.size++] = Built::packed.value.at[base + terminal];
    return row;
}();

// A state's gotos: the nonterminals, and the states that they lead to.
template <class Built, int State>
inline constexpr auto gotos_of = [] {
    sparse_row<Built::packed.default_goto.size> row;
    for (int go = Built::states.goto_begin.at[State]; go < Built::states.goto_begin.at[State + 1]; ++go) {
        const int target = Built::states.goto_target.at[go];
        row.key[row.size] = Built::states.accessing_symbol.at[target] - Built::packed.terminals,
        row.value[row.size++] = target;
    }
    return row;
}();

template <class Built>
constexpr int count_entries() {
    int count = Built::states.goto_target.size;
    for (int state = 0; state < Built::packed.states; ++state)
        for (int terminal = 0, base = Built::packed.action_base.at[state];
             base != 0 && terminal < Built::packed.terminals; ++terminal)
            count += Built::packed.check.at[base + terminal] == terminal + 1 ? 1 : 0;
    return count;
}

template <class Machine>
class unrolled {
    using parser_type = typename Machine::parser_type;
    using lexer_type = typename Machine::lexer_type;
    using cell_type = typename Machine::cell_type;
    using t = typename Machine::t;
    using data = built<typename Machine::grammar>;

    // What a call returns: the cell and the nonterminal of a reduction, or else no cell and why it stopped.
    struct reduced {
        cell_type* cell;
        int lookahead;
        int head_or_status;
    };

public:
    // Enters the parser's state, and again whenever a reduction reaches below the outermost call.
    static status run(parser_type& parser, lexer_type& lexer) {
        for (;;) {
            parser.stack.allow_pushes(most_nested_calls);
            const reduced last = dispatch<t::states>(parser.state, entry{parser, lexer});
            if (last.cell == nullptr) {
                parser.stack.allow_all_pushes();
                return static_cast<status>(last.head_or_status);
            }
            parser.stack.top = last.cell, parser.lookahead = last.lookahead;
            parser.state = packed_goto(t{}, last.cell->state, last.head_or_status);
        }
    }

private:
    // Each call pushes a symbol and may keep room for a few values, so these bound its use of the call stack.
    static constexpr std::ptrdiff_t most_small_calls = 96, most_nested_bytes = 8 * 1024;
    static constexpr std::ptrdiff_t affordable_calls = 1 + most_nested_bytes / std::ptrdiff_t{sizeof(cell_type)};
    static constexpr std::ptrdiff_t most_nested_calls =
        affordable_calls < most_small_calls ? affordable_calls : most_small_calls;

    struct entry {
        parser_type& parser;
        lexer_type& lexer;
        template <int State>
        CTLR_INLINE reduced on() {
            return enter<State>(parser, lexer, parser.stack.top, parser.lookahead);
        }
    };

    template <int State>
    static reduced enter(parser_type& parser, lexer_type& lexer, cell_type* top, int lookahead) {
        Machine m{parser, lexer, top, State, lookahead};
        if constexpr (!needs_no_lookahead(data::packed, State)) {
            if (lookahead == t::no_token) [[likely]]
                if (!m.fetch()) return stop(m, status::needs_token);
        }
        if constexpr (list_tables<typename Machine::grammar>::has_list_on_top(State)) {
            if (m.stops_at_list()) [[unlikely]]
                return stop(m, status::unexpected_token);
        }
        reduced last = choose<State>(m);
        if constexpr (gotos_of<data, State>.size > 0)
            while (last.cell == top + 1) last = go<State>(parser, lexer, top + 1, last);
        return last;
    }

    template <int State, int Entry = 0>
    CTLR_INLINE static reduced choose(Machine& m) {
        if constexpr (Entry == row_of<data, State>.size) {
            return act<data::packed.default_action.at[State], -1>(m);
        } else {
            constexpr int terminal = row_of<data, State>.key[Entry];
            if (m.lookahead == terminal) return act<row_of<data, State>.value[Entry], terminal>(m);
            return choose<State, Entry + 1>(m);
        }
    }

    template <int Code, int Terminal>
    CTLR_INLINE static reduced act(Machine& m) {
        if constexpr (Code == 0 || Code == t::states) {
            return stop(m, Code == 0 ? status::unexpected_token : status::accepted);
        } else if constexpr (Code < t::states) {
            using token = mp::mp_at_c<terminals_of<typename Machine::grammar>, static_cast<std::size_t>(Terminal)>;
            if (m.template shift<typename token::ctlr_value>(Code) != status::running) [[unlikely]]
                return stop(m, status::stack_full);
            if constexpr (needs_no_lookahead(data::packed, Code) && gotos_of<data, Code>.size == 0)
                return act<data::packed.default_action.at[Code], -1>(m);
            else
                return enter<Code>(m.parser, m.lexer, m.top, t::no_token);
        } else {
            if (const status outcome = m.template reduce<Code - t::states>(); outcome != status::running) [[unlikely]]
                return stop(m, outcome);
            return {m.top, m.lookahead, t::shapes.at[Code - t::states].head};
        }
    }

    template <int State, int Entry = 0>
    CTLR_INLINE static reduced go(parser_type& parser, lexer_type& lexer, cell_type* top, reduced last) {
        constexpr int head = gotos_of<data, State>.key[Entry], target = gotos_of<data, State>.value[Entry];
        if constexpr (Entry + 1 < gotos_of<data, State>.size)
            if (last.head_or_status != head) return go<State, Entry + 1>(parser, lexer, top, last);
        return enter<target>(parser, lexer, top, last.lookahead);
    }

    CTLR_INLINE static reduced stop(Machine& m, status reason) {
        return {nullptr, 0, static_cast<int>(m.stop(reason))};
    }
};

} // namespace ctlr::detail
