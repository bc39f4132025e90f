#pragma once

// What the tests of explanations share.

#include <ctlr/lr/explain/diagnosis.hpp>
#include <ctlr/lr/explain/wording.hpp>
#include <ctlr/report/conflict_survey.hpp>
#include <support/plain_parser.hpp>

#include <string>

namespace ctlr::test {

using heap_diagnosis = detail::diagnosis<storage::heap>;

inline heap_diagnosis diagnose(const named_grammar<>& grammar, const detail::analysis& built, int most_explained,
                               detail::search_budget budget = detail::budget_in_a_build) {
    const auto exact = built.run(detail::exact_lookahead_step{});
    return detail::finish(detail::diagnosis_phase<storage::heap>(
        {built.grammar, built.properties, built.sets, built.automaton, built.table}, built.method, exact, grammar.names,
        most_explained, budget));
}

inline bool is_inlining_advised(const detail::analysis& built, const detail::explanation& e) {
    return e.inlinable_count > 0 && detail::inlining_helps(built, e, {});
}

inline std::string worded(const named_grammar<>& grammar, const detail::analysis& built, const heap_diagnosis& found) {
    detail::prose out;
    for (int i = 0; i < found.explained.size; ++i) {
        const detail::explanation& e = found.explained.at[i];
        detail::explanation_writer<storage::heap>{
            out, built.grammar, grammar.names, found.moves, e, {.inlining_helps = is_inlining_advised(built, e)}}
            .write();
    }
    detail::write_count_of_others(out, found.unexplained, found.repeats);
    return std::string(out.view());
}

} // namespace ctlr::test
