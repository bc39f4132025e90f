#pragma once

#include <ctlr/lr/write_out/draft.hpp>

namespace ctlr::detail {

template <storage S>
struct inlining {
    marks<S> marked;
    rule_id recursive_rule = none; // by which an inlined nonterminal comes back to itself, so that it could never end
};

// Marks each occurrence of an inlined nonterminal. They can all be written out if a topological sort leaves none.
template <storage S>
class inlining_phase {
public:
    inlining<S> result;
    long long work = 0;

    constexpr explicit inlining_phase(const draft<S>& from) : from_(from), g_(from.grammar) {
        is_finite_.extend(g_.symbols.size);
    }

    constexpr bool step() {
        if (const item_id item = result.marked.size; item < g_.items.size) {
            result.marked.push(from_.placement_at(item) == placement::inlined ? mark::write_out : mark::keep);
            work += per_item;
            return true;
        }
        if (sort_once()) return true;
        find_recursion();
        return false;
    }

private:
    enum price { per_item = 24, per_symbol = 8 };

    // The first occurrence in its rules of an inlined symbol that is not known to end, or none.
    constexpr item_id open_occurrence(symbol_id head) {
        for (rule_id rule = g_.symbols.at[head].first_rule; rule != none; rule = g_.rules.at[rule].next_rule) {
            work += g_.rule_length(rule) * per_symbol;
            for (item_id item = g_.rules.at[rule].first_item; item < g_.rules.at[rule].last_item; ++item)
                if (result.marked.at[item] != mark::keep && !is_finite_.at[g_.items.at[item].after_dot]) return item;
        }
        return none;
    }

    constexpr bool is_open(symbol_id symbol) const {
        return from_.placement_of(symbol) == placement::inlined && !is_finite_.at[symbol];
    }

    // Returns whether it found any more that end.
    constexpr bool sort_once() {
        bool has_found = false;
        for (symbol_id symbol = g_.symbols.size - 1; symbol >= g_.terminal_count; --symbol) {
            if (!is_open(symbol) || open_occurrence(symbol) != none) continue;
            is_finite_.at[symbol] = true;
            has_found = true;
        }
        work += g_.nonterminal_count() * per_symbol;
        return has_found;
    }

    // As many steps as there are nonterminals end on a cycle.
    constexpr void find_recursion() {
        symbol_id symbol = g_.terminal_count;
        while (symbol < g_.symbols.size && !is_open(symbol)) ++symbol;
        if (symbol == g_.symbols.size) return;
        for (int i = 0; i < g_.nonterminal_count(); ++i) symbol = g_.items.at[open_occurrence(symbol)].after_dot;
        result.recursive_rule = g_.original_of(g_.items.at[open_occurrence(symbol)].rule);
    }

    const draft<S>& from_;
    const grammar_data<S>& g_;
    flags<S> is_finite_; // by symbol
};

} // namespace ctlr::detail
