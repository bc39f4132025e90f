#pragma once

// Like errors/prospects.hpp, for a parser that may split.

#include <ctlr/compile/glr_tables.hpp>
#include <ctlr/drive/errors/prospects.hpp>
#include <ctlr/drive/glr/graph.hpp>

namespace ctlr::detail {

template <class G>
using graph_for = stack_graph<glr_tables<G>>;

// While the parser is split, they are those of all the stacks of its graph, and `states` is the trunk. One stack needs
// a graph only if the terminal leads it to a fork.
template <class G, class States>
struct glr_prospects {
    States states;
    graph_for<G>* split = nullptr;

    template <bool CountsNames = true>
    constexpr bool takes(symbol_id terminal) const {
        if (split != nullptr) return any_stack_takes(terminal, counts_as_taken<G, CountsNames>);
        return takes_after<CountsNames>(after_reductions<G>(states, terminal), terminal);
    }

    template <bool CountsNames = true>
    CTLR_INLINE constexpr bool takes_after(simulation_end last, symbol_id terminal) const {
        if (is_fork<G>(last.state, terminal)) return any_stack_takes(terminal, counts_as_taken<G, CountsNames>);
        return stack_prospects<G, States>::template takes_after<CountsNames>(last, terminal);
    }

    constexpr void visit(symbol_id terminal, auto watch) const {
        try_token(terminal, [&](const graph_for<G>& graph) {
            for (int i = 0; i < graph.tops.size; ++i) watch.goes_on_in(graph.nodes.at[graph.tops.at[i]].state);
        });
    }

private:
    // If that passes the limit, then so will the parser, and say why.
    CTLR_NOINLINE constexpr bool any_stack_takes(symbol_id terminal, bool (*counts)(state_id)) const {
        bool is_taken = false;
        return !try_token(terminal, [&](const graph_for<G>& graph) { is_taken = graph.takes_token(counts); }) ||
               is_taken;
    }

    // Makes the reductions of all stacks, has them looked at, and takes them back. Returns false at the limit.
    constexpr bool try_token(symbol_id terminal, auto look) const {
        graph_for<G> fresh;
        if (split == nullptr) fresh.begin(states.top());
        graph_for<G>& graph = split != nullptr ? *split : fresh;
        const bool is_within_limit = graph.reduce_all(terminal, states, unwatched{}, most_undecided<G>);
        look(graph);
        graph.take_back();
        return is_within_limit;
    }
};

} // namespace ctlr::detail
