#pragma once

// The moves that were put off while the stack was split, made on the ordinary stack.

#include <ctlr/drive/machine.hpp>

namespace ctlr::detail {

// Reducers is the table (drive/reduce/reducers.hpp) that the ordinary driver has too.
template <class Parser, class Reducers>
class deferred_moves {
    using grammar = typename Parser::grammar;
    using held_type = typename Parser::held_type;

public:
    using parser_type = Parser;

    Parser& parser;
    typename Parser::stack_type::graph_type& graph = parser.stack.graph;
    std::vector<held_type>& tokens; // since the split
    int shifted = 0;                // of those
    status outcome = status::running;

    constexpr deferred_moves(Parser& state, std::vector<held_type>& held) : parser(state), tokens(held) {}

    CTLR_INLINE constexpr held_type& token(int place) const { return tokens[static_cast<std::size_t>(place)]; }

    // These return whether the move was made. If not, `outcome` says why.

    constexpr bool shift(link_id link) {
        parser.lookahead = parser.receive_again(token(shifted++));
        if (!make_room()) return false;
        machine<Parser, no_lexer> moves{parser, nobody_};
        moves.stop(moves.shift(graph.upper_of(link).state));
        return true;
    }

    constexpr bool reduce(link_id link, reading_id chosen) {
        const rule_id rule = graph.readings.at[chosen].rule;
        if (graph.tables.length_of(rule) == 0 && !make_room()) return false;
        machine<Parser, no_lexer> moves{parser, nobody_};
        if constexpr (Parser::runs_actions)
            outcome = moves.take(Reducers::at[rule - first_declared_rule](parser, moves.top, moves.state));
        else
            outcome = moves.take(moves.reduced_without_action(graph.tables.length_of(rule)));
        if (moves.stop(outcome) != status::running) [[unlikely]] {
            if constexpr (Parser::may_reject) parser.refused_goto = graph.upper_of(link).state;
            return false;
        }

        parser.state = graph.upper_of(link).state;
        if constexpr (Parser::is_observed) parser.observer->reduced(rule, parser.stack.top()->span(), parser.state);
        return true;
    }

    CTLR_INLINE constexpr bool make_room() {
        if (parser.make_room()) return true;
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
        parser.record(error_kind::ambiguous, span_of(link),
                      fixed_message{"this text can be read in more than one way"});

        const auto [earliest, other] = graph.rival_rules(link);
        parse_error<grammar>& error = parser.errors->latest(internal{});
        error.rules[0] = graph.tables.original_of(earliest);
        error.rules[1] = graph.tables.original_of(other);
    }

private:
    no_lexer nobody_;
};

} // namespace ctlr::detail
