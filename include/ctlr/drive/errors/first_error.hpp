#pragma once

#include <ctlr/drive/core/parser.hpp>
#include <ctlr/drive/errors/answer_cache.hpp>
#include <ctlr/drive/errors/error_list.hpp>
#include <ctlr/drive/errors/prospects.hpp>

namespace ctlr::detail {

template <class Sink>
concept is_steered = Sink::has_actions && actions_of<typename Sink::grammar>.any_controls;

// A control can report errors, and go on.
template <class Sink, class G = typename Sink::grammar>
using errors_for = error_list<G, can_recover<G> || is_steered<Sink>>;

// The handler that every parse has. It records an error, and ends the parse there. It also gives the plain answers to
// what other handlers ask of each other, which they do through `parser.handler`.
template <class Sink>
class first_error : public passive_handler {
public:
    using sink_type = Sink;
    using grammar = typename Sink::grammar;
    using memo = answer_cache<contextual_count<grammar>>;
    using cell_place = either<shows_openers<grammar>, kept_start, no_span>;

    static constexpr bool needs_each_fetch = contextual_count<grammar> > 0;
    static constexpr bool recovers = false;
    static constexpr bool edits_input = false;

    errors_for<Sink>* errors = nullptr;
    // Where the token before the lookahead ended, or 0. An error at the end of the input is shown there.
    CTLR_NO_UNIQUE_ADDRESS optional_member<limits_of<grammar>.heap, std::size_t, 1> end_of_tokens{};

    CTLR_INLINE constexpr void note_end_of_token([[maybe_unused]] std::size_t end) {
        if constexpr (limits_of<grammar>.heap) end_of_tokens = end;
    }

    constexpr status on_wrong_token(auto& parser) const {
        record_wrong_token(parser);
        return status::failed;
    }

    constexpr status on_rejection(auto& parser) const {
        record_rejection(parser);
        return status::failed;
    }

    constexpr void on_full_stack(auto& parser) const {
        record(parser, error_kind::too_deep, parser.lookahead.where, fixed_message{"the input is nested too deeply"});
    }

    // Recording

    constexpr void record_wrong_token(auto& parser) const {
        const bool is_invalid = parser.lookahead.terminal == tables<grammar>::invalid_token;
        record(parser, is_invalid ? error_kind::lexical : error_kind::syntax, parser.lookahead.where,
               is_invalid ? parser.lookahead.message.view() : no_message);
    }

    constexpr void record_rejection(auto& parser) const {
        parser.pop_rejected_rule();
        record(parser, error_kind::rejected, parser.rejected.blamed.span(), parser.sink.refusal.message.view());
    }

    CTLR_COLD constexpr void record(auto& parser, error_kind what, const span& where,
                                    const message_view& message) const {
        parser.sink.failed(what);
        parse_error<grammar>& error = errors->add(internal{}, what, placed(message, where), message);
        if (what == error_kind::syntax) error.found = {internal{}, parser.lookahead.terminal};
        if (what == error_kind::syntax || what == error_kind::lexical) error.expected = parser.handler.expected(parser);
        if constexpr (limits_of<grammar>.heap)
            if (what == error_kind::syntax) error.ctlr_surroundings.take(parser);
    }

    // What could come next

    template <class States>
    static constexpr stack_prospects<grammar, States> prospects_of(States states) {
        return {states};
    }

    template <class Parser>
    static constexpr bool accepts(const Parser& parser, symbol_id terminal) {
        const marked_states<typename Parser::stack_type> states{parser.stack};
        return takes_next<grammar, chains_for<Sink>>(parser.handler.prospects_of(states), parser.stack, terminal);
    }

    template <class Parser>
    CTLR_INLINE static constexpr kind_set<grammar> expected(const Parser& parser) {
        const marked_states<typename Parser::stack_type> states{parser.stack};
        return expected_tokens<grammar>(parser.handler.prospects_of(states));
    }

    // Is it reading ahead, to try guesses? Then it has `foresee`, for what could follow the tokens that it holds.
    static constexpr bool is_guessing() { return false; }
    // Have tokens been read whose moves are yet to be made?
    static constexpr bool defers_moves() { return false; }

    // At a fetch: would a new handler go on just as this one does? It may have to `recall` the `memory` of a repair.
    static constexpr bool is_idle(const auto& /*parser*/) { return true; }
    // Has it all the tokens before the wrong one?
    static constexpr bool is_stack_current() { return true; }
    // Is one of the topmost symbols a name or a number that was made up?
    static constexpr bool has_guess_among(auto /*top*/, int /*count*/) { return false; }

    // What an action may ask of recovery.
    static constexpr void end_quiet() {}
    static constexpr void note_progress() {}
};

} // namespace ctlr::detail
