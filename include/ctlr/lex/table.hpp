#pragma once

#include <ctlr/lex/dfa.hpp>

namespace ctlr::detail {

// Writes the next state into `table[state * class_count + class]`. All cells must say dead_state so far.
//
// It takes one statement for each cell, because clang allows a constant expression only a million.
template <class Cell, class Table, storage S>
constexpr void fill_table(Table& table, const dfa<S>& d, int class_count) {
    for (dfa_state state = 0; state < d.transitions_of.size; ++state) {
        const int row = state * class_count;
        const range all = d.transitions_of.at[state];
        for (int i = all.begin; i < all.end; ++i)
            for (int cell = row + d.transitions.at[i].low, end = row + d.transitions.at[i].high + 1,
                     target = d.transitions.at[i].target;
                 cell < end; ++cell)
                table[cell] = static_cast<Cell>(target);
    }
}

} // namespace ctlr::detail
