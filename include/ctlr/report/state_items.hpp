#pragma once

#include <ctlr/report/construction.hpp>

namespace ctlr::detail {

struct state_item {
    int item = 0;
    bool in_kernel = false;
    int lookahead = -1; // a set of item_lookahead_sets, or -1 where the method gives the item none
};

constexpr const bit_sets<storage::heap>& item_lookahead_sets(const analysis& built) {
    if (built.method == method::lr1) return built.states.lookahead_sets;
    return built.method == method::slr ? built.sets.sets : built.lookahead.sets;
}

// A state's items, which the automaton keeps only in shared form: the kernel, then the closure in the order added.
constexpr buffer<state_item, storage::heap> items_in_state(const analysis& built, int state) {
    const auto& g = built.grammar;
    const auto& a = built.states;
    buffer<state_item, storage::heap> items;
    const auto add = [&](int item, bool in_kernel, const int* lr1_sets, int lr1_index, const int* lalr_sets,
                         int lalr_index) {
        int lookahead = -1;
        if (built.method == method::lr1)
            lookahead = lr1_sets[lr1_index];
        else if (built.method == method::lalr || built.method == method::ielr)
            lookahead = lalr_sets[lalr_index];
        else if (built.method == method::slr && g.item_symbol.at[item] < 0)
            lookahead = built.sets.follow(g.rule_head.at[g.item_rule.at[item]]);
        items.push({item, in_kernel, lookahead});
    };
    for (int kernel = a.kernel_begin.at[state]; kernel < a.kernel_begin.at[state + 1]; ++kernel)
        add(a.kernel_item.at[kernel], true, a.kernel_lookahead.at, kernel, built.lookahead.of_kernel.at, kernel);
    const int closure = a.closure_of.at[state], first_head = a.closures.head_begin.at[closure];
    for (int head = first_head; head < a.closures.head_begin.at[closure + 1]; ++head)
        for (int rule = g.first_rule.at[a.closures.head_symbol.at[head]]; rule >= 0; rule = g.next_rule.at[rule])
            add(g.rule_item.at[rule], false, a.closures.head_lookahead.at, head, built.lookahead.of_goto.at,
                a.goto_begin.at[state] + head - first_head);
    return items;
}

constexpr ints<storage::heap> successors_of(const analysis& built, int state) {
    ints<storage::heap> targets;
    built.states.list_successors(state, targets);
    return targets;
}

// The state that the symbols lead to from state 0, or -1 if they are no viable prefix.
template <class Names>
constexpr int state_after(const named_grammar& g, const analysis& built, const Names& prefix) {
    int state = 0;
    for (const auto& name : prefix) {
        const int symbol = g.symbol(name);
        if (state >= 0) state = built.states.go_to(state, symbol);
    }
    return state;
}

inline std::string terminal_list(const named_grammar& g, const bit_sets<storage::heap>& sets, int set) {
    std::string list;
    if (set < 0) return list;
    for (int terminal = sets.next(set, 0); terminal >= 0; terminal = sets.next(set, terminal + 1))
        append_word(list, g.name(terminal));
    return list;
}

} // namespace ctlr::detail
