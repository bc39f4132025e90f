#pragma once

#include <ctlr/lr/explain/diagnosis.hpp>
#include <ctlr/report/construction.hpp>
#include <ctlr/report/output/document.hpp>

#include <map>
#include <tuple>

namespace ctlr::detail {

// Lists every conflict. Those between the same rules on the same token share an explanation.
inline void write_conflicts(document& out, const named_grammar& g, const analysis& built, const report_limits& limits) {
    out.paragraph(summary_line(built));
    const auto& table = built.table;
    if (table.conflict_state.size == 0) return;
    const auto found = finish(
        diagnosis_phase(g.data, built.properties, built.states, table, built.method, g.names(), limits.conflicts));
    const auto cause = [&](int conflict) {
        return std::tuple(table.conflict_terminal.at[conflict], table.conflict_rule.at[conflict],
                          table.conflict_rival.at[conflict]);
    };
    std::map<std::tuple<int, int, int>, int> explanation_of;
    for (int i = 0; i < found.explained.size; ++i) explanation_of[cause(found.explained.at[i].conflict)] = i + 1;

    grid cells{"State", "Token", "Explanation", "Taken", "Instead of"};
    int unexplained = 0;
    for (int conflict = 0; conflict < table.conflict_state.size; ++conflict) {
        const int state = table.conflict_state.at[conflict], terminal = table.conflict_terminal.at[conflict];
        const action taken = built.action(state, terminal);
        const auto explained = explanation_of.find(cause(conflict));
        unexplained += explained == explanation_of.end() ? 1 : 0;
        cells.add_row({std::to_string(state), std::string(g.name(terminal)),
                       explained == explanation_of.end() ? "" : std::to_string(explained->second),
                       action_text(g, taken), "reduce " + g.rule_text(table.conflict_rule.at[conflict])});
    }
    out.table(cells);

    for (int i = 0; i < found.explained.size; ++i) {
        prose words;
        explanation_writer<storage::heap>{words, g.data, g.names(), found.symbols, found.explained.at[i]}.write();
        out.heading(concat("Explanation ", i + 1, ", for state ", found.explained.at[i].state));
        out.verbatim(words.view());
    }
    if (unexplained > 0) out.paragraph(concat("The limit leaves ", counted(unexplained, "conflict"), " unexplained."));
}

} // namespace ctlr::detail
