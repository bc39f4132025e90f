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

// What gets the parse when the moves stop. Handlers form a chain: each derives from the next, and hides what it has
// more to say on. drive/engine.hpp puts the chain together.
template <class Handler, class Parser, class Source>
concept stop_handler = requires(Handler handler, Parser& parser, Source source, symbol_id terminal) {
    // These return `running` if the parse goes on, and else its end or the next stop.
    requires same<decltype(handler.on_wrong_token(parser)), status>;
    requires same<decltype(handler.on_rejection(parser)), status>;
    // Comes before each run of the moves, for work that needs tokens. It may return any stop, and after `needs_token`
    // it is called again.
    requires same<decltype(handler.resume(parser, source)), status>;

    // It stands between the source and the parser, and so can change the tokens.
    handler.fetch(parser, source, terminal);
    handler.unread(parser, source);
    handler.holds_tokens();    // if not, a driver may read the text by itself
    Handler::needs_each_fetch; // likewise

    // A refusal stops the moves at a wrong token. The terminal is no_token if the driver does not know it.
    handler.may_reduce(parser, rule_id{}, parser.stack.top(), state_id{}, terminal);
    handler.lookahead_after_action(parser, terminal);
    handler.note_shift();
    handler.forget_lookahead(); // it has gone, and not by a shift

    handler.accepts(parser, terminal); // could it come next?
    handler.on_full_stack(parser);
};

// The end of each chain, which leaves the tokens and the moves alone.
struct passive_handler {
    static constexpr bool needs_each_fetch = false;

    template <class Parser>
    CTLR_INLINE static constexpr bool fetch(Parser& parser, auto source, symbol_id& terminal) {
        return source.fetch(parser, lexer_view<Parser>(parser), terminal);
    }
    static constexpr bool unread(auto& parser, auto source) { return source.unread(parser.lookahead.where); }
    CTLR_INLINE static constexpr bool holds_tokens() { return false; }

    CTLR_INLINE static constexpr status resume(auto&, auto) { return status::running; }
    CTLR_INLINE static constexpr bool may_reduce(auto&, rule_id, auto, state_id, symbol_id) { return true; }
    CTLR_INLINE static constexpr symbol_id lookahead_after_action(auto&, symbol_id terminal) { return terminal; }
    CTLR_INLINE static constexpr void note_shift() {}
    CTLR_INLINE static constexpr void forget_lookahead() {}
};

} // namespace ctlr::detail
