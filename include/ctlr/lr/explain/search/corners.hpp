#pragma once

#include <ctlr/lr/properties.hpp>

namespace ctlr::detail {

// A left corner of a symbol is the symbol itself, or a left corner of one that can come first in one of its rules.
// A search needs those of only a few symbols, so each set is made when it is first asked for.
template <storage S>
class left_corners {
public:
    bit_sets<S> sets; // of symbols

    constexpr left_corners(const grammar_data<S>& grammar, const grammar_properties<S>& properties)
        : sets(grammar.symbols.size), g_(grammar), properties_(properties) {
        set_of_.extend(g_.symbols.size);
    }

    constexpr set_id of(symbol_id symbol, long long& work) {
        if (set_of_.at[symbol] == empty_set) set_of_.at[symbol] = find(symbol, work);
        return set_of_.at[symbol];
    }

    // Is all before the item's dot nullable?
    constexpr bool comes_first(item_id item) const {
        for (item_id before = g_.rules.at[g_.items.at[item].rule].first_item; before < item; ++before)
            if (!properties_.nullable.at[g_.items.at[before].after_dot]) return false;
        return true;
    }

    // Calls `visit` with each symbol that can come first in a rule of this one.
    template <class Visitor>
    constexpr void for_each_first(symbol_id head, long long& work, Visitor visit) const {
        for (rule_id rule = g_.symbols.at[head].first_rule; rule != none; rule = g_.rules.at[rule].next_rule) {
            work += per_rule;
            for (item_id item = g_.rules.at[rule].first_item; item < g_.rules.at[rule].last_item; ++item) {
                visit(g_.items.at[item].after_dot);
                if (!properties_.nullable.at[g_.items.at[item].after_dot]) break;
            }
        }
    }

private:
    enum price { per_rule = 22 };

    constexpr set_id find(symbol_id symbol, long long& work) {
        const set_id found = sets.add();
        const auto reach = [&](symbol_id corner) {
            if (sets.contains(found, corner)) return;
            sets.insert(found, corner);
            unexplored_.push(corner);
        };
        reach(symbol);
        while (unexplored_.size > 0) for_each_first(unexplored_.pop(), work, reach);
        return found;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    buffer<set_id, S> set_of_; // by symbol; empty_set until it is made
    buffer<symbol_id, S> unexplored_;
};

} // namespace ctlr::detail
