#pragma once

// The records of a forest; forest.hpp says how they hang together.

#include <ctlr/lr/pack/format.hpp>

namespace ctlr::detail {

using node_id = int;
using link_id = int;
using reading_id = int;
using child_id = int;

struct stack_node {
    state_id state;
    int level;          // how many tokens were shifted since the split; in the trunk, minus the symbols above it
    link_id first_link; // the oldest, which leads to an older node
    // These serve only graph.hpp.
    link_id latest_onto;
    int first_waiting;
    bool has_one_stack;
};

struct stack_link {
    node_id upper, lower;
    reading_id first_reading; // none for a token, and in the trunk
    link_id next;             // of the same upper node, or none
    link_id earlier_onto;     // of the same lower node and the same level, or none
};

struct link_reading {
    rule_id rule;
    child_id first_child; // or none
    reading_id next;      // of the same link, or none
};

// Readings that end alike share the end of their lists of children.
struct reading_child {
    link_id link;  // or else `as_child` of a script
    child_id next; // to its right, or none
};

// In place of children that have one reading and one use: the moves that make them. See packing.hpp.
struct move_script {
    range moves;
    range levels; // before the first, and after the last
};

// It is its own inverse.
constexpr int as_child(int script) { return none - 1 - script; }

// What a visitor of `walk` may answer in place of a reading.
inline constexpr reading_id walk_goes_on = none;
inline constexpr reading_id walk_stops = -2;

} // namespace ctlr::detail
