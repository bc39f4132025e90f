#pragma once

// Finds the grammar that the tables are built from, with the phases of lr/write_out/:
//
//     1. Write out what is inlined.
//     2. Build the tables. Write out what could remove their conflicts, and repeat while there is any such thing.
//     3. Take the last draft that has just the conflicts that the user expects.
//     4. If none has, take back what was written out in vain.
//
// A grammar that needs none of this gets no draft at all.

#include <ctlr/compile/construction.hpp>
#include <ctlr/lr/write_out/inlining.hpp>
#include <ctlr/lr/write_out/retreat.hpp>
#include <ctlr/lr/write_out/rewrite.hpp>

namespace ctlr::detail {

// Each costs a construction of the tables.
inline constexpr int most_rounds = 12;

// A job whose result is a draft, as the source of a construction.
template <class Job>
struct drafted {
    static constexpr const draft<storage::staged>& rules = result_of<Job>;
    static constexpr const grammar_data<storage::staged>& grammar = rules.grammar;
};

template <class Declared, class Placements, class Twins>
struct first_draft_job {
    static constexpr auto start() {
        return first_draft_phase(Declared::grammar, Placements::cells.at, Twins::cells.at,
                                 Declared::loaded.inherited.symbols, Declared::loaded.rules_with_prec);
    }
};

template <class Draft, class MarkJob, int MostCopies>
struct rewrite_job {
    static constexpr auto start() { return rewrite_phase(Draft::rules, result_of<MarkJob>.marked, MostCopies); }
};

// Step 1

template <class Draft>
struct inlining_job {
    static constexpr auto start() { return inlining_phase(Draft::rules); }
};

// Never called, like the other searches here: the result's type is the answer. No inlined symbol may be recursive.
template <class Draft, int MostCopies>
constexpr auto find_inlined() {
    using next = drafted<rewrite_job<Draft, inlining_job<Draft>, MostCopies>>;
    if constexpr (next::rules.overgrown_rule != none)
        return next{};
    else if constexpr (!next::rules.has_changed)
        return Draft{};
    else
        return find_inlined<next, MostCopies>();
}

// Steps 2 to 4

template <class Built, rule_id Overgrown = none>
struct chosen_grammar {
    using built = Built;
    static constexpr rule_id overgrown_rule = Overgrown; // which limits.copies kept from being written out further
};

template <class Draft, class Built, int ShiftReduce, int ReduceReduce>
struct trial {
    using source = Draft;
    using built = Built;
    static constexpr bool is_as_expected = Built::table.has_counts(ShiftReduce, ReduceReduce);

    struct candidate_job {
        static constexpr auto start() {
            return candidate_phase(Draft::rules, Built::properties, result_of<typename Built::first_follow_job>,
                                   Built::automaton, Built::table, !is_as_expected);
        }
    };
    static constexpr tried_draft<storage::staged> tried() {
        return {Draft::rules, result_of<typename Built::first_follow_job>, Built::automaton, Built::table};
    }
};

template <class First, class Last>
struct retreat_job {
    static constexpr auto start() {
        return retreat_phase(First::tried(), result_of<typename First::candidate_job>, Last::tried());
    }
};

template <method Method, int MostStates, int MostCopies, int ShiftReduce, int ReduceReduce>
struct draft_search {
    template <class Draft>
    using built_from = construction<Draft, Method, MostStates>;
    template <class Draft, class Built = built_from<Draft>>
    using trial_of = trial<Draft, Built, ShiftReduce, ReduceReduce>;

    // Best is the last trial before this one that was as expected, or void.
    template <class First, class Last = First, class Best = void, int Round = 0>
    static constexpr auto go_on() {
        using best = either<Last::is_as_expected, Last, Best>;
        using next = drafted<rewrite_job<typename Last::source, typename Last::candidate_job, MostCopies>>;
        if constexpr (Round == most_rounds || !result_of<typename Last::candidate_job>.any)
            return conclude<First, Last, best, Last::source::rules.overgrown_rule>();
        else if constexpr (!next::rules.has_changed)
            return conclude<First, Last, best, next::rules.overgrown_rule>();
        else if constexpr (built_from<next>::automaton.too_large)
            return conclude<First, Last, best, next::rules.overgrown_rule>();
        else
            return go_on<First, trial_of<next>, best, Round + 1>();
    }

