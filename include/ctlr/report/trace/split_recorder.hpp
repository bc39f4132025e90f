#pragma once

// Writes the moves of a parser that has split into a log. A node of the graph may stand on many stacks, and a step
// shows the oldest of them.

#include <ctlr/drive/glr/graph.hpp>
#include <ctlr/report/trace/parse_log.hpp>

namespace ctlr::detail {

// What is kept from one split until there is one stack again.
struct split_notes {
    int first_position = 0;                   // in the input
    std::vector<parse_log::entry_id> trunk;   // from its top down, as far as it has been needed
    std::vector<parse_log::entry_id> entries; // by node
    std::vector<symbol_id> symbols;           // by link
    bool is_merging = false;
};

// A watcher (drive/glr/graph.hpp and glr.hpp).
template <class Graph>
class split_recorder {
    using move = parse_log::move;
    using timing = parse_log::timing;

public:
    split_recorder(parse_log& log, split_notes& notes, Graph& graph) : log_(log), notes_(notes), graph_(graph) {}

    void began() {
        notes_ = {.first_position = log_.position(), .trunk = {log_.top_id()}, .entries = {}, .symbols = {}};
    }

    void split(node_id top, int ways) {
        if (ways > 1) note(entry_of(top), graph_.level(), move::split, ways);
    }
    void died(node_id top) { note(entry_of(top), graph_.level(), move::die, 0); }

    void shifted(link_id link) {
        const int level = graph_.lower_of(link).level;
        note(entry_of(graph_.links.at[link].lower), level, move::shift, graph_.upper_of(link).state);
        add(link, log_.lookahead());
    }

    void reduced(link_id link, reading_id added) {
        const link_reading made = graph_.readings.at[added];
        const symbol_id head = log_.grammar.data.rules.at[made.rule].head;
        parse_log::entry_id top = entry_of(graph_.links.at[link].lower);
        for (child_id child = made.first_child; child != none; child = graph_.children.at[child].next)
            top = stack_with(graph_.children.at[child].link, top);

        if (made.rule == log_.grammar.data.end_matching_rule)
            note(top, graph_.level(), move::match_end, graph_.upper_of(link).state);
        else
            note(top, graph_.level(), move::reduce, made.rule);
        if (graph_.has_rival(added))
            note(stack_with(link, entry_of(graph_.links.at[link].lower)), graph_.level(), move::merge, head);
        else
            add(link, head);
    }

    // The path is that of drive/glr/survivor.hpp.
    void decided(const small_vector<link_id>& path) {
        parse_log::entry_id top =
            entry_of(path.size > 0 ? graph_.links.at[path.at[path.size - 1]].lower : Graph::top_of_trunk);
        for (int i = path.size - 1; i >= 0; --i) top = stack_with(path.at[i], top);
        note(top, graph_.level(), move::decide, 0);
        log_.turn_to(notes_.trunk.front(), notes_.first_position);
        log_.pace = timing::deferred;
    }
    void resumed() { log_.pace = timing::at_once; }

    // Of merged readings, the log keeps the first.
    void merging() { notes_.is_merging = true; }
    void merged(link_id link) {
        notes_.is_merging = false;
        graph_.walk(link, *this);
    }

    // Where there is no parser, the log's stack is the graph's trunk.
    state_id state_under(int symbols_above) const { return log_.at(in_trunk(symbols_above + 1)).state; }

    // For a walk that makes the moves of a reading in the log.
    reading_id enter(link_id link) {
        if (graph_.links.at[link].first_reading != none) return graph_.settle(link);
        if (graph_.token_of(link) >= 0) log_.shift(graph_.upper_of(link).state);
        return walk_goes_on;
    }
    reading_id leave(link_id link, reading_id done) {
        log_.reduce(graph_.readings.at[done].rule, graph_.upper_of(link).state);
        return walk_goes_on;
    }

private:
    template <class T>
    static T& cell(std::vector<T>& cells, int index) {
        if (cells.size() <= static_cast<std::size_t>(index)) cells.resize(static_cast<std::size_t>(index) + 1);
        return cells[static_cast<std::size_t>(index)];
    }

    void note(parse_log::entry_id top, int level, move kind, int number) {
        log_.turn_to(top, notes_.first_position + level);
        log_.pace = timing::tried;
        log_.note(kind, number);
        log_.pace = timing::at_once;
    }

    parse_log::entry_id entry_of(node_id node) {
        return graph_.is_in_trunk(node) ? in_trunk(-graph_.nodes.at[node].level) : cell(notes_.entries, node);
    }
    parse_log::entry_id in_trunk(int symbols_above) const {
        while (static_cast<int>(notes_.trunk.size()) <= symbols_above)
            notes_.trunk.push_back(log_.at(notes_.trunk.back()).below);
        return cell(notes_.trunk, symbols_above);
    }

    parse_log::entry_id stack_with(link_id link, parse_log::entry_id below) {
        const node_id upper = graph_.links.at[link].upper;
        if (graph_.is_in_trunk(upper)) return entry_of(upper);
        return log_.stack_with(cell(notes_.symbols, link), graph_.nodes.at[upper].state, below);
    }

    void add(link_id link, symbol_id symbol) {
        const stack_link added = graph_.links.at[link];
        cell(notes_.symbols, link) = symbol;
        const parse_log::entry_id top = stack_with(link, entry_of(added.lower));
        const stack_node upper = graph_.nodes.at[added.upper];
        if (upper.first_link == link)
            cell(notes_.entries, added.upper) = top;
        else
            note(top, upper.level, move::join, upper.state);
    }

    parse_log& log_;
    split_notes& notes_;
    Graph& graph_;
};

} // namespace ctlr::detail
