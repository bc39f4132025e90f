#pragma once

#include <ctlr/lr/steps.hpp>
#include <ctlr/support/phase.hpp>

namespace ctlr::detail {

// The steps of steps.hpp at once, for run time or for one constant expression. It keeps the main results. Any other is
// made anew for each step that reads it.
struct analysis {
    static constexpr storage heap = storage::heap;
    static constexpr int default_max_states = 100'000;
    static constexpr bool wants_all_lookaheads = true;

    grammar_data<heap> grammar;
    ctlr::method method;
    int max_states;

    grammar_properties<heap> properties;
    first_follow<heap> sets;
    detail::automaton<heap> automaton; // until it is split, this is the collection
    lookaheads<heap> lookahead;        // this and the table are empty if the automaton is too large
    action_table<heap> table;

    constexpr bool splits_states() const { return method == ctlr::method::ielr && !automaton.too_large; }

    constexpr table_summary summary() const { return {automaton.states.size, table.shift_reduce, table.reduce_reduce}; }

    constexpr detail::action action(state_id state, symbol_id terminal) const {
        return action_of(automaton, table, state, terminal);
    }

    template <class Step>
    constexpr auto run(Step step) const {
        return run(step, typename Step::inputs{});
    }

private:
    template <class Step, class... Inputs>
    constexpr auto run(Step, reads<Inputs...>) const {
        return finish(Step::start(*this, result_of(Inputs{})...));
    }
    template <class Step, class First, class Second>
    constexpr auto run(Step, one_of_two<First, Second>) const {
        // With `?:`, g++ 12 would destroy the result too early in a constant expression.
        if (Step::is_first(*this)) return run(First{});
        return run(Second{});
    }

    constexpr auto result_of(auto step) const { return run(step); }
    constexpr const auto& result_of(properties_step) const { return properties; }
    constexpr const auto& result_of(first_follow_step) const { return sets; }
    constexpr const auto& result_of(collection_step) const { return automaton; }
    constexpr const auto& result_of(automaton_step) const { return automaton; }
    constexpr const auto& result_of(lookahead_step) const { return lookahead; }
    constexpr const auto& result_of(table_step) const { return table; }

public:
    // It comes last, as it needs the types that the functions above return.
    constexpr analysis(const grammar_data<heap>& data, ctlr::method how, int most_states = default_max_states)
        : grammar(data), method(how), max_states(most_states) {
        properties = run(properties_step{});
        sets = run(first_follow_step{});
        automaton = run(collection_step{});
        if (splits_states()) automaton = run(isocore_step{});
        if (automaton.too_large) return;
        lookahead = run(lookahead_step{});
        table = run(table_step{});
    }
};

} // namespace ctlr::detail
