#pragma once

#include <ctlr/lex/outcomes.hpp>
#include <ctlr/lex/patterns/subsets.hpp>
#include <ctlr/lex/trie.hpp>

namespace ctlr::detail {

// Where a text has led to in each of the three automata.
struct product_state {
    trie_node exact, caseless;
    dfa_state pattern;
    dfa_state parent; // from which it was first reached
};

template <storage S>
struct product_automaton : dfa<S> {
    buffer<product_state, S> parts; // by state
    lexer_fault fault;
    dfa_state tied_state = none; // in which two entries tie
};

// Runs the two trees of literals and the automaton of the patterns side by side, breadth first, and decides what
// matches in each state. A state inside a keyword has the transitions of its pattern's state, but for a byte or two.
template <storage S>
class product_phase {
public:
    product_automaton<S> result;
    long long work = 0;

    constexpr product_phase(lexer_entries entries, const nfa<S>& program, const subset_automaton<S>& patterns,
                            const trie<S>& literals, const byte_classes<S>& classes)
        : p_(patterns), t_(literals), classes_(classes), chooser_(entries, program.conditions),
          states_in_(literals.first_link.size) {
        result.codes = {entries.size};
        state_of_pattern_.extend(p_.state_count());
        outcome_of_pattern_.extend(p_.state_count());
        add_state(in_no_literal, in_no_literal, dead_state);
        add_state(t_.exact_root, t_.caseless_root, start_state);
    }

    constexpr bool step() {
        add_transitions(result.parts.at[result.transitions_of.size]);

        const int state_count = result.parts.size;
        if (tied_state_ != none)
            report_tie();
        else if (state_count > max_dfa_states)
            result.fault = {lexer_problem::too_large, too_many_dfa_states};
        else if (state_count * classes_.count > max_dfa_cells)
            result.fault = {lexer_problem::too_large, too_many_dfa_cells};
        else if (result.choice_entry.size > max_subset_records)
            result.fault = {lexer_problem::too_large, too_much_overlap};
        return result.fault.problem == lexer_problem::sound && result.transitions_of.size < state_count;
    }

private:
    enum price { per_state = 60, per_transition = 16, per_link = 30, per_offer = 12 };

    // Merges three lists, which are each in rising order.
    constexpr void add_transitions(product_state state) {
        const int first = result.transitions.size;
        trie_link exact = t_.links.at[t_.first_link.at[state.exact]];
        trie_link caseless = t_.links.at[t_.first_link.at[state.caseless]];
        const range inherited = p_.transitions_of.at[state.pattern];
        int next = inherited.begin;
        for (class_id from = 0;;) {
            const int byte = exact.byte < caseless.byte ? exact.byte : caseless.byte;
            const class_id linked = classes_.classes_below.at[byte];
            // Unless something tells the two cases of a letter apart, the capital's link has served for both.
            if (byte < byte_count && classes_.class_of.at[byte] != linked) {
                caseless = t_.links.at[caseless.next];
                continue;
            }

            // The classes from `from` up to that one are in no literal.
            dfa_state pattern = dead_state; // on that class
            for (; next < inherited.end && p_.transitions.at[next].low <= linked; ++next) {
                const dfa_transition each = p_.transitions.at[next];
                const class_id low = each.low < from ? from : each.low;
                const class_id high = each.high < linked ? each.high : linked - 1;
                if (low <= high) result.transitions.push({low, high, state_of_pattern(each.target)});
                if (each.high < linked) continue;
                pattern = each.target;
                break;
            }
            if (byte == byte_count) break;

            const dfa_state target = state_in_literal(exact.byte == byte ? exact.child : in_no_literal,
                                                      caseless.byte == byte ? caseless.child : in_no_literal, pattern);
            result.transitions.push({linked, linked, target});
            if (exact.byte == byte) exact = t_.links.at[exact.next];
            if (caseless.byte == byte) caseless = t_.links.at[caseless.next];
            from = linked + 1;
        }
        result.transitions_of.push({first, result.transitions.size});
        work += per_state + (result.transitions.size - first) * per_transition;
    }

    // These two give a known state, or else a new one.
    constexpr dfa_state state_of_pattern(dfa_state pattern) {
        if (state_of_pattern_.at[pattern] == dead_state)
            state_of_pattern_.at[pattern] = add_state(in_no_literal, in_no_literal, pattern);
        return state_of_pattern_.at[pattern];
    }
    constexpr dfa_state state_in_literal(trie_node exact, trie_node caseless, dfa_state pattern) {
        // Only one text leads to an exact node.
        if (exact != in_no_literal) return add_state(exact, caseless, pattern);
        for (int link = states_in_.first.at[caseless]; link != end_of_list; link = states_in_.next.at[link]) {
            if (result.parts.at[states_in_.value.at[link]].pattern == pattern) return states_in_.value.at[link];
            work += per_link;
        }
        states_in_.add(caseless, result.parts.size);
        return add_state(exact, caseless, pattern);
    }

    constexpr dfa_state add_state(trie_node exact, trie_node caseless, dfa_state pattern) {
        const dfa_state state = result.parts.size;
        result.parts.push({exact, caseless, pattern, result.transitions_of.size});
        if (t_.ending_at.first.at[exact] != end_of_list || t_.ending_at.first.at[caseless] != end_of_list) {
            offer_literals(exact);
            offer_literals(caseless);
            result.outcome.push(choose(pattern, state));
        } else {
            if (outcome_of_pattern_.at[pattern] == outcome_codes::nothing)
                if (const range matches = p_.matches_of.at[pattern]; matches.begin < matches.end)
                    outcome_of_pattern_.at[pattern] = choose(pattern, state);
            result.outcome.push(outcome_of_pattern_.at[pattern]);
        }
        return state;
    }

    constexpr void offer_literals(trie_node node) {
        for (int link = t_.ending_at.first.at[node]; link != end_of_list; link = t_.ending_at.next.at[link])
            chooser_.offer(t_.ending_at.value.at[link]);
    }

    // Between the matches of the pattern's state, and any literals that have been offered.
    constexpr outcome_code choose(dfa_state pattern, dfa_state state) {
        const range matches = p_.matches_of.at[pattern];
        for (int i = matches.begin; i < matches.end; ++i) chooser_.offer(p_.matches.at[i]);
        work += per_state + chooser_.offer_count() * chooser_.offer_count() * per_offer;
        const outcome_code outcome = chooser_.choose(result);
        if (chooser_.tied != none && tied_state_ == none) tied_state_ = state;
        return outcome;
    }

    constexpr void report_tie() {
        result.fault = {lexer_problem::tie, "", chooser_.tied, chooser_.tied_with};
        result.tied_state = tied_state_;
    }

    const subset_automaton<S>& p_;
    const trie<S>& t_;
    const byte_classes<S>& classes_;
    outcome_chooser<S> chooser_;
    dfa_state tied_state_ = none;

    // By state of the patterns. Each is 0 until it is needed.
    buffer<dfa_state, S> state_of_pattern_; // outside all literals
    buffer<outcome_code, S> outcome_of_pattern_;
    linked_lists<S> states_in_; // by caseless node: its states that have no exact node
};

} // namespace ctlr::detail
