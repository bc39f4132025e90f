#pragma once

#include <ctlr/drive/core/sink.hpp>
#include <ctlr/drive/core/stack.hpp>
#include <ctlr/parse/tree/tree.hpp>

namespace ctlr::detail {

// The sink that makes a tree. A node waits on a stack until its parent is made, so that siblings end up side by side.
template <class G>
class tree_builder : public ignored_events {
    using t = tables<G>;

public:
    using grammar = G;
    using slot = empty_slot;
    using token_slot = empty_slot;

    static constexpr bool needs_spans = true;
    static constexpr bool sees_every_move = true;
    static constexpr bool has_actions = false;
    static constexpr bool may_reject = false;
    static constexpr context_of<G>* context = nullptr;

    constexpr tree_builder(state_id /*start*/, context_of<G>*) {}

    constexpr void reads(std::string_view text, std::size_t its_offset) { text_size_ = its_offset + text.size(); }

    CTLR_INLINE constexpr void shifted(symbol_id terminal, span where, state_id) {
        waiting_.push(node::leaf(terminal, where));
    }

    CTLR_INLINE constexpr void reduced(rule_id rule, span where, state_id state) {
        if (t::end_matching_rule != none && rule == t::end_matching_rule) return shifted(t::end_of_input, where, state);
        if constexpr (t::is_written_out) {
            const range steps = written::origins.at[rule].steps;
            if (steps.size() != 1) return follow_steps(rule, steps);
            rule = written::steps.at[steps.begin].rule;
        }
        add_parent(rule, where);
    }

    // Its descendants are the last of the nodes.
    constexpr void popped() {
        const node root = waiting_.pop();
        node_index first = root.is_leaf() ? nodes_.size : root.first_child();
        while (nodes_.size > first)
            if (const node last = nodes_.pop(); !last.is_leaf() && last.first_child() < first)
                first = last.first_child();
        if constexpr (t::is_written_out)
            while (missing_.size > 0 && missing_.last().first_child() >= nodes_.size) missing_.pop();
    }
    constexpr void assumed(symbol_id symbol, span where, state_id state) { shifted(symbol, where, state); }
    // The `error` on top covers what recovery discards.
    constexpr void discarded(span where) { waiting_.last().span_ = joined(waiting_.last().span_, where); }

    template <class Tree>
    constexpr void deliver(auto& /*parser*/, auto& out) {
        nodes_.push(waiting_.last());
        if constexpr (t::is_written_out)
            if (missing_.size > 0) insert_missing();
        out.emplace(Tree(std::move(nodes_)));
    }

private:
    using node = typename tree<G>::node;
    using written = step_tables<built<G>>;

    // The last nodes that wait become its children.
    CTLR_INLINE constexpr void add_parent(rule_id declared, span where) {
        const node parent = node::parent(declared, where, nodes_.size);
        const int length = declared_shapes<G>.at[declared].length;
        if (length == 0) {
            waiting_.push(parent);
            return;
        }
        if (nodes_.spare_cells() < length) [[unlikely]]
            grow(where.end);
        node* const to = nodes_.at + nodes_.size;
        node* const children = waiting_.at + waiting_.size - length;
        nodes_.size += length;
        waiting_.size -= length - 1;
        to[0] = children[0];
        for (int i = 1; i < length; ++i) to[i] = children[i];
        children[0] = parent;
    }

    // To copy a large tree again and again is dear, so the text that has been read serves to guess its size.
    CTLR_NOINLINE constexpr void grow(std::size_t bytes_read) {
        constexpr int first_capacity = 32 + rules_in<as_declared<G>>.longest;
        constexpr std::size_t least_factor = 2;
        constexpr std::size_t most_factor = 16;
        std::size_t factor = bytes_read == 0 ? least_factor : text_size_ / bytes_read + least_factor;
        if (factor > most_factor) factor = most_factor;
        nodes_.reserve(first_capacity + static_cast<int>(factor) * nodes_.size);
    }

    // The symbols of a rule that is written out are set aside, and come back as its steps need them.
    CTLR_NOINLINE constexpr void follow_steps(rule_id rule, range steps) {
        for (int count = t::shapes.at[rule].length; count > 0; --count) aside_.push(waiting_.pop());
        for (int i = steps.begin; i < steps.end; ++i) {
            const declared_step step = written::steps.at[i];
            while (aside_.size > step.symbols_above) waiting_.push(aside_.pop());
            if (step.renames)
                rename_list(step.rule);
            else
                add_parent(step.rule, span_of_last(declared_shapes<G>.at[step.rule].length));
        }
    }

    // Makes a list of the list1 on top. Its first element then needs an empty list before it, for which there is no
    // room yet.
    constexpr void rename_list(rule_id growing) {
        for (node* part = &waiting_.last();; part = &nodes_.at[part->first_child()]) {
            const bool is_first = declared_shapes<G>.at[part->rule()].length == 1;
            *part = node::parent(growing, part->span_, part->first_child());
            if (!is_first) continue;

            // Its first child is the element that it must come before.
            const span before = waiting_.size > 1 ? waiting_.at[waiting_.size - 2].span_ : span{};
            missing_.push(node::parent(growing - 1, just_after(before), part->first_child()));
            return;
        }
    }

    constexpr void insert_missing() {
        // By node: how many come in at or before its place.
        node_array<node_index> added;
        added.fill(nodes_.size, 0);
        for (node_index i = 0; i < missing_.size; ++i) ++added.at[missing_.at[i].first_child()];
        for (node_index i = 1; i < added.size; ++i) added.at[i] += added.at[i - 1];

        node_array<node> all;
        all.fill(nodes_.size + missing_.size, {});
        for (node_index i = 0; i < missing_.size; ++i) {
            const node_index place = missing_.at[i].first_child();
            all.at[place + added.at[place] - 1] = missing_.at[i];
        }
        for (node_index i = 0; i < nodes_.size; ++i) {
            node& moved = all.at[i + added.at[i]] = nodes_.at[i];
            if (const node_index first = moved.first_child(); first > 0)
                moved = node::parent(moved.rule(), moved.span_, first + added.at[first - 1]);
        }
        nodes_ = std::move(all);
    }

    // As lr_parser::span_of has it.
    constexpr span span_of_last(int count) const {
        span whole = just_after(waiting_.size == 0 ? span{} : waiting_.last().span_);
        for (node_index i = waiting_.size; i > waiting_.size - count; --i)
            if (!is_empty(waiting_.at[i - 1].span_)) whole.begin = waiting_.at[i - 1].span_.begin;
        return whole;
    }

    std::size_t text_size_ = 0; // if it is known
    node_array<node> nodes_;
    node_array<node> waiting_;
    CTLR_NO_UNIQUE_ADDRESS optional_member<t::is_written_out, node_array<node>, 0> aside_;
    CTLR_NO_UNIQUE_ADDRESS optional_member<t::is_written_out, node_array<node>, 1> missing_;
};

} // namespace ctlr::detail
