#pragma once

// Parses a list of token names by the tables, and follows each conflict both ways.

#include <ctlr/drive/glr/survivor.hpp>
#include <ctlr/report/trace/simulation.hpp>
#include <ctlr/report/trace/split_recorder.hpp>

namespace ctlr::detail {

// Like compile/glr_tables.hpp, for a grammar that is built at run time.
struct heap_glr_tables {
    using move_code = action_code;

    const named_grammar& grammar;
    const packed_tables<storage::heap>& packed;
    const packed_forks<storage::heap>& forks;

    int length_of(rule_id rule) const { return grammar.data.stacked_length(rule); }
    int head_of(rule_id rule) const { return grammar.data.rules.at[rule].head - grammar.data.terminal_count; }
    rule_rank rank_of(rule_id rule) const { return grammar.ranks.at[rule]; }

    static constexpr bool may_have_keyword_rules = true;
    bool is_keyword_rule(rule_id rule) const { return grammar.data.is_keyword_rule(rule); }
};

// As with the textbook's driver, there are no default reductions and no recovery.
class glr_simulation {
    using graph_type = stack_graph<heap_glr_tables>;

public:
    glr_simulation(parse_log log, const analysis& built, const report_limits& limits)
        : log_(std::move(log)), built_(built), limits_(limits), forked_(built.run(fork_step{})),
          packed_(finish(pack_phase(built.grammar, built.automaton, forked_.table, /*reduces_by_default=*/false))) {}

    parse_log run() {
        while (may_take_a_step(log_, limits_)) {
            const bool is_fork = fork_at(forked_.forks, log_.top().state, log_.lookahead()) != none;
            if (!(is_fork ? follow_all_stacks() : take_a_step(log_, built_))) break;
        }
        return std::move(log_);
    }

    // For the walk of the surviving stack.
    reading_id enter(link_id link) {
        const reading_id first = recorder_.enter(link);
        if (first == walk_goes_on || !graph_.has_rival(first)) return first;
        const link_reading one = graph_.readings.at[first];
        if (log_.grammar.merges.at[one.rule]) return first;

        const auto [earliest, other] = graph_.rival_rules(link);
        log_.fail(parse_log::move::error,
                  concat("the input is ambiguous: one text is read by ", log_.grammar.rule_text(earliest),
                         ", and again by ", log_.grammar.rule_text(other)));
        return walk_stops;
    }
    reading_id leave(link_id link, reading_id done) { return recorder_.leave(link, done); }

private:
    // Returns whether the parse goes on.
    bool follow_all_stacks() {
        graph_.begin(log_.top().state);
        recorder_.began();
        for (int position = log_.position();; ++position) {
            const bool is_done = graph_.reduce_all(log_.token_at(position), recorder_, recorder_, limits_.steps);
            if (!is_done) give_up_at_limit(log_, limits_);
            if (!is_done || !may_take_a_step(log_, limits_)) return false;
            if (graph_.accepting != none) return accept();
            if (graph_.shifts.size == 0) {
                log_.fail(parse_log::move::error,
                          concat("no stack has an action on ", log_.token_name(position), ", token ", position + 1));
                return false;
            }
            graph_.shift_all(recorder_);
            if (graph_.has_one_stack()) return decide_for(graph_.tops.at[0]);
        }
    }

    bool accept() {
        if (decide_for(graph_.accepting)) log_.note(parse_log::move::accept);
        return false;
    }

    bool decide_for(node_id top) {
        small_vector<link_id> path;
        follow_down(graph_, top, path);
        recorder_.decided(path);
        while (path.size > 0 && graph_.walk(path.pop(), *this)) {
        }
        recorder_.resumed();
        return log_.failure.empty();
    }

    parse_log log_;
    const analysis& built_;
    const report_limits& limits_;
    forked_table<storage::heap> forked_;
    packed_tables<storage::heap> packed_;

    graph_type graph_{{log_.grammar, packed_, forked_.forks}};
    split_notes notes_;
    split_recorder<graph_type> recorder_{log_, notes_, graph_};
};

} // namespace ctlr::detail
