#pragma once

// Bison builds its tables without the rules that no sentence can use, so the workbench does too.

#include <workbench/reader/yacc_grammar.hpp>

#include <algorithm>
#include <unordered_set>

namespace workbench {

using symbol_set = std::unordered_set<const symbol*>;

// Those that derive a sentence. A rule proves that of its head once it is proven of each nonterminal in its body.
inline symbol_set productive_nonterminals(const yacc_grammar& grammar) {
    std::unordered_map<const symbol*, std::vector<std::size_t>> rules_using;
    std::vector<int> unproven_uses(grammar.rules.size()); // by rule
    std::vector<std::size_t> proven;
    for (std::size_t rule = 0; rule < grammar.rules.size(); ++rule) {
        for (const symbol* used : grammar.rules[rule].body) {
            if (used->is_token) continue;
            rules_using[used].push_back(rule);
            ++unproven_uses[rule];
        }
        if (unproven_uses[rule] == 0) proven.push_back(rule);
    }

    symbol_set productive;
    while (!proven.empty()) {
        const symbol* head = grammar.rules[proven.back()].head;
        proven.pop_back();
        if (productive.contains(head)) continue;
        productive.insert(head);
        for (const std::size_t rule : rules_using[head]) {
            --unproven_uses[rule];
            if (unproven_uses[rule] == 0) proven.push_back(rule);
        }
    }
    return productive;
}

inline symbol_set reachable_symbols(const yacc_grammar& grammar) {
    std::unordered_map<const symbol*, std::vector<const symbol*>> uses;
    for (const auto& rule : grammar.rules)
        uses[rule.head].insert(uses[rule.head].end(), rule.body.begin(), rule.body.end());
    symbol_set reached{grammar.start};
    std::vector<const symbol*> pending{grammar.start};
    while (!pending.empty()) {
        const symbol* head = pending.back();
        pending.pop_back();
        for (const symbol* used : uses[head]) {
            if (reached.contains(used)) continue;
            reached.insert(used);
            pending.push_back(used);
        }
    }
    return reached;
}

inline void drop_useless_rules(yacc_grammar& grammar) {
    const symbol_set productive = productive_nonterminals(grammar);
    if (!productive.contains(grammar.start))
        throw remark{grammar.start->first_mention.text,
                     "the start symbol " + grammar.start->name() + " derives no sentence"};
    const auto is_barren = [&](const symbol* used) { return !used->is_token && !productive.contains(used); };
    std::erase_if(grammar.rules, [&](const yacc_grammar::rule& rule) {
        return std::any_of(rule.body.begin(), rule.body.end(), is_barren);
    });

    const symbol_set reachable = reachable_symbols(grammar);
    std::erase_if(grammar.rules, [&](const yacc_grammar::rule& rule) { return !reachable.contains(rule.head); });

    for (symbol& each : grammar.symbols->all) {
        each.in_a_rule = reachable.contains(&each);
        if (!(each.has_rules || each.is_nonterminal) || each.in_a_rule) continue;
        const char* const why =
            productive.contains(&each) ? " cannot be reached from the start symbol" : " derives no sentence";
        grammar.warn(each.first_mention.text, each.name() + why + ", and is left out");
    }
}

} // namespace workbench
