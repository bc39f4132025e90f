#pragma once

// Two ways to parse a list of token names: by the tables, and without any.

#include <ctlr/report/construction.hpp>
#include <ctlr/report/trace/parse_log.hpp>

namespace ctlr::detail {

template <class Names>
parse_log begin_log(const named_grammar& g, const Names& tokens, int initial_state) {
    parse_log log(g, initial_state);
    for (const auto& name : tokens) {
        log.input.push_back(g.terminal(name));
        if (log.input.back() == g.data.end_terminal()) refuse("leave the end marker $ out of the input");
    }
    log.input.push_back(g.data.end_terminal());
    return log;
}

inline bool reached_step_limit(parse_log& log, const report_limits& limits, std::string_view hint) {
    if (static_cast<long long>(log.steps.size()) < limits.steps) return false;
    log.fail(parse_log::move::give_up, concat("stopped at the limit of ", counted(limits.steps, "step"), hint));
    return true;
}

// The textbook's driver: no default reductions, and no recovery.
inline parse_log run_tables(parse_log log, const analysis& built, const report_limits& limits) {
    while (!reached_step_limit(log, limits, "")) {
        const action next = built.action(log.top().state, log.token_at(log.position()));
        if (next.kind == action::shift) {
            log.shift(next.number);
        } else if (next.kind == action::reduce) {
            const int uncovered = log.at(log.under_body(next.number)).state;
            log.reduce(next.number, built.states.go_to(uncovered, built.grammar.rule_head.at[next.number]));
        } else if (next.kind == action::accept) {
            log.note(parse_log::move::accept);
            break;
        } else {
            log.fail(parse_log::move::error, concat("state ", log.top().state, " has no action on ",
                                                    log.token_name(log.position()), ", token ", log.position() + 1));
            break;
        }
    }
    return log;
}

// Tries each rule whose body is on top of the stack, then a shift, and undoes its last move at a dead end.
// An empty rule always fits, so those are tried last.
class backtracker {
public:
    explicit backtracker(parse_log log) : log_(std::move(log)) {
        const auto& g = log_.grammar.data;
        for (const bool empty : {false, true}) {
            if (empty) choices_.push_back(shift);
            for (int rule = 0; rule < g.rules; ++rule)
                if (g.rule_head.at[rule] != g.accept_symbol() && (g.rule_length(rule) == 0) == empty)
                    choices_.push_back(rule);
        }
    }

    parse_log run(const report_limits& limits) {
        const char* const hint =
            choices_.back() == shift ? "" : "; without tables, an empty rule can be reduced forever";
        std::vector<std::size_t> path; // the choice that each move so far took
        std::size_t choice = 0;
        while (!reached_step_limit(log_, limits, hint)) {
            if (at_end() && log_.top().depth == 1 && log_.top().symbol == log_.grammar.data.item_symbol.at[0]) {
                log_.note(parse_log::move::accept);
                break;
            }
            while (choice < choices_.size() && !fits(choices_[choice])) ++choice;
            if (choice < choices_.size()) {
                make(choices_[choice]);
                path.push_back(choice), choice = 0;
            } else if (!path.empty()) {
                log_.undo();
                choice = path.back() + 1, path.pop_back();
            } else {
                log_.fail(parse_log::move::error, "no sequence of moves accepts the input");
                break;
            }
        }
        return std::move(log_);
    }

private:
    static constexpr int shift = -1;

    bool at_end() const { return log_.token_at(log_.position()) == log_.grammar.data.end_terminal(); }

    bool fits(int choice) const {
        if (choice == shift) return !at_end();
        const auto& g = log_.grammar.data;
        int index = log_.top_index();
        for (int item = g.rule_item.at[choice + 1] - 2; item >= g.rule_item.at[choice]; --item) {
            if (log_.at(index).symbol != g.item_symbol.at[item]) return false;
            index = log_.at(index).below;
        }
        return true;
    }

    void make(int choice) {
        if (choice == shift)
            log_.shift(parse_log::no_state);
        else
            log_.reduce(choice, parse_log::no_state);
    }

    parse_log log_;
    std::vector<int> choices_; // rules, and `shift`
};

} // namespace ctlr::detail
