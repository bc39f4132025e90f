#pragma once

// The states that stand between the elements of a built-in list, where recovery may go on with the next element.

#include <ctlr/lr/pack/pack.hpp>

namespace ctlr::detail {

// Only lists whose element can begin with `error` count.
template <storage S>
struct list_places {
    static constexpr int not_in_list = 0; // no transition leads to state 0

    bool any = false;
    // By state. If a list is on top of the stack there: the state in which its next element begins, and the
    // separator that leads to it, if the list has one.
    ints<S> next_element, separator;
    // By state: does an element of a list with separators begin there?
    ints<S> opens_element;
};

template <storage S>
class list_place_phase {
public:
    list_places<S> result;
    long long work = 0;

    constexpr list_place_phase(const grammar_data<S>& grammar, const automaton<S>& states,
                               const packed_tables<S>& tables)
        : g_(grammar), a_(states), tables_(tables) {
        result.next_element.extend(a_.states);
        result.separator.extend(a_.states);
        result.opens_element.extend(a_.states);
        begins_with_error_.extend(g_.symbols);
        begins_with_error_.at[g_.error_terminal] = 1;
    }

    constexpr bool step() {
        if (spreading_) {
            spread_error();
        } else if (state_ < a_.states) {
            visit(state_++);
        } else {
            return false;
        }
        return true;
    }

private:
    static constexpr int separated_length = 3; // list -> list separator element

    // One pass over the rules.
    constexpr void spread_error() {
        spreading_ = false;
        for (int rule = g_.rules - 1; rule > 0; --rule) {
            const int first = g_.item_symbol.at[g_.rule_item.at[rule]];
            if (first < 0 || !begins_with_error_.at[first] || begins_with_error_.at[g_.rule_head.at[rule]]) continue;
            begins_with_error_.at[g_.rule_head.at[rule]] = 1;
            spreading_ = true;
        }
        work += 8 * g_.rules;
    }

    constexpr void visit(int state) {
        work += 10;
        if (needs_no_lookahead(tables_, state)) return;
        for (int i = 0; i < g_.list_rule.size; ++i) {
            const int rule = g_.list_rule.at[i];
            const int element = g_.item_symbol.at[g_.rule_item.at[rule] + g_.rule_length(rule) - 1];
            work += 12;
            if (!begins_with_error_.at[element]) continue;
            if (has_kernel_item(state, g_.rule_item.at[rule] + 1)) note_list_on_top(state, rule);
            if (g_.rule_length(rule) == separated_length && shifts_error(state) &&
                has_goto(state, g_.rule_head.at[rule]))
                result.opens_element.at[state] = 1;
        }
    }

    constexpr void note_list_on_top(int state, int rule) {
        const bool is_separated = g_.rule_length(rule) == separated_length;
        const int separator = g_.item_symbol.at[g_.rule_item.at[rule] + 1];
        const int next = is_separated ? a_.go_to(state, separator) : state;
        work += 40;
        if (!shifts_error(next)) return;
        result.any = true;
        result.next_element.at[state] = next;
        if (!is_separated) return;
        result.separator.at[state] = separator;
        result.opens_element.at[next] = 1;
    }

    constexpr bool has_kernel_item(int state, int item) {
        for (int kernel = a_.kernel_begin.at[state]; kernel < a_.kernel_begin.at[state + 1]; ++kernel, work += 3)
            if (a_.kernel_item.at[kernel] == item) return true;
        return false;
    }
    constexpr bool has_goto(int state, int nonterminal) {
        for (int go = a_.goto_begin.at[state]; go < a_.goto_begin.at[state + 1]; ++go, work += 3)
            if (a_.accessing_symbol.at[a_.goto_target.at[go]] == nonterminal) return true;
        return false;
    }
    constexpr bool shifts_error(int state) const {
        const int code = packed_action(tables_, state, g_.error_terminal);
        return code > 0 && code < tables_.states;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const packed_tables<S>& tables_;
    ints<S> begins_with_error_; // by symbol
    bool spreading_ = true;
    int state_ = 0;
};

} // namespace ctlr::detail
