#pragma once

// Like errors/prospects.hpp, for a parser that may split.

#include <ctlr/compile/glr_tables.hpp>
#include <ctlr/drive/errors/prospects.hpp>
#include <ctlr/drive/glr/graph.hpp>

namespace ctlr::detail {

template <class G>
using graph_for = stack_graph<glr_tables<G>>;

// Those of all the stacks of a graph. To answer, it makes their reductions and takes them back.
template <class G, class Trunk>
struct graph_prospects {
    graph_for<G>& graph;
    Trunk trunk;

    template <bool CountsNames = true>
    constexpr bool takes(symbol_id terminal) const {
        return takes_if(counts_as_taken<G, CountsNames>, terminal);
    }

    constexpr void visit(symbol_id terminal, auto watch) const {
        unwatched nobody;
        graph.reduce_all(terminal, trunk, nobody, most_undecided<G>);
        for (int i = 0; i < graph.tops.size; ++i) watch.goes_on_in(graph.nodes.at[graph.tops.at[i]].state);
        graph.take_back();
    }

private:
    CTLR_NOINLINE constexpr bool takes_if(bool (*counts)(state_id), symbol_id terminal) const {
        unwatched nobody;
        // If this passes the limit, then so will the parser, and say why.
        const bool is_taken =
            !graph.reduce_all(terminal, trunk, nobody, most_undecided<G>) || graph.takes_token(counts);
        graph.take_back();
        return is_taken;
    }
};

// Those of one stack, which needs a graph only if the terminal leads it to a fork.
template <class G, class States>
struct forking_prospects {
    States states;

    template <bool CountsNames = true>
    constexpr bool takes(symbol_id terminal) const {
        return takes_after<CountsNames>(after_reductions<G>(states, terminal), terminal);
    }

    template <bool CountsNames = true>
    CTLR_INLINE constexpr bool takes_after(simulation_end last, symbol_id terminal) const {
        if (is_fork<G>(last.state, terminal)) return any_stack_takes<CountsNames>(terminal);
        return stack_prospects<G, States>::template takes_after<CountsNames>(last, terminal);
    }

    constexpr void visit(symbol_id terminal, auto watch) const {
        graph_for<G> graph;
        graph.begin(states.top());
        graph_prospects<G, States>{graph, states}.visit(terminal, watch);
    }

private:
    template <bool CountsNames>
    CTLR_NOINLINE constexpr bool any_stack_takes(symbol_id terminal) const {
        graph_for<G> graph;
        graph.begin(states.top());
        return graph_prospects<G, States>{graph, states}.template takes<CountsNames>(terminal);
    }
};

} // namespace ctlr::detail
