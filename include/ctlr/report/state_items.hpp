#pragma once

// A state as the textbook shows it: all its items, each with its lookaheads.

#include <ctlr/report/construction.hpp>

#include <vector>

namespace ctlr::detail {

struct state_item {
    item_id item;
    bool in_kernel;
    set_id lookahead; // in item_lookahead_sets; none where the method gives the item no lookaheads
};

constexpr const bit_sets<storage::heap>& item_lookahead_sets(const analysis& built) {
    if (built.method == method::lr1) return built.automaton.lookahead_sets;
    return built.method == method::slr ? built.sets.sets : built.lookahead.sets;
}

// LR(0) gives an item none. SLR(1) gives a complete item FOLLOW of its head.
constexpr set_id stateless_lookahead(const analysis& built, item_id item) {
    const bool is_complete = built.grammar.items.at[item].after_dot == none;
    return built.method == method::slr && is_complete ? built.sets.follow(built.grammar.head_of_item(item)) : none;
}

constexpr set_id kernel_lookahead(const analysis& built, int kernel) {
    if (built.method < method::lalr) return stateless_lookahead(built, built.automaton.kernel_items.at[kernel]);
    if (built.method == method::lr1) return built.automaton.kernel_lookaheads.at[kernel];
    return built.lookahead.of_kernel.at[kernel];
}

constexpr set_id closure_lookahead(const analysis& built, state_id state, int head_place, item_id item) {
    const auto& a = built.automaton;
    if (built.method < method::lalr) return stateless_lookahead(built, item);
    if (built.method == method::lr1) return a.closures.heads.at[a.closure_of(state).heads.begin + head_place].lookahead;
    return built.lookahead.of_goto.at[a.states.at[state].gotos.begin + head_place];
}

// The kernel, and then the closure in the order in which it is added.
constexpr buffer<state_item, storage::heap> items_in_state(const analysis& built, state_id state) {
    const auto& g = built.grammar;
    const auto& a = built.automaton;
    buffer<state_item, storage::heap> items;

    const range kernel = a.states.at[state].kernel;
    for (int k = kernel.begin; k < kernel.end; ++k)
        items.push({.item = a.kernel_items.at[k], .in_kernel = true, .lookahead = kernel_lookahead(built, k)});

    const range heads = a.closure_of(state).heads;
    for (int place = 0; place < heads.size(); ++place) {
        const symbol_id head = a.closures.heads.at[heads.begin + place].symbol;
        for (rule_id rule = g.symbols.at[head].first_rule; rule != none; rule = g.rules.at[rule].next_rule) {
            const item_id item = g.rules.at[rule].first_item;
            items.push({.item = item, .in_kernel = false, .lookahead = closure_lookahead(built, state, place, item)});
        }
    }
    return items;
}

struct transition {
    symbol_id symbol;
    state_id target;
};

inline std::vector<transition> transitions_of(const analysis& built, state_id state) {
    buffer<state_id, storage::heap> targets;
    built.automaton.list_successors(state, targets);
    std::vector<transition> all;
    all.reserve(static_cast<std::size_t>(targets.size));
    for (int i = 0; i < targets.size; ++i)
        all.push_back({built.automaton.states.at[targets.at[i]].accessing_symbol, targets.at[i]});
    return all;
}

// The state that the symbols lead to from state 0, or none if they are no viable prefix.
template <class Names>
constexpr state_id state_after(const named_grammar& g, const analysis& built, const Names& prefix) {
    state_id state = 0;
    for (const auto& name : prefix) {
        const symbol_id symbol = g.symbol(name); // an unknown name is refused even after the prefix has failed
        if (state != none) state = built.automaton.go_to(state, symbol);
    }
    return state;
}

// The set may be none.
inline std::string terminal_list(const named_grammar& g, const bit_sets<storage::heap>& sets, set_id set) {
    std::string list;
    if (set == none) return list;
    for (symbol_id terminal = sets.next(set, 0); terminal != none; terminal = sets.next(set, terminal + 1))
        append_word(list, g.name(terminal));
    return list;
}

// The table lists its conflicts in the order of their states. `begin` is where those of the earlier states end.
inline range conflicts_in_state(const analysis& built, state_id state, int begin) {
    const auto& conflicts = built.table.conflicts;
    int end = begin;
    while (end < conflicts.size && conflicts.at[end].state == state) ++end;
    return {begin, end};
}

} // namespace ctlr::detail
