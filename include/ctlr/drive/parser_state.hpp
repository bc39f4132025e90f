#pragma once

#include <ctlr/drive/error_list.hpp>
#include <ctlr/drive/fences.hpp>
#include <ctlr/drive/held_token.hpp>
#include <ctlr/drive/observer.hpp>
#include <ctlr/drive/payload.hpp>
#include <ctlr/drive/recovery/list_guard.hpp>
#include <ctlr/token/shared_text.hpp>

namespace ctlr::detail {

// Why the moves stop. `needs_room` means that the stack is full, or that the unrolled driver must unwind its calls.
enum class status { running, needs_token, accepted, unexpected_token, rejected, needs_room, failed };

constexpr bool is_empty(span where) { return where.begin == where.end; }
constexpr span just_after(span where) { return {where.end, where.end}; }

// An empty span adds nothing.
constexpr span joined(span earlier, span later) {
    if (is_empty(earlier)) return later;
    return is_empty(later) ? earlier : span{earlier.begin, later.end};
}

// A lexer has just stored the span as two words. One load of both would have to wait until they reach the cache.
CTLR_INLINE constexpr span read_by_words(span where) { return {where.begin, opaque(where.end)}; }

// What the actions of a grammar have asked for through their controls, and has not been done yet.
template <class Slot>
struct control_state : requests {
    bool has_dropped_token = false; // since the last error
    // What it was asked to accept with, and the index of that type among the slot's, or none.
    Slot value;
    int value_type = none;
};

// A repair's two holds on the drivers.
struct repair_hooks {
    // A repair starts from the stack as it was when the wrong token came, and no action can be undone. So a reduction
    // that changes more than the state must first prove that the lookahead will be shifted. This is the lookahead until
    // then, and else none.
    symbol_id unproved = none;
    const char* proved_place = nullptr; // the fused driver's note of a token that it has not fetched
    // Then a fetch stops the driver, and the next token is for the repair to supply.
    bool is_diverted = false;
};

// All that a parse keeps between moves, and the slow things that are done to it. The quick ones are in machine.hpp.
template <class G, class Observer, bool RunsActions>
struct parser_state {
    using grammar = G;
    using t = tables<G>;
    static constexpr bool is_observed = !std::is_same_v<Observer, unobserved>;
    static constexpr bool runs_actions = RunsActions;
    static constexpr bool has_error_rules = t::error_terminal != none;
    static constexpr bool repairs = is_repaired<G>;
    static constexpr bool recovers = has_error_rules || repairs || has_payload<G>;
    static constexpr bool splits = may_split<G>;
    // A parse that is observed may run no actions, and then they need not even be sound.
    static constexpr bool tracks_spans = [] {
        if constexpr (is_observed || splits)
            return true;
        else
            return actions_of<G>.any_needs_span;
    }();

    static constexpr bool may_reject = [] {
        if constexpr (RunsActions)
            return actions_of<G>.any_may_refuse;
        else
            return false;
    }();

    static constexpr bool is_controlled = [] {
        if constexpr (RunsActions)
            return actions_of<G>.any_controls;
        else
            return false;
    }();

    // An action that GLR has put off may reject. Recovery then goes on with tokens that were fetched long ago.
    static constexpr bool has_backlog = splits && (((has_error_rules || repairs) && may_reject) || has_payload<G>);
    static constexpr bool may_refuse_elsewhere = (t::is_written_out || splits) && may_reject;

    // Short chains of unit rules cost less to follow than to look up. An observer must see each reduction.
    static constexpr bool skips_unit_chains() {
        constexpr int fewest_rules = 40;
        constexpr int fewest_chained_nonterminals = 8;
        if constexpr (is_observed || t::rule_count < fewest_rules)
            return false;
        else
            return chain_tables<G>::bit_count >= fewest_chained_nonterminals;
    }

    using slot = std::conditional_t<RunsActions, with_payload<G, stack_slot<G>>, empty_slot>;
    using stack_type = stack_for<G, slot, tracks_spans>;
    using top_type = typename stack_type::top_type;
    using held_type = held_token<G, with_payload<G, token_slot<G>>>;

    stack_type stack;
    state_id state = 0; // on top of the stack

