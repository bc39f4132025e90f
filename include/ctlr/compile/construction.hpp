#pragma once

// The steps of lr/steps.hpp as jobs for stages.hpp. A job runs only if something reads its result.

#include <ctlr/compile/declaration.hpp>
#include <ctlr/compile/stages.hpp>
#include <ctlr/lr/steps.hpp>

namespace ctlr::detail {

template <class Settings, class Step, class Inputs = typename Step::inputs>
struct step_job;

template <class Settings, class Step>
using job_for = typename step_job<Settings, Step>::type;

template <class Settings, class Step, class... Inputs>
struct step_job<Settings, Step, reads<Inputs...>> {
    using type = step_job;
    static constexpr auto start() { return Step::start(Settings{}, result_of<job_for<Settings, Inputs>>...); }
};
template <class Settings, class Step, class First, class Second>
struct step_job<Settings, Step, one_of_two<First, Second>> {
    using type = job_for<Settings, either<Step::is_first(Settings{}), First, Second>>;
};

// `Source::grammar` is the grammar as it was declared, or as it is written out.
template <class Source, ctlr::method Method, int MaxStates>
struct build_settings {
    static constexpr const grammar_data<storage::staged>& grammar = Source::grammar;
    static constexpr ctlr::method method = Method;
    static constexpr int max_states = MaxStates;
    static constexpr bool wants_all_lookaheads = false;

    static constexpr bool splits_states() {
        if constexpr (Method == ctlr::method::ielr)
            return !result_of<job_for<build_settings, collection_step>>.too_large;
        else
            return false;
    }
};

template <class Source, method Method, int MaxStates, class Packing = pack_step>
struct construction {
    static constexpr storage staged = storage::staged;
    static constexpr method how = Method;
    using settings = build_settings<Source, Method, MaxStates>;

    template <class Step>
    using job = job_for<settings, Step>;

    static constexpr const grammar_data<staged>& grammar = Source::grammar;
    static constexpr const grammar_properties<staged>& properties = result_of<job<properties_step>>;
    static constexpr const grammar_properties<staged>& final_properties = result_of<job<final_properties_step>>;
    static constexpr const detail::automaton<staged>& collection = result_of<job<collection_step>>;
    static constexpr const detail::automaton<staged>& automaton = result_of<job<automaton_step>>;
    static constexpr const action_table<staged>& table = result_of<job<table_step>>;
    static constexpr const packed_tables<staged>& packed = result_of<job<Packing>>;
    static constexpr bool reduces_by_default = has_default_reductions(settings{});

    using loop_job = step_job<settings, loop_step<Packing>>;
    using list_job = step_job<settings, list_step<Packing>>;
    using name_job = step_job<settings, name_removal_step>;
    using first_follow_job = step_job<settings, first_follow_step>;
    using endless_properties_job = step_job<settings, properties_with<end_taken_as::impossible>>;
};

// The same for GLR. Only what is packed differs.
template <class Plain>
struct forked;
template <class Source, method Method, int MaxStates>
struct forked<construction<Source, Method, MaxStates>> : construction<Source, Method, MaxStates, forked_pack_step> {
    static constexpr const packed_forks<storage::staged>& forks =
        result_of<job_for<build_settings<Source, Method, MaxStates>, fork_step>>.forks;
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
