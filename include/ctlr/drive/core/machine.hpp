#pragma once

// The moves of the parser: fetch, shift and reduce. A driver only chooses between them.

#include <ctlr/drive/core/goto_hints.hpp>
#include <ctlr/drive/core/parser.hpp>

namespace ctlr::detail {

// What a reduction leaves. It is two words, and so is returned in registers.
template <class Top>
struct reduced {
    Top top;
    status outcome;  // `running` if the reduction was made
    int hint = none; // for the goto; see goto_hints.hpp
};

// The part of a reduction that needs no types. The head's value must be in place, and an empty rule needs room.
template <class Parser, class Top>
CTLR_INLINE constexpr reduced<Top> replace_by_head(Top top, int length, state_id state, int hint = none) {
    const span where = Parser::sink_type::needs_spans ? Parser::span_of(top, length) : span{};
    top.replace(length, state);
    top->set_span(where);
    return {top, status::running, hint};
}

// The sink's function for each rule, from first_declared_rule on. With ForSpeed, each gives a hint.
template <class Parser, bool ForSpeed>
using hints_for = either<ForSpeed && Parser::sink_type::has_actions,
                         goto_hints<typename Parser::grammar, chains_for<typename Parser::sink_type>>,
                         no_hints<typename Parser::grammar, chains_for<typename Parser::sink_type>>>;
template <class Parser, bool ForSpeed = CTLR_FOR_SPEED>
using reducers_for = typename Parser::sink_type::template reducers<Parser, hints_for<Parser, ForSpeed>>;

// It copies the hot part of a parser into members of its own, which the optimiser can keep in registers. `stop` writes
// them back.
template <class Parser>
struct machine {
    using t = typename Parser::t;
    using top_type = typename Parser::top_type;

    // Nothing else can stop the moves at a shift-reduce action, which is never for an empty rule.
    static constexpr bool may_be_refused = Parser::sink_type::may_reject || Parser::handler_type::recovers;

    Parser& parser;
    top_type top = parser.stack.top();
    state_id state = parser.state;
    symbol_id lookahead = parser.lookahead.terminal;

    CTLR_INLINE constexpr status stop(status reason) {
        parser.stack.top() = top;
        parser.state = may_be_refused ? plain_code(t{}, state) : state;
        parser.lookahead.terminal = lookahead;
        return reason;
    }

    // Returns false if there is no token yet.
    CTLR_INLINE constexpr bool fetch(auto source) {
        CTLR_ASSERT(lookahead == t::no_token);
        parser.stack.mark(top, state);
        return parser.handler.fetch(parser, source, lookahead);
    }

    CTLR_INLINE constexpr bool has_room() const { return !parser.stack.must_pause_at(top); }

    CTLR_INLINE constexpr void shift(state_id target) {
        CTLR_ASSERT(lookahead < t::end_of_input);
        top.above()->value.take(parser.lookahead.value);
        note_start();
        shift_all_but_value(target);
    }

    // Before a shift.
    CTLR_INLINE constexpr void note_start() { top.above()->set_start(parser.lookahead.where.begin); }

    CTLR_INLINE constexpr void shift_all_but_value(state_id target) {
        CTLR_ASSERT(has_room());
        top.push(state);
        const span where = just_stored(parser.lookahead.where);
        top->set_span(where);
        parser.handler.note_shift();
        parser.sink.shifted(lookahead, where, plain_code(t{}, target));
        state = target;
        lookahead = t::no_token;
    }

    // A reduction has four steps: ask this, make a `reduced`, `commit` that, and `go_to` the head's state.
    CTLR_INLINE constexpr bool may_reduce(rule_id rule) {
        CTLR_ASSERT(parser.stack.holds(top, t::shapes.at[rule].length));
        return parser.handler.may_reduce(parser, rule, top, state, lookahead);
    }

    template <bool ForSpeed = CTLR_FOR_SPEED>
    CTLR_INLINE constexpr reduced<top_type> reduce(rule_id rule) const {
        if constexpr (Parser::sink_type::has_actions) {
            return reducers_for<Parser, ForSpeed>::at[rule - first_declared_rule](parser, top, state);
        } else {
            const int length = t::shapes.at[rule].length;
            if (t::has_empty_rules && length == 0 && !parser.stack.prepare_for_empty_rule(top)) [[unlikely]]
                return {top, status::needs_room};
            return replace_by_head<Parser>(top, length, state);
        }
    }

    // Returns `running` if the reduction was made.
    CTLR_INLINE constexpr status commit(reduced<top_type> made) {
        top = made.top;
        lookahead = parser.handler.lookahead_after_action(parser, lookahead);
        return made.outcome;
    }

    CTLR_INLINE constexpr void go_to(state_id target, rule_id rule) {
        state = target;
        parser.sink.reduced(rule, top->span(), plain_code(t{}, target));
    }

    // Inlined side by side, the reductions could each keep room for their temporaries on the call stack.
    static constexpr std::size_t largest_inlined_value = 256;
    static constexpr bool has_small_values = sizeof(typename Parser::slot) <= largest_inlined_value;
};

// One move at a time, for a handler, which has no machine of its own.

template <class Parser>
constexpr bool fetch_lookahead(Parser& parser, auto source) {
    machine<Parser> m{parser};
    return m.stop(m.fetch(source) ? status::running : status::needs_token) == status::running;
}

template <class Parser>
constexpr status shift_to(Parser& parser, state_id target) {
    if (!parser.make_room()) return status::failed;
    machine<Parser> m{parser};
    m.shift(target);
    return m.stop(status::running);
}

template <class Parser>
constexpr status reduce_to(Parser& parser, rule_id rule, state_id target) {
    if (Parser::t::shapes.at[rule].length == 0 && !parser.make_room()) return status::failed;
    machine<Parser> m{parser};
    const status outcome = m.commit(m.reduce(rule));
    if (outcome == status::running) m.go_to(target, rule);
    return m.stop(outcome);
}

} // namespace ctlr::detail
