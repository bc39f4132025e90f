#pragma once

// The moves of the parser: fetch, shift and reduce. This is the one definition of what they do;
// table_walk.hpp and unrolled.hpp only choose between them.

#include <ctlr/drive/parser_state.hpp>
#include <ctlr/drive/reduction.hpp>

namespace ctlr::detail {

// Why the moves stop.
enum class status { running, needs_token, accepted, unexpected_token, rejected, stack_full, failed };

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

    // Inlined side by side, the reductions could each keep room for their temporaries on the call stack.
    static constexpr std::size_t largest_inlined_value = 256;
    static constexpr bool has_large_values = sizeof(typename Parser::slot) > largest_inlined_value;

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

    // Whether the parser must stay in this state, which has a built-in list on top, for recovery to begin there.
    // A reduction on a wrong token would take the list with it.
    CTLR_INLINE constexpr bool stops_at_list() {
        if constexpr (list_tables<grammar>::finishes_elements) {
            return parser.is_finishing_element;
        } else {
            const bool reduces = packed_action(t{}, state, lookahead) > t::states;
            // Many lists may end at one token, and one look serves them all.
            const std::size_t token_number = parser.shifts_since_error + 1;
            if (!reduces || parser.lookahead_checked_at == token_number) return false;
            parser.lookahead_checked_at = token_number;
            return !parser.stack.accepts(lookahead);
        }
    }

    // Replaces the rule's symbols by its head. The caller then sets `state` to the goto from `top->state`.
    template <int Rule, bool Inline = !has_large_values>
    CTLR_INLINE constexpr status reduce() {
        using rule = rule_at<grammar, Rule>;
        using plan = typename rule::plan;
        using signature = typename plan::signature;
        constexpr action_form form = plan::facts.form;
        if constexpr (!Inline) {
            return reduce_apart<Rule>();
        } else {
            if (!make_room(signature::length)) [[unlikely]]
                return status::stack_full;
            cell_type* const first = top + 1 - signature::length;
            const span where = span_from(first, signature::length);
            if constexpr (signature::drops_separator) first[1].value.clear();

            bool made = true;
            if constexpr (plan::checks_operands)
                made = reduction<signature>::operands_fit(typename plan::conversions{}, first, parser.rejection);
            if constexpr (form >= action_form::plain) {
                if constexpr (plan::is_called_as_constant) {
                    constexpr auto action = detail::pick<rule::place>(rules_of<typename rule::head>).action;
                    made = made && reduction<signature>::template run<form>(action, first, parser.context, where,
                                                                            parser.rejection);
                } else {
                    // A fresh one, for an action that changes itself or cannot be copied.
                    auto action = detail::pick<rule::place>(detail::as_group(rule::head::rules())).action;
                    made = made &&
                           reduction<signature>::template run<form>(static_cast<typename plan::call::callee>(action),
                                                                    first, parser.context, where, parser.rejection);
                }
            } else if constexpr (!signature::in_place) {
                made = made && reduction<signature>::template run_default<form>(typename plan::conversions{}, first,
                                                                                parser.rejection);
            }
            if constexpr (plan::facts.may_refuse)
                if (!made) [[unlikely]]
                    return reject_rule(first, where);
            replace(first, signature::length, where);
            return status::running;
        }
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
    template <int Rule>
    CTLR_NOINLINE constexpr status reduce_apart() {
        return reduce<Rule, true>();
    }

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
        parser.rejected_span = parser.blamed_span = where;
        if (const int place = parser.rejection.place; place != refusal::whole_rule)
            parser.blamed_span = {first[place].span.begin, first[place].span.end};
        for (; top >= first; --top) {
            state = top->state, top->value.clear();
            if constexpr (Parser::observed) parser.observer->popped();
        }
        return status::rejected;
    }
};

} // namespace ctlr::detail