    // The token that has been fetched but not shifted.
    symbol_id lookahead = t::no_token;
    span token_span;
    message_for<G> token_message; // of an invalid token, and otherwise clear
    with_payload<G, token_slot<G>> token_value;
    // Those that come after it, the last first.
    CTLR_NO_UNIQUE_ADDRESS optional_member<has_backlog, std::vector<held_type>, 3> backlog;
    // If it is wrong for several stacks: what they expected together.
    CTLR_NO_UNIQUE_ADDRESS optional_member<splits, std::optional<kind_set<G>>, 4> expected_by_all;

    // The last reduction that was refused.
    refusal<either<may_reject || has_payload<G>, message_for<G>, message_view>> rejection;
    int rejected_length = 0; // of its rule, whose symbols are still on the stack
    // In a rule that is written out, and in merged readings, those of the declared rule that refused are not.
    CTLR_NO_UNIQUE_ADDRESS optional_member<may_refuse_elsewhere, std::optional<span>, 1> refused_span;
    // Where a reduction that GLR had put off would have led.
    CTLR_NO_UNIQUE_ADDRESS optional_member<splits && may_reject, std::optional<state_id>, 7> refused_goto;

    CTLR_NO_UNIQUE_ADDRESS optional_member<is_controlled, control_state<slot>, 2> asked;

    // For recovery. The first error is never too soon after another.
    std::size_t shifts_since_error = static_cast<std::size_t>(limits_of<G>.quiet);
    CTLR_NO_UNIQUE_ADDRESS optional_member<list_tables<G>::any, list_guard<G>, 0> guard;

    CTLR_NO_UNIQUE_ADDRESS optional_member<repairs, repair_hooks, 6> repair;

    // For the unrolled driver, which sets each before it reads it. As its calls return after a reduction, they find the
    // new top and the rule's head here. If the moves have stopped, they find a top of no stack and the status.
    top_type landing;
    int head_or_reason;
    shared_text text;

    error_list<G>* errors = nullptr;
    context_of<G>* context = nullptr;
    Observer* observer = nullptr;

    // The lookahead

    // Takes in all of the token but its terminal, which it returns.
    template <class Lexeme>
    CTLR_INLINE constexpr symbol_id receive(Lexeme&& token) {
        if constexpr (!is_laid_out_for<G, std::remove_cvref_t<Lexeme>>) {
            return receive(lexeme<G>(static_cast<Lexeme&&>(token)));
        } else {
            token_span = read_by_words(token.span());
            const symbol_id terminal = receive_content(token);
            if constexpr (is_observed) observer->fetched(terminal, token_span);
            if constexpr (repairs) repair.unproved = terminal;
            return terminal;
        }
    }
    // Takes only its value and its message.
    template <class Lexeme>
    CTLR_INLINE constexpr symbol_id receive_content(Lexeme&& token) {
        if (token.kind() == kind<G>{}) [[unlikely]]
            token_message.take(token.message(internal{}));
        if constexpr (RunsActions) token_value.take(token.slot(internal{}));
        return token.kind().index();
    }

    constexpr void drop_lookahead() {
        token_value.clear();
        token_message.clear();
        lookahead = t::no_token;
        if constexpr (repairs) repair.unproved = none;
    }

    // With the stack as a driver has it.
    CTLR_INLINE constexpr bool may_reduce(rule_id rule, top_type top, state_id current) {
        if (repair.unproved == none) return true;
        if constexpr (!is_observed)
            if (changes_only_state<G>.at[rule]) return true;
        if (!would_take(top, current, repair.unproved)) return false;
        repair.unproved = none;
        return true;
    }
    CTLR_NOINLINE static constexpr bool would_take(top_type top, state_id current, symbol_id terminal) {
        return may_take_from<G, skips_unit_chains()>(top, current, terminal);
    }

    CTLR_INLINE constexpr void set_lookahead_aside(held_type& held) {
        if constexpr (repairs) repair.unproved = none;
        held.terminal = std::exchange(lookahead, t::no_token);
        held.where = token_span;
        if (held.terminal == t::invalid_token) held.message = std::move(token_message);
        if constexpr (RunsActions) held.value.take(token_value);
    }
    // Like `receive`.
    CTLR_INLINE constexpr symbol_id receive_again(held_type& held) {
        token_span = held.where;
        if (held.terminal == t::invalid_token) token_message = std::move(held.message);
        if constexpr (RunsActions) token_value.take(held.value);
        return held.terminal;
    }

    // Controls

