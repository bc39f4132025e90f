#pragma once

#include <ctlr/report/trace/simulation.hpp>

namespace ctlr::detail {

// Shift-reduce parsing without tables. It tries each rule whose body is on top of the stack, then a shift, and undoes
// its last move at a dead end. An empty rule always fits, so those are tried last.
class backtracker {
public:
    explicit backtracker(parse_log log) : log_(std::move(log)) {
        list_rules(false);
        choices_.push_back(shift);
        list_rules(true);
    }

    parse_log run(const report_limits& limits) {
        const bool has_empty_rules = choices_.back() != shift;
        const char* const hint = has_empty_rules ? "; without tables, an empty rule can be reduced forever" : "";
        while (may_take_a_step(log_, limits, hint)) {
            if (has_parsed_all()) {
                log_.note(parse_log::move::accept);
                break;
            }
            if (go_on()) continue;
            if (path_.empty()) {
                log_.fail(parse_log::move::error, "no sequence of moves accepts the input");
                break;
            }
            go_back();
        }
        return std::move(log_);
    }

private:
    static constexpr rule_id shift = none; // the choice that is no rule

    const grammar_data<storage::heap>& grammar() const { return log_.grammar.data; }

    void list_rules(bool empty_ones) {
        for (rule_id rule = 0; rule < grammar().rules.size; ++rule) {
            if (grammar().rules.at[rule].head == grammar().accept_symbol()) continue;
            if ((grammar().stacked_length(rule) == 0) == empty_ones) choices_.push_back(rule);
        }
    }

    bool is_at_end() const { return log_.lookahead() == grammar().end_terminal(); }
    bool has_parsed_all() const {
        return is_at_end() && log_.top().depth == 1 && log_.top().symbol == grammar().start_symbol(0);
    }

    bool fits(rule_id choice) const {
        if (choice == shift) return !is_at_end();
        if (choice == grammar().end_matching_rule) return is_at_end();
        parse_log::entry_id id = log_.top_id();
        for (int place = grammar().rule_length(choice) - 1; place >= 0; --place) {
            if (log_.at(id).symbol != grammar().body_symbol(choice, place)) return false;
            id = log_.at(id).below;
        }
        return true;
    }

    // Makes the next move that fits, if there is one.
    bool go_on() {
        while (next_ < choices_.size() && !fits(choices_[next_])) ++next_;
        if (next_ == choices_.size()) return false;

        if (choices_[next_] == shift)
            log_.shift(parse_log::no_state);
        else
            log_.reduce(choices_[next_], parse_log::no_state);
        path_.push_back(next_);
        next_ = 0;
        return true;
    }

    void go_back() {
        log_.undo();
        next_ = path_.back() + 1;
        path_.pop_back();
    }

    parse_log log_;
    std::vector<rule_id> choices_;  // in the order in which they are tried
    std::vector<std::size_t> path_; // the choice that each move so far took
    std::size_t next_ = 0;          // the first choice that has not been tried here
};

} // namespace ctlr::detail
