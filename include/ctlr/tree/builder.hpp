#pragma once

// The sink that makes a tree.

#include <ctlr/compile/lexing/lexer_tables.hpp>
#include <ctlr/drive/core/sink.hpp>
#include <ctlr/drive/errors/error_list.hpp>
#include <ctlr/text/encoding.hpp>
#include <ctlr/tree/assembler.hpp>
#include <ctlr/tree/extras.hpp>
#include <ctlr/tree/tree.hpp>
#include <ctlr/tree/undo_log.hpp>

namespace ctlr::detail {

template <class G>
class tree_builder : public ignored_events {
    using t = tables<G>;

    static constexpr bool wants_skips = size_of<named_skips<G>> > 0 || is_indented<G>;
    static constexpr bool has_extras = wants_skips || can_recover<G>;
    static constexpr bool spells_text = size_of<named_skips<G>> == size_of<all_skips_of<G>>;
    static constexpr std::size_t beyond_text = ~std::size_t{0};

public:
    using grammar = G;
    using transparent = transparent_for_trees<G>;
    using slot = empty_slot;
    using token_slot = empty_slot;

    static constexpr bool needs_spans = true;
    static constexpr bool sees_every_move = true;
    static constexpr bool has_actions = false;
    static constexpr bool may_reject = false;
    static constexpr context_of<G>* context = nullptr;

    node_assembler<G> nodes;
    extra_collector<G> extras;

    constexpr tree_builder(state_id /*start*/, context_of<G>*) {}

    constexpr void reads(std::string_view text, std::size_t its_offset) {
        nodes.text_size = its_offset + text.size();
        if (spells_text && its_offset == 0 && !reads_bytes<G>)
            extras.keep({{0, byte_order_mark_size(text)}, labels<G>::byte_order_mark}, beyond_text);
    }

    constexpr auto skips() {
        if constexpr (wants_skips)
            return &extras.skipped;
        else
            return nullptr;
    }

    CTLR_INLINE constexpr void shifted(symbol_id terminal, span where, state_id) {
        node_facts leaf = labelled(terminal, where);
        if constexpr (is_repaired<G>)
            if (insertions_.size > 0) [[unlikely]]
                leaf.is_missing = was_inserted(terminal, where);
        if (has_extras && !is_empty(where)) extras.cover(where);
        nodes.shift(leaf);
    }

    CTLR_INLINE constexpr void reduced(rule_id rule, span where, state_id) {
        if (t::end_matching_rule != none && rule == t::end_matching_rule)
            nodes.shift(labelled(t::end_of_input, where));
        else
            nodes.reduce(rule, where);
    }

    // Recovery

    CTLR_INLINE constexpr void begin_undoable() { undoable_.begin(nodes); }
    CTLR_INLINE constexpr bool can_undo(int length) const { return undoable_.can_undo(nodes, length); }
    constexpr void undo(auto& stack) { undoable_.undo(nodes, stack); }

    CTLR_INLINE constexpr void fetched(symbol_id, span where) { fetched_at_ = where.begin; }
    constexpr void inserted(symbol_id terminal) { insertions_.push({{fetched_at_, fetched_at_}, terminal}); }
    constexpr void deleted(span where, bool /*is_early*/) { extras.dropped.add(labels<G>::error, where); }

    // Its text is dropped, unless an `error` comes to cover it.
    constexpr void popped() {
        const node_number first = nodes.runs.last().first;
        span lost{};
        for (long long place = first; place < nodes.waiting.size; ++place) lost = joined(lost, nodes.span_at(place));
        nodes.pop();
        if (is_empty(lost)) return;
        lost.end = extras.covered;
        extras.uncover(lost.begin);
        extras.keep({lost, labels<G>::error}, beyond_text);
    }

    constexpr void assumed(symbol_id symbol, span where, state_id) {
        node_facts leaf = labelled(symbol, where);
        leaf.is_missing = symbol != labels<G>::error;
        nodes.shift(leaf);
        cover_again(where);
    }

    // The `error` on top covers what recovery discards.
    constexpr void discarded(span where) {
        span& error = nodes.span_at(nodes.waiting.size - 1);
        error = joined(error, where);
        cover_again(error);
    }

    // The outcome

    constexpr void finish() {
        nodes.make_root();
        extras.settle_before(beyond_text);
    }

    template <class Tree>
    constexpr void deliver(auto& /*parser*/, auto& out) {
        finish();
        nodes.store.extras = std::move(extras.kept);
        out.emplace(internal{}, std::move(nodes.store));
    }

    // No repair can finish a text that needs a token which is never inserted. Then all of it is one `error`.
    constexpr void salvage(auto& parser, auto& out) {
        if constexpr (is_repaired<G>) {
            if (parser.handler.errors->latest(internal{}).kind == error_kind::too_deep) return;
            give_up();
            deliver<tree<G>>(parser, out);
        }
    }

    constexpr void give_up() {
        while (nodes.runs.size > 0) popped();
        extras.settle_before(beyond_text);
        assumed(labels<G>::error, {0, extras.covered}, 0);
    }

private:
    // Under GLR an insertion may be shifted much later, or never.
    CTLR_COLD constexpr bool was_inserted(symbol_id terminal, span where) {
        if (!is_empty(where) && insertions_.last().where.begin <= where.begin) insertions_.size = 0;
        for (int i = insertions_.size - 1; i >= 0 && is_empty(where); --i) {
            if (insertions_.at[i].label != terminal || insertions_.at[i].where != where) continue;
            insertions_.at[i].label = none;
            return true;
        }
        return false;
    }

    constexpr void cover_again(span leaf) {
        if (is_empty(leaf)) return;
        extras.uncover(leaf.begin);
        extras.cover(leaf);
    }

    CTLR_NO_UNIQUE_ADDRESS optional_member<is_repaired<G>, undo_log<G>, 0> undoable_;
    growing_array<labelled_span> insertions_;
    std::size_t fetched_at_ = 0;
};

} // namespace ctlr::detail
