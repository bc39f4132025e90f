#pragma once

// The trees that tree_search.hpp has begun, and the order in which it grows them: first those whose text may yet be the
// shortest.

#include <ctlr/lr/explain/search/growth.hpp>
#include <ctlr/support/hash_index.hpp>

namespace ctlr::detail {

// The rule that a tree is in, on top of those that wait for it.
struct tree_frame {
    item_id item;   // none if the rule is complete
    rule_id rule;   // then that rule, or none for a corner that was taken
    symbol_id made; // and its head, or the corner
    symbol_id goal; // the symbol that is being derived; none in the spine
    int below;      // with its dot already past the goal
    int owed;       // symbols that are not nullable, after the dot here and below
    unsigned hash;
};

struct partial_tree {
    int frame;
    int depth; // how many symbols of the stack its spine holds
};

// One tree, or two with the same text so far.
struct search_node {
    partial_tree trees[2];
    int tree_count; // 1 also once two have met
    int top;        // of the stack; see stack_tops.hpp
    bool has_terminal;
    int effort;
    int spent; // the symbols after the dot so far, and the efforts

    // How it came about.
    int parent;
    int side;
    growth_step step;

    int next; // of the same cost
};

template <storage S>
class partial_trees {
public:
    buffer<tree_frame, S> frames;
    buffer<search_node, S> nodes;

    constexpr explicit partial_trees(const conflict_setting<S>& setting)
        : g_(setting.g), properties_(setting.properties) {}

    constexpr void clear() {
        frames.size = 0;
        nodes.size = 0;
        forget_waiting();
        visited_.size = 0;
        index_.clear();
    }
    constexpr void forget_waiting() {
        waiting_.size = 0;
        cost_ = 0;
    }

    constexpr int frame_at(item_id item, symbol_id goal, int below) {
        if (g_.items.at[item].after_dot != none) return add_frame(item, none, none, goal, below);
        return add_frame(none, g_.items.at[item].rule, g_.head_of_item(item), goal, below);
    }
    constexpr int frame_of_corner(symbol_id corner, symbol_id goal, int below) {
        return add_frame(none, none, corner, goal, below);
    }

    constexpr void enqueue(search_node fresh, int symbols_on_stack) {
        const int first_owes = frames.at[fresh.trees[0].frame].owed;
        const int second_owes = fresh.tree_count == 1 ? 0 : frames.at[fresh.trees[1].frame].owed;
        const int length = symbols_on_stack + fresh.spent + (first_owes > second_owes ? first_owes : second_owes);
        const int cost = length > cost_ ? length : cost_; // to pass over `end` shortens it
        while (waiting_.size <= cost) waiting_.push(none);
        fresh.next = waiting_.at[cost];
        waiting_.at[cost] = nodes.size;
        nodes.push(fresh);
    }

    // Or none, if there is no node or no room for its successors.
    constexpr int take_cheapest() {
        while (cost_ < waiting_.size && waiting_.at[cost_] == none) ++cost_;
        if (cost_ >= waiting_.size || !frames.has_room(most_frames_for_an_item * g_.items.size)) return none;
        const int taken = waiting_.at[cost_];
        waiting_.at[cost_] = nodes.at[taken].next;
        return taken;
    }

    // Returns false if the search has been at a node with the same future.
    constexpr bool visit(int node) {
        const search_node& here = nodes.at[node];
        auto hash = static_cast<unsigned>(here.top) * hash_factor + static_cast<unsigned>(here.effort);
        for (int side = 0; side < here.tree_count; ++side)
            hash = hash * hash_factor + frames.at[here.trees[side].frame].hash +
                   static_cast<unsigned>(here.trees[side].depth);
        for (int each = index_.first(hash); each != none; each = index_.next(each))
            if (visited_.at[each].hash == hash && have_same_future(nodes.at[visited_.at[each].node], here))
                return false;
        index_.add(hash);
        visited_.push({node, hash});
        return true;
    }

private:
    static constexpr int most_frames_for_an_item = 8; // in the successors of one node

    struct visit_record {
        int node;
        unsigned hash;
    };

    constexpr int add_frame(item_id item, rule_id rule, symbol_id made, symbol_id goal, int below) {
        int owed = below == none ? 0 : frames.at[below].owed;
        for (item_id rest = item; rest != none && g_.items.at[rest].after_dot != none; ++rest)
            if (!properties_.nullable.at[g_.items.at[rest].after_dot]) ++owed;
        const unsigned under = below == none ? 0 : frames.at[below].hash;
        const unsigned own =
            static_cast<unsigned>(item == none ? -made : item) * hash_factor + static_cast<unsigned>(goal);
        frames.push({item, rule, made, goal, below, owed, under * hash_factor * hash_factor + own});
        return frames.size - 1;
    }

    constexpr bool have_same_future(const search_node& one, const search_node& other) const {
        if (one.tree_count != other.tree_count || one.top != other.top || one.effort != other.effort ||
            one.has_terminal != other.has_terminal)
            return false;
        for (int side = 0; side < one.tree_count; ++side)
            if (one.trees[side].depth != other.trees[side].depth ||
                !are_alike(one.trees[side].frame, other.trees[side].frame))
                return false;
        return true;
    }

    constexpr bool are_alike(int one, int other) const {
        for (; one != other; one = frames.at[one].below, other = frames.at[other].below) {
            if (one == none || other == none) return false;
            const tree_frame& a = frames.at[one];
            const tree_frame& b = frames.at[other];
            if (a.item != b.item || a.made != b.made || a.goal != b.goal) return false;
        }
        return true;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    ints<S> waiting_; // by cost: a stack of nodes
    int cost_ = 0;    // below which none waits
    buffer<visit_record, S> visited_;
    hash_index<S> index_{S == storage::staged ? few_buckets : many_buckets};
};

} // namespace ctlr::detail
