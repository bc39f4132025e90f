#pragma once

// How the states of ascent.hpp get their lookahead. A class of steps is a machine, and also has
//
//     source, carry          what each call passes on besides the parser and the top; a call returns the carry
//     is_fused               whether byte_switch chooses the actions
//     at(...)                makes the steps of one call
//     begin(parser, source)  gives the carry for the parser's own state
//     look()                 sets the lookahead; returns false if there is no token yet
//     consume()              after a shift
//     carried()              the carry for the next state
//     end(parser, carry)     leaves the parser as the table driver would
//
// These steps ask any source for whole tokens. text_steps.hpp has those of the fused driver.

#include <ctlr/drive/core/machine.hpp>
#include <ctlr/token/shared_text.hpp>

namespace ctlr::detail {

// What the unrolled driver keeps beside a parser. It sets each member before it reads it.
template <class Top, class Scanner>
struct ascent_state {
    constexpr ascent_state() {}

    // As the calls return after a reduction, they find the new top and the rule's head here. If the moves have stopped,
    // they find a top of no stack and the status.
    Top landing;
    int head_or_reason;
    CTLR_NO_UNIQUE_ADDRESS shared_text<Scanner> text;
};

template <class Parser, class Scanner>
struct unrollable : ascent_state<typename Parser::top_type, Scanner>, Parser {
    using core = Parser;

    constexpr unrollable(state_id start, context_of<typename Parser::grammar>* context) : Parser(start, context) {}
};

template <class Parser, class Source>
struct token_steps : machine<typename Parser::core> {
    static constexpr bool is_fused = false;
    using parser_type = Parser;
    using source = Source;
    using carry = symbol_id; // the lookahead

    Parser& own;
    Source tokens;

    CTLR_INLINE static token_steps at(Parser& whole, Source from, typename Parser::top_type stack, state_id current,
                                      carry token) {
        return {{whole, stack, current, token}, whole, from};
    }

    CTLR_INLINE static source source_of(Source from) { return from; }
    CTLR_INLINE static carry begin(Parser& whole, Source) { return whole.lookahead.terminal; }
    CTLR_INLINE static void end(Parser& whole, carry token) { whole.lookahead.terminal = token; }

    CTLR_INLINE bool look() {
        if (this->lookahead == Parser::t::no_token) [[likely]]
            return this->fetch(tokens);
        return true;
    }
    CTLR_INLINE void consume() {}
    CTLR_INLINE carry carried() const { return this->lookahead; }
};

} // namespace ctlr::detail
