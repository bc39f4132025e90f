#pragma once

#include <ctlr/drive/core/fences.hpp>
#include <ctlr/drive/core/handler.hpp>
#include <ctlr/drive/core/held_token.hpp>
#include <ctlr/drive/core/simulation.hpp>
#include <ctlr/drive/core/sink.hpp>
#include <ctlr/drive/core/stack.hpp>

namespace ctlr::detail {

template <class Sink, class Handler>
using stack_for =
    parser_stack<typename Sink::grammar, typename Sink::slot,
                 either<Sink::needs_spans, kept_span, typename Handler::cell_place>, typename Handler::memo>;
template <class Sink>
using token_for = held_token<typename Sink::grammar, typename Sink::token_slot>;

// Short chains of unit rules cost less to follow than to look up.
inline constexpr int fewest_rules_for_chains = 40;
inline constexpr int fewest_chained_nonterminals = 8;
template <class Sink>
using all_chains = chain_tables<typename Sink::grammar, typename Sink::transparent>;

template <class Sink, class G = typename Sink::grammar>
concept skips_unit_chains =
    !same<typename Sink::transparent, void> && tables<G>::rule_count >= fewest_rules_for_chains &&
    all_chains<Sink>::bit_count >= fewest_chained_nonterminals;

template <class Sink>
using chains_for = mp::mp_eval_if_c<!skips_unit_chains<Sink>, void, all_chains, Sink>;

// Reads its two words one by one. One load of both would have to wait until they reach the cache.
CTLR_TRIVIAL constexpr span just_stored(const span& where) { return {where.begin, opaque(where.end)}; }

// The last reduction that the sink has refused.
struct rejection {
    int length;       // so many symbols on top of the stack are its body
    kept_span blamed; // the part of the input that is at fault

    // For a reduction that had been put off, and else none: the state that it would have led to, and the next terminal.
    state_id target;
    symbol_id next_terminal;
};

// All that an LR parser keeps between its moves. machine.hpp has the moves, and this has what else a handler may do to
// the stack and the lookahead. The sink is told of each change.
template <class Sink, class Handler>
struct lr_parser {
    using sink_type = Sink;
    using handler_type = Handler;
    using grammar = typename Sink::grammar;
    using t = tables<grammar>;
    using slot = typename Sink::slot;
    using stack_type = stack_for<Sink, Handler>;
    using top_type = typename stack_type::top_type;

    state_id state; // on top of the stack
    token_for<Sink> lookahead;
    rejection rejected;

    Sink sink;
    Handler handler;
    stack_type stack; // last, for its inline cells

    // A start symbol's place in the list of start symbols is also its initial state.
    constexpr lr_parser(state_id start, context_of<grammar>* context) : state(start), sink(start, context) {}

    // Between two runs of a driver.
    constexpr bool is_at_rest() const {
        const bool is_state = state >= 0 && state < t::state_count;
        const bool is_token = lookahead.terminal >= 0 && lookahead.terminal <= t::no_token;
        return is_state && is_token && lookahead.terminal != t::error_terminal && stack.is_at_rest();
    }

    // The lookahead

    constexpr bool has_lookahead() const { return lookahead.terminal != t::no_token; }

    // For a source. It takes in all of a lexeme but the terminal, which it returns.
    template <class Lexeme>
    CTLR_INLINE constexpr symbol_id receive(Lexeme&& given) {
        if constexpr (!is_laid_out_for<grammar, std::remove_cvref_t<Lexeme>>) {
            return receive(lexeme<grammar>(static_cast<Lexeme&&>(given)));
        } else {
            handler.note_end_of_token(lookahead.where.end);
            lookahead.where = just_stored(given.span());
            const symbol_id terminal = lookahead.take_content(given);
            sink.fetched(terminal, lookahead.where);
            return terminal;
        }
    }

    constexpr void drop_lookahead() {
        lookahead.clear();
        handler.forget_lookahead();
    }

    CTLR_INLINE constexpr void move_lookahead_to(token_for<Sink>& held) {
        CTLR_ASSERT(has_lookahead());
        held.take(lookahead);
        handler.forget_lookahead();
    }

    // The stack

    // Of the topmost symbols. An empty one sits at the end of the one before it, and does not stretch a rule that it
    // begins.
    CTLR_INLINE static constexpr span span_of(top_type top, int length) {
        constexpr bool has_empty_symbols = t::has_empty_rules || Handler::recovers;
        if (length == 0) return just_after(top->span());
        while (has_empty_symbols && length > 1 && is_empty(top.topmost(length)->span())) --length;
        return {top.topmost(length)->span().begin, top->span().end};
    }

    // The state that a reduction by this rule would lead to.
    constexpr state_id goto_after(rule_id rule) const {
        const auto shape = t::shapes.at[rule];
        return packed_goto(t{}, shape.length == 0 ? state : stack.state_under(shape.length - 1), shape.head);
    }

    constexpr present_states<top_type> states() const { return {stack.top(), state}; }

    constexpr void mark_stack() { stack.mark(stack.top(), state); }

    constexpr void pop() {
        CTLR_ASSERT(stack.depth() > 0);
        sink.popped();
        state = stack.top().pop();
    }

    // As with yacc's YYERROR, the rule's symbols go before recovery begins.
    constexpr void pop_rejected_rule() {
        for (; rejected.length > 0; --rejected.length) pop();
    }

    // These return false if the stack is at its limit, which ends the parse.
    constexpr bool make_room() {
        if (stack.make_room()) return true;
        handler.on_full_stack(*this);
        return false;
    }

    constexpr bool push_without_value(span where, state_id target) {
        if (!make_room()) return false;
        stack.top().push(std::exchange(state, target));
        stack.top()->set_span(where);
        return true;
    }

    // Pushes a symbol that the input does not have.
    constexpr bool assume(symbol_id symbol, span where, state_id target) {
        if (!push_without_value(where, target)) return false;
        sink.assumed(symbol, where, target);
        return true;
    }
};

} // namespace ctlr::detail
