#pragma once

// The moves of the parser: fetch, shift and reduce. This is the one definition of what they do. table_walk.hpp and
// unrolled/ only choose between them.

#include <ctlr/drive/parser_state.hpp>
#include <ctlr/drive/reduce/reducers.hpp>

namespace ctlr::detail {

// What a lexer's `next(parser)` may ask.
template <class Parser>
class lexer_view {
    using grammar = typename Parser::grammar;

public:
    constexpr explicit lexer_view(const Parser& parser) : parser_(parser) {}
    constexpr bool accepts(kind<grammar> candidate) const {
        return could_take_next<grammar>(parser_.stack, candidate.index());
    }

    // For a skip that keeps its text. It is null in a parse that runs no actions.
    constexpr context_of<grammar>* context(internal) const { return parser_.context; }

private:
    const Parser& parser_;
};

// The lexer of a push parser: it never has a token.
struct no_lexer {};

// A lexer that may have to wait for more text. What it gives meanwhile means nothing.
template <class Lexer>
concept may_wait = requires(const Lexer& lexer) { lexer.is_waiting(internal{}); };

template <class Lexer, class View>
CTLR_INLINE constexpr auto next_token(Lexer& lexer, const View& view) {
    if constexpr (requires { lexer.next(View(view)); })
        return lexer.next(View(view));
    else
        return lexer.next();
}

// Has the parser receive the lexer's next token. Returns false if there is none yet.
template <class Parser, class Lexer, class View>
CTLR_INLINE constexpr bool read_token([[maybe_unused]] Parser& parser, [[maybe_unused]] Lexer& lexer,
                                      [[maybe_unused]] const View& view, [[maybe_unused]] symbol_id& terminal) {
    if constexpr (std::is_same_v<Lexer, no_lexer>) {
        return false;
    } else if constexpr (may_wait<Lexer>) {
        lexeme<typename Parser::grammar> token = next_token(lexer, view);
        if (lexer.is_waiting(internal{})) [[unlikely]]
            return false;
        terminal = parser.receive(token);
        return true;
    } else {
        terminal = parser.receive(next_token(lexer, view));
        return true;
    }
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

    // Returns false if there is no token yet.
    CTLR_INLINE constexpr bool fetch() {
        parser.stack.mark(top, state);
        if constexpr (Parser::has_backlog) {
            if (!parser.backlog.empty()) [[unlikely]] {
                lookahead = parser.receive_again(parser.backlog.back());
                parser.backlog.pop_back();
                return true;
            }
        }
        if constexpr (Parser::repairs)
            if (parser.repair.is_diverted) [[unlikely]]
                return false;
        return read_token(parser, lexer, lexer_view<Parser>(parser), lookahead);
    }

    // Ask this before the action on a lookahead, in a state that has a built-in list on top; see
    // recovery/list_guard.hpp.
    CTLR_INLINE constexpr bool stops_at_list(int next) {
        const bool would_reduce = is_plain_reduction(t{}, next);
        return parser.guard.stops(parser.stack, would_reduce, lookahead, parser.shifts_since_error);
    }

    template <class Value = any_value>
    CTLR_INLINE constexpr status shift(state_id target) {
        if (parser.stack.must_pause_at(top)) [[unlikely]]
            return status::needs_room;
        shift_with_room<Value>(target);
        return status::running;
    }
    template <class Value>
    CTLR_INLINE constexpr void shift_with_room(state_id target) {
        top.push(state);
        top->set_span(parser.token_span);
        if constexpr (Parser::runs_actions && std::is_same_v<Value, any_value>) {
            top->value.take(parser.token_value);
        } else if constexpr (Parser::runs_actions && !std::is_void_v<Value>) {
            top->value.template emplace<Value>(std::move(parser.token_value.template get<Value>()));
            if constexpr (Parser::slot::owns_value) token_slot<grammar>::template destroy<Value>(parser.token_value);
        }

        if constexpr (Parser::recovers) ++parser.shifts_since_error;
        if constexpr (Parser::repairs) parser.repair.unproved = none;
        if constexpr (Parser::is_observed)
            parser.observer->shifted(lookahead, parser.token_span, plain_code(t{}, target));
        state = target;
        lookahead = t::no_token;
    }

    // These replace a rule's body by its head. The caller then sets `state` to the goto from `top->state_under`.
    template <rule_id Rule>
    CTLR_INLINE constexpr status reduce() {
        constexpr reducer<Parser> function = reducers<Parser>::at[Rule - first_declared_rule];
        return take(has_small_values ? function(parser, top, state) : reduce_apart(function, parser, top, state));
    }
    CTLR_INLINE constexpr reduced<top_type> reduced_without_action(int length) const {
        if constexpr (t::has_empty_rules)
            if (length == 0 && !parser.stack.prepare_for_empty_rule(top)) [[unlikely]]
                return {top, status::needs_room};
        return replace_by_head<Parser>(top, length, state);
    }
    CTLR_INLINE constexpr status take(reduced<top_type> made) {
        top = made.top;
        if constexpr (Parser::is_controlled)
            if (parser.asked.drops_lookahead) [[unlikely]]
                lookahead = parser.drop_as_asked(lookahead);
        return made.outcome;
    }

    // Inlined side by side, the reductions could each keep room for their temporaries on the call stack.
    static constexpr std::size_t largest_inlined_value = 256;
    static constexpr bool has_small_values = sizeof(typename Parser::slot) <= largest_inlined_value;

    CTLR_NOINLINE static constexpr reduced<top_type> reduce_apart(reducer<Parser> function, Parser& parser,
                                                                  top_type top, state_id state) {
        return function(parser, top, state);
    }
};

// For code that is no driver, and so has no machine of its own.
template <class Parser, class Lexer>
constexpr bool fetch_lookahead(Parser& parser, Lexer& lexer) {
    machine<Parser, Lexer> moves{parser, lexer};
    const bool fetched = moves.fetch();
    moves.stop(status::running);
    return fetched;
}

} // namespace ctlr::detail
