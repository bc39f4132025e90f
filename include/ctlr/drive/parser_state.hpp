#pragma once

#include <ctlr/drive/errors.hpp>
#include <ctlr/drive/stack.hpp>
#include <ctlr/token/lexeme.hpp>

namespace ctlr::detail {

// An observer sees every move; report/ and the parse tree have theirs. It has
//
//     fetched(terminal, span)      shifted(terminal, span, state)      reduced(rule, span, state)
//     failed(error_kind)           accepted()
//
// where `state` is the one that the move leads to; and for recovery
//
//     popped()                     a symbol is taken off the stack;
//     assumed(symbol, span, state) a list's separator is pushed without being read;
//     discarded(terminal, span)    the lookahead is dropped;
//     unread()                     the lookahead is given back to the lexer.
struct unobserved {};

// All that a parse keeps between moves.
template <class G, class Observer, bool RunsActions>
struct parser_state {
    using grammar = G;
    static constexpr bool observed = !std::is_same_v<Observer, unobserved>, runs_actions = RunsActions;
    static constexpr bool recovers = tables<G>::error_terminal >= 0;

    static constexpr bool tracks_spans = [] {
        if constexpr (observed)
            return true;
        else
            return actions_of<G>.any_needs_span;
    }();
    using slot = std::conditional_t<RunsActions, typename value_slots<G>::of_stack, plain_slot<no_leaf>>;
    using stack_type = parser_stack<G, slot, tracks_spans>;

    stack_type stack;
    int state = 0;

    int lookahead = tables<G>::no_token;
    span token_span;
    const char* token_message = no_reason; // whoever consumes an invalid token resets it
    typename value_slots<G>::of_token token_value;

    refusal rejection;
    span rejected_span; // of the whole rule
    span blamed_span;   // of the rule, or of the symbol whose value does not fit
    std::size_t shifts_since_error = static_cast<std::size_t>(limits_of<G>.quiet);

    // For built-in lists; see recovery.hpp and machine::stops_at_list.
    CTLR_NO_UNIQUE_ADDRESS optional_member<list_tables<G>::finishes_elements, bool, 0> is_finishing_element{};
    CTLR_NO_UNIQUE_ADDRESS optional_member<list_tables<G>::any, std::size_t, 1> lookahead_checked_at{};

    error_list<G>* errors = nullptr;
    context_of<G>* context = nullptr;
    Observer* observer = nullptr;

    template <class Lexeme>
    CTLR_INLINE constexpr int receive(Lexeme&& token) {
        if constexpr (!is_laid_out_for<G, std::remove_cvref_t<Lexeme>>) {
            return receive(lexeme<G>(static_cast<Lexeme&&>(token)));
        } else {
            const int terminal = token.kind().index();
            token_span = token.span();
            if (const char* message = token.message(internal{})) token_message = message;
            if constexpr (RunsActions) token_value.take(token.slot(internal{}));
            if constexpr (observed) observer->fetched(terminal, token_span);
            return terminal;
        }
    }

    constexpr void drop_lookahead() {
        token_value.clear();
        token_message = no_reason;
        lookahead = tables<G>::no_token;
    }

    // Spans are empty where nothing reads them.
    constexpr span top_span() const {
        if constexpr (tracks_spans)
            return {stack.top->span.begin, stack.top->span.end};
        else
            return {};
    }
    constexpr span span_after_top() const { return {top_span().end, top_span().end}; }
    constexpr void set_top_span([[maybe_unused]] span where) {
        if constexpr (tracks_spans) stack.top->span = {where.begin, where.end};
    }

    constexpr void pop() {
        if constexpr (observed) observer->popped();
        state = stack.pop();
    }

    // Returns false if the stack is at its limit.
    constexpr bool push_without_value(span where, int target) {
        if (!make_room()) return false;
        stack.push(state);
        set_top_span(where);
        state = target;
        if constexpr (list_tables<G>::any) lookahead_checked_at = 0;
        return true;
    }

    constexpr bool make_room() {
        if (stack.top != stack.limit || stack.grow()) return true;
        record(error_kind::too_deep, token_span, "the input is nested too deeply");
        return false;
    }

    constexpr void note_failure([[maybe_unused]] error_kind what) {
        if constexpr (observed) observer->failed(what);
    }

    constexpr void record(error_kind what, span where, const char* message) {
        note_failure(what);
        if (errors->full(internal{})) return;
        parse_error<G>& error = errors->add(internal{});
        error.kind = what;
        error.span = where;
        error.message = message;
        if (what == error_kind::syntax) error.found = {internal{}, lookahead};
        if (what == error_kind::syntax || what == error_kind::lexical) error.expected = stack.expected();
    }
};

} // namespace ctlr::detail
