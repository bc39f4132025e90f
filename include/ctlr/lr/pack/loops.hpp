#pragma once

#include <ctlr/lr/pack/pack.hpp>

namespace ctlr::detail {

// With `S -> A S b` and an empty A, settling a conflict for the reduction can make the parser push A forever.
struct endless_reduction {
    int rule = -1, terminal = 0; // -1 if there is none
};

// A run without end stays on transitions by nullable symbols, so only states that lead into a cycle of those can
// start one. Such states are rare; from each, the phase tries every lookahead.
template <storage S>
class loop_check_phase {
public:
    endless_reduction result;
    long long work = 0;

    constexpr loop_check_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                               const automaton<S>& states, const packed_tables<S>& tables)
        : g_(grammar), properties_(properties), a_(states), t_(tables) {
        open_.extend(a_.states), newest_edge_.extend(a_.states), on_stack_.extend(a_.states), older_edge_.push(0),
            source_.push(0);
    }

    constexpr bool step() {
        work += 8;
        if (linked_ < a_.states)
            link(linked_++);
        else if (harmless_.size > 0)
            peel(harmless_.at[--harmless_.size]);
        else if (tried_ == a_.states)
            return false;
        else if (open_.at[tried_] == 0 || terminal_ > g_.terminals)
            ++tried_, terminal_ = 0;
        else
            run(tried_, terminal_++);
        return result.rule < 0;
    }

private:
    constexpr void link(int state) {
        for (int go = a_.goto_begin.at[state]; go < a_.goto_begin.at[state + 1]; ++go, work += 6)
            if (properties_.nullable.at[a_.accessing_symbol.at[a_.goto_target.at[go]]]) {
                ++open_.at[state], source_.push(state), older_edge_.push(newest_edge_.at[a_.goto_target.at[go]]);
                newest_edge_.at[a_.goto_target.at[go]] = source_.size - 1;
            }
        if (open_.at[state] == 0 && a_.accessing_symbol.at[state] >= g_.terminals) harmless_.push(state);
    }
    constexpr void peel(int state) {
        for (int edge = newest_edge_.at[state]; edge != 0; edge = older_edge_.at[edge], work += 6)
            if (--open_.at[source_.at[edge]] == 0) harmless_.push(source_.at[edge]);
    }

    // The run is endless if it stacks a state on top of itself.
    constexpr void run(int start, int terminal) {
        stack_.push(start), on_stack_.at[start] = 1;
        for (int empty_rule = -1;; work += 30) {
            const int rule = packed_action(t_, stack_.at[stack_.size - 1], terminal) - t_.states;
            if (rule <= 0 || g_.rule_length(rule) >= stack_.size) break;
            if (g_.rule_length(rule) == 0) empty_rule = rule;
            pop_to(stack_.size - g_.rule_length(rule));
            const int next = packed_goto(t_, stack_.at[stack_.size - 1], g_.rule_head.at[rule] - g_.terminals);
            if (on_stack_.at[next]) {
                result = {empty_rule, terminal};
                break;
            }
            stack_.push(next), on_stack_.at[next] = 1;
        }
        pop_to(0), work += 30;
    }
    constexpr void pop_to(int size) {
        while (stack_.size > size) on_stack_.at[stack_.at[--stack_.size]] = 0;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const automaton<S>& a_;
    const packed_tables<S>& t_;
    ints<S> open_, newest_edge_, older_edge_, source_, harmless_, stack_, on_stack_;
    int linked_ = 0, tried_ = 0, terminal_ = 0;
};

} // namespace ctlr::detail
