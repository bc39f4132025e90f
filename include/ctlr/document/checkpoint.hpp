#pragma once

// All that a parse needs to go on from between two tokens.

#include <ctlr/document/window.hpp>
#include <ctlr/drive/engine.hpp>

namespace ctlr::detail {

// A checkpoint has a list of *places*: the distinct offsets before it that the rest of the parse may use, in rising
// order. This is two indices into that.
struct place_pair {
    std::size_t begin, end;

    bool operator==(const place_pair&) const = default;
};

// It holds no offset and no node. If two parses have equal ones, and the same text follows, they make the same moves,
// nodes and errors from there on.
template <class G>
struct checkpoint {
    // It matters to a tree whether a run has no node, one, or more.
    static constexpr std::size_t many = 2;

    struct symbol {
        state_id state; // to which it led
        rule_id waiting_rule;
        std::size_t node_count; // up to `many`
        place_pair where;

        bool operator==(const symbol&) const = default;
    };

    std::vector<symbol> stack;
    typename text_lexer<G, window_edge>::state_type lexer;
    std::vector<place_pair> openers; // of the lexer's modes
    repair_memory<G> repairs;

    bool operator==(const checkpoint&) const = default;
};

// The first and the last of the nodes that a symbol on the stack has.
template <class Node>
struct run_ends {
    Node first, last;

    bool operator==(const run_ends&) const = default;
};

// Returns the index of an offset among places, of which `offset_of` gives the offsets.
template <class Places, class Projection>
std::size_t place_of(std::size_t offset, const Places& places, Projection offset_of) {
    const auto found =
        std::partition_point(places.begin(), places.end(), [&](const auto& each) { return offset_of(each) < offset; });
    CTLR_ASSERT(found != places.end() && offset_of(*found) == offset);
    return static_cast<std::size_t>(found - places.begin());
}

inline std::size_t place_of(std::size_t offset, const std::vector<std::size_t>& places) {
    return place_of(offset, places, [](std::size_t own) { return own; });
}

} // namespace ctlr::detail
