#pragma once

// The moves that were put off while the stack was split, made on the ordinary stack.

#include <ctlr/drive/core/machine.hpp>
#include <ctlr/drive/errors/error_list.hpp>
#include <ctlr/drive/glr/prospects.hpp>
#include <ctlr/drive/glr/split_tokens.hpp>

namespace ctlr::detail {

template <class Parser>
struct deferred_moves {
    using parser_type = Parser;
    using grammar = typename Parser::grammar;
    using token_type = token_for<typename Parser::sink_type>;

    Parser& parser;
    graph_for<grammar>& graph;
    split_tokens<token_type>& tokens;
    bool is_strict;  // an ambiguity that nothing settles is an error, and is not won by the earliest rule
    int shifted = 0; // of the tokens
    status outcome = status::running;

    CTLR_INLINE constexpr token_type& token(int place) const { return tokens[static_cast<std::size_t>(place)]; }

    // These return whether the move was made. If not, `outcome` says why.

    constexpr bool shift(state_id target) {
        parser.lookahead.take(token(shifted++));
        outcome = shift_to(parser, target);
        return outcome == status::running;
    }

    constexpr bool reduce(rule_id rule, state_id target) {
        outcome = reduce_to(parser, rule, target);
        if (outcome == status::rejected) parser.rejected.target = target;
        return outcome == status::running;
    }
    constexpr bool reduce_link(link_id link, reading_id chosen) {
        return reduce(graph.readings.at[chosen].rule, graph.upper_of(link).state);
    }

    // `shift_token(target, place)` makes the shifts. It returns what a visitor of the graph must.
    constexpr reading_id play(int script, auto shift_token) {
        const auto reduce_by = [this](rule_id rule, int) { return reduce(rule, parser.goto_after(rule)); };
        return graph.follow(script, shift_token, reduce_by) ? walk_goes_on : walk_stops;
    }

    constexpr bool push_without_value(state_id target, span where) {
        parser.lookahead.where = where; // for the error of a full stack
        if (parser.push_without_value(where, target)) return true;
        outcome = status::failed;
        return false;
    }

    // Any part of the link that is in the trunk must still be as it was at the split.
    constexpr span span_of(link_id link) const {
        const int first = graph.lower_of(link).level;
        const int end = graph.upper_of(link).level;
        const span in_trunk = Parser::span_of(parser.stack.top(), first < 0 ? -first : 0);
        if (end == 0) return in_trunk;
        if (first == end) return just_after(token(end - 1).where);
        const span in_tokens{token(first < 0 ? 0 : first).where.begin, token(end - 1).where.end};
        return first < 0 ? joined(in_trunk, in_tokens) : in_tokens;
    }

    // The link has been settled, and has readings left that nothing merges.
    CTLR_COLD constexpr void report_ambiguity(link_id link) {
        // With repair every text has a tree, but no value is made up.
        if (Parser::handler_type::edits_input && !Parser::sink_type::has_actions)
            is_strict = false;
        else
            outcome = status::failed;
        parser.handler.record(parser, error_kind::ambiguous, span_of(link),
                              fixed_message{"this text can be read in more than one way"});

        const auto [earliest, other] = graph.rival_rules(link);
        parse_error<grammar>& error = parser.handler.errors->latest(internal{});
        error.rules[0] = graph.tables.original_of(earliest);
        error.rules[1] = graph.tables.original_of(other);
    }
};

} // namespace ctlr::detail
