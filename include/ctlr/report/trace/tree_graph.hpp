#pragma once

// The parse tree in the log of an accepted input, for Graphviz. A node has the number of its entry.

#include <ctlr/report/output/dot.hpp>
#include <ctlr/report/trace/parse_log.hpp>

namespace ctlr::detail {

// A token shows its text too, unless that is its name.
inline std::string node_label(const parse_log& log, const parse_log::entry& node) {
    const std::string_view name = log.grammar.name(node.symbol);
    if (node.position == none || log.input_text.empty() || name.starts_with('"')) return std::string(name);
    return concat(name, ": ", printable(log.input_text[static_cast<std::size_t>(node.position)]));
}

inline std::vector<parse_log::entry_id> children_from_last(const parse_log& log, const parse_log::entry& node) {
    std::vector<parse_log::entry_id> children;
    for (parse_log::entry_id child = node.last_child; child != node.below; child = log.at(child).below)
        children.push_back(child);
    return children;
}

inline std::string draw_parse_tree(const parse_log& log) {
    dot_writer graph("parse_tree", "ordering=out");
    std::vector<parse_log::entry_id> pending{log.top_id()};
    while (!pending.empty()) {
        const parse_log::entry_id id = pending.back();
        pending.pop_back();
        const parse_log::entry& node = log.at(id);
        const bool is_token = node.rule == none;
        graph.node(id, {node_label(log, node)}, is_token ? "shape=box" : "shape=ellipse");
        if (is_token) continue;

        const auto children = children_from_last(log, node);
        for (auto child = children.rbegin(); child != children.rend(); ++child) graph.edge(id, *child);
        pending.insert(pending.end(), children.begin(), children.end());
        if (children.empty()) {
            const int epsilon_node = -id; // no entry has a negative number
            graph.node(epsilon_node, {std::string(epsilon)}, "shape=plaintext");
            graph.edge(id, epsilon_node);
        }
    }
    return graph.take();
}

} // namespace ctlr::detail
