#pragma once

// With indentation, the lexer ends a line only where it counts no bracket as open. A parser that is still inside one
// could then take no later line either.

#include <ctlr/compile/tables.hpp>

namespace ctlr::detail {

template <class G, class... Tokens>
constexpr bool is_shift_of([[maybe_unused]] state_id from, [[maybe_unused]] state_id to, mp_list<Tokens...>) {
    return ((shift_target(tables<G>{}, from, symbol_number<G, Tokens>) == to) || ...);
}

// If the lookahead ends a line: how many symbols lie on the stack from the line's first open bracket on. Else 0.
template <class G>
constexpr int symbols_left_in_brackets([[maybe_unused]] const auto& parser) {
    int count = 0;
    if constexpr (is_indented<G>) {
        using words = indentation_of<G>;
        if (parser.lookahead.terminal != symbol_number<G, typename words::line_end>) return 0;
        state_id state = parser.state;
        for (int above = 0; above < static_cast<int>(parser.stack.depth()); ++above) {
            const state_id under = parser.stack.state_under(above);
            if (is_shift_of<G>(under, state, mp_list<typename words::indent>{})) break;
            if (is_shift_of<G>(under, state, typename words::opening{})) count = above + 1;
            state = under;
        }
    }
    return count;
}

} // namespace ctlr::detail
