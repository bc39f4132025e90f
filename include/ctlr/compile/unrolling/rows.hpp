#pragma once

// The rows of the tables, as lists that code can be made from.

#include <ctlr/compile/tables.hpp>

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

// Is it a start state, or has a token led to it?
template <class G>
constexpr bool follows_token(state_id state) {
    return state < size_of<starts_of<G>> ||
           built<G>::automaton.states.at[state].accessing_symbol < tables<G>::terminal_count;
}

// The states in which a phrase begins mostly have the same actions, and those can share their code.
struct row_sharing {
    state_id own;
    state_id first;   // of the states that do
    state_id next;    // after this one, or none
    bool has_default; // does any of them reduce by default?

    constexpr bool is_shared() const { return first != own || next != none; }
};

template <class G, state_id State>
inline constexpr row_sharing sharing_of = [] {
    const auto& packed = built<G>::packed;
    const auto may_share = [](state_id state) {
        return !built<G>::automaton.states.at[state].gotos.empty() && !needs_no_lookahead(built<G>::packed, state);
    };
    row_sharing found{State, State, none, default_action_of(packed, State) != action_codes::error};
    for (state_id other = may_share(State) ? packed.codes.state_count - 1 : none; other >= 0; --other) {
        if (packed.action_base.at[other] != packed.action_base.at[State] || !may_share(other) ||
            follows_token<G>(other) != follows_token<G>(State))
            continue;
        if (other > State) found.next = other;
        if (other < State) found.first = other;
        if (default_action_of(packed, other) != action_codes::error) found.has_default = true;
    }
    return found;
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

} // namespace ctlr::detail
