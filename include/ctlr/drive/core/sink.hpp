#pragma once

#include <ctlr/compile/tables.hpp>
#include <ctlr/token/slot_layouts.hpp>

namespace ctlr {

enum class error_kind { syntax, lexical, too_deep, rejected, ambiguous };

namespace detail {

// All that happens in a parse. A sink hides the functions for those events that it wants.
struct ignored_events {
    static constexpr void reads(std::string_view /*text*/, std::size_t /*its_offset*/) {} // if the source has a text
    static constexpr std::nullptr_t skips() { return nullptr; } // or where the lexer is to log them

    // The moves. The state is the one that the move leads to.
    static constexpr void fetched(symbol_id, span) {}
    static constexpr void shifted(symbol_id, span, state_id) {}
    static constexpr void reduced(rule_id, span, state_id) {}
    static constexpr void accepted() {}

    // What handlers do.
    static constexpr void unread() {}                           // the lookahead is given back, to be fetched again
    static constexpr void inserted(symbol_id) {}                // the token that was just fetched is not in the input
    static constexpr void deleted(span, bool /*is_early*/) {}   // it is dropped, maybe before moves that are put off
    static constexpr void discarded(span) {}                    // likewise, but the symbol on top covers it
    static constexpr void assumed(symbol_id, span, state_id) {} // a symbol is pushed without being read
    static constexpr void popped() {}
    static constexpr void failed(error_kind) {}

    // A sink may be able to take back the reductions since `begin_undoable`, with their changes to the stack. It is
    // asked before each, with the length of its rule.
    static constexpr void begin_undoable() {}
    static constexpr bool can_undo(int /*length*/) { return false; }
    static constexpr void undo(auto& /*stack*/) {}

    // In place of `deliver`, if the parser has failed.
    static constexpr void salvage(auto& /*parser*/, auto& /*optional*/) {}
};

// What a parse makes. A sink is told of each event, and says what the stack holds of each symbol. Once the parser has
// accepted, `deliver<T>(parser, optional)` gives what it has made.
template <class Sink>
concept event_sink = derives_from<Sink, ignored_events> && requires(Sink sink, state_id start) {
    Sink(start, sink.context);
    typename Sink::grammar;
    typename Sink::slot;       // for a symbol's value on the stack; see token/value_slot.hpp
    typename Sink::token_slot; // and for the lookahead's
    Sink::needs_spans;
    // If not, a driver need tell it of no move at all.
    Sink::sees_every_move;
    typename Sink::transparent; // the rules that a driver may pass over either way (compile/tables.hpp), or void
    // If so, `Sink::reducers<Parser, Hints>` has a function for each rule, which puts the head's value in place of
    // those of the body. If it `may_reject`, such a function may refuse to, and leave its reason in `refusal`.
    Sink::has_actions;
    Sink::may_reject;
};

} // namespace detail
} // namespace ctlr
