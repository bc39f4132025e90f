#pragma once

#include <ctlr/declare/outcomes.hpp>
#include <ctlr/lr/grammar.hpp>

namespace ctlr::detail {

// A token that lies ahead of the parser, without its value.
struct peeked_token {
    // In place of a terminal.
    static constexpr symbol_id not_yet = -1;      // more input must come first
    static constexpr symbol_id out_of_reach = -2; // it never will

    symbol_id terminal = out_of_reach;
    span where;
    std::size_t next = 0; // where to look for the token after it
};

// The built-in lexer can look ahead and stay where it is; see scanner::peek. A class derived from it may lex otherwise.
template <class G, class Lexer>
inline constexpr bool can_peek = false;

// While a repair reads ahead, what stands for the parser is only one of the guesses that it tries.
template <class Parser>
concept is_trial = Parser::ctlr_is_trial;

} // namespace ctlr::detail
