#pragma once

#include <ctlr/support/bits.hpp>

namespace ctlr::detail {

// DeRemer and Pennello's digraph algorithm: the least sets F with F(x) ⊇ seed(x), and F(x) ⊇ F(y) whenever x
// relates to y. One depth-first search does it, as all nodes of a strongly connected component share a set.
//
// The search keeps its own stack so that it can pause. A node borrows another's set until it needs a larger
// one, which saves most of the copying.
template <storage S>
class digraph {
public:
    bit_sets<S> sets;
    ints<S> set_of; // by node: its seed at first, its answer once solved

    constexpr digraph(const bit_sets<S>& seeds, int nodes) : sets(seeds) {
        set_of.extend(nodes), newest_edge_.extend(nodes), depth_.extend(nodes), owns_set_.extend(nodes);
        edge_target_.push(0), older_edge_.push(0);
    }

    constexpr void relate(int x, int y) {
        edge_target_.push(y), older_edge_.push(newest_edge_.at[x]), newest_edge_.at[x] = edge_target_.size - 1;
    }

    // Works towards F(root) for a while, and returns whether it is known. Ask for the same root until it is.
    constexpr bool solve(int root, long long& work) {
        if (depth_.at[root] == 0) enter(root);
        for (int round = 0; round < 512 && path_.size > 0; ++round, work += 15) {
            const int x = path_.at[path_.size - 1], edge = newest_edge_.at[x], y = edge_target_.at[edge];
            if (edge == 0) {
                leave(x);
            } else if (depth_.at[y] == 0) {
                enter(y);
            } else {
                newest_edge_.at[x] = older_edge_.at[edge];
                if (depth_.at[y] < depth_.at[x]) depth_.at[x] = depth_.at[y];
                if (set_of.at[x] == 0)
                    set_of.at[x] = set_of.at[y];
                else if (set_of.at[y] != 0 && set_of.at[y] != set_of.at[x])
                    absorb(x, set_of.at[y]), work += 8 + 3 * sets.width;
            }
        }
        work += 6;
        return path_.size == 0;
    }

private:
    static constexpr int solved = 1 << 30;

    constexpr void enter(int x) { path_.push(x), open_.push(x), depth_.at[x] = open_.size; }

    constexpr void leave(int x) {
        --path_.size;
        const int bottom = depth_.at[x] - 1;
        if (open_.at[bottom] != x) return;
        while (open_.size > bottom)
            --open_.size, set_of.at[open_.at[open_.size]] = set_of.at[x], depth_.at[open_.at[open_.size]] = solved;
    }

    constexpr void absorb(int x, int other) {
        const int mine = set_of.at[x], width = sets.width;
        int w = 0;
        while (w < width && (sets.at[other + w] & ~sets.at[mine + w]) == 0) ++w;
        if (w == width) return;
        if (!owns_set_.at[x]) owns_set_.at[x] = 1, set_of.at[x] = sets.add(), w = 0;
        for (const int to = set_of.at[x]; w < width; ++w) sets.at[to + w] = sets.at[mine + w] | sets.at[other + w];
    }

    ints<S> newest_edge_, older_edge_, edge_target_; // edge 0 ends a list
    ints<S> depth_, owns_set_;
    ints<S> path_, open_;
};

} // namespace ctlr::detail
