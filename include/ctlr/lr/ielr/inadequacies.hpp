#pragma once

// What annotations.hpp finds and split.hpp reads.

#include <ctlr/lr/automaton.hpp>
#include <ctlr/lr/precedence.hpp>
#include <ctlr/support/linked_lists.hpp>

namespace ctlr::detail {

// A terminal on which an LALR state has several actions, before precedence.
struct inadequacy {
    symbol_id terminal;
    bool has_shift;
    range rules; // of the reductions that compete
};

// What it takes, in some state, for one of those reductions to come into play.
struct contribution {
    bool is_certain; // no lookahead can keep it out
    set_id places;   // or else: the kernel items that bring it in by having the terminal as a lookahead
};

// It stands on the inadequate state, or on one that leads there.
struct annotation {
    state_id state;
    int inadequacy;
    range contributions; // one for each rule of the inadequacy
};

// What the table would do about an inadequacy.
struct dominant_action {
    enum { nothing, shift, reduce, error, unknown } kind;
    int number; // the rule for `reduce`, and a hash of the competing rules for `unknown`; or else none

    friend constexpr bool operator==(dominant_action, dominant_action) = default;
};

template <storage S>
struct annotations {
    buffer<inadequacy, S> inadequacies;
    buffer<rule_id, S> rules;

    buffer<annotation, S> all;
    buffer<contribution, S> contributions;
    bit_sets<S> place_sets;
    linked_lists<S> on_state{0};

    constexpr bool is_annotated(state_id state) const { return on_state.first.at[state] != end_of_list; }

    // What table.hpp would choose if only the reductions flagged in `in_play` competed. The two must agree.
    constexpr dominant_action dominant(const grammar_data<S>& g, const inadequacy& about,
                                       const flags<S>& in_play) const {
        if (g.token_of_keyword.size > 0 && g.token_of_keyword.at[about.terminal] != none)
            return on_keyword(about, in_play);
        rule_id earliest = none;
        rule_id earliest_keyword_rule = none;
        for (int i = 0; i < in_play.size; ++i) {
            if (!in_play.at[i]) continue;
            const rule_id rule = rules.at[about.rules.begin + i];
            if (g.token_of_rule.size > 0 && g.is_keyword_rule(rule)) {
                if (earliest_keyword_rule == none) earliest_keyword_rule = rule;
                continue;
            }
            const resolution outcome = about.has_shift ? judge(g, rule, about.terminal) : reduce_wins;
            if (outcome == neither_wins) return {dominant_action::error, none};
            if (earliest == none && (outcome == undecided || outcome == reduce_wins)) earliest = rule;
            if (outcome == reduce_wins) return {dominant_action::reduce, earliest};
        }
        if (about.has_shift) return {dominant_action::shift, none};
        return {earliest_keyword_rule != none ? dominant_action::reduce : dominant_action::nothing,
                earliest_keyword_rule};
    }

private:
    // Which move takes a keyword as such is known only once the states are split. So any two that could differ are.
    static constexpr dominant_action on_keyword(const inadequacy& about, const flags<S>& in_play) {
        constexpr int hash_bits = 30;
        int hash = 0;
        for (int i = 0; i < in_play.size; ++i)
            if (in_play.at[i]) hash |= 1 << i % hash_bits;
        if (hash == 0 && !about.has_shift) return {dominant_action::nothing, none};
        return {dominant_action::unknown, hash};
    }
};

} // namespace ctlr::detail
