#pragma once

// The tables as code: a case for each state, in which the row is a chain of comparisons with constants. Where the
// next state is known and needs no token, its move follows inline.

#include <ctlr/parse/machine.hpp>

namespace ctlr::detail {

template <int Capacity>
struct number_list {
    int at[static_cast<std::size_t>(Capacity)]{};
    int size = 0;
};

// The terminals on which a state does something other than its default.
template <class G, int State>
inline constexpr auto row_of = [] {
    using t = tables<G>;
    number_list<t::terminals> row;
    for (int terminal = 0, base = built<G>::packed.action_base.at[State]; terminal < t::terminals; ++terminal)
        if (built<G>::packed.check.at[base + terminal] == terminal + 1 && terminal != t::error_terminal)
            row.at[row.size++] = terminal;
    return row;
}();

// The states that a goto on this nonterminal can lead to.
template <class G, int Head>
inline constexpr auto targets_of = [] {
    using t = tables<G>;
    number_list<t::states> targets;
    for (int state = 0; state < t::states; ++state)
        if (built<G>::states.accessing_symbol.at[state] == t::terminals + Head) targets.at[targets.size++] = state;
    return targets;
}();

template <class G, int Head>
constexpr bool always_needs_lookahead() {
    for (int i = 0; i < targets_of<G, Head>.size; ++i)
        if (needs_no_lookahead(built<G>::packed, targets_of<G, Head>.at[i])) return false;
    return true;
}

template <class Machine>
struct unrolled {
    using G = typename Machine::grammar; // NOLINT(readability-identifier-naming): as the parameter is elsewhere
    using t = typename Machine::t;

    // What is known about the lookahead at a place in the code.
    enum class token { absent, present, unknown };
    // How many moves may follow inline; each may multiply the code.
    static constexpr int fuel = 3;

    Machine& m;

    // Each of these makes moves until it stops or must go round the loop. `running` means to go on in m.state.
    template <int State>
    CTLR_INLINE constexpr status on() {
        if constexpr (needs_no_lookahead(built<G>::packed, State))
            return act<built<G>::packed.default_action.at[State], token::unknown, fuel>();
        else
            return choose<State>(std::make_integer_sequence<int, row_of<G, State>.size>{});
    }

private:
    template <int State, int... Entry>
    CTLR_INLINE constexpr status choose(std::integer_sequence<int, Entry...>) {
        status outcome = status::running;
        m.state = State;
        if (((m.lookahead == number<row_of<G, State>.at[Entry]> &&
              (outcome = take<State, row_of<G, State>.at[Entry]>(), true)) ||
             ...))
            return outcome;
        return act<built<G>::packed.default_action.at[State], token::present, fuel>();
    }

    template <int Value>
    static constexpr int number = Value;

    template <int State, int Terminal>
    CTLR_INLINE constexpr status take() {
        constexpr int code = packed_action(built<G>::packed, State, Terminal);
        if constexpr (code == 0 || code >= t::states)
            return act<code, token::present, fuel>();
        else
            return shift<code, Terminal>();
    }

    template <int Target, int Terminal>
    CTLR_INLINE constexpr status shift() {
        using value = typename mp::mp_at_c<terminals_of<G>, static_cast<std::size_t>(Terminal)>::ctlr_value;
        if (m.template shift<value>(Target) != status::running) [[unlikely]]
            return status::stack_full;
        return arrive<Target, token::absent, fuel>();
    }

    template <int Code, token Lookahead, int Fuel>
    CTLR_INLINE constexpr status act() {
        if constexpr (Code == 0) {
            return status::unexpected_token;
        } else if constexpr (Code == t::states) {
            return status::accepted;
        } else {
            if (const status outcome = m.template reduce<Code - t::states>(); outcome != status::running) [[unlikely]]
                return outcome;
            return go<t::shapes.at[Code - t::states].head, Lookahead, Fuel - 1>();
        }
    }

    template <int Head, token Lookahead, int Fuel>
    CTLR_INLINE constexpr status go() {
        if constexpr (targets_of<G, Head>.size == 1) {
            return arrive<targets_of<G, Head>.at[0], Lookahead, Fuel>();
        } else {
            m.state = gotos_on<Head>.at[m.top->state];
            if constexpr (Lookahead == token::present) return status::running;
            constexpr bool needs_one = always_needs_lookahead<G, Head>();
            return (Lookahead == token::absent || m.lookahead == t::no_token) &&
                           (needs_one || !needs_no_lookahead(t{}, m.state))
                       ? status::needs_token
                       : status::running;
        }
    }

    template <int Head>
    static constexpr auto gotos_on = [] {
        frozen<narrowest<t::states>, t::states> column;
        for (int state = 0; state < t::states; ++state)
            column.at[state] = static_cast<narrowest<t::states>>(packed_goto(built<G>::packed, state, Head));
        return column;
    }();

    template <int State, token Lookahead, int Fuel>
    CTLR_INLINE constexpr status arrive() {
        m.state = State;
        if constexpr (!needs_no_lookahead(built<G>::packed, State))
            return Lookahead == token::absent || (Lookahead == token::unknown && m.lookahead == t::no_token)
                       ? status::needs_token
                       : status::running;
        else if constexpr (Fuel > 0)
            return act<built<G>::packed.default_action.at[State], Lookahead, Fuel>();
        else
            return status::running;
    }
};

template <class Machine>
CTLR_INLINE constexpr status run_unrolled(Machine& m) {
    using t = typename Machine::t;
    status outcome =
        m.lookahead == t::no_token && !needs_no_lookahead(t{}, m.state) ? status::needs_token : status::running;
    for (;;) {
        if (outcome == status::needs_token && !m.fetch()) return outcome;
        outcome = dispatch<t::states>(m.state, unrolled<Machine>{m});
        if (outcome > status::needs_token) [[unlikely]]
            return outcome;
    }
}

} // namespace ctlr::detail
