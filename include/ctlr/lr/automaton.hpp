#pragma once

// A collection of item sets with its goto function.
//
// The textbook lists every item of a state. Here a state has only its kernel. Its other items are all the rules of
// some nonterminals, with the dot in front, and these depend only on the nonterminals that follow a dot in the kernel.
// So many states share one such closure, and with it most of their transitions. That is what makes grammars with long
// lists of keywords affordable.

#include <ctlr/lr/grammar.hpp>
#include <ctlr/support/bits.hpp>

namespace ctlr::detail {

using state_id = int;
using closure_id = int;

// A nonterminal whose rules are in a closure.
struct closure_head {
    symbol_id symbol;
    set_id lookahead; // of those items, under LR(1)
    int move;         // the closure's move on this symbol, or none
};

// The items of a closure that have one symbol after the dot.
struct closure_move {
    symbol_id symbol;
    int first_item; // in closure_set::moved_items
    // Where the symbol leads from a state with no transition of its own on it; none if there is no such state.
    state_id target;
    bool is_overridden; // does any state of the closure have a transition of its own on the symbol?
};

// An item of a move, with the dot already moved over the symbol.
struct moved_item {
    item_id item;
    int head; // in closure_set::heads: the head of the item's rule; an LR(0) item after a terminal has none
    int next; // of the same move, or none
};

struct empty_rule {
    rule_id rule;
    int head_place; // counted from the closure's first head
};

struct closure_record {
    range heads; // in the order in which the textbook's closure adds them
    range moves;
    range empty_rules;
    set_id shifts; // the terminals that it has moves on
};

template <storage S>
struct closure_set {
    buffer<closure_record, S> records;
    buffer<closure_head, S> heads;
    buffer<closure_move, S> moves;
    buffer<moved_item, S> moved_items;
    buffer<empty_rule, S> empty_rules;

    // Or none.
    constexpr int find_move(closure_id closure, symbol_id symbol) const {
        const range all = records.at[closure].moves;
        for (int move = all.begin; move < all.end; ++move)
            if (moves.at[move].symbol == symbol) return move;
        return none;
    }

    // The place of a nonterminal among the heads of the closure, which must hold it.
    constexpr int head_place(closure_id closure, symbol_id nonterminal) const {
        const int first = records.at[closure].heads.begin;
        int head = first;
        while (heads.at[head].symbol != nonterminal) ++head;
        return head - first;
    }
};

// A complete item of a state. It is in the kernel or, for an empty rule, in the closure.
struct reduction_record {
    rule_id rule;
    int kernel_place; // counted from the state's first kernel item; none for an empty rule
    int head_place;   // counted from the closure's first head; none for a kernel item
};

struct state_record {
    symbol_id accessing_symbol; // on every transition into it; none for an initial state
    range kernel;
    closure_id closure;
    range own_transitions; // on the symbols after a dot in the kernel; they override the closure's moves
    range gotos;           // one for each head of the closure, in the same order
    range reductions;      // in the order of their rules
    set_id shifts;         // the terminals that it has transitions on, and the end marker if it accepts
    bool accepts;          // does it hold a complete start rule?
    bool only_reduces;     // is its one action a reduction, so that no lookahead is needed?
    bool is_leaf;          // does it only reduce, and have no gotos either?
};

// Every method yields this type. State i is the initial state of start symbol i.
template <storage S>
struct automaton {
    bool too_large = false; // construction gave up, and nothing else here is valid

    symbol_id end_terminal = none;

    buffer<state_record, S> states;
    closure_set<S> closures;

    // The ranges of a state point into these.
    buffer<item_id, S> kernel_items;
    buffer<set_id, S> kernel_lookaheads; // beside the kernel items, under LR(1)
    buffer<state_id, S> own_targets;
    buffer<state_id, S> goto_targets;
    buffer<reduction_record, S> reductions;

    bit_sets<S> shift_sets;
    bit_sets<S> lookahead_sets; // under LR(1)

    constexpr const closure_record& closure_of(state_id state) const {
        return closures.records.at[states.at[state].closure];
    }
    constexpr bool shifts(state_id state, symbol_id terminal) const {
        return shift_sets.contains(states.at[state].shifts, terminal);
    }

    // Or none.
    constexpr state_id own_transition(state_id state, symbol_id symbol) const {
        const range all = states.at[state].own_transitions;
        for (int own = all.begin; own < all.end; ++own)
            if (states.at[own_targets.at[own]].accessing_symbol == symbol) return own_targets.at[own];
        return none;
    }

    // Does the state go where its closure's move goes?
    constexpr bool follows(state_id state, const closure_move& move) const {
        return !move.is_overridden || own_transition(state, move.symbol) == none;
    }

    // The textbook's goto(state, symbol), or none.
    constexpr state_id go_to(state_id state, symbol_id symbol) const {
        const state_id own = own_transition(state, symbol);
        if (own != none) return own;
        const int move = closures.find_move(states.at[state].closure, symbol);
        return move == none ? none : closures.moves.at[move].target;
    }

    // Appends the target of every transition from the state.
    template <class States>
    constexpr void list_successors(state_id state, States& out) const {
        const range owned = states.at[state].own_transitions;
        for (int own = owned.begin; own < owned.end; ++own) out.push(own_targets.at[own]);
        const range shared = closure_of(state).moves;
        for (int move = shared.begin; move < shared.end; ++move)
            if (follows(state, closures.moves.at[move])) out.push(closures.moves.at[move].target);
    }

    // The place of an item in the state's kernel, which must hold it.
    constexpr int kernel_place(state_id state, item_id item) const {
        const int first = states.at[state].kernel.begin;
        int place = 0;
        while (kernel_items.at[first + place] != item) ++place;
        return place;
    }

    // The same as among the heads of the state's closure, the place of a nonterminal among its gotos.
    constexpr int head_place(state_id state, symbol_id nonterminal) const {
        return closures.head_place(states.at[state].closure, nonterminal);
    }
};

} // namespace ctlr::detail
