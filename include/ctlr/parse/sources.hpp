#pragma once

// The sources of tokens (drive/core/source.hpp) that users have: a lexer, a text, and tokens that they push.

#include <ctlr/drive/core/source.hpp>
#include <ctlr/scan/indentation/indenting_scanner.hpp>

namespace ctlr::detail {

// This is the one place that asks what a user's lexer can do.
template <class G, class Lexer>
struct lexer_source : plain_source {
    static constexpr bool can_peek = detail::can_peek<G, Lexer>;
    static constexpr bool can_restore = detail::can_restore<G, Lexer>;

    Lexer& lexer;

    template <class View>
    CTLR_INLINE constexpr bool fetch(auto& parser, [[maybe_unused]] View view, symbol_id& terminal) const {
        if constexpr (requires { lexer.next(View(view)); })
            terminal = parser.receive(lexer.next(View(view)));
        else
            terminal = parser.receive(lexer.next());
        return true;
    }

    constexpr bool unread([[maybe_unused]] span where) const {
        if constexpr (requires { requires same<decltype(lexer.unread(span{})), bool>; })
            return lexer.unread(span(where));
        else
            return false;
    }

    constexpr peeked_token peek(std::size_t distance, auto view) const {
        return lexer.peek(internal{}, distance, view);
    }
    constexpr symbol_id skim(auto view) const { return lexer.next(view).kind().index(); }
};

// The built-in lexer. If its text comes in pieces, it may have to wait, and what it gives meanwhile means nothing.
template <class G, class Edge = whole_text>
struct text_source {
    using scanner_type = text_lexer<G, Edge>;
    static constexpr bool can_peek = detail::can_peek<G, scanner_type>;
    static constexpr bool can_restore = true;

    scanner_type& lexer;

    CTLR_INLINE constexpr bool fetch(auto& parser, auto view, symbol_id& terminal) const {
        lexeme<G> token = lexer.next(view);
        if (lexer.edge().is_waiting) [[unlikely]]
            return false;
        terminal = parser.receive(token);
        return true;
    }

    constexpr bool unread(span where) const { return lexer.unread(where); }
    constexpr peeked_token peek(std::size_t distance, auto view) const {
        return lexer.peek(internal{}, distance, view, &lexer.edge());
    }
    constexpr symbol_id skim(auto view) const {
        const symbol_id terminal = lexer.next(view).kind().index();
        if constexpr (Edge::is_piece)
            if (lexer.edge().is_too_long) return peeked_token::out_of_reach;
        return lexer.edge().is_waiting ? peeked_token::not_yet : terminal;
    }
};

// It gives one token, and then none.
template <class G>
struct pushed_source : plain_source {
    lexeme<G>*& token;

    CTLR_INLINE constexpr bool fetch(auto& parser, auto /*view*/, symbol_id& terminal) const {
        if (token == nullptr) return false;
        terminal = parser.receive(*std::exchange(token, nullptr));
        return true;
    }
};

} // namespace ctlr::detail