    template <class First, class Last, class Best, rule_id Overgrown>
    static constexpr auto conclude() {
        using retreat = drafted<retreat_job<First, Last>>;
        if constexpr (!std::is_void_v<Best>)
            return chosen_grammar<typename Best::built>{};
        else if constexpr (same<First, Last>)
            return chosen_grammar<typename First::built, Overgrown>{};
        else
            return chosen_grammar<either<retreat::rules.has_changed, built_from<retreat>, typename First::built>,
                                  Overgrown>{};
    }
};

// A grammar's own

// Readings can be merged only where their nonterminal is reduced.
template <class G, class N>
concept merges_in = is_glr<G> && has_merge<N>;

// These are the user's own nonterminals in another spelling. To write them out would copy much of a grammar into
// itself.
template <class N>
concept is_rule_on_a_line = !same<N, typename N::ctlr_unnamed> &&
                            (!same<typename N::ctlr_value, from_parts> || holds_recursion<typename N::ctlr_awaited>);

template <class G, class... N>
auto placements_in(mp_list<N...>)
    -> numbers<static_cast<int>(is_inlined<N>                             ? placement::inlined
                                : merges_in<G, N> || is_rule_on_a_line<N> ? placement::apart
                                                                          : N::ctlr_placement)...>;

template <class Placements>
constexpr placement most_eager() {
    int most = 0;
    for (const int each : Placements::cells.at)
        if (each > most) most = each;
    return static_cast<placement>(most);
}

template <class G>
using placements_of = decltype(placements_in<G>(nonterminals_of<G>{}));
template <class G>
inline constexpr placement eagerness_of = most_eager<placements_of<G>>();

template <class List>
using nonempty_of = typename List::ctlr_nonempty;
template <class G, class... N>
auto twins_in(mp_list<N...>) -> numbers<symbol_number<G, mp::mp_eval_or<void, nonempty_of, N>>...>;

template <class G>
using first_draft_of = drafted<
    first_draft_job<declared<G>, nicknamed<placements_of<G>>, nicknamed<decltype(twins_in<G>(nonterminals_of<G>{}))>>>;
template <class G>
using inlined_draft_of = decltype(find_inlined<first_draft_of<G>, limits_of<G>.copies>());

// Is there nothing to look for in these tables?
template <class G, class Built>
constexpr bool is_final() {
    // Precedence has always settled what it could in an opt or a list, and still does.
    constexpr bool minds_settlements = eagerness_of<G> >= placement::at_choice || Built::grammar.has_keyword_rules();
    if constexpr (Built::automaton.too_large)
        return true;
    else
        return Built::table.has_counts(expect_of<G>.shift_reduce, expect_of<G>.reduce_reduce) &&
               (!minds_settlements || Built::table.settlements.size == 0);
}

template <class G, class Draft, class Built>
constexpr auto search_from() {
    using search = draft_search<method_of<G>, limits_of<G>.states, limits_of<G>.copies, expect_of<G>.shift_reduce,
                                expect_of<G>.reduce_reduce>;
    if constexpr (is_final<G, Built>())
        return chosen_grammar<Built>{};
    else
        return search::template go_on<typename search::template trial_of<Draft, Built>>();
}

template <class G>
constexpr auto choose_grammar() {
    if constexpr (eagerness_of<G> == placement::apart)
        return chosen_grammar<as_declared<G>>{};
    else if constexpr (eagerness_of<G> == placement::inlined)
        return search_from<G, inlined_draft_of<G>,
                           construction<inlined_draft_of<G>, method_of<G>, limits_of<G>.states>>();
    else if constexpr (is_final<G, as_declared<G>>())
        return chosen_grammar<as_declared<G>>{};
    else
        return search_from<G, first_draft_of<G>, as_declared<G>>();
}

template <class G>
struct writing_of : decltype(choose_grammar<G>()) {};
template <is_glr G>
struct writing_of<G> : decltype(choose_grammar<G>()) {
    using built = forked<typename decltype(choose_grammar<G>())::built>;
};

// The construction that the parser is made from. The rules must be sound.
template <class G>
using built = typename writing_of<G>::built;

} // namespace ctlr::detail
