#pragma once

// FIRST and FOLLOW, the item sets, and the LR(1) states that LALR merges.

#include <ctlr/report/output/document.hpp>
#include <ctlr/report/state_items.hpp>

namespace ctlr::detail {

inline void write_sets(document& out, const named_grammar& g, const analysis& built) {
    grid cells{"Nonterminal", "Nullable", "FIRST", "FOLLOW"};
    for (int symbol = g.data.terminals; symbol < g.data.accept_symbol(); ++symbol)
        cells.add_row({std::string(g.name(symbol)), built.properties.nullable.at[symbol] ? "yes" : "no",
                       terminal_list(g, built.sets.sets, built.sets.first(symbol)),
                       terminal_list(g, built.sets.sets, built.sets.follow(symbol))});
    out.table(cells);
}

inline void write_items(document& out, const named_grammar& g, const analysis& built) {
    // All rules of a nonterminal share their lookaheads. Repeating a long set would print gigabytes for SQL.
    constexpr std::size_t longest_repeated = 60;
    std::vector<std::string> item_text;
    item_text.reserve(static_cast<std::size_t>(g.data.item_symbol.size));
    for (int item = 0; item < g.data.item_symbol.size; ++item) item_text.push_back(g.item_text(item));
    std::vector<int> target_on(static_cast<std::size_t>(g.data.symbols));

    out.paragraph(summary_line(built));
    for (int state = 0; state < built.states.states; ++state) {
        const auto targets = successors_of(built, state);
        for (int i = 0; i < targets.size; ++i)
            target_on[static_cast<std::size_t>(built.states.accessing_symbol.at[targets.at[i]])] = targets.at[i];

        grid cells{"Part", "Item", "Goto"};
        if (built.method != method::lr0) cells.add_cell("Lookaheads");
        const auto items = items_in_state(built, state);
        std::string lookaheads;
        for (int i = 0; i < items.size; ++i) {
            const auto [item, in_kernel, set] = items.at[i];
            if (i == 0 || set != items.at[i - 1].lookahead)
                lookaheads = terminal_list(g, item_lookahead_sets(built), set);
            else if (lookaheads.size() > longest_repeated)
                lookaheads = "(as above)";
            const int next = g.data.item_symbol.at[item];
            cells.add_row({in_kernel ? "kernel" : "closure"});
            cells.add_cell(item_text[static_cast<std::size_t>(item)]);
            cells.add_cell(next < 0 ? "" : std::to_string(target_on[static_cast<std::size_t>(next)]));
            cells.add_cell(lookaheads);
        }
        out.heading(concat("State ", state));
        out.table(cells);
    }
}

inline void write_merges(document& out, const named_grammar& g, const report_limits& limits) {
    const analysis merged = construct(g, method::lalr, limits), canonical = construct(g, method::lr1, limits);
    // The same symbols lead to an LR(1) state and to its core. Breadth-first numbering meets each source first.
    ints<storage::heap> core;
    core.extend(canonical.states.states);
    std::vector<std::vector<int>> members(static_cast<std::size_t>(merged.states.states));
    for (int state = 0; state < canonical.states.states; ++state) {
        if (state < g.data.start_rule.size) core.at[state] = state;
        members[static_cast<std::size_t>(core.at[state])].push_back(state);
        const auto targets = successors_of(canonical, state), core_targets = successors_of(merged, core.at[state]);
        ints<storage::heap> core_on;
        core_on.extend(g.data.symbols);
        for (int i = 0; i < core_targets.size; ++i)
            core_on.at[merged.states.accessing_symbol.at[core_targets.at[i]]] = core_targets.at[i];
        for (int i = 0; i < targets.size; ++i)
            core.at[targets.at[i]] = core_on.at[canonical.states.accessing_symbol.at[targets.at[i]]];
    }

    out.paragraph(summary_line(canonical));
    out.paragraph(summary_line(merged));
    grid cells{"LALR(1) state", "LR(1) states", "Kernel"};
    const auto& a = merged.states;
    for (int state = 0; state < a.states; ++state) {
        if (members[static_cast<std::size_t>(state)].size() < 2) continue;
        std::string numbers, kernel;
        for (const int member : members[static_cast<std::size_t>(state)]) append_word(numbers, std::to_string(member));
        for (int i = a.kernel_begin.at[state]; i < a.kernel_begin.at[state + 1]; ++i)
            append_word(kernel, g.item_text(a.kernel_item.at[i]), ";  ");
        cells.add_row({std::to_string(state), numbers, kernel});
    }
    if (cells.rows.size() > 1)
        out.table(cells);
    else
        out.paragraph("No states are merged.");
}

} // namespace ctlr::detail
