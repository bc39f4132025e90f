#pragma once

// Takes back the reductions that a wrong token has set off. A tree runs no action, so under repair its reductions are
// made on trust, which costs less than to prove each token first; see drive/repair/token_check.hpp.

#include <ctlr/tree/assembler.hpp>

namespace ctlr::detail {

template <class G>
class undo_log {
public:
    CTLR_INLINE constexpr void begin(const node_assembler<G>& nodes) {
        node_count_ = static_cast<node_number>(nodes.store.records.size);
        intact_ = nodes.runs.size;
        saved_.size = 0;
    }

    // Before a reduction of so many symbols. Returns false if it would be too dear to undo.
    CTLR_INLINE constexpr bool prepare(const node_assembler<G>& nodes, auto top, int length) {
        const int depth = nodes.runs.size;
        const int first = depth - length;
        if (length > 0 && nodes.waiting.size - nodes.runs.at[first].first > most_children) [[unlikely]]
            return false;
        for (; intact_ > first; --intact_) {
            const auto cell = top.above(intact_ - depth);
            saved_.push({nodes.runs.at[intact_ - 1], cell->span(), cell->state_under});
        }
        return true;
    }

    // The parser's state is the caller's to restore.
    constexpr void undo(node_assembler<G>& nodes, auto& top) {
        take_apart_new_nodes(nodes);
        for (; nodes.runs.size > intact_; --nodes.runs.size) top.pop();
        for (; saved_.size > 0; ++intact_) {
            const saved_symbol symbol = saved_.pop();
            nodes.runs.push(symbol.run);
            top.push(symbol.state_under);
            top->set_span(symbol.where);
        }
    }

private:
    // Else each mistake in a long list could make its node and undo it again, in quadratic time.
    static constexpr long long most_children = 64;

    struct saved_symbol {
        typename node_assembler<G>::run run;
        span where;
        state_id state_under;
    };

    // The older nodes under them wait again.
    constexpr void take_apart_new_nodes(node_assembler<G>& nodes) const {
        flat_store<G>& store = nodes.store;
        if (store.records.size == node_count_) return;
        node_array<node_number> later; // in reverse
        while (nodes.waiting.size > nodes.runs.at[intact_].first) later.push(nodes.waiting.pop());
        while (later.size > 0) {
            const node_number node = later.pop();
            if (node < node_count_) {
                store.records.at[node].parent = no_node;
                nodes.waiting.push(node);
                continue;
            }
            for (node_number place = store.records.at[node].children_end; place > store.children_begin(node); --place)
                later.push(store.children.at[place - 1]);
        }
        store.children.size = store.children_begin(node_count_);
        store.records.size = node_count_;
    }

    node_number node_count_ = 0;
    int intact_ = 0;                    // so many symbols at the bottom of the stack are as they were
    growing_array<saved_symbol> saved_; // the others, from the top down
};

} // namespace ctlr::detail
