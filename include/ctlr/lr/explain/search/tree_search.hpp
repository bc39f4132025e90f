#pragma once

// Finds parse trees around a conflict: one tree for one of its moves, or two trees of the same symbols, one for each
// move, which prove that the grammar is ambiguous. It follows Isradisaikul and Myers, "Finding counterexamples from
// parsing conflicts" (PLDI 2015), with the changes that growth.hpp and stack_tops.hpp describe.

#include <ctlr/lr/explain/search/corners.hpp>
#include <ctlr/lr/explain/search/partial_trees.hpp>
#include <ctlr/lr/explain/search/stack_tops.hpp>

namespace ctlr::detail {

// What the search needs besides its setting. A phase that holds these cannot keep references to them.
template <storage S>
struct search_aids {
    approaches<S> ways;
    const flags<S>& is_reached;  // by state
    const linked_lists<S>& uses; // by symbol: the items that have it after the dot
    buffer<example_move, S>& moves;
};

template <storage S>
class tree_search {
public:
    enum outcome { searching, found, exhausted };

    long long work = 0;
    example examples[2]{}; // after `found`
    stack_tops<S> tops;    // must have begun before the search does

    constexpr tree_search(const conflict_setting<S>& setting, const std::string_view* names)
        : tops(setting), s_(setting), g_(setting.g), names_(names), corners_(setting.g, setting.properties),
          builder_(setting.g, names), referee_(setting) {}

    // For two trees. The first rule is none for the shift.
    constexpr void begin_pair(state_id state, symbol_id terminal, rule_id first, rule_id second,
                              const search_aids<S>& aids) {
        reset(terminal, /*is_whole=*/false);
        // `end` takes no text, so one tree may have it where the other has not.
        passes_over_end_ = terminal == g_.end_terminal();
        plant(none, 1, g_.rules.at[second].last_item, aids);
        if (trees_.nodes.size == 0) return;
        trees_.forget_waiting(); // that node is only the parent of those with both trees
        plant_first_tree(0, state, first, aids);
    }
    // For one tree, which is that of a whole sentence if `is_whole`.
    constexpr void begin_one(state_id state, symbol_id terminal, rule_id rule, bool is_whole,
                             const search_aids<S>& aids) {
        reset(terminal, is_whole);
        plant_first_tree(none, state, rule, aids);
    }

    constexpr outcome step(const search_aids<S>& aids) {
        work += per_step;
        current_ = trees_.take_cheapest();
        if (current_ == none) return exhausted;
        if (!trees_.visit(current_)) return searching;
        here_ = trees_.nodes.at[current_];

        for (int side = 0; side < here_.tree_count; ++side) {
            if (top_of(side).item != none || top_of(side).goal == none) continue;
            climb_towards_goal(side, aids);
            return searching;
        }
        if (is_complete(0) && (here_.tree_count == 1 || have_met())) return go_on_as_one(aids);

        const bool is_open = !is_complete(0) && (here_.tree_count == 1 || !is_complete(1));
        if (is_open && !passes_over_end_) take_next_symbol();
        for (int side = 0; side < here_.tree_count && here_.effort == direct; ++side) {
            if (!is_complete(side))
                skip_if_nullable(side);
            else if (!is_complete(1 - side) || here_.trees[side].depth <= here_.trees[1 - side].depth)
                climb_spine(side, aids);
        }
        return searching;
    }

private:
    enum price { per_step = 110, per_node = 70, per_use = 26, per_symbol = 12, per_move = 60 };

    // How hard a node tries to find a symbol that both trees can take. The harder ways cost more, and so are put off.
    enum effort_level { direct = 0, shared_corners = 1, terminals = 3 };
    static constexpr int both = 2; // in place of a side

    using node = search_node;

    constexpr const tree_frame& top_of(int side) const { return trees_.frames.at[here_.trees[side].frame]; }
    constexpr bool is_complete(int side) const { return top_of(side).item == none; }
    constexpr symbol_id next_of(int side) const { return g_.items.at[top_of(side).item].after_dot; }

    constexpr node successor(int side, growth_step step) const {
        node next = here_;
        next.effort = direct;
        next.parent = current_;
        next.side = here_.tree_count == 1 ? both : side;
        next.step = step;
        return next;
    }

    constexpr void enqueue(const node& fresh) {
        trees_.enqueue(fresh, tops.nodes.at[fresh.top].length);
        work += per_node;
    }

    // Beginning

    constexpr void reset(symbol_id terminal, bool is_whole) {
        terminal_ = terminal;
        is_whole_ = is_whole;
        passes_over_end_ = false;
        trees_.clear();
    }

    constexpr void plant_first_tree(int parent, state_id state, rule_id rule, const search_aids<S>& aids) {
        if (rule != none) return plant(parent, 0, g_.rules.at[rule].last_item, aids);
        if (s_.a.states.at[state].accepts && terminal_ == g_.end_terminal())
            return plant(parent, 0, shifting_item(g_, s_.a, state, terminal_), aids);
        const range kernel = s_.a.states.at[s_.a.go_to(state, terminal_)].kernel;
        for (int i = kernel.end - 1; i >= kernel.begin; --i) plant(parent, 0, s_.a.kernel_items.at[i] - 1, aids);
    }

