#pragma once

// The phases of lr/ as jobs for stages.hpp, in the order of lr/analysis.hpp. A job runs only if something reads its
// result.

#include <ctlr/compile/declaration.hpp>
#include <ctlr/compile/stages.hpp>
#include <ctlr/lr/collection.hpp>
#include <ctlr/lr/ielr/isocores.hpp>
#include <ctlr/lr/lalr.hpp>
#include <ctlr/lr/pack/forks.hpp>
#include <ctlr/lr/pack/list_places.hpp>
#include <ctlr/lr/pack/loops.hpp>
#include <ctlr/lr/pack/pack.hpp>
#include <ctlr/lr/words/keywords.hpp>

namespace ctlr::detail {

// `Source::grammar` is the grammar as it was declared, or as it is written out.
template <class Source, method Method, int MaxStates>
struct construction {
    static constexpr storage staged = storage::staged;
    static constexpr method how = Method;

    // The grammar

    static constexpr const grammar_data<staged>& grammar = Source::grammar;

    struct properties_job {
        static constexpr auto start() { return properties_phase(grammar); }
    };
    static constexpr const grammar_properties<staged>& properties = result_of<properties_job>;

    struct final_properties_job {
        static constexpr auto start() { return properties_phase(grammar, end_taken_as::empty); }
    };
    struct endless_properties_job {
        static constexpr auto start() { return properties_phase(grammar, end_taken_as::impossible); }
    };
    // As they are at the end of the input.
    static constexpr const grammar_properties<staged>& final_properties =
        result_of<either<grammar.end_matching_rule == none, properties_job, final_properties_job>>;

    struct first_follow_job {
        static constexpr auto start() { return first_follow_phase(grammar, properties); }
    };

    // The states

    struct collection_job {
        static constexpr auto start() {
            if constexpr (Method == method::lr1)
                return collection_phase(grammar, properties, &result_of<first_follow_job>, MaxStates, /*lr1=*/true);
            else
                return collection_phase<staged>(grammar, properties, nullptr, MaxStates);
        }
    };
    static constexpr const detail::automaton<staged>& collection = result_of<collection_job>;

    // IELR splits some of them.
    struct merged_lookahead_job {
        static constexpr auto start() { return lalr_phase(grammar, properties, collection, /*wants_all=*/true); }
    };
    struct flow_job {
        static constexpr auto start() { return lookahead_flow_phase(grammar, properties, collection); }
    };
    struct annotation_job {
        static constexpr auto start() {
            return annotation_phase(grammar, collection, result_of<merged_lookahead_job>, result_of<flow_job>);
        }
    };
    struct split_job {
        static constexpr auto start() {
            return split_phase(grammar, collection, result_of<flow_job>, result_of<annotation_job>, MaxStates);
        }
    };
    struct isocore_job {
        static constexpr auto start() { return isocore_phase(collection, result_of<split_job>); }
    };
    static constexpr const detail::automaton<staged>& automaton =
        result_of<std::conditional_t<Method == method::ielr && !collection.too_large, isocore_job, collection_job>>;

    // The tables

    struct lookahead_job {
        static constexpr auto start() {
            if constexpr (Method == method::lalr || Method == method::ielr)
                return lalr_phase(grammar, properties, automaton, /*wants_all=*/false);
            else if constexpr (Method == method::slr)
                return plain_lookahead_phase(grammar, automaton, Method, &result_of<first_follow_job>);
            else
                return plain_lookahead_phase<staged>(grammar, automaton, Method, nullptr);
        }
    };
    struct name_job {
        static constexpr auto start() { return name_removal_phase(grammar, automaton); }
    };
    struct keyword_lookahead_job {
        static constexpr auto start() {
            return lalr_phase(grammar, properties, result_of<name_job>.automaton, /*wants_all=*/false);
        }
    };
    struct table_job {
        static constexpr auto start() {
            if constexpr (!grammar.has_keyword_rules())
                return table_phase(grammar, automaton, result_of<lookahead_job>);
            else
                return table_phase(grammar, automaton, result_of<lookahead_job>,
                                   keyword_arbiter(grammar, automaton, result_of<lookahead_job>,
                                                   result_of<name_job>.automaton, result_of<keyword_lookahead_job>));
        }
    };
    static constexpr const action_table<staged>& table = result_of<table_job>;

    // Under canonical LR(1) Bison reduces only on a right lookahead, which decides where recovery begins.
    static constexpr bool reduces_by_default = Method != method::lr1 || grammar.error_terminal == none;

    struct pack_job {
        static constexpr auto start() { return pack_phase(grammar, automaton, table, reduces_by_default); }
    };
    static constexpr const packed_tables<staged>& packed = result_of<pack_job>;

    // What the packed tables would do

    struct loop_job {
        static constexpr auto start() { return loop_check_phase(grammar, final_properties, automaton, packed); }
    };
    struct list_job {
        static constexpr auto start() { return list_place_phase(grammar, automaton, packed); }
    };
};

// The same for GLR. Only what is packed differs.
template <class Plain>
struct forked : Plain {
    struct fork_job {
        static constexpr auto start() {
            return fork_phase(Plain::grammar, Plain::properties, Plain::automaton,
                              result_of<typename Plain::lookahead_job>, Plain::table, Plain::how);
        }
    };
    static constexpr const packed_forks<storage::staged>& forks = result_of<fork_job>.forks;

    struct pack_job {
        static constexpr auto start() {
            return pack_phase(Plain::grammar, Plain::automaton, result_of<fork_job>.table, Plain::reduces_by_default);
        }
    };
    static constexpr const packed_tables<storage::staged>& packed = result_of<pack_job>;

    struct loop_job {
        static constexpr auto start() {
            return loop_check_phase(Plain::grammar, Plain::final_properties, Plain::automaton, packed);
        }
    };
    struct list_job {
        static constexpr auto start() { return list_place_phase(Plain::grammar, Plain::automaton, packed); }
    };
};

// Without an empty rule, each reduction leaves the stack no higher, and sound rules have no cycle.
template <class Built>
constexpr endless_reduction loop_in() {
    if constexpr (Built::automaton.closures.empty_rules.size > 0 || Built::grammar.end_matching_rule != none)
        return result_of<typename Built::loop_job>;
    else
        return {};
}

// Grammars of one shape share their construction.
template <class G>
using as_declared = construction<declared<G>, method_of<G>, limits_of<G>.states>;

} // namespace ctlr::detail
