#pragma once

// FIRST and FOLLOW, and the item sets.

#include <ctlr/report/output/document.hpp>
#include <ctlr/report/state_items.hpp>

namespace ctlr::detail {

inline void write_sets(document& out, const named_grammar& g, const analysis& built) {
    grid cells{"Nonterminal", "Nullable", "FIRST", "FOLLOW"};
    for (symbol_id symbol = g.data.terminal_count; symbol < g.data.accept_symbol(); ++symbol)
        cells.add_row({std::string(g.name(symbol)), built.properties.nullable.at[symbol] ? "yes" : "no",
                       terminal_list(g, built.sets.sets, built.sets.first(symbol)),
                       terminal_list(g, built.sets.sets, built.sets.follow(symbol))});
    out.table(cells);
}

// Lays out one state after another. A large grammar has millions of rows, so each item is spelled only once.
class item_tables {
public:
    item_tables(const named_grammar& g, const analysis& built) : g_(g), built_(built) {
        item_texts_.reserve(static_cast<std::size_t>(g.data.items.size));
        for (item_id item = 0; item < g.data.items.size; ++item) item_texts_.push_back(g.item_text(item));
        target_on_.extend(g.data.symbols.size);
    }

    grid of_state(state_id state) {
        for (const transition& each : transitions_of(built_, state)) target_on_.at[each.symbol] = each.target;

        grid cells{"Part", "Item", "Goto"};
        if (built_.method != method::lr0) cells.add_cell("Lookaheads");
        const auto items = items_in_state(built_, state);
        std::string lookaheads;
        for (int i = 0; i < items.size; ++i) {
            const bool repeats_lookaheads = i > 0 && items.at[i].lookahead == items.at[i - 1].lookahead;
            if (!repeats_lookaheads)
                lookaheads = terminal_list(g_, item_lookahead_sets(built_), items.at[i].lookahead);
            else if (lookaheads.size() > longest_repeated)
                lookaheads = "(as above)";
            add_row(cells, items.at[i], lookaheads);
        }
        return cells;
    }

private:
    // All rules of a nonterminal share their lookaheads. Repeating a long set would print gigabytes for SQL.
    static constexpr std::size_t longest_repeated = 60;

    void add_row(grid& cells, const state_item& row, std::string_view lookaheads) const {
        const symbol_id next = g_.data.items.at[row.item].after_dot;
        cells.add_row({row.in_kernel ? "kernel" : "closure"});
        cells.add_cell(item_texts_[static_cast<std::size_t>(row.item)]);
        cells.add_cell(next == none ? "" : std::to_string(target_on_.at[next]));
        cells.add_cell(lookaheads);
    }

    const named_grammar& g_;
    const analysis& built_;
    std::vector<std::string> item_texts_;
    buffer<state_id, storage::heap> target_on_; // by symbol, from the state at hand
};

inline void write_items(document& out, const named_grammar& g, const analysis& built) {
    out.paragraph(summary_line(built));
    item_tables tables(g, built);
    for (state_id state = 0; state < built.automaton.states.size; ++state) {
        out.heading(concat("State ", state));
        out.table(tables.of_state(state));
    }
}

} // namespace ctlr::detail
