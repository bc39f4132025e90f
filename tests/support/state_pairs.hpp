#pragma once

#include <ctlr/lr/analysis.hpp>

#include <set>
#include <utility>
#include <vector>

namespace ctlr::test {

// The states that one prefix leads to in two automata of a grammar, and the length of the shortest such prefix.
struct state_pair {
    int left, right, distance;
};

// With `as_parsed`, only along the shifts that precedence left in the right one's table.
inline std::vector<state_pair> pair_states(const detail::analysis& left, const detail::analysis& right,
                                           bool as_parsed) {
    std::vector<state_pair> pairs;
    std::set<std::pair<int, int>> seen;
    for (int start = 0; start < left.grammar.start_rule.size; ++start) pairs.push_back({start, start, 0});
    detail::ints<detail::storage::heap> targets;
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        const state_pair from = pairs[i];
        targets.size = 0, right.states.list_successors(from.right, targets);
        for (int k = 0; k < targets.size; ++k) {
            const int symbol = right.states.accessing_symbol.at[targets.at[k]];
            if (as_parsed && symbol < right.grammar.terminals &&
                right.action(from.right, symbol).kind != detail::action::shift)
                continue;
            const state_pair to{left.states.go_to(from.left, symbol), targets.at[k], from.distance + 1};
            if (seen.emplace(to.left, to.right).second) pairs.push_back(to);
        }
    }
    return pairs;
}

} // namespace ctlr::test
