#pragma once

// Lists every conflict, with what has been proved of it. Those with one cause share an explanation.

#include <ctlr/lr/explain/wording.hpp>
#include <ctlr/report/conflict_survey.hpp>
#include <ctlr/report/output/document.hpp>

namespace ctlr::detail {

inline const char* kind_of_conflict(evidence found) {
    if (found == evidence::ambiguous) return "ambiguous";
    if (found == evidence::shared) return "not LR(1)";
    if (found == evidence::unreachable) return "unreachable";
    return found == evidence::unknown ? "unknown" : "weak method";
}

inline void write_conflict_list(document& out, const named_grammar& g, const analysis& built,
                                const conflict_survey& survey) {
    grid cells{"State", "Token", "Kind", "Explanation", "Taken", "Instead of"};
    for (int i = 0; i < built.table.conflicts.size; ++i) {
        const conflict& each = built.table.conflicts.at[i];
        std::string kind;
        std::string number;
        if (const auto place = static_cast<std::size_t>(i); place < survey.explanation_of.size()) {
            kind = kind_of_conflict(survey.explained[static_cast<std::size_t>(survey.explanation_of[place])].found);
            number = std::to_string(survey.explanation_of[place] + 1);
        }
        cells.add_row({std::to_string(each.state), std::string(g.name(each.terminal)), kind, number,
                       action_text(g, built.action(each.state, each.terminal)), "reduce " + g.rule_text(each.rule)});
    }
    out.table(cells);
}

inline std::vector<std::string> explanation_texts(const named_grammar& g, const analysis& built,
                                                  const conflict_survey& survey, const report_limits& limits) {
    int trials_left = 20; // each costs a construction of the tables
    std::vector<std::string> texts;
    for (const explanation& e : survey.explained) {
        const bool is_tried = e.inlinable_count > 0 && trials_left-- > 0;
        const advice_facts facts{.inlining_helps = is_tried && inlining_helps(built, e, limits), .is_glr = g.is_glr};
        prose words;
        explanation_writer<storage::heap>{words, g.data, g.names(), survey.moves(), e, facts}.write();
        texts.emplace_back(words.view());
    }
    return texts;
}

inline void write_explanations(document& out, const named_grammar& g, const analysis& built,
                               const conflict_survey& survey, const report_limits& limits) {
    const std::vector<std::string> texts = explanation_texts(g, built, survey, limits);
    for (std::size_t i = 0; i < texts.size(); ++i) {
        out.heading(concat("Explanation ", static_cast<int>(i) + 1, ", for state ", survey.explained[i].state));
        out.verbatim(texts[i]);
    }
}

inline void write_conflicts(document& out, const named_grammar& g, const analysis& built, const report_limits& limits) {
    out.paragraph(summary_line(built));
    if (built.table.conflicts.size == 0) return;

    const conflict_survey survey(g, built, limits);
    write_conflict_list(out, g, built, survey);
    write_explanations(out, g, built, survey, limits);
    const int unexplained = built.table.conflicts.size - static_cast<int>(survey.explanation_of.size());
    if (unexplained > 0) out.paragraph(concat("The limit leaves ", counted(unexplained, "conflict"), " unexplained."));
}

} // namespace ctlr::detail