    // Returns whether the reduction goes on.
    template <class T>
    constexpr bool obey(control<T>& used) {
        const requests& wanted = used.ctlr_asked;
        if (wanted.ends_quiet) asked.ends_quiet = true;
        if (wanted.drops_lookahead) asked.drops_lookahead = true;
        if (wanted.end == requests::goes_on) return true;

        asked.end = wanted.end;
        rejection = {used.ctlr_message.view()};
        if constexpr (!std::is_void_v<T>) {
            if (!used.ctlr_value) return false;
            asked.value.template emplace<T>(std::move(*used.ctlr_value));
            asked.value_type = index_in<typename slot::types, T>;
        }
        return false;
    }

    // Returns the lookahead that is left. The end of the input stays, and so does a token that recovery has lent.
    CTLR_COLD constexpr symbol_id drop_as_asked(symbol_id terminal) {
        asked.drops_lookahead = false;
        if (terminal == t::no_token || terminal == t::end_of_input) return terminal;
        if constexpr (list_tables<G>::may_hold_back_elements)
            if (guard.is_lending()) return terminal;
        if constexpr (list_tables<G>::any) guard.forget_token();
        if constexpr (is_observed) observer->discarded(terminal, token_span);
        asked.has_dropped_token = true;
        drop_lookahead();
        return t::no_token;
    }

    // The stack

    // Of the topmost symbols. An empty one sits at the end of the one before it, and does not stretch a rule that it
    // begins.
    CTLR_INLINE static constexpr span span_of(top_type top, int length) {
        if (length == 0) return just_after(top->span());
        if constexpr (t::has_empty_rules || recovers)
            while (length > 1 && is_empty(top.topmost(length)->span())) --length;
        return {top.topmost(length)->span().begin, top->span().end};
    }

    constexpr void mark_stack() { stack.mark(stack.top(), state); }

    constexpr void pop() {
        if constexpr (is_observed) observer->popped();
        state = stack.top().pop();
    }

    // These two record an error and return false if the stack is at its limit.
    constexpr bool make_room() {
        if (stack.make_room()) return true;
        record(error_kind::too_deep, token_span, fixed_message{"the input is nested too deeply"});
        return false;
    }
    constexpr bool push_without_value(span where, state_id target) {
        if (!make_room()) return false;
        stack.top().push(state);
        stack.top()->set_span(where);
        state = target;
        return true;
    }

    // Errors

    constexpr void record_wrong_token() {
        const bool is_invalid = lookahead == t::invalid_token;
        record(is_invalid ? error_kind::lexical : error_kind::syntax, token_span,
               is_invalid ? token_message.view() : no_message);
    }
    constexpr void pass_over_wrong_token() {
        if constexpr (is_observed) observer->failed(error_kind::syntax);
    }
    // Of the last rejection, whose rule is on top and has the span `whole`.
    CTLR_INLINE constexpr span blamed_span(top_type top, int length, span whole) const {
        return rejection.place == whole_rule ? whole : top.topmost(length)[rejection.place].span();
    }
    // As with yacc's YYERROR, the rule's symbols go before recovery begins. Returns their span.
    constexpr span record_rejection() {
        const span whole = span_of(stack.top(), rejected_length);
        span blamed = blamed_span(stack.top(), rejected_length, whole);
        if constexpr (may_refuse_elsewhere) blamed = refused_span.value_or(blamed);
        drop_rejected_rule();
        record(error_kind::rejected, blamed, rejection.message.view());
        return whole;
    }
    CTLR_INLINE constexpr void drop_rejected_rule() {
        if constexpr (may_refuse_elsewhere) refused_span.reset();
        if constexpr (splits && may_reject) refused_goto.reset();
        for (; rejected_length > 0; --rejected_length) pop();
    }

    CTLR_NOINLINE constexpr void record(error_kind what, span where, const message_view& message) {
        if constexpr (is_observed) observer->failed(what);
        parse_error<G>& error = errors->add(internal{}, what, where, message);
        if (what == error_kind::syntax) error.found = {internal{}, lookahead};
        if (what == error_kind::syntax || what == error_kind::lexical) error.expected = expected();
    }

private:
    CTLR_INLINE constexpr kind_set<G> expected() const {
        if constexpr (splits)
            if (expected_by_all) return *expected_by_all;
        return expected_tokens<G>(stack);
    }
};

} // namespace ctlr::detail
