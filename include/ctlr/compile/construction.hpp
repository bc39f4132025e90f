#pragma once

// The phases of lr/analysis.hpp as jobs for compile/stages.hpp. A job runs only if something reads its result.

#include <ctlr/compile/declaration.hpp>
#include <ctlr/compile/stages.hpp>
#include <ctlr/lr/collection.hpp>
#include <ctlr/lr/ielr/isocores.hpp>
#include <ctlr/lr/lalr.hpp>
#include <ctlr/lr/loops.hpp>

namespace ctlr::detail {

template <class G>
struct load_job {
    static constexpr auto start() { return load_phase<storage::staged>(declared<G>::data); }
};
template <class G>
inline constexpr const auto& grammar_of = result_of<load_job<G>>.grammar;

template <class G>
struct properties_job {
    static constexpr auto start() { return properties_phase(grammar_of<G>); }
};
template <class G>
inline constexpr const auto& properties_of = result_of<properties_job<G>>;

template <class G>
struct first_follow_job {
    static constexpr auto start() { return first_follow_phase(grammar_of<G>, properties_of<G>); }
};

template <class G>
struct collection_job {
    static constexpr auto start() {
        if constexpr (method_of<G> == method::lr1)
            return collection_phase(grammar_of<G>, properties_of<G>, &result_of<first_follow_job<G>>,
                                    limits_of<G>.states, true);
        else
            return collection_phase<storage::staged>(grammar_of<G>, properties_of<G>, nullptr, limits_of<G>.states);
    }
};
template <class G>
inline constexpr const auto& collection_of = result_of<collection_job<G>>;

template <class G>
struct merged_lookahead_job {
    static constexpr auto start() { return lalr_phase(grammar_of<G>, properties_of<G>, collection_of<G>, true); }
};
template <class G>
struct flow_job {
    static constexpr auto start() { return lookahead_flow_phase(grammar_of<G>, properties_of<G>, collection_of<G>); }
};
template <class G>
struct annotation_job {
    static constexpr auto start() {
        return annotation_phase(grammar_of<G>, collection_of<G>, result_of<merged_lookahead_job<G>>,
                                result_of<flow_job<G>>);
    }
};
template <class G>
struct split_job {
    static constexpr auto start() {
        return split_phase(grammar_of<G>, collection_of<G>, result_of<flow_job<G>>, result_of<annotation_job<G>>,
                           limits_of<G>.states);
    }
};
template <class G>
struct isocore_job {
    static constexpr auto start() { return isocore_phase(collection_of<G>, result_of<split_job<G>>); }
};

template <class G>
inline constexpr const auto& automaton_of = result_of<
    std::conditional_t<method_of<G> == method::ielr && !collection_of<G>.too_large, isocore_job<G>, collection_job<G>>>;

template <class G>
struct lookahead_job {
    static constexpr auto start() {
        if constexpr (method_of<G> == method::lalr || method_of<G> == method::ielr)
            return lalr_phase(grammar_of<G>, properties_of<G>, automaton_of<G>, false);
        else if constexpr (method_of<G> == method::slr)
            return plain_lookahead_phase(grammar_of<G>, automaton_of<G>, method::slr, &result_of<first_follow_job<G>>);
        else
            return plain_lookahead_phase<storage::staged>(grammar_of<G>, automaton_of<G>, method_of<G>, nullptr);
    }
};

template <class G>
struct table_job {
    static constexpr auto start() { return table_phase(grammar_of<G>, automaton_of<G>, result_of<lookahead_job<G>>); }
};
template <class G>
inline constexpr const auto& action_table_of = result_of<table_job<G>>;

template <class G>
struct pack_job {
    static constexpr auto start() { return pack_phase(grammar_of<G>, automaton_of<G>, action_table_of<G>); }
};
template <class G>
inline constexpr const auto& packed_of = result_of<pack_job<G>>;

template <class G>
struct loop_job {
    static constexpr auto start() {
        return loop_check_phase(grammar_of<G>, properties_of<G>, automaton_of<G>, packed_of<G>);
    }
};

} // namespace ctlr::detail
