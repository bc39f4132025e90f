#pragma once

// The moves that were put off while the stack was split, made on the ordinary stack.

#include <ctlr/drive/core/machine.hpp>
#include <ctlr/drive/errors/error_list.hpp>
#include <ctlr/drive/glr/prospects.hpp>
#include <ctlr/drive/read_ahead/token_queue.hpp>

namespace ctlr::detail {

template <class Parser>
struct deferred_moves {
    using parser_type = Parser;
    using grammar = typename Parser::grammar;
    using token_type = token_for<typename Parser::sink_type>;

    Parser& parser;
    graph_for<grammar>& graph;
    token_queue<token_type>& tokens; // since the split
    bool is_strict;  // an ambiguity that nothing settles is an error, and is not won by the earliest rule
    int shifted = 0; // of the tokens
    status outcome = status::running;

    CTLR_INLINE constexpr token_type& token(int place) const { return tokens[static_cast<std::size_t>(place)]; }

    // These return whether the move was made. If not, `outcome` says why.

    constexpr bool shift(link_id link) {
        parser.lookahead.take(token(shifted++));
        outcome = shift_to(parser, graph.upper_of(link).state);
        return outcome == status::running;
    }

    constexpr bool reduce(link_id link, reading_id chosen) {
        outcome = reduce_to(parser, graph.readings.at[chosen].rule, graph.upper_of(link).state);
        if (outcome == status::rejected) parser.rejected.target = graph.upper_of(link).state;
        return outcome == status::running;
    }

    constexpr bool push_without_value(link_id link, span where) {
        parser.lookahead.where = where; // for the error of a full stack
        if (parser.push_without_value(where, graph.upper_of(link).state)) return true;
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
    CTLR_COLD constexpr void fail_as_ambiguous(link_id link) {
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
