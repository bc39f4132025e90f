#pragma once

#include <ctlr/compile/glr_tables.hpp>
#include <ctlr/drive/glr/graph.hpp>
#include <ctlr/drive/stack.hpp>

namespace ctlr::detail {

// The ordinary stack as the trunk of a graph: as it is now, or as it was at its mark.
template <class Stack>
struct trunk_view {
    const Stack& stack;
    bool is_at_mark;

    constexpr state_id state_under(int symbols_above) const {
        return is_at_mark ? stack.marked_state_under(symbols_above) : stack.state_under(symbols_above);
    }
};

// The stack of a parser that may split. While it is split, the ordinary stack stays as it is, as the graph's trunk.
template <class G, class Slot, bool HasSpan>
class split_stack : public parser_stack<G, Slot, HasSpan> {
public:
    using graph_type = stack_graph<glr_tables<G>>;

    graph_type graph;
    bool is_split = false;

    // Have the stacks taken a token since they split? Until then, the mark says more than the graph.
    constexpr bool is_ahead_of_mark() const { return is_split && graph.level() > 0; }

    // Could any stack accept on this terminal, or shift it to a state that counts?
    CTLR_NOINLINE constexpr bool any_takes(symbol_id terminal, bool (*counts)(state_id)) const {
        bool takes = false;
        // If that passes the limit, then so will the parser, and say why.
        simulate(terminal, [&](const graph_type& stacks, bool is_within_limit) {
            takes = !is_within_limit || stacks.takes_token(counts);
        });
        return takes;
    }

    // Calls `watch.visit(state)` for each that the reductions on this terminal would bring on top.
    template <class Watch>
    constexpr void visit_states(symbol_id terminal, Watch watch) const {
        simulate(terminal, [&](const graph_type& stacks, bool) {
            for (int i = 0; i < stacks.tops.size; ++i) watch.visit(stacks.nodes.at[stacks.tops.at[i]].state);
        });
    }

private:
    // Makes the reductions of all stacks, has them looked at, and takes them back.
    template <class Look>
    constexpr void simulate(symbol_id terminal, Look look) const {
        graph_type from_mark;
        if (!is_ahead_of_mark()) from_mark.begin(this->marked_state());
        graph_type& stacks = is_ahead_of_mark() ? const_cast<graph_type&>(graph) : from_mark;

        unwatched nobody;
        const trunk_view<split_stack> trunk{*this, !is_ahead_of_mark()};
        const bool is_within_limit = stacks.reduce_all(terminal, trunk, nobody, most_undecided<G>);
        look(stacks, is_within_limit);
        stacks.take_back();
    }
};

template <class G, class Slot, bool HasSpan>
using stack_for = either<may_split<G>, split_stack<G, Slot, HasSpan>, parser_stack<G, Slot, HasSpan>>;

} // namespace ctlr::detail
