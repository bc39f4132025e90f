#pragma once

// A split mostly ends while a token's reductions are being made, as all stacks but one die on it. The rest of them,
// often a long chain of unit rules, are much cheaper on the ordinary stack than in the graph.

#include <ctlr/drive/glr/prospects.hpp>

namespace ctlr::detail {

// A view (core/simulation.hpp) of the one stack under a node. It must be read from the top down.
template <class G, class Trunk>
struct lone_states {
    // How far it has been read.
    struct cursor {
        node_id node;
        int symbols_above = 0;
    };

    const graph_for<G>& graph;
    const Trunk& trunk;
    cursor& at;

    constexpr state_id top() const { return graph.nodes.at[at.node].state; }
    constexpr state_id state_under(int symbols_above) const {
        for (; at.symbols_above <= symbols_above && !graph.is_in_trunk(at.node); ++at.symbols_above)
            at.node = graph.links.at[graph.nodes.at[at.node].first_link].lower;
        if (at.symbols_above > symbols_above) return graph.nodes.at[at.node].state;
        return trunk.state_under(symbols_above - at.symbols_above - graph.nodes.at[at.node].level);
    }
};

// For `stack_graph::reduce_all`. If the token is wrong, the error needs all the stacks. So one goes on alone only if it
// is sure to take the token, and without another fork.
template <class G, class Chains, class Trunk>
struct lone_stack_finder {
    const graph_for<G>& graph;
    const Trunk& trunk;
    symbol_id terminal;
    bool may_try; // once is enough, and keeps the time linear
    node_id found = none;

    constexpr bool operator()(node_id top) {
        if (!may_try || !graph.is_lone_stack(top)) return false;
        may_try = false;
        typename lone_states<G, Trunk>::cursor start{top};
        const simulation_end last = after_reductions<G, Chains>(lone_states<G, Trunk>{graph, trunk, start}, terminal);
        if (last.action != action_codes::error) found = top;
        return found != none;
    }
};

} // namespace ctlr::detail
