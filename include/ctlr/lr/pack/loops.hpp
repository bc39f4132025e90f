#pragma once

#include <ctlr/lr/pack/format.hpp>
#include <ctlr/lr/properties.hpp>

namespace ctlr::detail {

// With `S -> A S b` and an empty A, settling a conflict for the reduction can make the parser push A for ever.
struct endless_reduction {
    rule_id rule = none; // the empty rule, or one that holds `end`; none if the parser always gets on
    int column = 0;      // of the lookahead in ACTION
};

// A run without end stays on gotos by nullable symbols, so only a state that leads into a cycle of those can start one.
// A topological sort takes away all others. The rest are rare, and from each the phase tries every lookahead.
template <storage S>
class loop_check_phase {
public:
    endless_reduction result;
    long long work = 0;

    // The properties must count `end` as empty.
    constexpr loop_check_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                               const automaton<S>& states, const packed_tables<S>& tables)
        : g_(grammar), properties_(properties), a_(states), tables_(tables), sources_(states.states.size) {
        unsorted_gotos_.extend(a_.states.size);
        is_on_stack_.extend(a_.states.size);
    }

    constexpr bool step() {
        work += per_step;
        if (next_to_link_ < a_.states.size) {
            link(next_to_link_++);
        } else if (sorted_.size > 0) {
            remove_gotos_to(sorted_.pop());
        } else if (suspect_ == a_.states.size) {
            return false;
        } else if (unsorted_gotos_.at[suspect_] > 0 && column_ <= g_.terminal_count) {
            reduce_from(suspect_, column_++);
        } else {
            ++suspect_;
            column_ = 0;
        }
        return result.rule == none;
    }

private:
    enum price { per_step = 14, per_goto = 8, per_reduction = 50 };

    constexpr void link(state_id state) {
        const range gotos = a_.states.at[state].gotos;
        for (int i = gotos.begin; i < gotos.end; ++i) {
            if (!properties_.nullable.at[a_.states.at[a_.goto_targets.at[i]].accessing_symbol]) continue;
            ++unsorted_gotos_.at[state];
            sources_.add(a_.goto_targets.at[i], state);
        }
        if (unsorted_gotos_.at[state] == 0 && a_.states.at[state].accessing_symbol >= g_.terminal_count)
            sorted_.push(state);
        work += (gotos.end - gotos.begin) * per_goto;
    }

    constexpr void remove_gotos_to(state_id state) {
        for (int link = sources_.first.at[state]; link != end_of_list; link = sources_.next.at[link]) {
            const state_id source = sources_.value.at[link];
            if (--unsorted_gotos_.at[source] == 0) sorted_.push(source);
            work += per_goto;
        }
    }

    // The run is endless if it stacks a state on top of itself. One that pops `start` is some other state's concern.
    constexpr void reduce_from(state_id start, int column) {
        rule_id last_empty_rule = none;
        state_id after_empty_rule = start;
        state_id top = start;
        while (!is_on_stack_.at[top]) {
            stack_.push(top);
            is_on_stack_.at[top] = true;
            work += per_reduction;

            const action_code code = packed_action(tables_, top, column);
            if (!tables_.codes.is_reduction(code)) return pop_to(0);
            const rule_id rule = tables_.codes.rule_of(code);
            const int length = g_.stacked_length(rule);
            if (length >= stack_.size) return pop_to(0);

            pop_to(stack_.size - length);
            top = packed_goto(tables_, stack_.at[stack_.size - 1], g_.rules.at[rule].head - g_.terminal_count);
            if (length > 0) continue;
            last_empty_rule = rule;
            after_empty_rule = top;
        }
        // The rule for `end` itself would say little.
        const item_id after_end = a_.kernel_items.at[a_.states.at[after_empty_rule].kernel.begin];
        result = {last_empty_rule == g_.end_matching_rule ? g_.items.at[after_end].rule : last_empty_rule, column};
        pop_to(0);
    }

    constexpr void pop_to(int size) {
        while (stack_.size > size) is_on_stack_.at[stack_.pop()] = false;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const automaton<S>& a_;
    const packed_tables<S>& tables_;

    // Of the gotos by nullable symbols, by state: where those into it come from, and how many out of it are left.
    linked_lists<S> sources_;
    ints<S> unsorted_gotos_;
    buffer<state_id, S> sorted_;

    buffer<state_id, S> stack_;
    flags<S> is_on_stack_;

    state_id next_to_link_ = 0;
    state_id suspect_ = 0;
    int column_ = 0;
};

} // namespace ctlr::detail
