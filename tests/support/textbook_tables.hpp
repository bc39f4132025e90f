#pragma once

// LR(0) and SLR(1) tables, built as the textbook says with no care for speed. It shares only the grammar's data with
// the library.

#include <ctlr/lr/table.hpp>

#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace ctlr::test {

class textbook_tables {
public:
    using grammar = detail::grammar_data<detail::storage::heap>;
    using cell = std::pair<int, int>; // state and symbol

    std::map<int, std::set<int>> first, follow;
    std::set<int> nullable;
    std::map<cell, int> transitions;
    std::map<cell, detail::action> actions;
    int shift_reduce = 0, reduce_reduce = 0;

    textbook_tables(const grammar& g, bool slr) : g_(g) {
        find_first_and_follow();
        collect();
        for (int state = 0; state < states(); ++state)
            for (int terminal = 0; terminal < g_.terminals; ++terminal)
                actions[{state, terminal}] = decide(state, terminal, slr);
    }

    int states() const { return static_cast<int>(collection_.size()); }

private:
    using items = std::vector<int>; // in the order of their discovery, which decides the numbering of states

    int after_dot(int item) const { return g_.item_symbol.at[item]; }

    static bool add_all(std::set<int>& to, const std::set<int>& from) {
        const std::size_t before = to.size();
        if (&to != &from) to.insert(from.begin(), from.end());
        return to.size() != before;
    }

    // Adds FIRST of what follows the dot, and returns whether that is nullable.
    bool add_first_of_tail(std::set<int>& to, int item, bool& grew) {
        for (; after_dot(item) >= 0; ++item) {
            grew |= add_all(to, first[after_dot(item)]);
            if (!nullable.contains(after_dot(item))) return false;
        }
        return true;
    }

    void find_first_and_follow() {
        for (int terminal = 0; terminal < g_.terminals; ++terminal) first[terminal] = {terminal};
        follow[g_.accept_symbol()] = {g_.end_terminal()};
        for (bool grew = true; std::exchange(grew, false);)
            for (int rule = 0; rule < g_.rules; ++rule) {
                const int head = g_.rule_head.at[rule];
                if (add_first_of_tail(first[head], g_.rule_item.at[rule], grew)) grew |= nullable.insert(head).second;
                for (int item = g_.rule_item.at[rule]; after_dot(item) >= 0; ++item)
                    if (add_first_of_tail(follow[after_dot(item)], item + 1, grew))
                        grew |= add_all(follow[after_dot(item)], follow[head]);
            }
    }

    items closure(items set) const {
        for (std::size_t i = 0; i < set.size(); ++i)
            for (int rule = 0; rule < g_.rules; ++rule)
                if (g_.rule_head.at[rule] == after_dot(set[i]) &&
                    std::count(set.begin(), set.end(), g_.rule_item.at[rule]) == 0)
                    set.push_back(g_.rule_item.at[rule]);
        return set;
    }

    items go_to(const items& set, int symbol) const {
        items moved;
        for (const int item : set)
            if (after_dot(item) == symbol) moved.push_back(item + 1);
        return closure(moved);
    }

    int number_of(const items& set) {
        const auto [place, is_new] = numbers_.emplace(std::set<int>(set.begin(), set.end()), states());
        if (is_new) collection_.push_back(set);
        return place->second;
    }

    void collect() {
        for (int start = 0; start < g_.start_rule.size; ++start)
            number_of(closure({g_.rule_item.at[g_.start_rule.at[start]]}));
        for (int state = 0; state < states(); ++state) {
            const items set = collection_[static_cast<std::size_t>(state)];
            for (const int item : set)
                if (after_dot(item) >= 0 && !transitions.contains({state, after_dot(item)}))
                    transitions[{state, after_dot(item)}] = number_of(go_to(set, after_dot(item)));
        }
    }

    bool yields(int rule, int terminal) const {
        for (int i = 0; i < g_.yielding_rule.size; ++i)
            if (g_.yielding_rule.at[i] == rule && g_.yielding_terminal.at[i] == terminal) return true;
        return false;
    }

    detail::action decide(int state, int terminal, bool slr) {
        using detail::action;
        action shift;
        if (transitions.contains({state, terminal})) shift = {action::shift, transitions[{state, terminal}]};
        std::set<int> rules;
        for (const int item : collection_[static_cast<std::size_t>(state)]) {
            const int rule = g_.item_rule.at[item], head = g_.rule_head.at[rule];
            if (after_dot(item) >= 0) continue;
            if (head == g_.accept_symbol() && terminal == g_.end_terminal()) shift = {action::accept, 0};
            if (head != g_.accept_symbol() && (!slr || follow[head].contains(terminal))) rules.insert(rule);
        }
        const bool forbidden = apply_precedence(terminal, shift, rules);
        if (!rules.empty())
            shift_reduce += shift != action{} ? 1 : 0, reduce_reduce += static_cast<int>(rules.size()) - 1;
        return shift != action{} || forbidden || rules.empty() ? shift : action{action::reduce, *rules.begin()};
    }

    // Removes the losers, and returns whether nonassoc makes the cell an error.
    bool apply_precedence(int terminal, detail::action& shift, std::set<int>& rules) const {
        const int of_token = g_.terminal_level.at[terminal], side = g_.terminal_associativity.at[terminal];
        for (const int rule : std::set<int>(rules)) {
            const int of_rule = g_.rule_level.at[rule];
            const bool ranked = of_rule != 0 && of_token != 0, tied = ranked && of_rule == of_token;
            if (shift == detail::action{}) break;
            if (yields(rule, terminal) || (ranked && of_rule < of_token) || (tied && side == detail::right_associative))
                rules.erase(rule);
            else if ((ranked && of_rule > of_token) || (tied && side == detail::left_associative))
                shift = {};
            else if (tied && side == detail::non_associative)
                return rules.erase(rule), shift = {}, true;
        }
        return false;
    }

    const grammar& g_;
    std::vector<items> collection_;
    std::map<std::set<int>, int> numbers_;
};

} // namespace ctlr::test