    constexpr void plant(int parent, int side, item_id item, const search_aids<S>& aids) {
        node fresh = parent == none ? node{} : trees_.nodes.at[parent];
        fresh.top = top_with(fresh.top, 0, item, aids);
        if (fresh.top == none) return;
        fresh.trees[side] = {trees_.frame_at(item, none, none), g_.symbols_before_dot(item)};
        fresh.tree_count = parent == none ? 1 : 2;
        fresh.parent = parent;
        fresh.side = side;
        fresh.step = {growth_step::begin, item};
        enqueue(fresh);
    }

    // Growing

    // Could what follows this item's dot be what must come next?
    constexpr bool may_go_on(int side, item_id item) const {
        if (!here_.has_terminal) return may_follow(g_, s_.properties, s_.sets, item, terminal_);
        const item_id other = here_.tree_count == 1 ? none : top_of(1 - side).item;
        if (other == none || s_.properties.nullable_tail.at[other]) return true;
        const set_id wanted = s_.sets.first_of_tail(other);
        return s_.sets.sets.meet(s_.sets.first_of_tail(item), wanted) ||
               (s_.properties.nullable_tail.at[item] &&
                s_.sets.sets.meet(s_.sets.follow(g_.head_of_item(item)), wanted));
    }

    constexpr void climb_towards_goal(int side, const search_aids<S>& aids) {
        const tree_frame from = top_of(side);
        const set_id on_the_way = corners_.of(from.goal, work);
        for (int link = aids.uses.first.at[from.made]; link != end_of_list; link = aids.uses.next.at[link]) {
            work += per_use;
            const item_id item = aids.uses.value.at[link];
            if (!corners_.sets.contains(on_the_way, g_.head_of_item(item)) || !corners_.comes_first(item) ||
                !may_go_on(side, item + 1))
                continue;
            node next = successor(side, {growth_step::climb, item});
            next.trees[side].frame = trees_.frame_at(item + 1, from.goal, from.below);
            enqueue(next);
        }
        if (from.made != from.goal) return;
        node next = successor(side, {growth_step::finish, 0});
        next.trees[side].frame = from.below;
        enqueue(next);
    }

    constexpr void climb_spine(int side, const search_aids<S>& aids) {
        const int depth = here_.trees[side].depth;
        for (int link = aids.uses.first.at[top_of(side).made]; link != end_of_list; link = aids.uses.next.at[link]) {
            work += per_use;
            const item_id item = aids.uses.value.at[link];
            if (!may_go_on(side, item + 1)) continue;
            const int top = top_with(here_.top, depth, item, aids);
            if (top == none) continue;

            node next = successor(side, {growth_step::climb, item});
            next.trees[side] = {trees_.frame_at(item + 1, none, none), depth + g_.symbols_before_dot(item)};
            next.top = top;
            enqueue(next);
        }
    }

    // The top of the stack that also has the symbols before the item's dot under `depth` others, or none.
    constexpr int top_with(int top, int depth, item_id item, const search_aids<S>& aids) {
        const rule_id rule = g_.items.at[item].rule;
        for (item_id before = item - 1; before >= g_.rules.at[rule].first_item; --before) {
            work += per_symbol;
            const symbol_id symbol = g_.items.at[before].after_dot;
            if (++depth > tops.nodes.at[top].length)
                top = tops.longer(top, symbol, aids.ways, aids.is_reached, work);
            else if (tops.nodes.at[tops.shortened(top, depth)].symbol != symbol)
                return none;
            if (top == none) return none;
        }
        return tops.can_begin(tops.shortened(top, depth), rule) ? top : none;
    }

    constexpr bool is_end(symbol_id symbol) const {
        return g_.end_matching_rule != none &&
               (symbol == g_.end_terminal() || symbol == g_.rules.at[g_.end_matching_rule].head);
    }

    constexpr void skip_if_nullable(int side) {
        if (!s_.properties.nullable.at[next_of(side)] && !(passes_over_end_ && is_end(next_of(side)))) return;
        node next = successor(side, {growth_step::skip, 0});
        next.trees[side].frame = trees_.frame_at(top_of(side).item + 1, top_of(side).goal, top_of(side).below);
        enqueue(next);
    }

    constexpr void take_next_symbol() {
        if (!here_.has_terminal) return take_if_shared(terminal_);
        if (here_.tree_count == 1) return take_if_shared(next_of(0));
        const set_id first = s_.sets.first(next_of(0));
        if (!s_.sets.sets.meet(first, s_.sets.first(next_of(1)))) return;

        if (here_.effort == direct) {
            take_if_shared(next_of(0));
            if (next_of(1) != next_of(0)) take_if_shared(next_of(1));
            if (next_of(0) >= g_.terminal_count && next_of(1) >= g_.terminal_count) try_harder(shared_corners);
        } else if (here_.effort == shared_corners) {
            take_highest_shared_corners(0);
            take_highest_shared_corners(1);
            try_harder(terminals);
        } else {
            for (symbol_id each = s_.sets.sets.next(first, 0); each != none; each = s_.sets.sets.next(first, each + 1))
                take_if_shared(each);
        }
    }

