#pragma once

// The moves of the parser: fetch, shift and reduce. This is the one definition of what they do;
// table_walk.hpp and unrolled.hpp only choose between them.

#include <ctlr/parse/lexeme.hpp>
#include <ctlr/parse/reduction.hpp>
#include <ctlr/parse/stack.hpp>

namespace ctlr::detail {

// Why the moves stop.
enum class status { running, needs_token, accepted, unexpected_token, rejected, stack_full, failed };

// An observer sees every move; report/ and the parse tree have theirs. It has
//
//     fetched(terminal, span)           shifted(terminal, span, state)     reduced(rule, span, state)
//     failed(error_kind)                popped()                           discarded(terminal, span)
//     accepted()
//
// where `state` is the one that the move leads to, and `popped` is for each symbol that recovery takes off the stack.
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
    using slot = std::conditional_t<RunsActions, typename slots<G>::of_stack, plain_slot<no_leaf>>;
    using stack_type = parser_stack<G, slot, tracks_spans>;

    stack_type stack;
    int state = 0;

    int lookahead = tables<G>::no_token;
    span token_span;
    const char* token_message = no_reason; // whoever consumes an invalid token resets it
    typename slots<G>::of_token token_value;

    span rejected_span;
    const char* rejection = "";
    std::size_t shifts_since_error = static_cast<std::size_t>(limits_of<G>.quiet);

    context_of<G>* context = nullptr;
    Observer* observer = nullptr;

    template <class Lexeme>
    CTLR_INLINE constexpr int receive(Lexeme&& token) {
        const int terminal = token.kind().index();
        token_span = token.span();
        if (const char* message = token.message(internal{})) token_message = message;
        if constexpr (RunsActions) token_value.take(token.slot(internal{}));
        if constexpr (observed) observer->fetched(terminal, token_span);
        return terminal;
    }
};

// What a lexer's `next(parser)` may ask.
template <class G, class Stack>
class lexer_view {
public:
    constexpr explicit lexer_view(const Stack& stack) : stack_(stack) {}
    constexpr bool accepts(kind<G> candidate) const { return stack_.accepts(candidate.index()); }

private:
    const Stack& stack_;
};

// A source for a push parser: it never has a token.
struct no_lexer {};

template <class G, class Lexer, class Stack>
CTLR_INLINE constexpr auto next_token(Lexer& lexer, const Stack& stack) {
    if constexpr (requires { lexer.next(lexer_view<G, Stack>(stack)); })
        return lexer.next(lexer_view<G, Stack>(stack));
    else
        return lexer.next();
}

// Holds the hot part of a parser_state in members of its own, which the optimiser can keep in registers.
template <class Parser, class Lexer>
struct machine {
    using parser_type = Parser;
    using lexer_type = Lexer;
    using grammar = typename Parser::grammar;
    using t = tables<grammar>;
    using cell_type = typename Parser::stack_type::cell_type;

    Parser& parser;
    Lexer& lexer;
    cell_type* top = parser.stack.top;
    int state = parser.state;
    int lookahead = parser.lookahead;

    CTLR_INLINE constexpr status stop(status reason) {
        parser.stack.top = top, parser.state = state, parser.lookahead = lookahead;
        return reason;
    }

    // Returns false if there is no lexer to ask.
    CTLR_INLINE constexpr bool fetch() {
        parser.stack.mark(top, state);
        if constexpr (std::is_same_v<Lexer, no_lexer>)
            return false;
        else
            return lookahead = parser.receive(next_token<grammar>(lexer, parser.stack)), true;
    }

    // Value is the type of the token's value where that is known, and otherwise `marker`.
    template <class Value = marker>
    CTLR_INLINE constexpr status shift(int target) {
        if (top == parser.stack.ceiling) [[unlikely]]
            return status::stack_full;
        push();
        if constexpr (Parser::tracks_spans) top->span = {parser.token_span.begin, parser.token_span.end};
        if constexpr (!Parser::runs_actions || std::is_void_v<Value>) {
        } else if constexpr (std::is_same_v<Value, marker>) {
            top->value.take(parser.token_value);
        } else {
            top->value.template emplace<Value>(std::move(parser.token_value.template get<Value>()));
            parser.token_value.template destroy<Value>();
        }
        if constexpr (Parser::recovers) ++parser.shifts_since_error;
        if constexpr (Parser::observed) parser.observer->shifted(lookahead, parser.token_span, target);
        state = target, lookahead = t::no_token;
        return status::running;
    }

    // Replaces the rule's symbols by its head. The caller then sets `state` to the goto from `top->state`.
    template <int Rule>
    CTLR_INLINE constexpr status reduce() {
        using rule = rule_at<grammar, Rule>;
        using signature = typename rule::plan::signature;
        constexpr action_form form = rule::plan::facts.form;
        if (!make_room(signature::length)) [[unlikely]]
            return status::stack_full;
        cell_type* const first = top + 1 - signature::length;
        const span where = span_from(first, signature::length);
        if constexpr (form > action_form::pass || !signature::in_place) {
            constexpr auto action = rule::declared.action;
            if (!reduction<typename signature::head, typename signature::operands>::template run<form>(
                    action, first, parser.context, where, parser.rejection)) [[unlikely]]
                return reject_rule(first, where);
        }
        replace(first, signature::length, where);
        return status::running;
    }

    // The same without values.
    CTLR_INLINE constexpr status reduce_without_action(int length) {
        if (!make_room(length)) [[unlikely]]
            return status::stack_full;
        cell_type* const first = top + 1 - length;
        replace(first, length, span_from(first, length));
        return status::running;
    }

private:
    CTLR_INLINE constexpr void push() { (++top)->state = static_cast<typename Parser::stack_type::state_type>(state); }

    CTLR_INLINE constexpr bool make_room([[maybe_unused]] int length) {
        if constexpr (t::has_empty_rules) {
            if (length == 0 && top == parser.stack.ceiling) return false;
            if (length == 0) parser.stack.back_up(top);
        }
        return true;
    }

    // An empty symbol sits at the end of the one before it, and does not stretch the rule that it begins.
    CTLR_INLINE constexpr span span_from([[maybe_unused]] const cell_type* first, [[maybe_unused]] int length) const {
        if constexpr (Parser::tracks_spans) {
            if (length == 0) return {top->span.end, top->span.end};
            if constexpr (t::has_empty_rules || Parser::recovers)
                while (first != top && first->span.begin == first->span.end) ++first;
            return {first->span.begin, top->span.end};
        } else {
            return {};
        }
    }

    CTLR_INLINE constexpr void replace(cell_type* first, int length, [[maybe_unused]] span where) {
        if (length == 0)
            push();
        else
            top = first;
        if constexpr (Parser::tracks_spans) top->span = {where.begin, where.end};
    }

    // As with yacc's YYERROR, the rule's symbols go before recovery begins.
    CTLR_INLINE constexpr status reject_rule(cell_type* first, span where) {
        parser.rejected_span = where;
        for (; top >= first; --top) {
            state = top->state, top->value.clear();
            if constexpr (Parser::observed) parser.observer->popped();
        }
        return status::rejected;
    }
};

} // namespace ctlr::detail
