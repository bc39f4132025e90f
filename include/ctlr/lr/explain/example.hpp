#pragma once

// An example is a small parse tree around a conflict, kept as the moves that an LR parser would make it by.

#include <ctlr/lr/explain/removed_moves.hpp>
#include <ctlr/lr/first_follow.hpp>

namespace ctlr::detail {

struct example_move {
    enum move_kind {
        symbol,  // it goes on the stack, whether it is a terminal or not
        nothing, // so does this nonterminal, which is empty
        reduce,  // by this rule
        dot      // the conflict is about the next move
    };
    move_kind kind;
    int number;
};

struct example {
    range moves;    // empty if there is no example
    state_id start; // before the first move
    item_id item;   // in conflict: complete for a reduction, and for a shift one with the terminal after its dot
    // If that is in an empty rule, or in one of the library's: the user's own rule around it. Otherwise none.
    item_id enclosing;
};

// An item that shifts the terminal in this state; for the end marker, the one that accepts.
template <storage S>
constexpr item_id shifting_item(const grammar_data<S>& g, const automaton<S>& a, state_id state, symbol_id terminal) {
    const state_id target = a.go_to(state, terminal);
    if (target != none && !(a.states.at[state].accepts && terminal == g.end_terminal()))
        return a.kernel_items.at[a.states.at[target].kernel.begin] - 1;
    int kernel = a.states.at[state].kernel.begin;
    while (g.head_of_item(a.kernel_items.at[kernel]) != g.accept_symbol()) ++kernel;
    return a.kernel_items.at[kernel];
}

// All that the searches for examples know of a grammar and its table.
template <storage S>
struct conflict_setting {
    const grammar_data<S>& g;
    const grammar_properties<S>& properties;
    const first_follow<S>& sets;
    const automaton<S>& a;
    const action_table<S>& table;
};

// Plays an example through, to see that it makes no move which precedence has removed.
template <storage S>
class example_referee {
public:
    constexpr explicit example_referee(const conflict_setting<S>& setting) : s_(setting) {}

    constexpr bool allows(const buffer<example_move, S>& moves, range shown, state_id start, long long& work) {
        if (s_.table.settlements.size == 0) return true;
        work += shown.size() * per_move;
        stack_.size = 0;
        stack_.push(start);
        for (int i = shown.begin; i < shown.end; ++i) {
            const auto [kind, number] = moves.at[i];
            const state_id top = stack_.at[stack_.size - 1];
            if (kind == example_move::dot) continue;
            if (kind == example_move::symbol && !can_begin(top, number)) return false;
            if (kind != example_move::reduce) {
                stack_.push(s_.a.go_to(top, number));
                continue;
            }

            const symbol_id head = s_.g.rules.at[number].head;
            if (head == s_.g.accept_symbol()) break;
            if (!can_reduce(top, number, next_symbol(moves, {i, shown.end}))) return false;
            stack_.size -= s_.g.rule_length(number);
            stack_.push(s_.a.go_to(stack_.at[stack_.size - 1], head));
        }
        return true;
    }

private:
    enum price { per_move = 250 };

    // Or none, if the example leaves that open.
    constexpr symbol_id next_symbol(const buffer<example_move, S>& moves, range rest) const {
        for (int i = rest.begin; i < rest.end; ++i)
            if (moves.at[i].kind == example_move::symbol) return moves.at[i].number;
        const example_move last = moves.at[rest.end - 1];
        return s_.g.rules.at[last.number].head == s_.g.accept_symbol() ? s_.g.end_terminal() : none;
    }

    // For a nonterminal, one of the terminals that it can begin with will do.
    template <class Predicate>
    constexpr bool holds_for_a_beginning(symbol_id symbol, Predicate holds) const {
        if (symbol == none || s_.properties.nullable.at[symbol]) return true;
        const set_id first = s_.sets.first(symbol);
        for (symbol_id each = s_.sets.sets.next(first, 0); each != none; each = s_.sets.sets.next(first, each + 1))
            if (holds(each)) return true;
        return false;
    }

    constexpr bool can_begin(state_id state, symbol_id symbol) const {
        return holds_for_a_beginning(symbol,
                                     [&](symbol_id first) { return !is_shift_removed(s_.table, state, first); });
    }
    constexpr bool can_reduce(state_id state, rule_id rule, symbol_id next) const {
        return holds_for_a_beginning(
            next, [&](symbol_id first) { return !is_reduction_removed(s_.table, state, rule, first); });
    }

    conflict_setting<S> s_;
    buffer<state_id, S> stack_;
};

} // namespace ctlr::detail
