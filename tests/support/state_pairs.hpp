#pragma once

#include <ctlr/lr/analysis.hpp>

#include <set>
#include <utility>
#include <vector>

namespace ctlr::test {

// The states that one prefix leads to in two automata of a grammar, and the length of the shortest such prefix.
struct state_pair {
    detail::state_id left;
    detail::state_id right;
    int distance;
};

// With `as_parsed`, only along the shifts that precedence left in the right one's table.
inline std::vector<state_pair> pair_states(const detail::analysis& left, const detail::analysis& right,
                                           bool as_parsed) {
    using namespace detail;
    std::vector<state_pair> pairs;
    std::set<std::pair<state_id, state_id>> seen;
    for (state_id start = 0; start < left.grammar.start_rules.size; ++start) pairs.push_back({start, start, 0});
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        const state_pair from = pairs[i];
        buffer<state_id, storage::heap> targets;
        right.automaton.list_successors(from.right, targets);
        for (int k = 0; k < targets.size; ++k) {
            const symbol_id symbol = right.automaton.states.at[targets.at[k]].accessing_symbol;
            const bool is_terminal = symbol < right.grammar.terminal_count;
            if (as_parsed && is_terminal && right.action(from.right, symbol).kind != action::shift) continue;
            const state_pair to{left.automaton.go_to(from.left, symbol), targets.at[k], from.distance + 1};
            if (seen.emplace(to.left, to.right).second) pairs.push_back(to);
        }
    }
    return pairs;
}

} // namespace ctlr::test
