#pragma once

// Whether a grammar is LL(1), and if not, why.

#include <ctlr/lr/analysis.hpp>

namespace ctlr::detail {

// Two rules of one nonterminal, and a terminal that predicts both.
struct prediction_clash {
    rule_id rule = none;
    rule_id rival = none;
    symbol_id terminal = none;

    constexpr bool exists() const { return rule != none; }
};

struct ll1_obstacles {
    rule_id left_recursive_rule = none;
    prediction_clash common_prefix;
    prediction_clash any_clash;
};

// A depth-first search through the nonterminals that each one can start with.
class left_recursion_search {
public:
    constexpr explicit left_recursion_search(const analysis& built) : g_(built.grammar), properties_(built.properties) {
        marks_.extend(g_.symbols.size);
    }

    // A rule through which its head derives a form that starts with that head, or none.
    constexpr rule_id run() {
        for (symbol_id root = g_.terminal_count; root < g_.symbols.size; ++root) {
            if (marks_.at[root] == unseen) enter(root);
            while (path_.size > 0) {
                const item_record next = g_.items.at[path_.at[path_.size - 1]];
                const bool is_nonterminal = next.after_dot >= g_.terminal_count;
                if (is_nonterminal && marks_.at[next.after_dot] == on_path) return next.rule;
                if (is_nonterminal && marks_.at[next.after_dot] == unseen)
                    enter(next.after_dot);
                else
                    move_on();
            }
        }
        return none;
    }

private:
    enum mark { unseen, on_path, done };

    constexpr void enter(symbol_id nonterminal) {
        marks_.at[nonterminal] = on_path;
        path_.push(g_.rules.at[g_.symbols.at[nonterminal].first_rule].first_item);
    }

    // Past a nullable symbol, or else to the next rule, or else back along the path.
    constexpr void move_on() {
        const item_id item = path_.pop();
        const symbol_id symbol = g_.items.at[item].after_dot;
        const rule_record& rule = g_.rules.at[g_.items.at[item].rule];
        if (symbol != none && properties_.nullable.at[symbol])
            path_.push(item + 1);
        else if (rule.next_rule != none)
            path_.push(g_.rules.at[rule.next_rule].first_item);
        else
            marks_.at[rule.head] = done;
    }

    const grammar_data<storage::heap>& g_;
    const grammar_properties<storage::heap>& properties_;
    buffer<mark, storage::heap> marks_;   // by symbol
    buffer<item_id, storage::heap> path_; // for each nonterminal on it, the item to try next
};

// Finds the first two rules of a nonterminal that one terminal predicts, and the first two that start alike.
class clash_search {
public:
    constexpr explicit clash_search(const analysis& built)
        : built_(built), g_(built.grammar), scratch_(g_.terminal_count), predictors_(scratch_.add()) {
        while (predicted_.size < g_.terminal_count) predicted_.push(none);
        while (starting_with_.size < g_.symbols.size) starting_with_.push(none);
    }

    constexpr void run(ll1_obstacles& found) {
        for (symbol_id head = g_.terminal_count; head < g_.accept_symbol(); ++head) {
            for (rule_id rule = g_.symbols.at[head].first_rule; rule != none; rule = g_.rules.at[rule].next_rule) {
                compare_predictors(rule, found.any_clash);
                compare_first_symbol(rule, found.common_prefix);
            }
        }
    }

private:
    constexpr bool are_rivals(rule_id earlier, rule_id rule) const {
        return earlier != none && g_.rules.at[earlier].head == g_.rules.at[rule].head;
    }

    // A rule is predicted by FIRST of its body and, if that is nullable, by FOLLOW of its head.
    constexpr void find_predictors(const rule_record& rule) {
        scratch_.clear(predictors_);
        scratch_.unite(predictors_, built_.sets.sets, built_.sets.first_of_tail(rule.first_item));
        if (built_.properties.nullable_tail.at[rule.first_item])
            scratch_.unite(predictors_, built_.sets.sets, built_.sets.follow(rule.head));
    }

    constexpr void compare_predictors(rule_id rule, prediction_clash& first_found) {
        find_predictors(g_.rules.at[rule]);
        for (symbol_id t = scratch_.next(predictors_, 0); t != none; t = scratch_.next(predictors_, t + 1)) {
            if (!first_found.exists() && are_rivals(predicted_.at[t], rule)) first_found = {predicted_.at[t], rule, t};
            predicted_.at[t] = rule;
        }
    }

    constexpr void compare_first_symbol(rule_id rule, prediction_clash& first_found) {
        if (g_.rule_length(rule) == 0) return;
        const symbol_id symbol = g_.body_symbol(rule, 0);
        const symbol_id terminal = built_.sets.sets.next(built_.sets.first(symbol), 0);
        // A prefix that derives only the empty string predicts nothing, and so is no obstacle.
        if (terminal == none) return;
        if (!first_found.exists() && are_rivals(starting_with_.at[symbol], rule))
            first_found = {starting_with_.at[symbol], rule, terminal};
        starting_with_.at[symbol] = rule;
    }

    const analysis& built_;
    const grammar_data<storage::heap>& g_;
    bit_sets<storage::heap> scratch_;
    set_id predictors_;                            // of the rule at hand
    buffer<rule_id, storage::heap> predicted_;     // by terminal: the latest rule that it predicts
    buffer<rule_id, storage::heap> starting_with_; // by symbol: the latest rule that starts with it
};

constexpr ll1_obstacles find_ll1_obstacles(const analysis& built) {
    ll1_obstacles found;
    found.left_recursive_rule = left_recursion_search(built).run();
    clash_search(built).run(found);
    return found;
}

} // namespace ctlr::detail
