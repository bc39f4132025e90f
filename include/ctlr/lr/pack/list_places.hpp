#pragma once

// The states that stand between the elements of a built-in list, where recovery may go on with the next element.

#include <ctlr/lr/pack/format.hpp>

namespace ctlr::detail {

// Zero rather than `none`, since these tables are frozen as unsigned numbers. No transition leads to state 0.
inline constexpr state_id not_in_list = 0;

// Only lists whose element can begin with `error` count.
template <storage S>
struct list_places {
    bool any = false;
    // By state. If a list is on top of the stack there: the state in which its next element begins, and the separator
    // that leads to it, if the list has one.
    buffer<state_id, S> next_element;
    buffer<symbol_id, S> separator;
    // By state: does an element of a list with separators begin there?
    flags<S> opens_element;
};

// The grammar must use `error`.
template <storage S>
class list_place_phase {
public:
    list_places<S> result;
    long long work = 0;

    constexpr list_place_phase(const grammar_data<S>& grammar, const automaton<S>& states,
                               const packed_tables<S>& tables)
        : g_(grammar), a_(states), tables_(tables) {
        result.next_element.extend(a_.states.size);
        result.separator.extend(a_.states.size);
        result.opens_element.extend(a_.states.size);
        begins_with_error_.extend(g_.symbols.size);
        begins_with_error_.at[g_.error_terminal] = true;
    }

    constexpr bool step() {
        if (is_spreading_)
            spread_error();
        else if (next_state_ < a_.states.size)
            visit(next_state_++);
        else
            return false;
        return true;
    }

private:
    enum price { per_rule = 10, per_state = 14, per_list = 20, per_item = 4 };

    // One pass over the rules.
    constexpr void spread_error() {
        is_spreading_ = false;
        for (rule_id rule = g_.rules.size - 1; rule > 0; --rule) {
            const symbol_id first = g_.body_symbol(rule, 0);
            const symbol_id head = g_.rules.at[rule].head;
            if (first == none || !begins_with_error_.at[first] || begins_with_error_.at[head]) continue;
            begins_with_error_.at[head] = true;
            is_spreading_ = true;
        }
        work += g_.rules.size * per_rule;
    }

    constexpr void visit(state_id state) {
        work += per_state;
        // A state with a list on top is entered on it, and one in which a list begins has a goto on it.
        const state_record& visited = a_.states.at[state];
        if (visited.accessing_symbol < g_.terminal_count && visited.gotos.begin == visited.gotos.end) return;
        if (needs_no_lookahead(tables_, state)) return;
        for (int i = 0; i < g_.list_rules.size; ++i) {
            const auto [rule, is_separated] = g_.list_rules.at[i];
            const rule_record& record = g_.rules.at[rule];
            // An element that is written out may be several symbols, or none.
            const symbol_id element = g_.body_symbol(rule, is_separated ? 2 : 1);
            if (element == none || !begins_with_error_.at[element]) continue;

            const symbol_id separator = is_separated ? g_.body_symbol(rule, 1) : none;
            if (has_kernel_item(state, record.first_item + 1)) note_list_on_top(state, separator);
            // The first element has no separator before it, so it begins in the state that has the goto on the list.
            if (is_separated && shifts_error(state) && has_goto(state, record.head))
                result.opens_element.at[state] = true;
        }
        work += g_.list_rules.size * per_list;
    }

    constexpr void note_list_on_top(state_id state, symbol_id separator) {
        const state_id next = separator == none ? state : a_.go_to(state, separator);
        if (!shifts_error(next)) return;
        result.any = true;
        result.next_element.at[state] = next;
        if (separator == none) return;
        result.separator.at[state] = separator;
        result.opens_element.at[next] = true;
    }

    constexpr bool has_kernel_item(state_id state, item_id item) {
        const range kernel = a_.states.at[state].kernel;
        work += kernel.size() * per_item;
        for (int i = kernel.begin; i < kernel.end; ++i)
            if (a_.kernel_items.at[i] == item) return true;
        return false;
    }

    constexpr bool has_goto(state_id state, symbol_id nonterminal) {
        const range heads = a_.closure_of(state).heads;
        work += heads.size() * per_item;
        for (int i = heads.begin; i < heads.end; ++i)
            if (a_.closures.heads.at[i].symbol == nonterminal) return true;
        return false;
    }

    constexpr bool shifts_error(state_id state) const {
        return shift_target(tables_, state, g_.error_terminal) != none;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const packed_tables<S>& tables_;
    flags<S> begins_with_error_; // by symbol
    bool is_spreading_ = true;
    state_id next_state_ = 0;
};

} // namespace ctlr::detail
