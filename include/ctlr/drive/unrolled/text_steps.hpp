#pragma once

// The steps of the fused driver; token_steps.hpp has the interface. They carry the place in the text.
//
// A token of one byte is not taken until it is shifted, so each state on its way looks at that byte again. Any other
// is fetched once. While the parser holds it, the place is the end of the text, so one comparison finds both cases.
//
// A state does not know whether it is the first to look at a byte. So the stack is marked just after each shift, rather
// than at each fetch. The reductions in between need no token, and a simulation simply makes them again.

#include <ctlr/drive/unrolled/token_steps.hpp>

namespace ctlr::detail {

template <class Parser, class Source>
struct text_steps : machine<typename Parser::core> {
    using t = typename Parser::t;

    static constexpr bool is_fused = true;
    using parser_type = Parser;
    using parts = typename Source::scanner_type::ctlr_parts; // see scan/fused/lexer_parts.hpp
    struct source {};                                        // the parser knows where the lexer is
    using carry = const char*;

    Parser& own;
    const char* place;
    const char* peeked_end = nullptr;
    bool is_holding = false; // the optimiser knows it on each path

    CTLR_INLINE static text_steps at(Parser& whole, source, typename Parser::top_type stack, state_id current,
                                     carry start) {
        return {{whole, stack, current, t::no_token}, whole, start};
    }

    CTLR_INLINE static source source_of(Source) { return {}; }

    CTLR_INLINE static carry begin(Parser& whole, Source text) {
        const char* const start = parts::share(text.lexer, whole.text);
        return whole.has_lookahead() ? whole.text.end : start;
    }

    static void end(Parser& whole, carry last) {
        const bool has_only_peeked = may_stop_in_reduction && !whole.has_lookahead() && whole.text.token_start == last;
        if (has_only_peeked) fetch_at(whole, last);
        parts::hand_over(whole, whole.has_lookahead() ? whole.text.token_end : last);
    }

    CTLR_INLINE bool look() {
        if (!own.has_lookahead()) {
            fetch_at(own, place);
            if (parts::is_piece && !own.has_lookahead()) [[unlikely]] {
                place = own.text.token_end; // where the scanner waits
                return false;
            }
        }
        this->lookahead = own.lookahead.terminal;
        place = own.text.end;
        is_holding = true;
        return true;
    }

    // In place of `look`, for a caller that has matched a token itself, up to `last`.
    CTLR_INLINE void peek(symbol_id terminal, const char* last) {
        this->lookahead = terminal;
        peeked_end = last;
        if (Parser::sink_type::needs_spans || may_stop_in_reduction) parts::note_token(own, place, last);
    }

    // Of a token that was peeked at.
    CTLR_INLINE void note_start() { this->top.above()->set_start(parts::offset_of(own.text, place)); }

    // A reader has given something that the state does not shift.
    CTLR_INLINE void put_aside(typename parts::token_end token) { place = put_aside(own, place, token); }

    CTLR_INLINE void consume() {
        if (std::exchange(is_holding, false)) {
            own.lookahead.terminal = t::no_token;
            place = own.text.token_end;
        } else {
            place = peeked_end;
        }
    }

    CTLR_INLINE carry carried() const { return place; }

private:
    // Anything else that stops the moves has gone through `look`.
    static constexpr bool may_stop_in_reduction = t::has_empty_rules || machine<typename Parser::core>::may_be_refused;

    CTLR_INLINE static void fetch_at(Parser& whole, const char* start) {
        whole.lookahead.terminal = parts::fetch(whole, start, lexer_view<typename Parser::core>(whole));
    }

    CTLR_NOINLINE static const char* put_aside(Parser& whole, const char* start, typename parts::token_end token) {
        // A skip is read again, by what knows where the tokens end.
        if (token.terminal == parts::token_end::unread || token.terminal == parts::token_end::skipped) return start;
        whole.lookahead.terminal = parts::hold(whole, start, token);
        return whole.text.end;
    }
};

} // namespace ctlr::detail
