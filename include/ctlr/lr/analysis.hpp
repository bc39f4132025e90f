#pragma once

#include <ctlr/lr/collection.hpp>
#include <ctlr/lr/ielr/isocores.hpp>
#include <ctlr/lr/lalr.hpp>
#include <ctlr/lr/table.hpp>
#include <ctlr/support/method.hpp>
#include <ctlr/support/phase.hpp>

namespace ctlr::detail {

// The whole construction at once, for run time or for one constant expression.
// compile/construction.hpp runs the same phases in stages.
struct analysis {
    static constexpr storage heap = storage::heap;

    grammar_data<heap> grammar;
    ctlr::method method;
    grammar_properties<heap> properties;
    first_follow<heap> sets;
    automaton<heap> states;
    lookaheads<heap> lookahead; // this and the table are empty if states.too_large
    action_table<heap> table;

    constexpr analysis(const grammar_data<heap>& data, ctlr::method how, int max_states = 100'000)
        : grammar(data), method(how) {
        properties = finish(properties_phase(grammar));
        sets = finish(first_follow_phase(grammar, properties));
        states = finish(collection_phase(grammar, properties, &sets, max_states, how == ctlr::method::lr1));
        if (how == ctlr::method::ielr && !states.too_large) split_states(max_states);
        if (states.too_large) return;
        if (how == ctlr::method::lalr || how == ctlr::method::ielr)
            lookahead = finish(lalr_phase(grammar, properties, states, true));
        else
            lookahead = finish(plain_lookahead_phase(grammar, states, how, &sets));
        table = finish(table_phase(grammar, states, lookahead));
    }

    constexpr detail::action action(int state, int terminal) const { return action_of(states, table, state, terminal); }

private:
    constexpr void split_states(int max_states) {
        const auto merged = finish(lalr_phase(grammar, properties, states, true));
        const auto flow = finish(lookahead_flow_phase(grammar, properties, states));
        const auto notes = finish(annotation_phase(grammar, states, merged, flow));
        const auto split = finish(split_phase(grammar, states, flow, notes, max_states));
        states = finish(isocore_phase(states, split));
    }
};

} // namespace ctlr::detail
