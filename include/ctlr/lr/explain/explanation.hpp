#pragma once

#include <ctlr/lr/automaton.hpp>
#include <ctlr/support/method.hpp>

namespace ctlr::detail {

enum class evidence {
    shared,   // one prefix serves both readings
    separate, // each reading has a prefix, but none serves both: the method merged their states
    spurious, // in this state the lookahead never follows one of the reductions
    unknown   // the search gave up, and the prefixes merely reach the state
};

enum class remedy {
    stronger_method,
    associativity,    // the rule and the token are on one level, which has none
    token_precedence, // the rule has one
    rule_precedence,  // the token has one
    both_precedences,
    prefer_shift,
    rewrite
};

// One side of a conflict.
struct reading {
    item_id item;  // complete for a reduction; for a shift, one that has the lookahead after its dot
    bool possible; // can the lookahead follow it in this state at all?
    // Its example: an initial state, and the symbols in diagnosis::symbols that lead from there to the conflict.
    state_id start;
    range prefix;
    item_id enclosing; // in the user's rule, if the item is in one of the library's; or else none
};

struct explanation {
    int conflict; // its index in the action table
    state_id state;
    symbol_id terminal;
    bool shifts;           // is the first reading a shift?
    reading first, second; // the first beats the second, which is always a reduction
    evidence examples;
    remedy fix;
    ctlr::method method; // for stronger_method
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

// What suits a conflict that no method removes. Only the author knows the intent, so this goes by what is declared
// already, and then by the shape of the rules.
template <storage S>
constexpr remedy remedy_in_grammar(const grammar_data<S>& g, const explanation& e) {
    if (!e.shifts) return remedy::rewrite;

    const rule_id reduced = g.items.at[e.second.item].rule;
    const bool token_has_level = g.symbols.at[e.terminal].level != no_level;
    if (g.rules.at[reduced].level != no_level)
        return token_has_level ? remedy::associativity : remedy::token_precedence;

    const int length = g.rule_length(reduced);
    const item_id shifting = e.first.enclosing != none ? e.first.enclosing : e.first.item;
    const int dot = g.symbols_before_dot(shifting);
    // If the shift's dot is where the reduced rule ends, it probably begins an optional ending, like "else". Every
    // closure item fits an empty rule in that way, so there the heads must agree too.
    if (dot == length && (length > 0 || g.head_of_item(shifting) == g.head_of_item(e.second.item)))
        return remedy::prefer_shift;
    if (token_has_level) return remedy::rule_precedence;

    // One rule ends with the operand that the other begins with.
    const bool shares_operand = dot == 1 && length > 1 && g.body_symbol(reduced, length - 1) >= g.terminal_count;
    return shares_operand ? remedy::both_precedences : remedy::rewrite;
}

} // namespace ctlr::detail
