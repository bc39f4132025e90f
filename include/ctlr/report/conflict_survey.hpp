#pragma once

// Investigates each conflict of a table, as a build does with the first few, but with a larger budget.

#include <ctlr/lr/explain/inlining_trial.hpp>
#include <ctlr/lr/explain/investigator.hpp>
#include <ctlr/lr/write_out/inlining.hpp>
#include <ctlr/lr/write_out/rewrite.hpp>
#include <ctlr/report/construction.hpp>

#include <map>
#include <tuple>
#include <vector>

namespace ctlr::detail {

// See lr/explain/inlining_trial.hpp.
inline bool inlining_helps(const analysis& built, const explanation& e, const report_limits& limits) {
    constexpr int most_copies = 256;
    const auto wish = finish(inlining_wish_phase(built.grammar, e));
    draft<storage::heap> rules = finish(wish.first_draft({}));
    do {
        const auto marks = finish(inlining_phase(rules));
        if (marks.recursive_rule != none) return false;
        rules = finish(rewrite_phase(rules, marks.marked, most_copies));
        if (rules.overgrown_rule != none) return false;
    } while (rules.has_changed);
    const analysis tried(rules.grammar, built.method, limits.states);
    return !tried.automaton.too_large && has_fewer_conflicts(tried.table, built.table);
}

class conflict_survey {
public:
    // One for each cause and kind of evidence, in the order in which they were met.
    std::vector<explanation> explained;
    std::vector<int> explanation_of; // by conflict, as far as the limit

    conflict_survey(const named_grammar& g, const analysis& built, const report_limits& limits)
        : built_(built), exact_(built.run(exact_lookahead_step{})),
          investigator_({built.grammar, built.properties, built.sets, built.automaton, built.table}, built.method,
                        exact_, g.names()) {
        run();
        for (int index = 0; index < built.table.conflicts.size; ++index) {
            if (static_cast<int>(explained.size()) >= limits.conflicts) break;
            explanation_of.push_back(investigate(index));
        }
    }

    const buffer<example_move, storage::heap>& moves() const { return investigator_.moves; }

private:
    // A search for ambiguity that finds none takes its whole budget. So that is lowered after many of those.
    static constexpr int most_long_searches = 200;
    static constexpr int most_long_searches_for_a_cause = 8;

    using cause_key = std::tuple<rule_id, rule_id, symbol_id>;

    void run() {
        while (investigator_.step()) {
        }
    }

    int investigate(int index) {
        const conflict_cause cause = cause_of(built_.grammar, built_.automaton, built_.table.conflicts.at[index]);
        const cause_key key{cause.rule, cause.rival, cause.shifter};
        const bool is_patient =
            long_searches_ < most_long_searches && long_searches_for_[key] < most_long_searches_for_a_cause;

        const int first_move = investigator_.moves.size;
        investigator_.work = 0;
        investigator_.begin(index, is_patient ? budget_in_a_report : budget_after_many);
        run();
        if (is_patient && investigator_.work >= budget_in_a_report.for_ambiguity) {
            ++long_searches_;
            ++long_searches_for_[key];
        }

        const auto [known, is_new] =
            index_.try_emplace({key, investigator_.e.found}, static_cast<int>(explained.size()));
        if (is_new)
            explained.push_back(investigator_.e);
        else
            investigator_.moves.size = first_move;
        return known->second;
    }

    static constexpr search_budget budget_after_many{1'000'000, 2'000'000};

    const analysis& built_;
    lookaheads<storage::heap> exact_;
    investigator<storage::heap> investigator_;
    std::map<std::pair<cause_key, evidence>, int> index_;
    int long_searches_ = 0;
    std::map<cause_key, int> long_searches_for_;
};

} // namespace ctlr::detail
