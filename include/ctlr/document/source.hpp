#pragma once

// The source of a document's tokens. It pauses the parse wherever that is to be looked at.

#include <ctlr/document/window.hpp>

namespace ctlr::detail {

inline constexpr std::size_t no_offset = ~std::size_t{0};

struct pause_plan {
    enum class cause { window, checkpoint, cursor };

    // It pauses for a checkpoint when either is reached, as soon as the handlers are idle.
    std::ptrdiff_t tokens_left = PTRDIFF_MAX;
    std::size_t offset = no_offset;
    bool has_just_paused = false;

    // It never gives the token at the cursor, or the word that is being typed there.
    std::size_t cursor = no_offset;
    bool is_cursor_after_word = false;
    bool waits_at_cursor = true; // or else a repair that peeks so far makes do with the tokens before it

    cause latest = cause::window;
};

template <class G>
struct document_source {
    using scanner_type = void;
    static constexpr bool can_peek = detail::can_peek<G, text_lexer<G, window_edge>>;
    static constexpr bool can_restore = true;

    text_lexer<G, window_edge>& lexer;
    pause_plan& plan;

    CTLR_INLINE bool fetch(auto& parser, auto view, symbol_id& terminal) const {
        if (plan.tokens_left <= 0 || parser.lookahead.where.end >= plan.offset) [[unlikely]]
            if (!plan.has_just_paused && parser.handler.is_idle(parser)) return pause(pause_plan::cause::checkpoint);
        lexeme<G> token = lexer.next(view);
        if (lexer.edge().is_waiting) [[unlikely]]
            return pause(pause_plan::cause::window);
        if (is_at_cursor(token.span(), token.kind().index())) [[unlikely]]
            return pause(pause_plan::cause::cursor);
        --plan.tokens_left;
        plan.has_just_paused = false;
        terminal = parser.receive(token);
        return true;
    }

    bool unread(span where) const { return lexer.unread(where); }

    peeked_token peek(std::size_t distance, auto view) const {
        const peeked_token token = lexer.peek(internal{}, distance, view);
        const bool is_out_of_bounds = token.terminal >= 0 && is_at_cursor(token.where, token.terminal);
        plan.latest = is_out_of_bounds ? pause_plan::cause::cursor : pause_plan::cause::window;
        if (!is_out_of_bounds) return token;
        return {plan.waits_at_cursor ? peeked_token::not_yet : peeked_token::out_of_reach, {}, 0};
    }

    symbol_id skim(auto view) const {
        const lexeme<G> token = lexer.next(view);
        plan.latest = pause_plan::cause::window;
        if (lexer.edge().is_waiting) return peeked_token::not_yet;
        return is_at_cursor(token.span(), token.kind().index()) ? peeked_token::out_of_reach : token.kind().index();
    }

    bool pause(pause_plan::cause why) const {
        plan.latest = why;
        plan.has_just_paused = true;
        return false;
    }

    CTLR_INLINE bool is_at_cursor(span token, symbol_id terminal) const {
        if (plan.cursor == no_offset) return false;
        const bool may_grow = !is_empty(token) && (plan.is_cursor_after_word || terminal == tables<G>::invalid_token);
        return terminal == tables<G>::end_of_input || token.end > plan.cursor || (token.end == plan.cursor && may_grow);
    }
};

} // namespace ctlr::detail
