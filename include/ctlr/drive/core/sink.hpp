#pragma once

#include <ctlr/compile/tables.hpp>
#include <ctlr/token/slot_layouts.hpp>

namespace ctlr {

enum class error_kind { syntax, lexical, too_deep, rejected, ambiguous };

namespace detail {

// What a parse makes. A sink says what the stack holds of each symbol, and is told of each event.
template <class Sink>
concept event_sink = requires(Sink sink, symbol_id symbol, rule_id rule, span where, state_id state) {
    typename Sink::grammar;
    typename Sink::slot;       // for a symbol's value on the stack; see token/value_slot.hpp
    typename Sink::token_slot; // and for the lookahead's
    Sink::needs_spans;
    // If not, a driver may pass over a reduction that changes only the state, and tell it of no move at all.
    Sink::sees_every_move;
    // If so, `Sink::reducers<Parser, Hints>` has a function for each rule, which puts the head's value in place of
    // those of the body. If it `may_reject`, such a function may refuse to, and leave its reason in `refusal`.
    Sink::has_actions;
    Sink::may_reject;
    sink.context;

    sink.fetched(symbol, where);
    sink.shifted(symbol, where, state); // the state is the one that the move leads to
    sink.reduced(rule, where, state);
    sink.accepted();

    // These come from handlers.
    sink.unread();                      // the lookahead is given back, to be fetched again
    sink.inserted(symbol);              // the token that was just fetched is not in the input
    sink.deleted();                     // the lookahead is dropped
    sink.discarded(where);              // likewise, but the symbol on top covers it
    sink.assumed(symbol, where, state); // a symbol is pushed without being read
    sink.popped();
    sink.failed(error_kind{});
};

// A sink hides those that it wants.
struct ignored_events {
    static constexpr void reads(std::string_view /*text*/, std::size_t /*its_offset*/) {} // if there is a text
    static constexpr void fetched(symbol_id, span) {}
    static constexpr void shifted(symbol_id, span, state_id) {}
    static constexpr void reduced(rule_id, span, state_id) {}
    static constexpr void accepted() {}
    static constexpr void unread() {}
    static constexpr void inserted(symbol_id) {}
    static constexpr void deleted() {}
    static constexpr void discarded(span) {}
    static constexpr void assumed(symbol_id, span, state_id) {}
    static constexpr void popped() {}
    static constexpr void failed(error_kind) {}
};

} // namespace detail
} // namespace ctlr
