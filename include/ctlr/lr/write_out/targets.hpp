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

        find_places(a.closures, head);
        for (state_id source = 0; source < a.states.size; ++source) {
            const int head_place = places_.at[a.states.at[source].closure];
            if (head_place == none) continue;
            state_id reached = source;
            for (int place = 0; place < length; ++place) reached = a.go_to(reached, g.body_symbol(rule, place));
            if (reached == state) states.push(a.goto_targets.at[a.states.at[source].gotos.begin + head_place]);
            work += length * per_transition;
        }
        work += (a.closures.heads.size + a.closures.records.size + a.states.size) * per_look;
    }

private:
    enum price { per_look = 4, per_transition = 120 };

    constexpr void find_places(const closure_set<S>& c, symbol_id head) {
        places_.size = 0;
        for (closure_id closure = 0; closure < c.records.size; ++closure) {
            const range heads = c.records.at[closure].heads;
            int i = heads.begin;
            for (const int end = heads.end; i < end && c.heads.at[i].symbol != head;) ++i;
            places_.push(i < heads.end ? i - heads.begin : none);
        }
    }

    ints<S> places_; // by closure: that of the rule's head among its heads, or none
};

} // namespace ctlr::detail
