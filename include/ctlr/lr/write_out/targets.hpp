#pragma once

#include <ctlr/lr/automaton.hpp>

namespace ctlr::detail {

// The states that a reduction can lead to. Their kernels have the dot just after the rule's head, and so list the
// occurrences that the reduction could be for.
template <storage S>
struct reduction_targets {
    buffer<state_id, S> states;
    // Of the last reduction, as neighbouring conflicts are mostly about the same one.
    state_id state = none;
    rule_id rule = none;

    constexpr void find(const grammar_data<S>& g, const automaton<S>& a, state_id reducing, rule_id by,
                        long long& work) {
        if (reducing == state && by == rule) return;
        state = reducing;
        rule = by;
        states.size = 0;
        const symbol_id head = g.rules.at[rule].head;
        const int length = g.rule_length(rule);
        if (length == 0) {
            states.push(a.go_to(state, head));
            return;
        }

        state_id source = 0;
        for (int i = 0; i < a.goto_targets.size; ++i) {
            if (a.states.at[a.goto_targets.at[i]].accessing_symbol != head) continue;
            while (a.states.at[source].gotos.end <= i) ++source;
            state_id reached = source;
            for (int place = 0; place < length; ++place) reached = a.go_to(reached, g.body_symbol(rule, place));
            if (reached == state) states.push(a.goto_targets.at[i]);
            work += length * per_transition;
        }
        work += (a.goto_targets.size + a.states.size) * per_goto;
    }

private:
    enum price { per_goto = 4, per_transition = 120 };
};

} // namespace ctlr::detail
