#pragma once

// What each symbol and each rule means for a tree.

#include <ctlr/tree/labels.hpp>

namespace ctlr::detail {

// Is it a word such as opt<x> itself, and no struct of the user's?
template <class S>
inline constexpr bool is_unnamed = false;
template <template <class...> class Word, class... Arguments>
inline constexpr bool is_unnamed<Word<Arguments...>> =
    is_in<mp_list<mp::mp_quote<opt>, mp::mp_quote<list>, mp::mp_quote<list1>, mp::mp_quote<group>, mp::mp_quote<choice>,
                  mp::mp_quote<flag>, mp::mp_quote<or_keyword>, mp::mp_quote<as>>,
          mp::mp_quote<Word>>;
template <class List>
inline constexpr bool is_unnamed<with_spans<List>> = is_unnamed<List>;

template <class S>
concept is_built_in_list =
    same<decltype(S::rules()), decltype(S::template ctlr_over<typename S::ctlr_element>::rules())>;

struct symbol_plan {
    in_tree presence = in_tree::always;
    bool is_unnamed = false;
    bool is_list = false;
    bool is_start = false;

    // A list gets its node only when a rule takes it, as it may grow until then.
    constexpr bool waits() const { return is_list && presence != in_tree::never; }
};

template <class G, class... N>
constexpr auto plan_symbols(mp_list<N...>) {
    const symbol_plan own[] = {{is_unnamed<N> ? in_tree_of<G> : in_tree_of<N>, is_unnamed<N>, is_built_in_list<N>}...};
    const auto& g = as_declared<G>::grammar;
    frozen<symbol_plan, as_declared<G>::grammar.symbols.size> all;
    for (int i = 0; i < int{sizeof...(N)}; ++i) all.at[g.terminal_count + i] = own[i];
    for (rule_id rule = g.symbols.at[g.accept_symbol()].first_rule; rule != none; rule = g.rules.at[rule].next_rule)
        all.at[g.body_symbol(rule, 0)].is_start = true;
    return all;
}

// By declared symbol.
template <class G>
inline constexpr auto symbol_plans = plan_symbols<G>(nonterminals_of<G>{});

// Is the rule's first symbol the same list, so far? That is the list itself, or else the list1 that it is made of.
template <class G>
constexpr bool continues_list(rule_id rule) {
    const auto& g = as_declared<G>::grammar;
    const symbol_id head = g.rules.at[rule].head;
    if (!symbol_plans<G>.at[head].is_list || g.rule_length(rule) == 0) return false;
    const rule_id next = g.rules.at[rule].next_rule;
    const bool is_first_element = next != none && g.body_symbol(next, 0) == head;
    return !is_first_element && symbol_plans<G>.at[g.body_symbol(rule, 0)].is_list;
}

template <class G>
struct node_plan {
    using rule_type = narrowest<as_declared<G>::grammar.rules.size>;

    rule_type rule;
    rule_type waiting_rule; // the same if its node is made later, and else 0
    narrowest<rules_in<as_declared<G>>.longest + rules_in<built<G>>.longest> length;
    in_tree presence; // of a node that is made at once
    bool continues;
    bool closes_lists; // may any other of its symbols be waiting for its node?
    bool has_steps;    // then the rest means nothing
};

// By declared rule.
template <class G>
inline constexpr auto declared_plans = [] {
    const auto& g = as_declared<G>::grammar;
    frozen<node_plan<G>, as_declared<G>::grammar.rules.size> all;
    for (rule_id rule = 0; rule < all.size; ++rule) {
        const symbol_plan head = symbol_plans<G>.at[g.rules.at[rule].head];
        node_plan<G>& plan = all.at[rule];
        plan.rule = static_cast<decltype(plan.rule)>(rule);
        plan.length = static_cast<decltype(plan.length)>(g.stacked_length(rule));
        plan.presence = head.is_list ? in_tree::never : head.presence;
        // The root has a node, even if its symbol has none elsewhere.
        if (head.waits() || (head.is_start && head.presence == in_tree::never)) plan.waiting_rule = plan.rule;
        plan.continues = head.is_list && continues_list<G>(rule);
        for (int place = plan.continues ? 1 : 0; place < plan.length; ++place)
            plan.closes_lists |= symbol_plans<G>.at[g.body_symbol(rule, place)].waits();
    }
    return all;
}();

// By rule of the tables. A copy whose inner steps leave no trace in the tree is treated as one rule.
template <class G>
inline constexpr auto node_plans = [] {
    const auto& g = built<G>::grammar;
    frozen<node_plan<G>, tables<G>::rule_count> all;
    for (rule_id rule = 0; rule < all.size; ++rule) {
        node_plan<G>& plan = all.at[rule] = declared_plans<G>.at[g.original_of(rule)];
        plan.length = static_cast<decltype(plan.length)>(g.stacked_length(rule));
        if (!g.is_written_out()) continue;
        for (int step = g.origins.at[rule].steps.begin; step < g.origins.at[rule].steps.end - 1; ++step) {
            const node_plan<G> inner = declared_plans<G>.at[g.steps.at[step].rule];
            plan.has_steps |= inner.presence != in_tree::never || inner.waiting_rule != 0 || inner.closes_lists;
        }
    }
    return all;
}();

// By declared symbol: is its run always one node?
template <class G>
inline constexpr auto is_always_single = [] {
    const auto& g = as_declared<G>::grammar;
    frozen<bool, as_declared<G>::grammar.symbols.size> all;
    for (symbol_id symbol = 0; symbol < all.size; ++symbol) all.at[symbol] = !symbol_plans<G>.at[symbol].is_list;
    for (bool has_shrunk = true; std::exchange(has_shrunk, false);) {
        for (rule_id rule = g.rules.size - 1; rule > 0; --rule) {
            const symbol_id head = g.rules.at[rule].head;
            if (!all.at[head] || symbol_plans<G>.at[head].presence != in_tree::never) continue;
            all.at[head] = g.rule_length(rule) == 1 && all.at[g.body_symbol(rule, 0)];
            has_shrunk |= !all.at[head];
        }
    }
    return all;
}();

// The unit rules that never change a tree.
template <class G>
struct transparent_for_trees {
    static constexpr bool holds(rule_id rule) {
        const node_plan<G> plan = node_plans<G>.at[rule];
        if (plan.length != 1 || plan.presence == in_tree::always || plan.has_steps) return false;
        const symbol_id body = built<G>::grammar.body_symbol(rule, 0);
        if (plan.waiting_rule != 0 || body >= as_declared<G>::grammar.accept_symbol()) return false;
        if (symbol_plans<G>.at[body].waits() || symbol_plans<G>.at[body].is_start) return false;
        return plan.presence == in_tree::never || is_always_single<G>.at[body];
    }
};

} // namespace ctlr::detail
