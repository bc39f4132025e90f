#pragma once

#include <ctlr/lr/digraph.hpp>
#include <ctlr/lr/properties.hpp>

namespace ctlr::detail {

// FIRST and FOLLOW as sets of terminals. Whether ε belongs to FIRST is in grammar_properties.
template <storage S>
struct first_follow {
    bit_sets<S> sets;
    ints<S> set_of;
    int symbols = 0;

    constexpr int first(int symbol) const { return set_of.at[symbol]; }
    constexpr int follow(int symbol) const { return set_of.at[symbols + symbol]; }
    // FIRST of all that follows the item's dot.
    constexpr int first_of_tail(int item) const { return set_of.at[2 * symbols + item]; }
};

template <storage S>
class first_follow_phase {
public:
    first_follow<S> result;
    long long work = 0;

    constexpr first_follow_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties)
        : g_(grammar), properties_(properties), graph_(bit_sets<S>(grammar.terminals), tail(grammar.item_symbol.size)) {
        for (int terminal = 0; terminal < g_.terminals; ++terminal) {
            graph_.set_of.at[terminal] = graph_.sets.add();
            graph_.sets.insert(graph_.set_of.at[terminal], terminal);
        }
        graph_.relate(follow(g_.accept_symbol()), g_.end_terminal());
        work += 12 * g_.terminals;
    }

    constexpr bool step() {
        if (related_ < g_.rules) {
            relate_rule(related_++);
        } else if (solved_ < graph_.set_of.size) {
            solved_ += graph_.solve(solved_, work) ? 1 : 0;
        } else {
            result.sets = graph_.sets, result.set_of = graph_.set_of, result.symbols = g_.symbols;
            return false;
        }
        work += 10;
        return true;
    }

private:
    constexpr int follow(int symbol) const { return g_.symbols + symbol; }
    constexpr int tail(int item) const { return 2 * g_.symbols + item; }

    constexpr void relate_rule(int rule) {
        const int head = g_.rule_head.at[rule];
        graph_.relate(head, tail(g_.rule_item.at[rule]));
        for (int item = g_.rule_item.at[rule]; g_.item_symbol.at[item] >= 0; ++item, work += 45) {
            const int symbol = g_.item_symbol.at[item];
            graph_.relate(tail(item), symbol);
            if (symbol < g_.terminals) continue;
            if (properties_.nullable.at[symbol]) graph_.relate(tail(item), tail(item + 1));
            graph_.relate(follow(symbol), tail(item + 1));
            if (properties_.nullable_tail.at[item + 1]) graph_.relate(follow(symbol), follow(head));
        }
        work += 14;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    digraph<S> graph_;
    int related_ = 0, solved_ = 0;
};

} // namespace ctlr::detail
