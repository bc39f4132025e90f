#pragma once

#include <ctlr/lr/automaton.hpp>
#include <ctlr/lr/explain/spelling.hpp>
#include <ctlr/lr/first_follow.hpp>

namespace ctlr::detail {

// Finds the user's own rule around an item of an option, a list or the like.
template <storage S>
struct enclosing_search {
    const grammar_data<S>& g;
    const grammar_properties<S>& properties;
    const first_follow<S>& sets;
    const automaton<S>& a;
    const std::string_view* names;

    // The item is valid after this prefix, which begins in the state `start`. The terminal must be able to follow the
    // item's rule, unless it is none. Returns an item with the dot before the outermost built-in symbol, or none.
    constexpr item_id around(item_id item, state_id start, const symbol_id* prefix, int length,
                             symbol_id terminal) const {
        item_id outer = item;
        for (int depth = 0; depth < deepest && is_built_in(g.head_of_item(outer)); ++depth) {
            length -= g.symbols_before_dot(outer);
            state_id state = start;
            for (int i = 0; i < length; ++i) state = a.go_to(state, prefix[i]);
            outer = use_in(state, g.head_of_item(outer), terminal);
            if (terminal != none && sets.sets.contains(sets.first_of_tail(outer + 1), terminal)) terminal = none;
        }
        return outer == item || g.head_of_item(outer) == g.accept_symbol() ? none : outer;
    }

private:
    static constexpr int deepest = 8;

    constexpr bool is_built_in(symbol_id head) const {
        return head != g.accept_symbol() && is_built_in_name(names[head]);
    }

    // An item of the state that has the symbol after its dot. Best is one that the terminal can follow, and worst is
    // the symbol's own recursion.
    constexpr item_id use_in(state_id state, symbol_id symbol, symbol_id terminal) const {
        const range kernel = a.states.at[a.go_to(state, symbol)].kernel;
        item_id found = none;
        for (int i = kernel.begin; i < kernel.end; ++i) {
            const item_id after = a.kernel_items.at[i];
            if (g.head_of_item(after) == symbol && g.symbols_before_dot(after) == 1) continue;
            if (terminal == none || may_follow(g, properties, sets, after, terminal)) return after - 1;
            if (found == none) found = after - 1;
        }
        return found;
    }
};

} // namespace ctlr::detail
