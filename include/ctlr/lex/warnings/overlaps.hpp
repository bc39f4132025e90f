#pragma once

#include <ctlr/lex/warnings/witness.hpp>

#include <initializer_list>

namespace ctlr::detail {

// A token that loses text to another entry.
struct overlap {
    entry_id token = none; // or none if there is no such thing
    entry_id rival = none;
    dfa_state state = dead_state; // of the product: a text that both match
};

struct overlaps {
    overlap never_wins; // the rival takes that text, and some rival takes every other
    overlap swallowed;  // the token wins that text, but a skip takes it along with what is beside it
    char byte_before = 0;
    dfa_state state_after = dead_state; // if there is no such byte: where one more byte leads
};

template <storage S>
class overlap_phase {
public:
    overlaps result;
    long long work = 0;

    constexpr overlap_phase(lexer_entries entries, const nfa<S>& program, const subset_automaton<S>& patterns,
                            const trie<S>& literals, const byte_classes<S>& classes,
                            const product_automaton<S>& product)
        : entries_(entries), conditions_(program.conditions), p_(patterns), t_(literals), classes_(classes),
          d_(product) {
        wins_.extend(entries.size);
    }

    constexpr bool step() {
        if (next_state_ < d_.state_count()) {
            const dfa_state end =
                d_.state_count() - next_state_ < states_in_a_step ? d_.state_count() : next_state_ + states_in_a_step;
            for (dfa_state state = next_state_; state < end; ++state)
                if (d_.outcome.at[state] != outcome_codes::nothing) visit(state);
            next_state_ = end;
            work += states_in_a_step * per_state;
            return true;
        }
        for (entry_id entry = 0; entry < entries_.size && result.never_wins.token == none; ++entry)
            if (!wins_.at[entry] && !entries_.at[entry].skipped) find_rival_of(entry);
        return false;
    }

private:
    enum price { per_state = 30 };
    static constexpr int states_in_a_step = 500;

    constexpr void visit(dfa_state state) {
        outcome_code code = d_.outcome.at[state];
        for (; d_.codes.is_choice(code); code = d_.choice_otherwise.at[d_.codes.choice_of(code)])
            wins_.at[d_.choice_entry.at[d_.codes.choice_of(code)]] = true;
        if (code != outcome_codes::nothing && !wins_.at[outcome_codes::entry_of(code)])
            wins_.at[outcome_codes::entry_of(code)] = true;

        const range matches = p_.matches_of.at[d_.parts.at[state].pattern];
        for (int i = matches.begin; i < matches.end; ++i)
            if (entries_.at[p_.matches.at[i]].skipped) look_for_swallowing(state, p_.matches.at[i]);
    }

    // Any token may stand inside a comment. So this minds only a text that the skip also matches by itself.
    constexpr void look_for_swallowing(dfa_state state, entry_id skip) {
        const entry_id token = d_.first_winner(state);
        if (entries_.at[token].skipped || conditions_.at[skip].exists() || result.swallowed.token != none) return;

        for (const int blank : {int{' '}, int{'\t'}, int{'\r'}}) {
            const dfa_state after_blank = d_.after(start_state, classes_.class_of.at[blank]);
            if (d_.first_winner(after_blank) != skip || d_.first_winner(along_the_way_to(state, after_blank)) != skip)
                continue;
            result.swallowed = {token, skip, state};
            result.byte_before = static_cast<char>(blank);
            return;
        }
        for (int i = d_.transitions_of.at[state].begin; i < d_.transitions_of.at[state].end; ++i) {
            if (d_.first_winner(d_.transitions.at[i].target) != skip) continue;
            result.swallowed = {token, skip, state};
            result.state_after = d_.transitions.at[i].target;
            return;
        }
    }

    // Where the text that leads to the state leads from another.
    constexpr dfa_state along_the_way_to(dfa_state state, dfa_state from) {
        way_.size = 0;
        for (; state != start_state; state = d_.parts.at[state].parent)
            way_.push(static_cast<unsigned char>(byte_between<S>(d_, classes_, d_.parts.at[state].parent, state)));
        work += way_.size * byte_count * per_state;
        while (way_.size > 0) from = d_.after(from, classes_.class_of.at[way_.pop()]);
        return from;
    }

    // A pattern that matches no text at all has none.
    constexpr void find_rival_of(entry_id token) {
        for (dfa_state state = start_state; state < d_.state_count(); ++state) {
            if (!matches_in(d_.parts.at[state], token)) continue;
            outcome_code code = d_.outcome.at[state];
            while (d_.codes.is_choice(code)) code = d_.choice_otherwise.at[d_.codes.choice_of(code)];
            result.never_wins = {token, outcome_codes::entry_of(code), state};
            return;
        }
        result.never_wins = {token, none, dead_state};
    }

    constexpr bool matches_in(product_state state, entry_id entry) const {
        for (int i = p_.matches_of.at[state.pattern].begin; i < p_.matches_of.at[state.pattern].end; ++i)
            if (p_.matches.at[i] == entry) return true;
        for (const trie_node node : {state.exact, state.caseless})
            for (int link = t_.ending_at.first.at[node]; link != end_of_list; link = t_.ending_at.next.at[link])
                if (t_.ending_at.value.at[link] == entry) return true;
        return false;
    }

    lexer_entries entries_;
    const buffer<pattern_condition, S>& conditions_;
    const subset_automaton<S>& p_;
    const trie<S>& t_;
    const byte_classes<S>& classes_;
    const product_automaton<S>& d_;
    flags<S> wins_; // by entry: in any state?
    dfa_state next_state_ = start_state;
    ints<S> way_;
};

} // namespace ctlr::detail
