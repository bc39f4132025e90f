#pragma once

// A way to recover is a class that the engine calls when the moves stop at an error:
//
//     bool from_wrong_token(parser)           after a syntax or lexical error;
//     bool from_rejection(parser)             after an action's, whose rule is still on the stack;
//     status prepare_to_resume(parser, lexer) before the moves go on.
//
// The first two return whether the parse goes on. The third returns `running` if the moves may.

#include <ctlr/drive/parser_state.hpp>

namespace ctlr::detail {

// For a grammar without `error` rules.
struct stop_at_first_error {
    template <class Parser>
    static constexpr bool from_wrong_token(Parser& parser) {
        parser.record_wrong_token();
        return false;
    }

    template <class Parser>
    static constexpr bool from_rejection(Parser& parser) {
        parser.record_rejection();
        return false;
    }

    template <class Parser, class Lexer>
    CTLR_INLINE static constexpr status prepare_to_resume(Parser&, Lexer&) {
        return status::running;
    }
};

} // namespace ctlr::detail
