#pragma once

// The numbered rules, ACTION and GOTO, and each choice that precedence made.

#include <ctlr/report/output/document.hpp>
#include <ctlr/report/state_items.hpp>

namespace ctlr::detail {

inline grid rule_grid(const named_grammar& g) {
    grid cells{"Number", "Rule"};
    for (rule_id rule = 0; rule < g.data.rules.size; ++rule) cells.add_row({std::to_string(rule), g.rule_text(rule)});
    return cells;
}

// One state's cells by symbol. It agrees with action_of, which is too slow to ask for each of millions of cells.
inline void fill_action_row(std::string* cells, const analysis& built, state_id state) {
    const auto& a = built.automaton;
    const auto& table = built.table;
    for (const auto& [symbol, target] : transitions_of(built, state)) {
        if (symbol >= built.grammar.terminal_count) {
            cells[symbol] = std::to_string(target);
        } else if (!table.sets.contains(table.dropped_on.at[state], symbol)) {
            cells[symbol] = 's';
            cells[symbol] += std::to_string(target);
        }
    }
    if (a.states.at[state].accepts) cells[built.grammar.end_terminal()] = "acc";

    const auto fill = [&](set_id set, const std::string& content) {
        for (symbol_id t = table.sets.next(set, 0); t != none; t = table.sets.next(set, t + 1)) cells[t] = content;
    };
    const range reductions = a.states.at[state].reductions;
    for (int r = reductions.begin; r < reductions.end; ++r)
        fill(table.reduce_on.at[r], concat('r', a.reductions.at[r].rule));
    fill(table.error_on.at[state], "err");
}

inline void add_losing_reductions(std::string* cells, const analysis& built, range conflicts) {
    for (int i = conflicts.begin; i < conflicts.end; ++i) {
        const conflict& each = built.table.conflicts.at[i];
        cells[each.terminal] += concat("/r", each.rule);
    }
}

inline grid action_grid(const named_grammar& g, const analysis& built) {
    grid cells{"State"};
    for (symbol_id symbol = 0; symbol < g.data.accept_symbol(); ++symbol) cells.add_cell(g.name(symbol));

    std::vector<std::string> row(static_cast<std::size_t>(g.data.accept_symbol()));
    range conflicts{};
    for (state_id state = 0; state < built.automaton.states.size; ++state) {
        conflicts = conflicts_in_state(built, state, conflicts.end);
        fill_action_row(row.data(), built, state);
        add_losing_reductions(row.data(), built, conflicts);
        cells.add_row({std::to_string(state)});
        for (std::string& content : row) {
            cells.add_cell(content);
            content.clear();
        }
    }
    return cells;
}

inline const char* choice_text(resolution outcome) {
    if (outcome == reduce_wins || outcome == shift_yields_to_keyword) return "reduce";
    if (outcome == rule_yields_to_keyword) return "not this rule";
    return outcome == neither_wins ? "error" : "shift";
}

inline std::string settlement_reason(const named_grammar& g, const settlement& choice) {
    const std::string_view token = g.name(choice.terminal);
    if (choice.outcome == shift_preferred) return "the rule has prefer_shift";
    if (choice.outcome == rule_yields_to_keyword || choice.outcome == shift_yields_to_keyword)
        return "a keyword wins over a name";
    if (choice.outcome == neither_wins) return concat(token, " is non-associative");
    if (g.data.rules.at[choice.rule].level == g.data.symbols.at[choice.terminal].level)
        return concat(token, choice.outcome == reduce_wins ? " is left-associative" : " is right-associative");
    return choice.outcome == reduce_wins ? concat("the rule binds tighter than ", token)
                                         : concat(token, " binds tighter than the rule");
}

inline void write_settlements(document& out, const named_grammar& g, const analysis& built) {
    const auto& settlements = built.table.settlements;
    if (settlements.size == 0) return;
    grid cells{"State", "Token", "Rule", "Choice", "Reason"};
    for (int i = 0; i < settlements.size; ++i) {
        const settlement& each = settlements.at[i];
        cells.add_row({std::to_string(each.state), std::string(g.name(each.terminal)), g.rule_text(each.rule),
                       choice_text(each.outcome), settlement_reason(g, each)});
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
    if (built.table.conflicts.size > 0)
        out.paragraph("A cell with several actions is a conflict, and the parser takes the first.");
    write_settlements(out, g, built);
}

} // namespace ctlr::detail
