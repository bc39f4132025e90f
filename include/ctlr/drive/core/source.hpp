#pragma once

#include <ctlr/compile/tables.hpp>
#include <ctlr/token/kind.hpp>
#include <ctlr/token/peeking.hpp>

namespace ctlr::detail {

// What a source may ask of the parser while it reads a token. A lexer's `next(parser)` gets one.
template <class Parser>
class lexer_view {
    using grammar = typename Parser::grammar;

public:
    constexpr explicit lexer_view(Parser& parser) : parser_(parser) {}
    constexpr bool accepts(kind<grammar> candidate) const {
        return parser_.handler.accepts(parser_, candidate.index());
    }
    // For a skip that keeps its text. It is null in a parse that runs no actions.
    constexpr context_of<grammar>* context(internal) const { return parser_.sink.context; }

    constexpr auto skips(internal) const { return parser_.sink.skips(); }

private:
    Parser& parser_;
};

// Where the tokens come from. A source is a handle, which is passed by value.
template <class Source, class Parser>
concept token_source = requires(Source source, Parser& parser, lexer_view<Parser> view, symbol_id terminal) {
    // Has the parser `receive` the next token, and sets the terminal. It returns false if there is none yet, and the
    // parse then pauses.
    requires same<decltype(source.fetch(parser, view, terminal)), bool>;
    // Takes back the last token, if its text could be another token in another state.
    requires same<decltype(source.unread(span{})), bool>;
    // If so, `peek(distance, view)` gives a peeked_token and reads nothing.
    requires same<decltype(Source::can_peek), const bool>;
    // If so, its `lexer` has `state()` and `restore(state)`, and `skim(view)` reads a token and gives only its
    // terminal.
    requires same<decltype(Source::can_restore), const bool>;
    // The built-in lexer, which a driver may put into its own code. The source has it as `lexer`. Or else void.
    typename Source::scanner_type;
};

// What a source has unless it says otherwise.
struct plain_source {
    static constexpr bool can_peek = false;
    static constexpr bool can_restore = false;
    using scanner_type = void;

    static constexpr bool unread(span) { return false; }
};

} // namespace ctlr::detail
