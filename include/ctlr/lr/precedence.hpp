#pragma once

#include <ctlr/lr/grammar.hpp>

namespace ctlr::detail {

// What the grammar declares about a choice between shifting a terminal and reducing by a rule.
enum resolution {
    undecided,
    shift_wins,
    reduce_wins,
    neither_wins,
    shift_preferred,
    // Of an or_keyword; see words/keywords.hpp.
    rule_yields_to_keyword,
    shift_yields_to_keyword
};

// The index of the preference that covers this choice, or none.
template <storage S>
constexpr int find_preference(const grammar_data<S>& g, rule_id rule, symbol_id terminal) {
    for (int i = 0; i < g.preferences.size; ++i)
        if (g.preferences.at[i].rule == rule && g.preferences.at[i].terminal == terminal) return i;
    return none;
}

// prefer_shift first, then yacc's rules.
template <storage S>
constexpr resolution judge(const grammar_data<S>& g, rule_id rule, symbol_id terminal) {
    if (g.preferences.size > 0 && find_preference(g, rule, terminal) != none) return shift_preferred;

    const int rule_level = g.rules.at[rule].level;
    const int terminal_level = g.symbols.at[terminal].level;
    if (rule_level == no_level || terminal_level == no_level) return undecided;
    if (rule_level != terminal_level) return rule_level > terminal_level ? reduce_wins : shift_wins;

    switch (g.symbols.at[terminal].side) {
    case left_associative: return reduce_wins;
    case right_associative: return shift_wins;
    case non_associative: return neither_wins;
    case no_associativity:
    default: return undecided;
    }
}

// Under GLR, a rule's rank decides between readings of one text. A rule without one neither wins nor loses.
struct rule_rank {
    bool is_given;
    int value;

    constexpr bool loses_to(rule_rank other) const { return is_given && other.is_given && value < other.value; }
};

} // namespace ctlr::detail
