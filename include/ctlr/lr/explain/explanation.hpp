#pragma once

#include <ctlr/lr/automaton.hpp>
#include <ctlr/lr/grammar.hpp>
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
    int item;      // complete for a reduction; for a shift, one that has the lookahead after its dot
    bool possible; // can the lookahead follow it in this state at all?
    // Its example: the initial state, and the range of diagnosis::symbols that leads from there to the conflict.
    int start, prefix_begin, prefix_end;
};

// These have no default values, which g++ would evaluate for each cell of a staged buffer.
struct explanation {
    int conflict; // its index in the action table
    int state, terminal;
    bool shifts;           // is the first reading a shift?
    reading first, second; // the table holds the first; the second is always a reduction
    evidence examples;
    remedy fix;
    ctlr::method method; // for stronger_method
};

// The item that shifts `terminal` in `state`; for the end marker, the one that accepts.
template <storage S>
constexpr int shifting_item(const grammar_data<S>& g, const automaton<S>& a, int state, int terminal) {
    const int target = a.go_to(state, terminal);
    if (target >= 0) return a.kernel_item.at[a.kernel_begin.at[target]] - 1;
    int kernel = a.kernel_begin.at[state];
    while (g.rule_head.at[g.item_rule.at[a.kernel_item.at[kernel]]] != g.accept_symbol()) ++kernel;
    return a.kernel_item.at[kernel];
}

// What suits a conflict that no method removes. Only the author knows the intent, so this goes by what is
// declared already, and then by the shape of the rules.
template <storage S>
constexpr remedy remedy_in_grammar(const grammar_data<S>& g, const explanation& e) {
    if (!e.shifts) return remedy::rewrite;
    const int rule = g.item_rule.at[e.second.item], length = g.rule_length(rule);
    if (g.rule_level.at[rule] != 0)
        return g.terminal_level.at[e.terminal] != 0 ? remedy::associativity : remedy::token_precedence;
    const int shifted = g.item_rule.at[e.first.item], dot = e.first.item - g.rule_item.at[shifted];
    // An optional ending, like "else".
    const bool extends = dot == length && (length > 0 || g.rule_head.at[shifted] == g.rule_head.at[rule]);
    // One rule ends with the operand that the other begins with.
    const bool shares_operand = dot == 1 && length > 1 && g.item_symbol.at[e.second.item - 1] >= g.terminals;
    if (g.terminal_level.at[e.terminal] != 0 && !extends) return remedy::rule_precedence;
    return extends ? remedy::prefer_shift : shares_operand ? remedy::both_precedences : remedy::rewrite;
}

} // namespace ctlr::detail
