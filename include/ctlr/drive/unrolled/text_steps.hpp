#pragma once

// The steps of the fused driver; token_steps.hpp has the interface. They carry the place in the text.
//
// A token of one byte is not taken until it is shifted, so each state on its way looks at that byte again. Any other
// is fetched once. While the parser holds it, the place is the end of the text, so one comparison finds both cases.
//
// A state does not know whether it is the first to look at a byte. So the stack is marked just after each shift, rather
// than at each fetch. The reductions in between need no token, and a simulation simply makes them again.

#include <ctlr/drive/machine.hpp>

namespace ctlr::detail {

template <class Parser, class Lexer>
struct text_steps : machine<Parser, const no_lexer> {
    using t = typename Parser::t;
    static constexpr no_lexer nobody{};

    static constexpr bool is_fused = true;
    // A repair needs the very mark. It also proves each token before a reduction, so no earlier one is needed.
    static constexpr bool marks_early = !Parser::repairs;
    using parts = typename Lexer::ctlr_parts; // see scan/fused/lexer_parts.hpp
    using source = no_lexer;                  // the parser knows where the lexer is
    using carry = const char*;

    const char* place;
    const char* peeked_end = nullptr;
    bool is_holding = false; // the optimiser knows it on each path

    CTLR_INLINE static text_steps at(Parser& own, source, typename Parser::top_type stack, state_id current,
                                     carry start) {
        return {{own, nobody, stack, current, t::no_token}, start};
    }

    CTLR_INLINE static source source_of(Lexer&) { return {}; }
    CTLR_INLINE static carry begin(Parser& own, Lexer& text) {
        const char* const start = parts::share(text, own.text);
        if constexpr (Parser::repairs) own.repair.proved_place = &shared_text::nowhere;
        return own.lookahead == t::no_token ? start : own.text.end;
    }
    static void end(Parser& own, carry last) {
        if constexpr (may_stop_in_reduction) {
            const bool has_looked = own.text.token_start == last;
            if (own.lookahead == t::no_token && has_looked) {
                own.lookahead = parts::fetch(own, last, lexer_view(own));
                if constexpr (Parser::repairs) own.repair.unproved = none;
            }
        }
        parts::take_back(own, own.lookahead == t::no_token ? last : own.text.token_end);
    }

    CTLR_INLINE bool look() {
        Parser& own = this->parser;
        if (own.lookahead == t::no_token) {
            own.lookahead = parts::fetch(own, place, lexer_view(own));
            if (parts::is_piece && own.lookahead == t::no_token) [[unlikely]] {
                place = own.text.token_end; // where the scanner waits
                return false;
            }
            note_fetch();
        }
        this->lookahead = own.lookahead;
        place = own.text.end;
        is_holding = true;
        return true;
    }

    // In place of `look`, for a caller that has matched a token itself, up to `last`.
    CTLR_INLINE void peek(const char* last) {
        peeked_end = last;
        if constexpr (Parser::tracks_spans || may_stop_in_reduction) parts::note_token(this->parser, place, last);
    }

    // A reader has given something that the state does not shift.
    CTLR_INLINE void put_aside(typename parts::token_end token) {
        place = put_aside(this->parser, place, token);
        if (this->parser.lookahead != t::no_token) note_fetch();
    }

    CTLR_INLINE void consume() {
        if (std::exchange(is_holding, false)) {
            this->parser.lookahead = t::no_token;
            place = this->parser.text.token_end;
        } else {
            place = peeked_end;
        }
    }
    CTLR_INLINE carry carried() const { return place; }

private:
    // Anything else that stops the moves has gone through `look`.
    static constexpr bool may_stop_in_reduction = t::has_empty_rules || Parser::may_reject;

    CTLR_INLINE void note_fetch() {
        if constexpr (Parser::repairs) {
            this->parser.stack.mark(this->top, this->state);
            this->parser.repair.unproved = this->parser.lookahead;
        }
    }

    CTLR_NOINLINE static const char* put_aside(Parser& own, const char* start, typename parts::token_end token) {
        if (token.terminal == parts::token_end::unread) return start;
        if (token.terminal == parts::token_end::skipped) return token.end;
        own.lookahead = parts::hold(own, start, token);
        return own.text.end;
    }
};

} // namespace ctlr::detail
