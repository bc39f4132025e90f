#pragma once

#include <ctlr/lr/explain/example.hpp>
#include <ctlr/support/method.hpp>

namespace ctlr::detail {

// What has been proved of a conflict.
enum class evidence {
    ambiguous,   // one text has a tree for each move
    shared,      // one prefix serves both moves, so no LR(1) method can choose between them
    separate,    // each move has a prefix, but none serves both: the method merged their states
    spurious,    // in this state the lookahead never follows one of the reductions
    unreachable, // precedence has removed every way into the state
    unknown      // the search for a prefix gave up
};

enum class remedy {
    stronger_method,
    count_it,
    // For an ambiguity only, as they would otherwise turn valid input into errors.
    associativity,    // the rule and the token are on one level, which has none
    token_precedence, // the rule has one
    rule_precedence,  // the token has one
    both_precedences,
    prefer_shift,
    prefer_shift_around, // in the user's rule that ends with the library's
    choose_a_reading,
    // For any conflict.
    or_keyword,
    look_further
};

inline constexpr int most_inlined_on_advice = 3;

struct explanation {
    int conflict; // its index in the action table
    state_id state;
    symbol_id terminal;
    bool shifts;         // is the first move a shift? The second is always a reduction, and loses.
    example sides[2];    // each has an item, even if it has no moves
    bool is_possible[2]; // can the lookahead follow that move in this state at all?
    evidence found;

    remedy fix;
    ctlr::method method; // for stronger_method
    rule_id fixed_rule;  // for prefer_shift_around and or_keyword
    // For or_keyword and look_further: nonterminals that it might help to inline. See inlining_trial.hpp.
    symbol_id inlinable[most_inlined_on_advice];
    int inlinable_count;
};

// Conflicts with the same cause are explained once.
struct conflict_cause {
    rule_id rule, rival; // as declared; the first is none for the operators of one nonterminal
    symbol_id shifter;   // the head of the rule that shifts, unless the terminal would begin that rule

    friend constexpr bool operator==(conflict_cause, conflict_cause) = default;
};

template <storage S>
constexpr conflict_cause cause_of(const grammar_data<S>& g, const automaton<S>& a, const conflict& each) {
    if (each.rival != none) return {g.original_of(each.rule), g.original_of(each.rival), none};
    const state_id target = a.own_transition(each.state, each.terminal);
    if (target == none) return {g.original_of(each.rule), none, none};

    const item_id shifted = a.kernel_items.at[a.states.at[target].kernel.begin];
    const symbol_id head = g.head_of_item(shifted);
    const int length = g.rule_length(each.rule);
    const bool are_operators = g.rules.at[each.rule].head == head && length > 1 &&
                               g.body_symbol(each.rule, length - 1) == head && g.symbols_before_dot(shifted) == 2;
    return {are_operators ? none : g.original_of(each.rule), none, head};
}

} // namespace ctlr::detail
