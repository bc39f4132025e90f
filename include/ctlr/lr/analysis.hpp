#pragma once

#include <ctlr/lr/collection.hpp>
#include <ctlr/lr/ielr/isocores.hpp>
#include <ctlr/lr/lalr.hpp>
#include <ctlr/lr/table.hpp>
#include <ctlr/lr/words/keywords.hpp>
#include <ctlr/support/method.hpp>
#include <ctlr/support/phase.hpp>

namespace ctlr::detail {

// The whole construction at once, for run time or for one constant expression.
// compile/construction.hpp runs the same phases in stages.
struct analysis {
    static constexpr storage heap = storage::heap;
    static constexpr int default_max_states = 100'000;

    grammar_data<heap> grammar;
    ctlr::method method;
    grammar_properties<heap> properties;
    first_follow<heap> sets;
    detail::automaton<heap> automaton;
    lookaheads<heap> lookahead; // this and the table are empty if the automaton is too large
    action_table<heap> table;

    constexpr analysis(const grammar_data<heap>& data, ctlr::method how, int max_states = default_max_states)
        : grammar(data), method(how) {
        properties = finish(properties_phase(grammar));
        sets = finish(first_follow_phase(grammar, properties));
        automaton = finish(collection_phase(grammar, properties, &sets, max_states, how == ctlr::method::lr1));
        if (how == ctlr::method::ielr && !automaton.too_large) split_states(max_states);
        if (automaton.too_large) return;

        if (how == ctlr::method::lalr || how == ctlr::method::ielr)
            lookahead = finish(lalr_phase(grammar, properties, automaton, true));
        else
            lookahead = finish(plain_lookahead_phase(grammar, automaton, how, &sets));
        if (!grammar.has_keyword_rules())
            table = finish(table_phase(grammar, automaton, lookahead));
        else
            make_table_with_keywords();
    }

    constexpr detail::action action(state_id state, symbol_id terminal) const {
        return action_of(automaton, table, state, terminal);
    }

private:
    constexpr void make_table_with_keywords() {
        const auto without_names = finish(name_removal_phase(grammar, automaton));
        const auto keywords = finish(lalr_phase(grammar, properties, without_names.automaton, false));
        const keyword_arbiter arbiter(grammar, automaton, lookahead, without_names.automaton, keywords);
        table = finish(table_phase(grammar, automaton, lookahead, arbiter));
    }

    constexpr void split_states(int max_states) {
        const auto merged = finish(lalr_phase(grammar, properties, automaton, true));
        const auto flow = finish(lookahead_flow_phase(grammar, properties, automaton));
        const auto notes = finish(annotation_phase(grammar, automaton, merged, flow));
        const auto split = finish(split_phase(grammar, automaton, flow, notes, max_states));
        automaton = finish(isocore_phase(automaton, split));
    }
};

} // namespace ctlr::detail
