#pragma once

// What a grammar with `glr` has beyond tables.hpp: its forks, and the ranks and merges that settle its ambiguities.

#include <ctlr/compile/tables.hpp>
#include <ctlr/lr/precedence.hpp>
#include <ctlr/lr/words/sharing.hpp>

namespace ctlr::detail {

// Without a fork, `glr` changes nothing.
template <class G>
concept may_split = is_glr<G> && built<G>::forks.moves.size > 0;

// The graph counts with ints, and its arrays grow by doubling.
inline constexpr int highest_undecided_limit = 500'000'000;
template <class G>
inline constexpr int most_undecided =
    limits_of<G>.undecided < highest_undecided_limit ? limits_of<G>.undecided : highest_undecided_limit;

// Ranks

struct rule_marker {
    bool ends_rule;
    rule_rank rank;
};

template <class Item>
inline constexpr rule_marker marker_for{same<Item, rule_end>, {}};
template <int Rank>
inline constexpr rule_marker marker_for<rank<Rank>>{false, {true, Rank}};

template <int RuleCount>
struct declared_ranks {
    frozen<rule_rank, RuleCount> of_rule;
    rule_id ranked_twice = none; // the first such rule
};

template <int RuleCount, class... Items>
constexpr declared_ranks<RuleCount> find_ranks(mp_list<Items...>) {
    declared_ranks<RuleCount> found;
    rule_id rule = first_declared_rule;
    for (const rule_marker marker : {marker_for<Items>...}) {
        if (marker.ends_rule) ++rule;
        if (!marker.rank.is_given) continue;
        if (found.of_rule.at[rule].is_given && found.ranked_twice == none) found.ranked_twice = rule;
        found.of_rule.at[rule] = marker.rank;
    }
    return found;
}

template <class G>
inline constexpr auto ranks_of = find_ranks<declared<G>::grammar.rules.size>(items_of<G>{});

// Merges

template <class... N>
auto merge_flags(mp_list<N...>) -> numbers<(has_merge<N> ? 1 : 0)...>;
// By declared nonterminal.
template <class G>
using merges_of = decltype(merge_flags(nonterminals_of<G>{}));

template <class N>
using is_merging = mp::mp_bool<has_merge<N>>;
template <class G>
inline constexpr bool has_merges = size_of<those_that<nonterminals_of<G>, is_merging>> > 0;

template <class Declared, class Merges, class Placements>
struct sharing_job {
    static constexpr auto start() {
        return sharing_phase(Declared::grammar, Declared::loaded.inherited, Merges::cells.at, Placements::cells.at);
    }
};
template <class G>
using sharing_job_of = sharing_job<declared<G>, merges_of<G>, placements_of<G>>;

// The symbols whose values merged readings may share.
template <class G>
struct shared_symbols {
    template <class S>
    using is_shared = mp::mp_bool<result_of<sharing_job_of<G>>.merged_as.at[symbol_number<G, S>] != none>;
    using all = those_that<mp::mp_append<terminals_of<G>, nonterminals_of<G>>, is_shared>;
};

// The tables

// The frozen form of packed_forks.
template <class Built>
struct fork_tables {
    static constexpr int cell_count = Built::forks.value.size;
    static constexpr int move_count = Built::forks.moves.size;

    static constexpr frozen<narrowest<move_count>, cell_count> value{Built::forks.value};
    static constexpr frozen<narrowest<first_column_check + Built::grammar.terminal_count>, cell_count> check{
        Built::forks.check};
    static constexpr frozen<narrowest<cell_count>, Built::forks.base.size> base{Built::forks.base};
    static constexpr frozen<narrowest<Built::packed.codes.reduce(Built::grammar.rules.size)>, move_count> moves{
        Built::forks.moves};
};

// Has this cell of ACTION several actions?
template <class G>
CTLR_INLINE constexpr bool is_fork([[maybe_unused]] state_id state, [[maybe_unused]] symbol_id terminal) {
    if constexpr (may_split<G>)
        return fork_at(fork_tables<built<G>>{}, state, terminal) != none;
    else
        return false;
}

// All that drive/glr/graph.hpp asks of a grammar. The reports have the same for one that is built at run time.
template <class G>
struct glr_tables {
    using move_code = typename tables<G>::code_type;

    static constexpr tables<G> packed{};
    static constexpr fork_tables<built<G>> forks{};

    CTLR_INLINE static constexpr int length_of(rule_id rule) { return tables<G>::shapes.at[rule].length; }
    CTLR_INLINE static constexpr int head_of(rule_id rule) { return tables<G>::shapes.at[rule].head; }

    static constexpr rule_id original_of(rule_id rule) {
        using written = step_tables<built<G>>;
        if constexpr (tables<G>::is_written_out)
            return written::steps.at[written::origins.at[rule].steps.end - 1].rule;
        else
            return rule;
    }
    static constexpr rule_rank rank_of(rule_id rule) { return ranks_of<G>.of_rule.at[original_of(rule)]; }
    static constexpr bool merges(rule_id rule) {
        return head_of(rule) < merge_flags.size && merge_flags.at[head_of(rule)];
    }

    static constexpr bool may_have_keyword_rules = built<G>::grammar.has_keyword_rules();
    static constexpr bool is_keyword_rule(rule_id rule) { return reads_keyword_as_name<built<G>>.at[rule]; }

private:
    static constexpr frozen<bool, merges_of<G>::size> merge_flags{merges_of<G>::cells};
};

} // namespace ctlr::detail
