#pragma once

// Makes the moves of the reading that has survived. They are those that an LR parser would have made if it had guessed
// right at each fork. But the parser has no lookahead while they are made.

#include <ctlr/drive/glr/merging.hpp>

namespace ctlr::detail {

template <class Moves, class Watcher>
class replay {
    using parser_type = typename Moves::parser_type;
    // Without values there is nothing to merge, and the earliest rule stands for all.
    static constexpr bool merges_values =
        parser_type::sink_type::has_actions && has_merges<typename parser_type::grammar>;

public:
    constexpr replay(Moves& moves, Watcher& watcher) : moves_(moves), watcher_(watcher), merging_(moves) {}

    // The links of one stack, from its top down to the trunk.
    constexpr void run(small_vector<link_id>& path) {
        while (path.size > 0 && moves_.graph.walk(path.pop(), *this)) {
        }
    }

    CTLR_INLINE constexpr reading_id enter(link_id link) {
        auto& graph = moves_.graph;
        if (graph.links.at[link].first_reading == none)
            return graph.token_of(link) < 0 || moves_.shift(graph.upper_of(link).state) ? walk_goes_on : walk_stops;
        const reading_id first = graph.settle(link);
        return graph.has_rival(first) ? enter_ambiguous(link, first) : first;
    }

    CTLR_INLINE constexpr reading_id leave(link_id link, reading_id done) {
        return moves_.reduce_link(link, done) ? walk_goes_on : walk_stops;
    }

    CTLR_NOINLINE constexpr reading_id play(int script) {
        return moves_.play(script, [this](state_id target, int) { return moves_.shift(target); });
    }

private:
    CTLR_NOINLINE constexpr reading_id enter_ambiguous(link_id link, reading_id first) {
        if (!moves_.graph.tables.merges(moves_.graph.readings.at[first].rule)) {
            if (moves_.is_strict) moves_.report_ambiguity(link);
            return moves_.outcome == status::running ? first : walk_stops;
        }
        if constexpr (merges_values) {
            watcher_.merging();
            const bool is_made = merging_.make(link);
            watcher_.merged(link);
            return is_made ? walk_goes_on : walk_stops;
        } else {
            return first;
        }
    }

    struct no_merging {
        constexpr explicit no_merging(Moves&) {}
    };

    Moves& moves_;
    Watcher& watcher_;
    either<merges_values, merging<Moves>, no_merging> merging_;
};

} // namespace ctlr::detail
