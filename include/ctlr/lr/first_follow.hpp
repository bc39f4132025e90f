#pragma once

#include <ctlr/lr/digraph.hpp>
#include <ctlr/lr/properties.hpp>

namespace ctlr::detail {

// The three kinds of set are nodes of one digraph, numbered like this.
struct first_follow_nodes {
    int symbol_count = 0;

    static constexpr node_id first(symbol_id symbol) { return symbol; }
    constexpr node_id follow(symbol_id symbol) const { return symbol_count + symbol; }
    constexpr node_id first_of_tail(item_id item) const { return 2 * symbol_count + item; }
};

// FIRST and FOLLOW as sets of terminals. Whether ε belongs to FIRST is in grammar_properties.
template <storage S>
struct first_follow {
    bit_sets<S> sets;
    buffer<set_id, S> set_of; // by node
    first_follow_nodes nodes;

    constexpr set_id first(symbol_id symbol) const { return set_of.at[nodes.first(symbol)]; }
    constexpr set_id follow(symbol_id symbol) const { return set_of.at[nodes.follow(symbol)]; }
    // FIRST of all that follows the item's dot.
    constexpr set_id first_of_tail(item_id item) const { return set_of.at[nodes.first_of_tail(item)]; }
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
        : g_(grammar), properties_(properties), nodes_{grammar.symbols.size},
          graph_(bit_sets<S>(grammar.terminal_count), nodes_.first_of_tail(grammar.items.size)) {
        for (symbol_id terminal = 0; terminal < g_.terminal_count; ++terminal) {
            const set_id itself = graph_.sets.add();
            graph_.sets.insert(itself, terminal);
            graph_.set_of.at[nodes_.first(terminal)] = itself;
        }
        graph_.edges.add(nodes_.follow(g_.accept_symbol()), nodes_.first(g_.end_terminal()));
        work += g_.terminal_count * per_terminal;
    }

    constexpr bool step() {
        work += per_step;
        if (next_rule_ < g_.rules.size) {
            add_edges(g_.rules.at[next_rule_++]);
        } else if (next_node_ < graph_.set_of.size) {
            if (graph_.solve(next_node_, work)) ++next_node_;
        } else {
            result.sets = graph_.sets;
            result.set_of = graph_.set_of;
            result.nodes = nodes_;
            return false;
        }
        return true;
    }

private:
    enum price { per_step = 12, per_terminal = 16, per_rule = 20, per_symbol = 55 };

    constexpr void add_edges(const rule_record& rule) {
        graph_.edges.add(nodes_.first(rule.head), nodes_.first_of_tail(rule.first_item));
        for (item_id item = rule.first_item; item < rule.last_item; ++item) {
            // The item is A -> α . X β.
            const symbol_id symbol = g_.items.at[item].after_dot;
            const node_id x_beta = nodes_.first_of_tail(item);
            const node_id beta = x_beta + 1;
            graph_.edges.add(x_beta, nodes_.first(symbol));
            if (symbol < g_.terminal_count) continue;
            if (properties_.nullable.at[symbol]) graph_.edges.add(x_beta, beta);
            graph_.edges.add(nodes_.follow(symbol), beta);
            if (properties_.nullable_tail.at[item + 1])
                graph_.edges.add(nodes_.follow(symbol), nodes_.follow(rule.head));
        }
        work += per_rule + (rule.last_item - rule.first_item) * per_symbol;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    first_follow_nodes nodes_;
    digraph<S> graph_;
    rule_id next_rule_ = 0;
    node_id next_node_ = 0;
};

} // namespace ctlr::detail