    constexpr void try_harder(effort_level effort) {
        node next = successor(both, {growth_step::wait, 0});
        next.spent += effort - here_.effort;
        next.effort = effort;
        enqueue(next);
    }

    constexpr void take_highest_shared_corners(int side) {
        const set_id own = corners_.of(next_of(side), work);
        const set_id others = corners_.of(next_of(1 - side), work);
        for (symbol_id each = corners_.sets.next(own, g_.terminal_count); each != none;
             each = corners_.sets.next(own, each + 1)) {
            work += per_use;
            if (corners_.sets.contains(others, each)) continue;
            corners_.for_each_first(each, work, [&](symbol_id first) {
                if (corners_.sets.contains(others, first)) take_if_shared(first);
            });
        }
    }

    constexpr void take_if_shared(symbol_id symbol) {
        work += per_use;
        for (int side = 0; side < here_.tree_count; ++side)
            if (next_of(side) != symbol && !corners_.sets.contains(corners_.of(next_of(side), work), symbol)) return;

        node next = successor(both, {growth_step::take, symbol});
        ++next.spent;
        next.has_terminal = true;
        for (int side = 0; side < here_.tree_count; ++side) {
            const tree_frame from = top_of(side);
            const symbol_id goal = next_of(side);
            const int after = trees_.frame_at(from.item + 1, from.goal, from.below);
            next.trees[side].frame = goal < g_.terminal_count ? after : trees_.frame_of_corner(symbol, goal, after);
        }
        enqueue(next);
    }

    // Ending

    // Two that meet only in the added start symbol are of different start symbols.
    constexpr bool have_met() const {
        return is_complete(1) && top_of(0).made == top_of(1).made && here_.trees[0].depth == here_.trees[1].depth &&
               top_of(0).made != g_.accept_symbol();
    }

    // There is one complete tree, or two of one symbol over the same text. It grows on until it holds the terminal, and
    // a rule that the user wrote.
    constexpr outcome go_on_as_one(const search_aids<S>& aids) {
        const symbol_id made = top_of(0).made;
        const bool is_sentence = made == g_.accept_symbol();
        const bool has_terminal = here_.has_terminal || (is_sentence && terminal_ == g_.end_terminal());
        const bool is_enough = is_whole_ ? is_sentence : !has_built_in_rules(g_, names_, made);
        if (has_terminal && is_enough && write_examples(aids)) return found;
        here_.tree_count = 1;
        climb_spine(0, aids);
        return searching;
    }

    // Returns false if precedence allows them on no stack.
    constexpr bool write_examples(const search_aids<S>& aids) {
        path_.size = 0;
        for (int each = current_; each != none; each = trees_.nodes.at[each].parent) path_.push(each);
        const int tree_count = trees_.nodes.at[0].side + 1;
        const int first_move = aids.moves.size;
        for (int side = 0; side < tree_count; ++side) write_example(side, aids.moves);

        const range starts = tops.nodes.at[here_.top].states;
        for (int i = starts.begin, tried = 0; i < starts.end && tried < most_starts_tried; ++i) {
            const state_id start = tops.states.at[i];
            work += per_node;
            if (!tops.can_begin_in(start, top_of(0).rule)) continue;
            ++tried;
            bool is_allowed = true;
            for (int side = 0; side < tree_count && is_allowed; ++side) {
                examples[side].start = start;
                is_allowed = referee_.allows(aids.moves, examples[side].moves, start, work);
            }
            if (is_allowed) return true;
        }
        aids.moves.size = first_move;
        return false;
    }

    constexpr void write_example(int side, buffer<example_move, S>& moves) {
        examples[side].moves.begin = moves.size;
        for (int each = here_.top; each != stack_tops<S>::root; each = tops.nodes.at[each].shorter)
            moves.push({example_move::symbol, tops.nodes.at[each].symbol});
        for (int i = path_.size - 1; i >= 0; --i)
            if (const node& each = trees_.nodes.at[path_.at[i]]; each.side == side || each.side == both)
                builder_.follow(each.step, moves, examples[side]);
        examples[side].moves.end = moves.size;
        work += path_.size * per_move;
    }

    static constexpr int most_starts_tried = 8;

    conflict_setting<S> s_;
    const grammar_data<S>& g_;
    const std::string_view* names_;
    left_corners<S> corners_;
    example_builder<S> builder_;
    example_referee<S> referee_;

    symbol_id terminal_ = 0;
    bool is_whole_ = false;
    bool passes_over_end_ = false;
    partial_trees<S> trees_{s_};

    int current_ = none;
    node here_{}; // a copy of it
    ints<S> path_;
};

} // namespace ctlr::detail
