#pragma once

// Lists every conflict. Those between the same rules on the same token share an explanation.

#include <ctlr/lr/explain/diagnosis.hpp>
#include <ctlr/report/construction.hpp>
#include <ctlr/report/output/document.hpp>

#include <map>
#include <tuple>

namespace ctlr::detail {

using conflict_cause = std::tuple<symbol_id, rule_id, rule_id>;

inline conflict_cause cause_of(const conflict& each) { return {each.terminal, each.rule, each.rival}; }

// Returns how many of them have no explanation.
inline int write_conflict_list(document& out, const named_grammar& g, const analysis& built,
                               const diagnosis<storage::heap>& found) {
    const auto& conflicts = built.table.conflicts;
    std::map<conflict_cause, int> explanation_number;
    for (int i = 0; i < found.explained.size; ++i)
        explanation_number[cause_of(conflicts.at[found.explained.at[i].conflict])] = i + 1;

    grid cells{"State", "Token", "Explanation", "Taken", "Instead of"};
    int unexplained = 0;
    for (int i = 0; i < conflicts.size; ++i) {
        const conflict& each = conflicts.at[i];
        const auto number = explanation_number.find(cause_of(each));
        const bool is_explained = number != explanation_number.end();
        if (!is_explained) ++unexplained;
        cells.add_row({std::to_string(each.state), std::string(g.name(each.terminal)),
                       is_explained ? std::to_string(number->second) : "",
                       action_text(g, built.action(each.state, each.terminal)), "reduce " + g.rule_text(each.rule)});
    }
    out.table(cells);
    return unexplained;
}

inline void write_explanations(document& out, const named_grammar& g, const diagnosis<storage::heap>& found) {
    for (int i = 0; i < found.explained.size; ++i) {
        prose words;
        explanation_writer<storage::heap>{words, g.data, g.names(), found.symbols, found.explained.at[i]}.write();
        out.heading(concat("Explanation ", i + 1, ", for state ", found.explained.at[i].state));
        out.verbatim(words.view());
    }
}

inline void write_conflicts(document& out, const named_grammar& g, const analysis& built, const report_limits& limits) {
    out.paragraph(summary_line(built));
    if (built.table.conflicts.size == 0) return;

    const auto found = finish(diagnosis_phase(g.data, built.properties, built.automaton, built.table, built.method,
                                              g.names(), limits.conflicts));
    const int unexplained = write_conflict_list(out, g, built, found);
    write_explanations(out, g, found);
    if (unexplained > 0) out.paragraph(concat("The limit leaves ", counted(unexplained, "conflict"), " unexplained."));
}

} // namespace ctlr::detail
