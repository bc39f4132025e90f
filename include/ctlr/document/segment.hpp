#pragma once

// What a parse has made from one checkpoint to the next. Nothing in it changes when the text before it does.

#include <ctlr/document/checkpoint.hpp>
#include <ctlr/tree/node.hpp>

#include <memory>

namespace ctlr::detail {

// How much of each kind lies before some point.
struct tally {
    std::size_t offset = 0, nodes = 0, extras = 0, errors = 0;

    // They wrap round, so that a difference can be negative.
    tally operator+(const tally& more) const {
        return {offset + more.offset, nodes + more.nodes, extras + more.extras, errors + more.errors};
    }
    tally operator-(const tally& less) const {
        return {offset - less.offset, nodes - less.nodes, extras - less.extras, errors - less.errors};
    }
};

template <class G>
struct family;

template <class G>
struct linked_node : anchored_node<G> {
    family<G>* far_parent;    // or null
    node_number parent;       // otherwise, in its own segment; or no_node for the root
    node_number children_end; // as in a flat_store, unless it is a far parent
};

// The children of a node, if any of them lies in an earlier segment.
template <class G>
struct family {
    linked_node<G>* parent = nullptr;
    std::vector<linked_node<G>*> children;

    std::size_t place_of(const linked_node<G>* child) const {
        const auto is_before = [end = child->span().end](const linked_node<G>* each) { return each->span().end < end; };
        const auto found =
            std::find(std::partition_point(children.begin(), children.end(), is_before), children.end(), child);
        CTLR_ASSERT(found != children.end());
        return static_cast<std::size_t>(found - children.begin());
    }
};

// Calls `change(offset)` on each that an error holds.
template <class G>
void change_offsets(parse_error<G>& error, auto change) {
    const auto change_span = [&](span& where) { where = {change(where.begin), change(where.end)}; };
    change_span(error.span);
    for (std::size_t i = 0; i < error.edits.size(); ++i) change_span(error.edits.at(internal{}, i).span);
    if constexpr (limits_of<G>.heap) {
        if (error.kind != error_kind::syntax) return;
        auto& around = error.ctlr_surroundings;
        around.end_of_tokens = change(around.end_of_tokens);
        for (int i = 0; i < around.count; ++i)
            around.from_top[i].start = static_cast<std::uint32_t>(change(around.from_top[i].start));
    }
}

// The tree is one of G, and Parsed is that grammar with repair.
//
// An offset is held as a *code*. One before the segment is the index of a place, and any other counts on from there.
template <class G, class Parsed>
struct segment final : anchor {
    // An offset inside an earlier segment.
    struct place {
        const segment* home;
        std::size_t distance;

        std::size_t offset() const { return home->start().offset + distance; }
        bool operator==(const place&) const = default;
    };
    using run = run_ends<linked_node<G>*>;

    // See segment_list.hpp.
    tally own_start;
    const tally* shift = nullptr;

    checkpoint<Parsed> state;
    std::vector<place> places;
    std::vector<run> runs; // by symbol on the stack

    // No byte this far from its start has been looked at, for this segment or any before it.
    std::size_t reach = 0;
    std::vector<blind_call> blind_calls; // their offsets are codes too

    std::vector<linked_node<G>> nodes;
    std::vector<node_number> children;
    std::vector<std::unique_ptr<family<G>>> families; // of its far parents, in their order
    std::vector<anchored_node<G>> extras;
    std::vector<parse_error<Parsed>> errors; // it need not have more than could be shown

    tally start() const { return own_start + *shift; }

    std::size_t offset_of(std::size_t code) const {
        return code < places.size() ? places[code].offset() : own_start.offset + shift->offset + code - places.size();
    }

    std::size_t place_of(std::size_t offset) const {
        return detail::place_of(offset, places, [](const place& each) { return each.offset(); });
    }

    node_facts resolve(const node_facts& stored) const override {
        node_facts all = stored;
        all.where = {offset_of(stored.where.begin), offset_of(stored.where.end)};
        all.number += static_cast<node_number>(stored.is_extra ? start().extras : start().nodes);
        all.is_anchored = false;
        return all;
    }

    node_number children_begin(std::size_t index) const { return index == 0 ? 0 : nodes[index - 1].children_end; }

    // The index among `families` of that of a node, or else their count.
    std::size_t family_index(std::size_t index) const {
        const linked_node<G>* const wanted = &nodes[index];
        const auto found = std::partition_point(families.begin(), families.end(),
                                                [&](const auto& each) { return each->parent < wanted; });
        const bool is_there = found != families.end() && (*found)->parent == wanted;
        return is_there ? static_cast<std::size_t>(found - families.begin()) : families.size();
    }
};

} // namespace ctlr::detail
