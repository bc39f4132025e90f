#pragma once

#include <ctlr/support/bits.hpp>

namespace ctlr::detail {

// The closure items of a state: all rules of some nonterminals, its heads, with the dot in front. They depend
// only on the nonterminals that follow a dot in the kernel, so many states share one closure, and with it
// most of their transitions. That is what makes grammars with long keyword lists affordable.
//
// Here and below, `x_begin.at[i]` to `x_begin.at[i + 1]` is the range of the x that belong to i.
template <storage S>
struct closure_set {
    // Heads, in the order in which closure adds them. LR(1) gives each a lookahead set.
    ints<S> head_begin, head_symbol, head_lookahead;
    ints<S> head_move; // the move on the head's own symbol, or -1

    // A move gathers the closure items that have one symbol after the dot.
    ints<S> move_begin, move_symbol, move_entry;
    ints<S> move_target; // for states with no transition of their own on the symbol; -1 if there are none
    ints<S> move_mixed;  // does any state have a transition of its own on the symbol?

    // A move's items, with the dot moved, as a list that -1 ends; and the head that each comes from.
    ints<S> entry_item, entry_head, entry_next;

    ints<S> empty_begin, empty_rule, empty_head; // the empty rules
    ints<S> shift_set;                           // by closure: the terminals that it has moves on

    constexpr int size() const { return shift_set.size; }

    constexpr int find_move(int closure, int symbol) const {
        for (int move = move_begin.at[closure]; move < move_begin.at[closure + 1]; ++move)
            if (move_symbol.at[move] == symbol) return move;
        return -1;
    }
};

// A collection of item sets with its goto function. Every method yields this type.
// State i is the initial state of start symbol i.
template <storage S>
struct automaton {
    int states = 0;
    bool too_large = false; // construction gave up, and nothing else here is valid

    closure_set<S> closures;
    bit_sets<S> shift_sets;
    bit_sets<S> lookahead_sets; // LR(1) only

    // By state.
    ints<S> accessing_symbol; // on every transition into it; -1 for an initial state
    ints<S> closure_of;
    ints<S> shift_set;    // the terminals that it has transitions on, and the end marker if it accepts
    ints<S> accepts;      // does it hold a complete start rule?
    ints<S> only_reduces; // is its one move a reduction, so that no lookahead is needed?

    ints<S> kernel_begin, kernel_item, kernel_lookahead;
    ints<S> own_begin, own_target;   // transitions that override or add to the closure's moves
    ints<S> goto_begin, goto_target; // one transition for each head of the closure, in the same order
    // In order of rule. The source is an index into kernel_item, or for an empty rule ~(its head's place in the
    // closure).
    ints<S> reduction_begin, reduction_rule, reduction_source;

    constexpr int own_transition(int state, int symbol) const {
        for (int own = own_begin.at[state]; own < own_begin.at[state + 1]; ++own)
            if (accessing_symbol.at[own_target.at[own]] == symbol) return own_target.at[own];
        return -1;
    }

    // The textbook's goto(state, symbol), or -1.
    constexpr int go_to(int state, int symbol) const {
        const int own = own_transition(state, symbol);
        const int move = own >= 0 ? -1 : closures.find_move(closure_of.at[state], symbol);
        return move < 0 ? own : closures.move_target.at[move];
    }

    // Appends the target of every transition from `state`.
    template <class Ints>
    constexpr void list_successors(int state, Ints& out) const {
        for (int own = own_begin.at[state]; own < own_begin.at[state + 1]; ++own) out.push(own_target.at[own]);
        const int closure = closure_of.at[state];
        for (int move = closures.move_begin.at[closure]; move < closures.move_begin.at[closure + 1]; ++move)
            if (!closures.move_mixed.at[move] || own_transition(state, closures.move_symbol.at[move]) < 0)
                out.push(closures.move_target.at[move]);
    }

    // The index into kernel_item of an item of the state's kernel.
    constexpr int find_kernel(int state, int item) const {
        int kernel = kernel_begin.at[state];
        while (kernel_item.at[kernel] != item) ++kernel;
        return kernel;
    }

    // The place of a nonterminal among the heads of the state's closure.
    constexpr int find_head(int state, int symbol) const {
        const int first = closures.head_begin.at[closure_of.at[state]];
        int head = first;
        while (closures.head_symbol.at[head] != symbol) ++head;
        return head - first;
    }
};

} // namespace ctlr::detail
