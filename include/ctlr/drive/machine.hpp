#pragma once

// The moves of the parser: fetch, shift and reduce. This is the one definition of what they do. table_walk.hpp and
// unrolled.hpp only choose between them.

#include <ctlr/drive/parser_state.hpp>
#include <ctlr/drive/reduction.hpp>

namespace ctlr::detail {

// What a lexer's `next(parser)` may ask.
template <class G, class Stack>
class lexer_view {
public:
    constexpr explicit lexer_view(const Stack& stack) : stack_(stack) {}
    constexpr bool accepts(kind<G> candidate) const { return could_take<G>(stack_, candidate.index()); }

private:
    const Stack& stack_;
};

// The lexer of a push parser: it never has a token.
struct no_lexer {};

template <class G, class Lexer, class Stack>
CTLR_INLINE constexpr auto next_token(Lexer& lexer, const Stack& stack) {
    if constexpr (requires { lexer.next(lexer_view<G, Stack>(stack)); })
        return lexer.next(lexer_view<G, Stack>(stack));
    else
        return lexer.next();
}

// It copies the hot part of a parser_state into members of its own, which the optimiser can keep in registers.
// `stop` writes them back. A move returns `running` if it was made, and otherwise why not.
template <class Parser, class Lexer>
struct machine {
    using parser_type = Parser;
    using lexer_type = Lexer;
    using grammar = typename Parser::grammar;
    using t = tables<grammar>;
    using cell_type = typename Parser::stack_type::cell_type;
    using top_type = typename Parser::stack_type::top_type;

    // Inlined side by side, the reductions could each keep room for their temporaries on the call stack.
    static constexpr std::size_t largest_inlined_value = 256;
    static constexpr bool has_small_values = sizeof(typename Parser::slot) <= largest_inlined_value;

    // For shift, if the caller does not know the type of the token's value.
    struct any_value {};

    Parser& parser;
    Lexer& lexer;
    top_type top = parser.stack.top();
    state_id state = parser.state;
    symbol_id lookahead = parser.lookahead;

    CTLR_INLINE constexpr status stop(status reason) {
        parser.stack.top() = top;
        parser.state = state;
        parser.lookahead = lookahead;
        return reason;
    }

    // Returns false if there is no lexer to ask.
    CTLR_INLINE constexpr bool fetch() {
        parser.stack.mark(top, state);
        if constexpr (std::is_same_v<Lexer, no_lexer>) {
            return false;
        } else {
            lookahead = parser.receive(next_token<grammar>(lexer, parser.stack));
            return true;
        }
    }

    // Ask this with a lookahead, in a state that has a built-in list on top; see recovery/list_guard.hpp.
    CTLR_INLINE constexpr bool stops_at_list() {
        return parser.guard.stops(parser.stack, state, lookahead, parser.shifts_since_error);
    }

    template <class Value = any_value>
    CTLR_INLINE constexpr status shift(state_id target) {
        if (parser.stack.must_pause_at(top)) [[unlikely]]
            return status::needs_room;
        top.push(state);
        top->set_span(parser.token_span);
        if constexpr (Parser::runs_actions && std::is_same_v<Value, any_value>) {
            top->value.take(parser.token_value);
        } else if constexpr (Parser::runs_actions && !std::is_void_v<Value>) {
            top->value.template emplace<Value>(std::move(parser.token_value.template get<Value>()));
            parser.token_value.template destroy<Value>();
        }

        if constexpr (Parser::recovers) ++parser.shifts_since_error;
        if constexpr (Parser::is_observed) parser.observer->shifted(lookahead, parser.token_span, target);
        state = target;
        lookahead = t::no_token;
        return status::running;
    }

    // Replaces the rule's body by its head. The caller then sets `state` to the goto from `top->state_under`.
    // It is one function, because each further one would be instantiated for every rule.
    template <rule_id Rule, bool IsInlined = has_small_values>
    CTLR_INLINE constexpr status reduce() {
        if constexpr (!IsInlined) {
            return reduce_apart<Rule>();
        } else {
            using rule = rule_at<grammar, Rule>;
            using plan = typename rule::plan;
            using signature = typename plan::signature;
            using values = reduction<signature>;
            constexpr action_form form = plan::facts.form;

            if (!prepare_for(signature::length)) [[unlikely]]
                return status::needs_room;
            cell_type* const body = top.topmost(signature::length);
            const span where = span_of(signature::length);
            // The rule is `list separator element`. A separator that recovery assumed has no value to destroy.
            if constexpr (signature::drops_separator) body[1].value.clear();

            if constexpr (plan::checks_operands)
                if (!values::operands_fit(typename plan::conversions{}, body, parser.rejection)) [[unlikely]]
                    return reject_rule(signature::length, where);

            [[maybe_unused]] bool is_made = true;
            if constexpr (!plan::facts.has_action()) {
                if constexpr (!signature::in_place)
                    is_made = values::template run_default<form>(typename plan::conversions{}, body, parser.rejection);
            } else if constexpr (plan::is_called_as_constant) {
                constexpr auto action = detail::pick<rule::place>(rules_of<typename rule::head>).action;
                is_made = values::template run<form>(action, body, parser.context, where, parser.rejection);
            } else {
                // A fresh one, for an action that changes itself or cannot be copied.
                auto action = detail::pick<rule::place>(detail::as_group(rule::head::rules())).action;
                is_made = values::template run<form>(static_cast<typename plan::call::callee>(action), body,
                                                     parser.context, where, parser.rejection);
            }
            if constexpr (plan::facts.may_refuse)
                if (!is_made) [[unlikely]]
                    return reject_rule(signature::length, where);

            replace_by_head(signature::length, where);
            return status::running;
        }
    }

    // The same without values.
    CTLR_INLINE constexpr status reduce_without_action(int length) {
        if (!prepare_for(length)) [[unlikely]]
            return status::needs_room;
        replace_by_head(length, span_of(length));
        return status::running;
    }

private:
    template <rule_id Rule>
    CTLR_NOINLINE constexpr status reduce_apart() {
        return reduce<Rule, true>();
    }

    // An empty rule pushes its head. Returns false if there is no room for that.
    CTLR_INLINE constexpr bool prepare_for([[maybe_unused]] int length) {
        if constexpr (t::has_empty_rules) {
            if (length > 0) return true;
            if (parser.stack.must_pause_at(top)) return false;
            parser.stack.back_up(top);
        }
        return true;
    }

    // Of the topmost symbols. An empty one sits at the end of the one before it, and does not stretch a rule that it
    // begins.
    CTLR_INLINE constexpr span span_of([[maybe_unused]] int length) const {
        if constexpr (Parser::tracks_spans) {
            if (length == 0) return just_after(top->span());
            if constexpr (t::has_empty_rules || Parser::recovers)
                while (length > 1 && is_empty(top.topmost(length)->span())) --length;
            return {top.topmost(length)->span().begin, top->span().end};
        } else {
            return {};
        }
    }

    CTLR_INLINE constexpr void replace_by_head(int length, span where) {
        if (length == 0)
            top.push(state);
        else
            top.merge(length);
        top->set_span(where);
    }

    // As with yacc's YYERROR, the rule's symbols go before recovery begins.
    CTLR_INLINE constexpr status reject_rule(int length, span where) {
        const int culprit = parser.rejection.place;
        parser.rejected_span = where;
        parser.blamed_span = culprit == refusal::whole_rule ? where : top.topmost(length)[culprit].span();
        for (; length > 0; --length) {
            state = top.pop();
            if constexpr (Parser::is_observed) parser.observer->popped();
        }
        return status::rejected;
    }
};

} // namespace ctlr::detail
