#pragma once

// The numbered rules, ACTION and GOTO, and each choice that precedence made.

#include <ctlr/report/output/document.hpp>
#include <ctlr/report/state_items.hpp>

namespace ctlr::detail {

inline grid rule_grid(const named_grammar& g) {
    grid cells{"Number", "Rule"};
    for (int rule = 0; rule < g.data.rules; ++rule) cells.add_row({std::to_string(rule), g.rule_text(rule)});
    return cells;
}

// One state's cells by symbol. It agrees with action_of, which is too slow to ask for each of millions of cells.
inline void fill_action_row(std::string* cells, const analysis& built, int state) {
    const auto& a = built.states;
    const auto& table = built.table;
    const auto targets = successors_of(built, state);
    for (int i = 0; i < targets.size; ++i) {
        const int symbol = a.accessing_symbol.at[targets.at[i]];
        if (symbol >= built.grammar.terminals)
            cells[symbol] = std::to_string(targets.at[i]);
        else if (!table.sets.contains(table.dropped_on.at[state], symbol))
            (cells[symbol] = 's') += std::to_string(targets.at[i]);
    }
    if (a.accepts.at[state]) cells[built.grammar.end_terminal()] = "acc";
    const auto fill = [&](int set, const std::string& content) {
        for (int t = table.sets.next(set, 0); t >= 0; t = table.sets.next(set, t + 1)) cells[t] = content;
    };
    for (int r = a.reduction_begin.at[state]; r < a.reduction_begin.at[state + 1]; ++r)
        fill(table.reduce_on.at[r], concat('r', a.reduction_rule.at[r]));
    fill(table.error_on.at[state], "err");
}

inline grid action_grid(const named_grammar& g, const analysis& built) {
    const auto& table = built.table;
    grid cells{"State"};
    for (int symbol = 0; symbol < g.data.accept_symbol(); ++symbol) cells.add_cell(g.name(symbol));
    std::vector<std::string> row(static_cast<std::size_t>(g.data.accept_symbol()));
    for (int state = 0, conflict = 0; state < built.states.states; ++state) {
        fill_action_row(row.data(), built, state);
        for (; conflict < table.conflict_state.size && table.conflict_state.at[conflict] == state; ++conflict)
            row[static_cast<std::size_t>(table.conflict_terminal.at[conflict])] +=
                concat("/r", table.conflict_rule.at[conflict]);
        cells.add_row({std::to_string(state)});
        for (std::string& content : row) cells.add_cell(content), content.clear();
    }
    return cells;
}

inline std::string settlement_reason(const named_grammar& g, int rule, int terminal, int outcome) {
    const std::string_view token = g.name(terminal);
    if (outcome == shift_preferred) return "the rule has prefer_shift";
    if (outcome == neither_wins) return concat(token, " is non-associative");
    if (g.data.rule_level.at[rule] == g.data.terminal_level.at[terminal])
        return concat(token, outcome == reduce_wins ? " is left-associative" : " is right-associative");
    return outcome == reduce_wins ? concat("the rule binds tighter than ", token)
                                  : concat(token, " binds tighter than the rule");
}

inline void write_settlements(document& out, const named_grammar& g, const analysis& built) {
    const auto& table = built.table;
    if (table.settled_state.size == 0) return;
    grid cells{"State", "Token", "Rule", "Choice", "Reason"};
    for (int i = 0; i < table.settled_state.size; ++i) {
        const int terminal = table.settled_terminal.at[i], rule = table.settled_rule.at[i];
        const int outcome = table.settled_verdict.at[i];
        const char* const choice = outcome == reduce_wins ? "reduce" : outcome == neither_wins ? "error" : "shift";
        cells.add_row({std::to_string(table.settled_state.at[i]), std::string(g.name(terminal)), g.rule_text(rule),
                       choice, settlement_reason(g, rule, terminal, outcome)});
    }
    out.heading("Settled by precedence");
    out.table(cells);
}

inline void write_table(document& out, const named_grammar& g, const analysis& built) {
    out.paragraph(summary_line(built));
    out.heading("Rules");
    out.table(rule_grid(g));
    out.heading("ACTION and GOTO");
    out.table(action_grid(g, built));
    if (built.table.conflict_state.size > 0)
        out.paragraph("A cell with several actions is a conflict, and the parser takes the first.");
    write_settlements(out, g, built);
}

} // namespace ctlr::detail
