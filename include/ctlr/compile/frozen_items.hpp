#pragma once

#include <ctlr/compile/tables.hpp>

namespace ctlr::detail {

// The frozen form of the rules' bodies and the states' kernels.
template <class Built>
struct frozen_items {
    static constexpr int item_count = Built::grammar.items.size;
    static constexpr int rule_count = Built::grammar.rules.size;
    static constexpr int kernel_count = Built::automaton.kernel_items.size;
    static constexpr int state_count = Built::automaton.states.size;
    static constexpr symbol_id at_end = Built::grammar.symbols.size; // in place of the symbol after a dot
    using item_type = narrowest<item_count>;

    struct arrays {
        frozen<narrowest<at_end>, item_count> after_dot;
        frozen<narrowest<rule_count>, item_count> rule;
        frozen<item_type, rule_count> first_item;
        frozen<item_type, kernel_count> kernel_items{Built::automaton.kernel_items};
        frozen<narrowest<kernel_count>, state_count> kernel_begin, kernel_end;

        constexpr arrays() {
            for (item_id item = 0; item < item_count; ++item) {
                const item_record each = Built::grammar.items.at[item];
                set(after_dot.at[item], each.after_dot == none ? at_end : each.after_dot);
                set(rule.at[item], each.rule);
            }
            for (rule_id each = 0; each < rule_count; ++each)
                set(first_item.at[each], Built::grammar.rules.at[each].first_item);
            for (state_id state = 0; state < state_count; ++state) {
                set(kernel_begin.at[state], Built::automaton.states.at[state].kernel.begin);
                set(kernel_end.at[state], Built::automaton.states.at[state].kernel.end);
            }
        }

        template <class Cell>
        static constexpr void set(Cell& cell, int value) {
            cell = static_cast<Cell>(value);
        }
    };
    static constexpr arrays all{};
};

} // namespace ctlr::detail
