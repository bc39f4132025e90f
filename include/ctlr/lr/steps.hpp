#pragma once

// The construction of the tables, as a list of steps. Each says which earlier results it reads, and starts its phase
// (support/phase.hpp) from those and from the settings. These have
//
//     grammar, method, max_states
//     splits_states()          under IELR, unless the collection is too large
//     wants_all_lookaheads     or only those that decide something
//
// analysis.hpp runs the steps at once, and compile/construction.hpp in the compiler's stages.

#include <ctlr/lr/collection.hpp>
#include <ctlr/lr/ielr/isocores.hpp>
#include <ctlr/lr/lalr/lalr.hpp>
#include <ctlr/lr/pack/forks.hpp>
#include <ctlr/lr/pack/list_places.hpp>
#include <ctlr/lr/pack/loops.hpp>
#include <ctlr/lr/pack/pack.hpp>
#include <ctlr/lr/words/keywords.hpp>
#include <ctlr/support/method.hpp>

namespace ctlr::detail {

template <class... Steps>
struct reads {
    using inputs = reads;
};
// A step that is one of two others, and has `is_first(settings)`.
template <class First, class Second>
struct one_of_two {
    using inputs = one_of_two;
};

// The grammar

template <end_taken_as End>
struct properties_with : reads<> {
    static constexpr auto start(const auto& s) { return properties_phase(s.grammar, End); }
};
using properties_step = properties_with<end_taken_as::token>;

// As they are at the end of the input.
struct final_properties_step : one_of_two<properties_step, properties_with<end_taken_as::empty>> {
    static constexpr bool is_first(const auto& s) { return s.grammar.end_matching_rule == none; }
};

struct first_follow_step : reads<properties_step> {
    static constexpr auto start(const auto& s, const auto& properties) {
        return first_follow_phase(s.grammar, properties);
    }
};

// The states

struct lr0_collection_step : reads<properties_step> {
    template <storage S>
    static constexpr auto start(const auto& s, const grammar_properties<S>& properties) {
        return collection_phase<S>(s.grammar, properties, nullptr, s.max_states);
    }
};
struct lr1_collection_step : reads<properties_step, first_follow_step> {
    static constexpr auto start(const auto& s, const auto& properties, const auto& sets) {
        return collection_phase(s.grammar, properties, &sets, s.max_states, /*lr1=*/true);
    }
};
struct collection_step : one_of_two<lr1_collection_step, lr0_collection_step> {
    static constexpr bool is_first(const auto& s) { return s.method == method::lr1; }
};

// IELR splits some of them.
struct merged_source_step : reads<collection_step> {
    static constexpr auto start(const auto& s, const auto& collection) {
        return source_phase(s.grammar, collection, traced_states::for_all_items);
    }
};
struct merged_lookahead_step : reads<properties_step, collection_step, merged_source_step> {
    static constexpr auto start(const auto& s, const auto& properties, const auto& collection, const auto& sources) {
        return lalr_phase(s.grammar, properties, collection, sources, collection.shift_sets, sources.needs_lookaheads,
                          /*wants_all=*/true);
    }
};
struct flow_step : reads<properties_step, collection_step> {
    static constexpr auto start(const auto& s, const auto& properties, const auto& collection) {
        return lookahead_flow_phase(s.grammar, properties, collection);
    }
};
struct annotation_step : reads<collection_step, merged_lookahead_step, flow_step> {
    static constexpr auto start(const auto& s, const auto& collection, const auto& merged, const auto& flow) {
        return annotation_phase(s.grammar, collection, merged, flow);
    }
};
struct split_step : reads<collection_step, flow_step, annotation_step> {
    static constexpr auto start(const auto& s, const auto& collection, const auto& flow, const auto& annotations) {
        return split_phase(s.grammar, collection, flow, annotations, s.max_states);
    }
};
struct isocore_step : reads<collection_step, split_step> {
    static constexpr auto start(const auto&, const auto& collection, const auto& split) {
        return isocore_phase(collection, split);
    }
};
struct automaton_step : one_of_two<isocore_step, collection_step> {
    static constexpr bool is_first(const auto& s) { return s.splits_states(); }
};

// The lookaheads

struct source_step : reads<automaton_step> {
    static constexpr auto start(const auto& s, const auto& states) {
        return source_phase(s.grammar, states,
                            s.wants_all_lookaheads ? traced_states::for_all_items : traced_states::for_a_parser);
    }
};
struct lalr_step : reads<properties_step, automaton_step, source_step> {
    static constexpr auto start(const auto& s, const auto& properties, const auto& states, const auto& sources) {
        return lalr_phase(s.grammar, properties, states, sources, states.shift_sets, sources.needs_lookaheads,
                          s.wants_all_lookaheads);
    }
};
struct slr_step : reads<automaton_step, first_follow_step> {
    static constexpr auto start(const auto& s, const auto& states, const auto& sets) {
        return plain_lookahead_phase(s.grammar, states, s.method, &sets);
    }
};
struct lr0_or_lr1_step : reads<automaton_step> {
    template <storage S>
    static constexpr auto start(const auto& s, const automaton<S>& states) {
        return plain_lookahead_phase<S>(s.grammar, states, s.method, nullptr);
    }
};
struct plain_lookahead_step : one_of_two<slr_step, lr0_or_lr1_step> {
    static constexpr bool is_first(const auto& s) { return s.method == method::slr; }
};
struct lookahead_step : one_of_two<lalr_step, plain_lookahead_step> {
    static constexpr bool is_first(const auto& s) { return s.method == method::lalr || s.method == method::ielr; }
};
// Just those that some prefix of each state allows. They tell a conflict of the grammar from one of a weak method.
struct exact_lookahead_step : one_of_two<lalr_step, lookahead_step> {
    static constexpr bool is_first(const auto& s) { return s.method < method::lalr; }
};

// ACTION. Where moves compete on a keyword that may be a name, LALR runs once more to tell which moves read it as a
// keyword.

struct name_removal_step : reads<automaton_step, lookahead_step> {
    static constexpr auto start(const auto& s, const auto& states, const auto& lookahead) {
        return name_removal_phase(s.grammar, states, lookahead);
    }
};
struct keyword_lookahead_step : reads<properties_step, automaton_step, source_step, name_removal_step> {
    static constexpr auto start(const auto& s, const auto& properties, const auto& states, const auto& sources,
                                const auto& without_names) {
        return lalr_phase(s.grammar, properties, states, sources, without_names.shift_sets,
                          without_names.disputes_keyword, /*wants_all=*/false);
    }
};
struct keyword_table_step : reads<automaton_step, lookahead_step, name_removal_step, keyword_lookahead_step> {
    static constexpr auto start(const auto& s, const auto& states, const auto& lookahead, const auto& without_names,
                                const auto& of_keywords) {
        const keyword_arbiter arbiter(s.grammar, states, lookahead, without_names.shift_sets, of_keywords);
        return table_phase(s.grammar, states, lookahead, arbiter);
    }
};
struct plain_table_step : reads<automaton_step, lookahead_step> {
    static constexpr auto start(const auto& s, const auto& states, const auto& lookahead) {
        return table_phase(s.grammar, states, lookahead);
    }
};
struct table_step : one_of_two<keyword_table_step, plain_table_step> {
    static constexpr bool is_first(const auto& s) { return s.grammar.has_keyword_rules(); }
};

// Packing

// Under canonical LR(1) Bison reduces only on a right lookahead, which decides where recovery begins.
constexpr bool has_default_reductions(const auto& s) {
    return s.method != method::lr1 || s.grammar.error_terminal == none;
}

struct pack_step : reads<automaton_step, table_step> {
    static constexpr auto start(const auto& s, const auto& states, const auto& table) {
        return pack_phase(s.grammar, states, table, detail::has_default_reductions(s));
    }
};

// GLR first takes the forks out of ACTION.
struct fork_step : reads<properties_step, automaton_step, lookahead_step, table_step> {
    static constexpr auto start(const auto& s, const auto& properties, const auto& states, const auto& lookahead,
                                const auto& table) {
        return fork_phase(s.grammar, properties, states, lookahead, table, s.method);
    }
};
struct forked_pack_step : reads<automaton_step, fork_step> {
    static constexpr auto start(const auto& s, const auto& states, const auto& forked) {
        return pack_step::start(s, states, forked.table);
    }
};

// What the packed tables would do

template <class Packing>
struct loop_step : reads<final_properties_step, automaton_step, Packing> {
    static constexpr auto start(const auto& s, const auto& properties, const auto& states, const auto& packed) {
        return loop_check_phase(s.grammar, properties, states, packed);
    }
};
template <class Packing>
struct list_step : reads<automaton_step, Packing> {
    static constexpr auto start(const auto& s, const auto& states, const auto& packed) {
        return list_place_phase(s.grammar, states, packed);
    }
};

} // namespace ctlr::detail
