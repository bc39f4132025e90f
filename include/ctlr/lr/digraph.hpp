#pragma once

#include <ctlr/support/bits.hpp>
#include <ctlr/support/linked_lists.hpp>

namespace ctlr::detail {

using node_id = int;

// DeRemer and Pennello's digraph algorithm. Each node x has a seed set, and an edge from x to y says that x's set
// includes y's. It finds the least sets for which that holds. One depth-first search is enough, as in Tarjan's
// algorithm, because all nodes of a strongly connected component get the same set.
//
// The search keeps its own stack so that it can pause. A node borrows another's set until it needs a larger one, which
// saves most of the copying.
template <storage S>
class digraph {
public:
    bit_sets<S> sets;
    buffer<set_id, S> set_of; // by node: its seed at first, and its answer once it is solved
    linked_lists<S> edges;    // `edges.add(x, y)`; the search uses them up

    // `seeds` holds any sets that the caller will put in `set_of`.
    constexpr digraph(const bit_sets<S>& seeds, int node_count) : sets(seeds), edges(node_count) {
        set_of.extend(node_count);
        depth_.extend(node_count);
        owns_set_.extend(node_count);
        caller_.extend(node_count);
        unsolved_.extend(node_count);
    }

    // Works towards the root's set for a while, and returns whether it is known. Ask for the same root until it is.
    constexpr bool solve(node_id root, long long& work) {
        // These are locals while it runs, which a constant evaluator writes far more cheaply than members.
        node_id x = current_;
        int height = height_;
        if (x == none && needs_search(root)) x = enter(root, none, ++height);

        int moves = 0;
        while (x != none && moves < moves_before_pause) {
            int edge = edges.first.at[x];
            for (; edge != end_of_list && moves < moves_before_pause; edge = edges.next.at[edge], ++moves) {
                const node_id y = edges.value.at[edge];
                if (depth_.at[y] == unvisited) {
                    if (edges.first.at[y] != end_of_list) break;
                } else if (depth_.at[y] < depth_.at[x]) {
                    depth_.at[x] = depth_.at[y];
                }
                if (set_of.at[x] == empty_set)
                    set_of.at[x] = set_of.at[y];
                else if (set_of.at[y] != empty_set && set_of.at[y] != set_of.at[x])
                    include(x, set_of.at[y], work);
            }
            if (edge == end_of_list) {
                height = leave(x, height);
                x = caller_.at[x];
            } else {
                edges.first.at[x] = edge;
                if (moves < moves_before_pause) x = enter(edges.value.at[edge], x, ++height);
            }
            ++moves;
        }
        if (x != current_) current_ = x;
        if (height != height_) height_ = height;
        work += per_call + moves * per_move;
        return x == none;
    }

private:
    enum price { per_call = 24, per_move = 14, per_union = 10, per_word = 3 };

    static constexpr int moves_before_pause = 512;
    static constexpr int unvisited = 0;
    static constexpr int solved = 1 << 30; // deeper than any node

    // A node without edges is never entered: its seed is its answer.
    constexpr bool needs_search(node_id x) const {
        return depth_.at[x] == unvisited && edges.first.at[x] != end_of_list;
    }

    // Puts x on the stack of unsolved nodes, which then has this height.
    constexpr node_id enter(node_id x, node_id caller, int height) {
        caller_.at[x] = caller;
        unsolved_.at[height - 1] = x;
        depth_.at[x] = height;
        return x;
    }

    // If x is the root of a component, its set is that of all the nodes above it. Returns the stack's new height.
    constexpr int leave(node_id x, int height) {
        const int below = depth_.at[x] - 1;
        if (unsolved_.at[below] != x) return height;
        depth_.at[x] = solved;
        for (int place = below + 1; place < height; ++place) {
            set_of.at[unsolved_.at[place]] = set_of.at[x];
            depth_.at[unsolved_.at[place]] = solved;
        }
        return below;
    }

    constexpr void include(node_id x, set_id other, long long& work) {
        const set_id present = set_of.at[x];
        const int width = sets.width;
        work += per_union + width * per_word;

        int w = 0;
        while (w < width && (sets.at[other + w] & ~sets.at[present + w]) == 0) ++w;
        if (w == width) return;

        if (!owns_set_.at[x]) {
            owns_set_.at[x] = true;
            set_of.at[x] = sets.add();
            w = 0;
        }
        for (const set_id own = set_of.at[x]; w < width; ++w)
            sets.at[own + w] = sets.at[present + w] | sets.at[other + w];
    }

    ints<S> depth_; // by node: the lowest place in unsolved_ that it is known to reach, counted from 1
    flags<S> owns_set_;
    buffer<node_id, S> caller_; // by node: from which the search entered it

    node_id current_ = none;      // where the search has paused
    buffer<node_id, S> unsolved_; // a stack of the visited nodes whose component is not complete
    int height_ = 0;
};

} // namespace ctlr::detail
