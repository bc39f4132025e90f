#pragma once

// The parse tree in the log of an accepted input, for Graphviz. A node has the number of its entry.

#include <ctlr/report/output/dot.hpp>
#include <ctlr/report/trace/parse_log.hpp>

#include <map>

namespace ctlr::detail {

// A token shows its text too, unless that is its name.
inline std::string node_label(const parse_log& log, const parse_log::entry& node) {
    const std::string_view name = log.grammar.name(node.symbol);
    const auto text = log.input_text.find(node.position);
    if (text == log.input_text.end() || name.starts_with('"')) return std::string(name);
    return concat(name, ": ", printable(text->second));
}

// A tree has the rules as they were declared. So the steps of a rule that is written out get nodes too, which are
// numbered after the entries.
class tree_drawing {
public:
    explicit tree_drawing(const parse_log& log) : log_(log), g_(log.grammar.data), next_number_(log.top_id() + 1) {}

    std::string draw() {
        dot_writer graph("parse_tree", "ordering=out");
        std::vector<int> pending{log_.top_id()};
        while (!pending.empty()) {
            const int id = pending.back();
            pending.pop_back();
            if (id <= log_.top_id() && log_.at(id).rule == none) {
                graph.node(id, {node_label(log_, log_.at(id))}, "shape=box");
                continue;
            }

            branch node = id <= log_.top_id() ? branch_of(log_.at(id)) : added_.at(id);
            if (const auto list = renamed_.find(id); list != renamed_.end()) rename(node, list->second);
            graph.node(id, {std::string(log_.grammar.name(node.symbol))}, "shape=ellipse");
            for (const int child : node.children) graph.edge(id, child);
            pending.insert(pending.end(), node.children.rbegin(), node.children.rend());
            if (node.children.empty()) {
                const int epsilon_node = -id; // no other has a negative number
                graph.node(epsilon_node, {std::string(epsilon)}, "shape=plaintext");
                graph.edge(id, epsilon_node);
            }
        }
        return graph.take();
    }

private:
    struct branch {
        symbol_id symbol;
        std::vector<int> children;
    };

    branch branch_of(const parse_log::entry& entry) {
        branch node{entry.symbol, {}};
        for (int child = entry.last_child; child != entry.below; child = log_.at(child).below)
            node.children.insert(node.children.begin(), child);
        if (!g_.is_written_out()) return node;

        const range steps = g_.origins.at[entry.rule].steps;
        for (int i = steps.begin; i < steps.end - 1; ++i) gather(node.children, g_.steps.at[i]);
        node.symbol = g_.declared_rules.at[g_.original_of(entry.rule)].head;
        return node;
    }

    void gather(std::vector<int>& children, declared_step step) {
        const declared_rule rule = g_.declared_rules.at[step.rule];
        const auto last = children.end() - step.symbols_above;
        if (step.renames) {
            renamed_[last[-1]] = rule.head;
            return;
        }
        const auto first = last - rule.body.size();
        added_[next_number_] = {rule.head, {first, last}};
        children.insert(children.erase(first, last), next_number_++);
    }

    // Makes a list of a list1.
    void rename(branch& node, symbol_id list) {
        node.symbol = list;
        if (node.children.size() > 1) {
            renamed_[node.children.front()] = list;
        } else {
            added_[next_number_] = {list, {}};
            node.children.insert(node.children.begin(), next_number_++);
        }
    }

    const parse_log& log_;
    const grammar_data<storage::heap>& g_;
    int next_number_;
    std::map<int, branch> added_;
    std::map<int, symbol_id> renamed_;
};

inline std::string draw_parse_tree(const parse_log& log) { return tree_drawing(log).draw(); }

} // namespace ctlr::detail
