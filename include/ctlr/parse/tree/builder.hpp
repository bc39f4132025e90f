#pragma once

#include <ctlr/drive/parser_state.hpp>
#include <ctlr/parse/tree/tree.hpp>

namespace ctlr::detail {

// An observer (drive/observer.hpp). A node waits on a stack until its parent is made, so that siblings end up side
// by side.
template <class G>
class tree_builder {
    using t = tables<G>;

public:
    // The size is 0 if it is not known.
    constexpr explicit tree_builder(std::size_t text_size) : text_size_(text_size) {}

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

    constexpr void accepted() { nodes_.push(waiting_.back()); }

    // Its descendants are the last of the nodes.
    constexpr void popped() {
        const node root = waiting_.pop();
        std::size_t first = root.is_leaf() ? nodes_.size() : root.first_child();
        while (nodes_.size() > first)
            if (const node last = nodes_.pop(); !last.is_leaf() && last.first_child() < first)
                first = last.first_child();
        if constexpr (t::is_written_out)
            while (missing_.size() > 0 && missing_.back().first_child() >= nodes_.size()) missing_.pop();
    }
    constexpr void assumed(symbol_id separator, span where, state_id state) { shifted(separator, where, state); }
    // The `error` on top covers what recovery discards.
    constexpr void discarded(symbol_id, span where) { waiting_.back().span_ = joined(waiting_.back().span_, where); }

    constexpr void fetched(symbol_id, span) {}
    constexpr void unread() {}
    constexpr void inserted(symbol_id) {}
    constexpr void deleted(symbol_id, span) {}
    constexpr void failed(error_kind) {}

    constexpr tree<G> take() {
        if constexpr (t::is_written_out)
            if (missing_.size() > 0) insert_missing();
        return tree<G>(std::move(nodes_));
    }

private:
    using node = typename tree<G>::node;
    using written = step_tables<built<G>>;
    static constexpr auto longest_rule = static_cast<std::size_t>(rules_in<as_declared<G>>.longest);

    CTLR_INLINE constexpr void add_parent(rule_id declared, span where) {
        const node parent = node::parent(declared, where, nodes_.size());
        const std::size_t length = declared_shapes<G>.at[declared].length;
        if (length == 0) return waiting_.push(parent);
        if (!nodes_.has_room_for(longest_rule)) [[unlikely]]
            grow(where.end);
        nodes_.take_last(waiting_, length, parent);
    }

    // To copy a large tree again and again is dear, so the text that has been read serves to guess its size.
    CTLR_NOINLINE constexpr void grow(std::size_t bytes_read) {
        constexpr std::size_t first_capacity = 32 + longest_rule;
        constexpr std::size_t least_factor = 2;
        constexpr std::size_t most_factor = 16;
        std::size_t factor = bytes_read == 0 ? least_factor : text_size_ / bytes_read + least_factor;
        if (factor > most_factor) factor = most_factor;
        nodes_.reserve(first_capacity + factor * nodes_.size());
    }

    // The symbols of a rule that is written out are set aside, and come back as its steps need them.
    CTLR_NOINLINE constexpr void follow_steps(rule_id rule, range steps) {
        for (int count = t::shapes.at[rule].length; count > 0; --count) aside_.push(waiting_.pop());
        for (int i = steps.begin; i < steps.end; ++i) {
            const declared_step step = written::steps.at[i];
            while (aside_.size() > static_cast<std::size_t>(step.symbols_above)) waiting_.push(aside_.pop());
            if (step.renames)
                rename_list(step.rule);
            else
                add_parent(step.rule, span_of_last(declared_shapes<G>.at[step.rule].length));
        }
    }

    // Makes a list of the list1 on top. Its first element then needs an empty list before it, for which there is no
    // room yet.
    constexpr void rename_list(rule_id growing) {
        for (node* part = &waiting_.back();; part = &nodes_[part->first_child()]) {
            const bool is_first = declared_shapes<G>.at[part->rule()].length == 1;
            *part = node::parent(growing, part->span_, part->first_child());
            if (!is_first) continue;

            // Its first child is the element that it must come before.
            const span before = waiting_.size() > 1 ? waiting_[waiting_.size() - 2].span_ : span{};
            return missing_.push(node::parent(growing - 1, just_after(before), part->first_child()));
        }
    }

    constexpr void insert_missing() {
        // By node: how many come in at or before its place.
        std::vector<std::size_t> added(nodes_.size());
        for (const node& empty : missing_) ++added[empty.first_child()];
        for (std::size_t i = 1; i < added.size(); ++i) added[i] += added[i - 1];

        node_array<node> all;
        while (all.size() < nodes_.size() + missing_.size()) all.push({});
        for (const node& empty : missing_) all[empty.first_child() + added[empty.first_child()] - 1] = empty;
        for (std::size_t i = 0; i < nodes_.size(); ++i) {
            node& moved = all[i + added[i]] = nodes_[i];
            if (const std::size_t first = moved.first_child(); first > 0)
                moved = node::parent(moved.rule(), moved.span_, first + added[first - 1]);
        }
        nodes_ = std::move(all);
    }

    // As parser_state::span_of has it.
    constexpr span span_of_last(std::size_t count) const {
        span whole = just_after(waiting_.size() == 0 ? span{} : waiting_.back().span_);
        for (std::size_t i = waiting_.size(); i > waiting_.size() - count; --i)
            if (!is_empty(waiting_[i - 1].span_)) whole.begin = waiting_[i - 1].span_.begin;
        return whole;
    }

    std::size_t text_size_;
    node_array<node> nodes_;
    node_array<node> waiting_;
    CTLR_NO_UNIQUE_ADDRESS optional_member<t::is_written_out, node_array<node>, 0> aside_;
    CTLR_NO_UNIQUE_ADDRESS optional_member<t::is_written_out, node_array<node>, 1> missing_;
};

} // namespace ctlr::detail
