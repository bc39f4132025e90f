#pragma once

// Chooses the stack that goes on. A path is its links, from its top down to the trunk.

#include <ctlr/drive/glr/forest.hpp>

namespace ctlr::detail {

// Appends the oldest stack under this node.
template <class Graph>
constexpr void follow_down(const Graph& graph, node_id node, small_vector<link_id>& path) {
    while (!graph.is_in_trunk(node)) {
        const link_id link = graph.nodes.at[node].first_link;
        path.push(link);
        node = graph.links.at[link].lower;
    }
}

// When all stacks have died, recovery goes on with the one of which it must pop the least. That has a state in which
// recovery can resume at the highest level, or else the most of the trunk.
template <class Graph>
constexpr void find_stack_to_recover(const Graph& graph, bool (*can_resume)(state_id), small_vector<link_id>& path) {
    constexpr link_id unreached = -2;
    small_vector<link_id> reached_by; // by node; none for a top
    reached_by.fill(graph.nodes.size, unreached);
    small_vector<node_id> reached;
    for (int i = 0; i < graph.tops.size; ++i) {
        reached_by.at[graph.tops.at[i]] = none;
        reached.push(graph.tops.at[i]);
    }

    node_id best = none;
    for (int i = 0; i < reached.size; ++i) {
        const node_id node = reached.at[i];
        if (graph.is_in_trunk(node) || can_resume(graph.nodes.at[node].state)) {
            if (best == none || graph.nodes.at[node].level > graph.nodes.at[best].level) best = node;
            continue;
        }
        for (link_id link = graph.nodes.at[node].first_link; link != none; link = graph.links.at[link].next) {
            const node_id lower = graph.links.at[link].lower;
            if (reached_by.at[lower] != unreached) continue;
            reached_by.at[lower] = link;
            reached.push(lower);
        }
    }

    small_vector<link_id> upwards;
    for (link_id link = reached_by.at[best]; link != none; link = reached_by.at[graph.links.at[link].upper])
        upwards.push(link);
    while (upwards.size > 0) path.push(upwards.pop());
    follow_down(graph, best, path);
}

} // namespace ctlr::detail
