#pragma once

// An automaton's transitions are on classes, but code compares bytes. `Tables` is a lexer_tables.

#include <ctlr/lex/byte_ranges.hpp>
#include <ctlr/lex/dfa.hpp>
#include <ctlr/support/frozen.hpp>
#include <ctlr/text/utf8.hpp>

namespace ctlr::detail {

// By class, and for their count: the bytes of all earlier classes.
template <class Tables>
inline constexpr auto bytes_before_class = [] {
    frozen<byte_set, Tables::class_count + 1> sets;
    for (int byte = 0; byte < byte_count; ++byte)
        sets.at[Tables::class_of.at[byte] + 1].at[byte / word_bits] |= word{1} << byte % word_bits;
    for (class_id each = 1; each < sets.size; ++each) sets.at[each] = sets.at[each] | sets.at[each - 1];
    return sets;
}();

// Classes are numbered in the order of their lowest bytes.
template <class Tables>
constexpr int lowest_byte_of(class_id wanted) {
    return (~bytes_before_class<Tables>.at[wanted]).next(0);
}

// Those that lead from one state to the other.
template <class Tables>
constexpr byte_ranges bytes_between(dfa_state state, dfa_state target) {
    const auto& d = Tables::built::automaton;
    const range all = d.transitions_of.at[state];
    byte_set bytes{};
    bool has_any = false;
    for (int i = all.begin; i < all.end; ++i) {
        if (d.transitions.at[i].target != target) continue;
        const auto& before = bytes_before_class<Tables>.at;
        bytes = bytes | (before[d.transitions.at[i].high + 1] & ~before[d.transitions.at[i].low]);
        has_any = true;
    }
    return has_any ? byte_ranges::of(bytes) : byte_ranges{};
}

// The automaton of a Unicode property is far too large to become code. So a lexer that has one leaves the classes from
// this one on, which have no ASCII byte, to its table.
template <class Tables>
inline constexpr class_id end_of_unrolled_classes =
    Tables::built::program.has_properties ? Tables::built::classes.classes_below.at[last_ascii + 1]
                                          : Tables::class_count;

// The transitions of a state that code may follow.
template <class Tables>
constexpr range unrolled_transitions_of(dfa_state state) {
    const auto& d = Tables::built::automaton;
    range all = d.transitions_of.at[state];
    if constexpr (end_of_unrolled_classes<Tables> < Tables::class_count)
        while (!all.empty() && d.transitions.at[all.end - 1].low >= end_of_unrolled_classes<Tables>) --all.end;
    return all;
}

struct dfa_edge {
    dfa_state target = dead_state;
    byte_ranges bytes;
};

inline constexpr int most_edges = 16;

// The edges out of one state.
struct state_edges {
    byte_ranges loop;          // back to the state itself
    dfa_edge at[most_edges]{}; // to other live states
    int count = 0;
};

// The state must have no more than fit.
template <class Tables>
constexpr state_edges edges_of(dfa_state state) {
    const auto& d = Tables::built::automaton;
    state_edges edges{.loop = bytes_between<Tables>(state, state)};
    const range all = unrolled_transitions_of<Tables>(state);
    for (int i = all.begin; i < all.end; ++i) {
        const dfa_state target = d.transitions.at[i].target;
        int known = 0;
        while (known < edges.count && edges.at[known].target != target) ++known;
        if (target != state && known == edges.count)
            edges.at[edges.count++] = {target, bytes_between<Tables>(state, target)};
    }
    return edges;
}

} // namespace ctlr::detail
