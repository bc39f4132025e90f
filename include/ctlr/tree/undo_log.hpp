#pragma once

// Takes back the reductions that a wrong token has set off. A tree runs no action, so under repair its reductions are
// made on trust, which costs less than to prove each token first; see drive/repair/token_check.hpp.

#include <ctlr/tree/assembler.hpp>

namespace ctlr::detail {

template <class G>
class undo_log {
    using run = typename node_assembler<G>::run;

public:
    // The stack must be at its mark.
    CTLR_INLINE constexpr void begin(const node_assembler<G>& nodes) {
        node_count_ = static_cast<node_number>(nodes.store.records.size);
        depth_ = nodes.runs.size;
        lowest_ = depth_ > most_symbols ? depth_ - most_symbols : 0;
        // To copy spare cells too is quicker than to count.
        if (!std::is_constant_evaluated() && nodes.runs.spare_cells() + depth_ >= most_symbols) [[likely]]
            std::char_traits<char>::copy(reinterpret_cast<char*>(saved_),
                                         reinterpret_cast<const char*>(nodes.runs.at + lowest_), sizeof saved_);
        else
            for (int symbol = lowest_; symbol < depth_; ++symbol) saved_[symbol - lowest_] = nodes.runs.at[symbol];
    }

    // Of a reduction by a rule of this length.
    CTLR_INLINE constexpr bool can_undo(const node_assembler<G>& nodes, int length) const {
        const int first = nodes.runs.size - length;
        return length == 0 || (first >= lowest_ && nodes.waiting.size - nodes.runs.at[first].first <= most_children);
    }

    // The parser's state is the caller's to restore.
    constexpr void undo(node_assembler<G>& nodes, auto& stack) const {
        state_id states_under[most_symbols]{};
        for (int symbol = lowest_; symbol < depth_; ++symbol)
            states_under[symbol - lowest_] = stack.marked_state_under(depth_ - 1 - symbol);

        take_apart_new_nodes(nodes);
        for (; nodes.runs.size > lowest_; --nodes.runs.size) stack.top().pop();
        for (int symbol = lowest_; symbol < depth_; ++symbol) nodes.runs.push(saved_[symbol - lowest_]);
        for (int symbol = lowest_; symbol < depth_; ++symbol) {
            stack.top().push(states_under[symbol - lowest_]);
            stack.top()->set_span(nodes.span_of(nodes.runs.at[symbol].first, nodes.end_of(symbol)));
        }
    }

private:
    static constexpr int most_symbols = 8;
    // Else each mistake in a long list could make its node and undo it again, in quadratic time.
    static constexpr long long most_children = 64;

    // The older nodes under them wait again. Each is mostly the last that waits, or near it.
    constexpr void take_apart_new_nodes(node_assembler<G>& nodes) const {
        flat_store<G>& store = nodes.store;
        for (node_array<node_number> later; store.records.size > node_count_; --store.records.size) {
            const auto node = static_cast<node_number>(store.records.size - 1);
            while (nodes.waiting.last() != node) later.push(nodes.waiting.pop());
            nodes.waiting.pop();
            for (long long place = store.children_begin(node); place < store.children.size; ++place) {
                store.records.at[store.children.at[place]].parent = no_node;
                nodes.waiting.push(store.children.at[place]);
            }
            store.children.size = store.children_begin(node);
            while (later.size > 0) nodes.waiting.push(later.pop());
        }
    }

    node_number node_count_ = 0;
    int depth_ = 0;
    int lowest_ = 0; // the symbols from this one up are saved
    run saved_[most_symbols]{};
};

} // namespace ctlr::detail
