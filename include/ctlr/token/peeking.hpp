#pragma once

#include <ctlr/token/kind.hpp>

namespace ctlr::detail {

// A token that lies ahead of the parser, without its value.
struct peeked_token {
    // In place of a terminal.
    static constexpr symbol_id not_yet = -1;      // more input must come first
    static constexpr symbol_id out_of_reach = -2; // it never will

    symbol_id terminal = out_of_reach;
    span where;
    std::size_t next = 0; // where to look for the token after it; if it is not there yet, where to look again
};

// The built-in lexer can look ahead and stay where it is; see scanner::peek. A class derived from it may lex otherwise.
template <class G, class Lexer>
inline constexpr bool can_peek = false;
// It can also save its state and go back to that, even where it cannot peek.
template <class G, class Lexer>
inline constexpr bool can_restore = false;

// A repair does not read into the next line of an indented text, whose margin only the parser itself can judge.
template <class G>
inline constexpr symbol_id last_to_read_ahead = none;
template <is_indented G>
inline constexpr symbol_id last_to_read_ahead<G> = symbol_number<G, typename indentation_of<G>::line_end>;

// While a repair reads ahead, what the parser accepts holds only for some of the guesses that it tries.
template <class Parser>
constexpr bool is_guessing([[maybe_unused]] const Parser& parser) {
    if constexpr (requires { parser.is_guessing(internal{}); })
        return parser.is_guessing(internal{});
    else
        return false;
}

} // namespace ctlr::detail
