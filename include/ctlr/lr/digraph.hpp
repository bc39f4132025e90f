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
    }

    // Works towards the root's set for a while, and returns whether it is known. Ask for the same root until it is.
    constexpr bool solve(node_id root, long long& work) {
        if (depth_.at[root] == unvisited) enter(root);
        int moves = 0;
        for (; moves < moves_before_pause && path_.size > 0; ++moves) {
            const node_id x = path_.at[path_.size - 1];
            const int edge = edges.first.at[x];
            const node_id y = edges.value.at[edge];
            if (edge == end_of_list) {
                leave(x);
            } else if (depth_.at[y] == unvisited) {
                enter(y);
            } else {
                edges.first.at[x] = edges.next.at[edge];
                if (depth_.at[y] < depth_.at[x]) depth_.at[x] = depth_.at[y];
                if (set_of.at[x] == empty_set)
                    set_of.at[x] = set_of.at[y];
                else if (set_of.at[y] != empty_set && set_of.at[y] != set_of.at[x])
                    include(x, set_of.at[y], work);
            }
        }
        work += per_call + moves * per_move;
        return path_.size == 0;
    }

private:
    enum price { per_call = 8, per_move = 18, per_union = 10, per_word = 3 };
    static constexpr int moves_before_pause = 512;

    static constexpr int unvisited = 0;
    static constexpr int solved = 1 << 30; // deeper than any node

    constexpr void enter(node_id x) {
        path_.push(x);
        unsolved_.push(x);
        depth_.at[x] = unsolved_.size;
    }

    // If x is the root of a component, its set is that of all the nodes above it.
    constexpr void leave(node_id x) {
        --path_.size;
        const int below = depth_.at[x] - 1;
        if (unsolved_.at[below] != x) return;
        while (unsolved_.size > below) {
            const node_id member = unsolved_.at[--unsolved_.size];
            set_of.at[member] = set_of.at[x];
            depth_.at[member] = solved;
        }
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
    buffer<node_id, S> path_;     // from the root to the node at hand
    buffer<node_id, S> unsolved_; // the visited nodes whose component is not complete
};

} // namespace ctlr::detail
