#pragma once

// How the states of ascent.hpp get their lookahead. A class of steps is a machine, and also has
//
//     source, carry          what each call passes on besides the parser and the top; a call returns the carry
//     is_fused               whether byte_switch chooses the actions
//     marks_early            whether a state marks the stack, as `look` does not
//     at(...)                makes the steps of one call
//     begin(parser, lexer)   gives the carry for the parser's own state
//     look()                 sets the lookahead; returns false if there is no token yet
//     consume()              after a shift
//     carried()              the carry for the next state
//     end(parser, carry)     leaves the parser as the table driver would
//
// These steps ask any lexer for whole tokens. text_steps.hpp has those of the fused driver.

#include <ctlr/drive/machine.hpp>

namespace ctlr::detail {

template <class Parser, class Lexer>
struct token_steps : machine<Parser, Lexer> {
    static constexpr bool is_fused = false;
    static constexpr bool marks_early = false;
    using source = Lexer&;
    using carry = symbol_id; // the lookahead

    CTLR_INLINE static token_steps at(Parser& own, Lexer& tokens, typename Parser::top_type stack, state_id current,
                                      carry token) {
        return {{own, tokens, stack, current, token}};
    }

    CTLR_INLINE static source source_of(Lexer& tokens) { return tokens; }
    CTLR_INLINE static carry begin(Parser& own, Lexer&) { return own.lookahead; }
    CTLR_INLINE static void end(Parser& own, carry token) { own.lookahead = token; }

    CTLR_INLINE bool look() {
        if (this->lookahead == Parser::t::no_token) [[likely]]
            return this->fetch();
        return true;
    }
    CTLR_INLINE void consume() {}
    CTLR_INLINE carry carried() const { return this->lookahead; }
};

} // namespace ctlr::detail
