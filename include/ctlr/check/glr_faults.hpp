#pragma once

// What can be wrong with `glr`, `rank` and `merge`, and the first such fault.

#include <ctlr/check/fail.hpp>
#include <ctlr/check/uses.hpp>
#include <ctlr/compile/glr_tables.hpp>

namespace ctlr::detail {

template <class G, rule_id Rule>
constexpr void write_ranked_rule(prose& out) {
    write_declared_rule<G, Rule>(out << "\n  rule:   ");
    write_use_if_built_in<G, declared<G>::grammar.rules.at[Rule].head>(out);
}

template <class G>
struct rank_without_glr {
    static constexpr void write(prose& out) {
        out << "a rank settles nothing without GLR";
        write_ranked_rule<G, declared<G>::loaded.first_ranked_rule>(out);
        out << "\n  fix:    add `static constexpr bool glr = true;` to " << named<G>{} << ", or remove the rank";
    }
};

// A grammar that has no conflict is unambiguous, and so loses nothing if a symbol that it shares has a merge.
template <class G>
concept needs_glr_to_merge = !is_glr<G> && expect_of<G>.shift_reduce + expect_of<G>.reduce_reduce > 0 && has_merges<G>;

template <class G>
struct merge_without_glr {
    static constexpr void write(prose& out) {
        out << "the merge of " << named<mp::mp_front<those_that<nonterminals_of<G>, is_merging>>>{}
            << " joins nothing without GLR";
        out << "\n  fix:    add `static constexpr bool glr = true;` to " << named<G>{}
            << ", or give the function another name";
    }
};

template <class G>
struct second_rank {
    static constexpr void write(prose& out) {
        out << "a rule has two ranks";
        write_ranked_rule<G, ranks_of<G>.ranked_twice>(out);
        out << "\n  fix:    keep one";
    }
};

// The first ranked rule whose head may be written out, or none.
template <class G>
constexpr rule_id rank_in_written_out_rule() {
    const auto& g = declared<G>::grammar;
    for (rule_id rule = 0; rule < g.rules.size; ++rule) {
        if (!ranks_of<G>.of_rule.at[rule].is_given) continue;
        const int column = g.rules.at[rule].head - g.terminal_count;
        if (placements_of<G>::cells.at[column] != static_cast<int>(placement::apart)) return rule;
    }
    return none;
}

template <class G>
struct misplaced_rank {
    static constexpr void write(prose& out) {
        out << "a rank cannot be in a group or in an inlined nonterminal, which have no readings of their own";
        write_ranked_rule<G, rank_in_written_out_rule<G>()>(out);
        out << "\n  fix:    put the rank in the rule that uses it";
    }
};

template <class N>
using is_inlined_and_merging = mp::mp_bool<is_inlined<N> && has_merge<N>>;

template <class N>
struct inlined_merge {
    static constexpr void write(prose& out) {
        out << named<N>{} << " is inlined, so it has no readings of its own to merge";
        out << "\n  fix:    do not inline it, or move merge to the nonterminals that use it";
    }
};

template <class G>
struct glr_without_heap {
    static constexpr void write(prose& out) {
        out << "GLR needs the heap for its stacks, but limits.heap is false";
        out << "\n  fix:    allow the heap, or remove `glr` from " << named<G>{};
    }
};

template <class G>
constexpr auto find_glr_fault() {
    using inlined = those_that<nonterminals_of<G>, is_inlined_and_merging>;
    if constexpr (ranks_of<G>.ranked_twice != none)
        return found_fault<second_rank<G>>{};
    else if constexpr (rank_in_written_out_rule<G>() != none)
        return found_fault<misplaced_rank<G>>{};
    else if constexpr (size_of<inlined> != 0)
        return found_fault<inlined_merge<mp::mp_front<inlined>>>{};
    else if constexpr (!limits_of<G>.heap)
        return found_fault<glr_without_heap<G>>{};
    else
        return no_fault{};
}

template <class G>
concept has_glr_fault = is_glr<G> && !same<decltype(find_glr_fault<G>()), no_fault>;

// What merged readings share

template <class G, symbol_id Shared>
inline constexpr std::string_view merged_name = names_of<G>.at[result_of<sharing_job_of<G>>.merged_as.at[Shared]];

template <class S>
using cannot_be_shared = mp::mp_bool<!std::is_void_v<value_of<S>> && !can_be_copied<value_of<S>>>;

template <class G, class S>
struct shared_but_move_only {
    static constexpr void write(prose& out) {
        out << "merged readings of " << merged_name<G, symbol_number<G, S>> << " can share a value of " << named<S>{}
            << ", which cannot be copied";
        out << "\n  holds:  " << spelled<value_of<S>>{};
        out << "\n  fix:    let it hold something that can, such as a std::shared_ptr, or use ranks in place of merge";
    }
};

template <class G>
struct shared_but_inheriting {
    static constexpr rule_id rule = result_of<sharing_job_of<G>>.shared_inheritor;
    static constexpr symbol_id head = declared<G>::grammar.rules.at[rule].head;

    static constexpr void write(prose& out) {
        out << "merged readings of " << merged_name<G, head> << " can share a value that depends on what it inherits";
        write_declared_rule<G, rule>(out << "\n  rule:   ");
        out << "\n  fix:    make that value in the rule that has the inherited symbols, or use ranks in place of merge";
    }
};

// It matters only to a parser that runs actions.
template <class G>
constexpr auto find_sharing_fault() {
    if constexpr (!has_merges<G>) {
        return no_fault{};
    } else {
        using move_only = those_that<typename shared_symbols<G>::all, cannot_be_shared>;
        if constexpr (size_of<move_only> != 0)
            return found_fault<shared_but_move_only<G, mp::mp_front<move_only>>>{};
        else if constexpr (result_of<sharing_job_of<G>>.shared_inheritor != none)
            return found_fault<shared_but_inheriting<G>>{};
        else
            return no_fault{};
    }
}

} // namespace ctlr::detail
