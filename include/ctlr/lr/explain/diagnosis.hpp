#pragma once

#include <ctlr/lr/explain/investigator.hpp>

namespace ctlr::detail {

template <storage S>
struct diagnosis {
    buffer<explanation, S> explained;
    buffer<example_move, S> moves; // of their examples
    int unexplained = 0;
    int repeats = 0; // of those: how many are known to have the cause of one that is explained
};

// Explains the first few conflicts of a table that have distinct causes.
template <storage S>
class diagnosis_phase {
public:
    diagnosis<S> result;
    long long work = 0;

    // `exact` and `names` are as for the investigator.
    constexpr diagnosis_phase(const conflict_setting<S>& setting, method how, const lookaheads<S>& exact,
                              const std::string_view* names, int most_told, search_budget budget = budget_in_a_build)
        : s_(setting), most_told_(most_told), budget_(budget), investigator_(setting, how, exact, names) {}

    constexpr bool step() {
        work += per_step;
        if (is_investigating_) {
            is_investigating_ = investigator_.step();
            work += investigator_.work;
            investigator_.work = 0;
            if (!is_investigating_ && causes_.size > 0) result.explained.push(investigator_.e);
        } else if (considered_ < s_.table.conflicts.size && considered_ < most_considered) {
            consider(considered_++);
        } else if (pass_ == real_ones) {
            pass_ = all;
            considered_ = 0;
        } else {
            result.moves = investigator_.moves;
            result.unexplained = s_.table.shift_reduce + s_.table.reduce_reduce - result.explained.size;
            return false;
        }
        return true;
    }

private:
    enum price { per_step = 12, per_conflict = 90, per_comparison = 12 };
    static constexpr int most_considered = 1000;

    // The passes over the conflicts, most telling first.
    enum pass { real_ones, all };

    constexpr void consider(int index) {
        const conflict& candidate = s_.table.conflicts.at[index];
        const bool is_full = causes_.size >= most_told_;
        if (pass_ == real_ones && (is_full || !investigator_.may_be_real(candidate))) return;

        const conflict_cause cause = cause_of(s_.g, s_.a, candidate);
        work += per_conflict + causes_.size * per_comparison;
        for (int i = 0; i < causes_.size; ++i) {
            if (causes_.at[i] != cause) continue;
            if (pass_ == all && result.explained.at[i].conflict != index) ++result.repeats;
            return;
        }
        if (is_full) return;
        causes_.push(cause);
        investigator_.begin(index, budget_);
        is_investigating_ = true;
    }

    conflict_setting<S> s_;
    int most_told_;
    search_budget budget_;
    investigator<S> investigator_;
    bool is_investigating_ = true; // at first it is getting ready

    pass pass_ = real_ones;
    int considered_ = 0;
    buffer<conflict_cause, S> causes_; // beside the explanations
};

} // namespace ctlr::detail
