#pragma once

// Parses a list of token names by the tables.

#include <ctlr/report/construction.hpp>
#include <ctlr/report/trace/parse_log.hpp>

namespace ctlr::detail {

template <class Names>
parse_log begin_log(const named_grammar& g, const Names& tokens, state_id initial_state) {
    parse_log log(g, initial_state);
    for (const auto& name : tokens) {
        const symbol_id terminal = g.terminal(name);
        if (terminal == g.data.end_terminal()) refuse("leave the end marker $ out of the input");
        log.input.push_back(terminal);
    }
    log.input.push_back(g.data.end_terminal());
    return log;
}

inline void give_up_at_limit(parse_log& log, const report_limits& limits, std::string_view hint = "") {
    log.fail(parse_log::move::give_up, concat("stopped at the limit of ", counted(limits.steps, "step"), hint));
}

// At the limit it ends the log, with the hint after the reason.
inline bool may_take_a_step(parse_log& log, const report_limits& limits, std::string_view hint = "") {
    if (static_cast<long long>(log.steps.size()) < limits.steps) return true;
    give_up_at_limit(log, limits, hint);
    return false;
}

// Returns whether the parse goes on.
inline bool take_a_step(parse_log& log, const analysis& built) {
    const action next = built.action(log.top().state, log.lookahead());
    if (next.kind == action::shift && log.lookahead() == built.grammar.end_terminal()) {
        const symbol_id matcher = built.grammar.rules.at[built.grammar.end_matching_rule].head;
        log.reduce(built.grammar.end_matching_rule, built.automaton.go_to(log.top().state, matcher));
    } else if (next.kind == action::shift) {
        log.shift(next.number);
    } else if (next.kind == action::reduce) {
        const state_id uncovered = log.at(log.under_body(next.number)).state;
        const symbol_id head = built.grammar.rules.at[next.number].head;
        log.reduce(next.number, built.automaton.go_to(uncovered, head));
    } else if (next.kind == action::accept) {
        log.note(parse_log::move::accept);
    } else {
        log.fail(parse_log::move::error, concat("state ", log.top().state, " has no action on ",
                                                log.token_name(log.position()), ", token ", log.position() + 1));
    }
    return next.kind == action::shift || next.kind == action::reduce;
}

// The textbook's driver: no default reductions, and no recovery.
inline parse_log run_tables(parse_log log, const analysis& built, const report_limits& limits) {
    while (may_take_a_step(log, limits) && take_a_step(log, built)) {
    }
    return log;
}

} // namespace ctlr::detail
