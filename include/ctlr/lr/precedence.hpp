#pragma once

#include <ctlr/lr/grammar.hpp>

namespace ctlr::detail {

// What the grammar declares about a choice between shifting a terminal and reducing by a rule.
enum verdict { undecided, shift_wins, reduce_wins, neither_wins, shift_preferred };

// The index of the prefer_shift that covers this choice, or -1.
template <storage S>
constexpr int find_preference(const grammar_data<S>& g, int rule, int terminal) {
    for (int i = 0; i < g.yielding_rule.size; ++i)
        if (g.yielding_rule.at[i] == rule && g.yielding_terminal.at[i] == terminal) return i;
    return -1;
}

// prefer_shift first, then yacc's rules.
template <storage S>
constexpr verdict judge(const grammar_data<S>& g, int rule, int terminal) {
    if (g.yielding_rule.size > 0 && find_preference(g, rule, terminal) >= 0) return shift_preferred;
    const int of_rule = g.rule_level.at[rule], of_terminal = g.terminal_level.at[terminal];
    if (of_rule == 0 || of_terminal == 0) return undecided;
    if (of_rule != of_terminal) return of_rule > of_terminal ? reduce_wins : shift_wins;
    switch (g.terminal_associativity.at[terminal]) {
    case left_associative: return reduce_wins;
    case right_associative: return shift_wins;
    case non_associative: return neither_wins;
    default: return undecided;
    }
}

} // namespace ctlr::detail
