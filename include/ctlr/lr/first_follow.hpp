#pragma once

#include <ctlr/lr/digraph.hpp>
#include <ctlr/lr/properties.hpp>

namespace ctlr::detail {

// FIRST and FOLLOW as sets of terminals. Whether ε belongs to FIRST is in grammar_properties.
//
// They are the nodes of one digraph: FIRST of each symbol, then FOLLOW of each, and then those tails that begin with a
// nullable symbol. Any other tail has the node of its first symbol.
template <storage S>
struct first_follow {
    bit_sets<S> sets;
    buffer<set_id, S> set_of;        // by node
    buffer<node_id, S> node_of_tail; // by item
    node_id follow_nodes = 0;

    constexpr set_id first(symbol_id symbol) const { return set_of.at[symbol]; }
    constexpr set_id follow(symbol_id symbol) const { return set_of.at[follow_nodes + symbol]; }
    // FIRST of all that follows the item's dot.
    constexpr set_id first_of_tail(item_id item) const { return set_of.at[node_of_tail.at[item]]; }
};

// Can the terminal come next after what is before this item's dot? It may say yes for a state in which it cannot.
template <storage S>
constexpr bool may_follow(const grammar_data<S>& g, const grammar_properties<S>& properties,
                          const first_follow<S>& sets, item_id item, symbol_id terminal) {
    return sets.sets.contains(sets.first_of_tail(item), terminal) ||
           (properties.nullable_tail.at[item] && sets.sets.contains(sets.follow(g.head_of_item(item)), terminal));
}

// The textbook repeats its rules until no set grows. Here each rule becomes an edge, and the digraph solves them at
// once.
template <storage S>
class first_follow_phase {
public:
    first_follow<S> result;
    long long work = 0;

    constexpr first_follow_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties)
        : g_(grammar), properties_(properties), follow_nodes_(grammar.symbols.size), empty_tail_(2 * follow_nodes_),
          node_count_(empty_tail_ + 1), graph_(bit_sets<S>(grammar.terminal_count), node_count_ + grammar.items.size) {
        for (symbol_id terminal = 0; terminal < g_.terminal_count; ++terminal) {
            const set_id itself = graph_.sets.add();
            graph_.sets.insert(itself, terminal);
            graph_.set_of.at[terminal] = itself;
        }
        graph_.edges.add(follow_nodes_ + g_.accept_symbol(), g_.end_terminal());
        result.follow_nodes = follow_nodes_;
        result.node_of_tail.extend(g_.items.size);
        work += g_.terminal_count * per_terminal;
    }

    constexpr bool step() {
        if (next_rule_ < g_.rules.size) {
            add_edges(g_.rules.at[next_rule_++]);
        } else if (next_node_ < node_count_) {
            if (graph_.solve(next_node_, work)) ++next_node_;
        } else {
            result.sets = graph_.sets;
            result.set_of = graph_.set_of;
            return false;
        }
        return true;
    }

private:
    enum price { per_terminal = 16, per_rule = 32, per_symbol = 55 };

    // From the end of the rule to its start.
    constexpr void add_edges(const rule_record rule) {
        node_id beta = empty_tail_;
        result.node_of_tail.at[rule.last_item] = beta;
        for (item_id item = rule.last_item - 1; item >= rule.first_item; --item) {
            // The item is A -> α . X β.
            const symbol_id symbol = g_.items.at[item].after_dot;
            if (symbol >= g_.terminal_count) {
                if (beta != empty_tail_) graph_.edges.add(follow_nodes_ + symbol, beta);
                if (properties_.nullable_tail.at[item + 1])
                    graph_.edges.add(follow_nodes_ + symbol, follow_nodes_ + rule.head);
            }
            beta = beta != empty_tail_ && properties_.nullable.at[symbol] ? add_union(symbol, beta) : symbol;
            result.node_of_tail.at[item] = beta;
        }
        if (beta != empty_tail_) graph_.edges.add(rule.head, beta);
        work += per_rule + (rule.last_item - rule.first_item) * per_symbol;
    }

    constexpr node_id add_union(node_id one, node_id other) {
        graph_.edges.add(node_count_, one);
        graph_.edges.add(node_count_, other);
        return node_count_++;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    node_id follow_nodes_, empty_tail_;
    int node_count_;
    digraph<S> graph_;
    rule_id next_rule_ = 0;
    node_id next_node_ = g_.terminal_count;
};

} // namespace ctlr::detail
