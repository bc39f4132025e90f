#pragma once

#include <ctlr/drive/core/source.hpp>

namespace ctlr::detail {

// Whether the moves go on, and if not, why.
enum class status {
    running,
    needs_token,
    accepted,
    unexpected_token,
    rejected,   // by the sink; the rule's symbols are still on the stack
    needs_room, // the stack is full, or a driver must unwind its calls
    failed
};

// The holds that a handler has on a parse while it runs. These leave the tokens and the moves alone.
struct passive_handler {
    // It stands between the source and the parser, and so can change the tokens.
    template <class Parser>
    CTLR_INLINE static constexpr bool fetch(Parser& parser, auto source, symbol_id& terminal) {
        return source.fetch(parser, lexer_view<Parser>(parser), terminal);
    }
    static constexpr bool unread(auto& parser, auto source) { return source.unread(parser.lookahead.where); }
    // Unless one of these holds, a driver may read the text by itself.
    static constexpr bool needs_each_fetch = false;
    CTLR_INLINE static constexpr bool holds_tokens() { return false; }

    // A refusal stops the moves as at a wrong token. The terminal is no_token if the driver does not know it.
    CTLR_INLINE static constexpr bool may_reduce(auto&, rule_id, auto /*top*/, state_id, symbol_id) { return true; }
    CTLR_INLINE static constexpr symbol_id lookahead_after_action(auto&, symbol_id terminal) { return terminal; }
    CTLR_INLINE static constexpr void note_end_of_token(std::size_t) {} // as the next one comes
    CTLR_INLINE static constexpr void note_shift() {}
    CTLR_INLINE static constexpr void forget_lookahead() {} // it has gone, and not by a shift

    // This comes before the moves go on after a stop, for work that needs tokens. It may return any stop, and after
    // `needs_token` it is called again.
    CTLR_INLINE static constexpr status resume(auto& /*parser*/, auto /*source*/) { return status::running; }
};

// What gets the parse when the moves stop. Handlers form a chain: each derives from the next, and hides what it has
// more to say on. It passes on each call that it does not settle by itself. drive/engine.hpp puts the chain together,
// and errors/first_error.hpp, which ends it, has what handlers ask of each other.
template <class Handler, class Parser>
concept stop_handler = derives_from<Handler, passive_handler> && requires(Handler handler, Parser& parser) {
    // These two return `running` if the parse goes on, and else how it ends.
    requires same<decltype(handler.on_wrong_token(parser)), status>;
    requires same<decltype(handler.on_rejection(parser)), status>;
    handler.on_full_stack(parser);

    handler.accepts(parser, symbol_id{}); // could that terminal come next, after the stack at its mark?
    Handler::recovers;                    // may it go on after an error?
    typename Handler::memo;               // what it keeps in each cell of the stack
    typename Handler::cell_place;         // and of where the symbol is, if the sink keeps no span
};

} // namespace ctlr::detail
