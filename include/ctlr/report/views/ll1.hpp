#pragma once

// Whether a grammar is LL(1), and if not, why.

#include <ctlr/lr/analysis.hpp>

namespace ctlr::detail {

// Two rules of one nonterminal, and a terminal that predicts both.
struct prediction_clash {
    int rule = -1, rival = -1, terminal = -1;
};

struct ll1_obstacles {
    int left_recursive_rule = -1;
    prediction_clash common_prefix, any_clash;
};

// A rule through which its head derives a form that starts with that head, or -1.
constexpr int find_left_recursion(const analysis& built) {
    const auto& g = built.grammar;
    // A depth-first search, in which each nonterminal on the path has the item that it is to try next.
    enum { unseen, on_path, done };
    ints<storage::heap> mark, path;
    mark.extend(g.symbols);
    const auto enter = [&](int symbol) {
        mark.at[symbol] = on_path, path.push(g.rule_item.at[g.first_rule.at[symbol]]);
    };
    for (int root = g.terminals; root < g.symbols; ++root) {
        if (mark.at[root] == unseen) enter(root);
        while (path.size > 0) {
            int& item = path.at[path.size - 1];
            const int symbol = g.item_symbol.at[item], rule = g.item_rule.at[item];
            if (symbol >= g.terminals && mark.at[symbol] == on_path) return rule;
            if (symbol >= g.terminals && mark.at[symbol] == unseen)
                enter(symbol);
            else if (symbol >= 0 && built.properties.nullable.at[symbol])
                ++item;
            else if (g.next_rule.at[rule] >= 0)
                item = g.rule_item.at[g.next_rule.at[rule]];
            else
                mark.at[g.rule_head.at[rule]] = done, --path.size;
        }
    }
    return -1;
}

// A rule is predicted by FIRST of its body and, if that is nullable, by FOLLOW of its head.
constexpr ll1_obstacles find_ll1_obstacles(const analysis& built) {
    const auto& g = built.grammar;
    const auto& sets = built.sets;
    ll1_obstacles found;
    found.left_recursive_rule = find_left_recursion(built);
    // The latest rule that a terminal predicts, and that starts with a symbol. Rule 0 stands for none.
    ints<storage::heap> predicted, starting_with;
    predicted.extend(g.terminals), starting_with.extend(g.symbols);
    bit_sets<storage::heap> scratch(g.terminals);
    const int predictors = scratch.add();
    for (int head = g.terminals; head < g.accept_symbol(); ++head)
        for (int rule = g.first_rule.at[head]; rule >= 0; rule = g.next_rule.at[rule]) {
            const int item = g.rule_item.at[rule], first = g.item_symbol.at[item];
            scratch.clear(predictors);
            scratch.unite(predictors, sets.sets, sets.first_of_tail(item));
            if (built.properties.nullable_tail.at[item]) scratch.unite(predictors, sets.sets, sets.follow(head));
            for (int t = scratch.next(predictors, 0); t >= 0; t = scratch.next(predictors, t + 1)) {
                if (found.any_clash.rule < 0 && g.rule_head.at[predicted.at[t]] == head)
                    found.any_clash = {predicted.at[t], rule, t};
                predicted.at[t] = rule;
            }
            // A prefix that derives only the empty string predicts nothing, and so is no obstacle.
            const int shared = first < 0 ? -1 : sets.sets.next(sets.first(first), 0);
            if (shared < 0) continue;
            if (found.common_prefix.rule < 0 && g.rule_head.at[starting_with.at[first]] == head)
                found.common_prefix = {starting_with.at[first], rule, shared};
            starting_with.at[first] = rule;
        }
    return found;
}

} // namespace ctlr::detail
