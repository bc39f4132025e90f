#pragma once

// LR(0) and SLR(1) tables, built as the textbook says with no care for speed. It shares only the grammar's data with
// the library.

#include <ctlr/lr/table.hpp>
#include <support/grammar_text.hpp>

#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace ctlr::test {

class textbook_tables {
public:
    using cell = std::pair<state_id, symbol_id>;
    using symbol_set = std::set<symbol_id>;

    std::map<symbol_id, symbol_set> first, follow;
    symbol_set nullable;
    std::map<cell, state_id> transitions;
    std::map<cell, detail::action> actions;
    int shift_reduce = 0;
    int reduce_reduce = 0;

    textbook_tables(const heap_grammar& g, bool slr) : g_(g), is_slr_(slr) {
        find_first_and_follow();
        collect();
        for (state_id state = 0; state < states(); ++state)
            for (symbol_id terminal = 0; terminal < g_.terminal_count; ++terminal)
                actions[{state, terminal}] = decide(state, terminal);
    }

    int states() const { return static_cast<int>(collection_.size()); }

private:
    using action = detail::action;
    using items = std::vector<item_id>; // in the order of their discovery, which decides the numbering of states

    // What a state could do on one terminal.
    struct candidates {
        action shift; // or accept, or an error for neither
        std::set<rule_id> rules;
        bool is_forbidden = false; // by nonassoc

        bool shifts() const { return shift.kind != action::error; }
    };

    symbol_id after_dot(item_id item) const { return g_.items.at[item].after_dot; }

    void add_all(symbol_set& to, const symbol_set& from) {
        const std::size_t before = to.size();
        if (&to != &from) to.insert(from.begin(), from.end());
        if (to.size() != before) a_set_grew_ = true;
    }

    // Adds FIRST of what follows the dot, and returns whether that is nullable.
    bool add_first_of_tail(symbol_set& to, item_id item) {
        for (; after_dot(item) != none; ++item) {
            add_all(to, first[after_dot(item)]);
            if (!nullable.contains(after_dot(item))) return false;
        }
        return true;
    }

    void apply_to_sets(const detail::rule_record& rule) {
        if (add_first_of_tail(first[rule.head], rule.first_item)) add_all(nullable, {rule.head});
        for (item_id item = rule.first_item; item < rule.last_item; ++item) {
            symbol_set& followers = follow[after_dot(item)];
            if (add_first_of_tail(followers, item + 1)) add_all(followers, follow[rule.head]);
        }
    }

    void find_first_and_follow() {
        for (symbol_id terminal = 0; terminal < g_.terminal_count; ++terminal) first[terminal] = {terminal};
        follow[g_.accept_symbol()] = {g_.end_terminal()};
        do {
            a_set_grew_ = false;
            for (rule_id rule = 0; rule < g_.rules.size; ++rule) apply_to_sets(g_.rules.at[rule]);
        } while (a_set_grew_);
    }

    items closure(items set) const {
        for (std::size_t i = 0; i < set.size(); ++i) {
            for (rule_id rule = 0; rule < g_.rules.size; ++rule) {
                if (g_.rules.at[rule].head != after_dot(set[i])) continue;
                const item_id added = g_.rules.at[rule].first_item;
                if (std::count(set.begin(), set.end(), added) == 0) set.push_back(added);
            }
        }
        return set;
    }

    items go_to(const items& set, symbol_id symbol) const {
        items moved;
        for (const item_id item : set)
            if (after_dot(item) == symbol) moved.push_back(item + 1);
        return closure(moved);
    }

    state_id number_of(const items& set) {
        const auto [place, is_new] = numbers_.emplace(std::set<item_id>(set.begin(), set.end()), states());
        if (is_new) collection_.push_back(set);
        return place->second;
    }

    void collect() {
        for (int start = 0; start < g_.start_rules.size; ++start)
            number_of(closure({g_.rules.at[g_.start_rules.at[start]].first_item}));
        for (state_id state = 0; state < states(); ++state) {
            const items set = collection_[static_cast<std::size_t>(state)];
            for (const item_id item : set)
                if (after_dot(item) != none && !transitions.contains({state, after_dot(item)}))
                    transitions[{state, after_dot(item)}] = number_of(go_to(set, after_dot(item)));
        }
    }

    candidates candidates_in(state_id state, symbol_id terminal) {
        candidates found;
        if (transitions.contains({state, terminal})) found.shift = {action::shift, transitions[{state, terminal}]};
        for (const item_id item : collection_[static_cast<std::size_t>(state)]) {
            if (after_dot(item) != none) continue;
            const symbol_id head = g_.head_of_item(item);
            if (head == g_.accept_symbol()) {
                if (terminal == g_.end_terminal()) found.shift = {action::accept, 0};
            } else if (!is_slr_ || follow[head].contains(terminal)) {
                found.rules.insert(g_.items.at[item].rule);
            }
        }
        return found;
    }

    bool yields(rule_id rule, symbol_id terminal) const {
        for (int i = 0; i < g_.preferences.size; ++i)
            if (g_.preferences.at[i].rule == rule && g_.preferences.at[i].terminal == terminal) return true;
        return false;
    }

    // Removes whichever of the rule and the shift loses.
    void apply_precedence(rule_id rule, symbol_id terminal, candidates& left) const {
        const int of_rule = g_.rules.at[rule].level;
        const int of_token = g_.symbols.at[terminal].level;
        const detail::associativity side = g_.symbols.at[terminal].side;
        const bool ranked = of_rule != detail::no_level && of_token != detail::no_level;
        const bool tied = ranked && of_rule == of_token;
        if (yields(rule, terminal) || (ranked && of_rule < of_token) || (tied && side == detail::right_associative)) {
            left.rules.erase(rule);
        } else if ((ranked && of_rule > of_token) || (tied && side == detail::left_associative)) {
            left.shift = {};
        } else if (tied && side == detail::non_associative) {
            left.rules.erase(rule);
            left.shift = {};
            left.is_forbidden = true;
        }
    }

    action decide(state_id state, symbol_id terminal) {
        const candidates all = candidates_in(state, terminal);
        candidates left = all;
        for (const rule_id rule : all.rules)
            if (left.shifts()) apply_precedence(rule, terminal, left);
        if (left.rules.empty()) return left.shift;

        if (left.shifts()) ++shift_reduce;
        reduce_reduce += static_cast<int>(left.rules.size()) - 1;
        if (left.shifts() || left.is_forbidden) return left.shift;
        return {action::reduce, *left.rules.begin()};
    }

    const heap_grammar& g_;
    bool is_slr_;
    bool a_set_grew_ = false;
    std::vector<items> collection_;
    std::map<std::set<item_id>, state_id> numbers_;
};

} // namespace ctlr::test
