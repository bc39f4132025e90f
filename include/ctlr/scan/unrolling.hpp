#pragma once

// What it takes to turn an automaton into code. `Tables` is as in longest_match.hpp.

#include <ctlr/lex/dfa.hpp>
#include <ctlr/scan/runs.hpp>
#include <ctlr/support/frozen.hpp>

namespace ctlr::detail {

// The edges out of one state.
struct state_edges {
    static constexpr int capacity = 16;
    int count = 0; // of other live states
    int target[capacity]{};
    byte_ranges bytes[capacity]{};
    byte_ranges loop;

    template <class Tables>
    constexpr state_edges(const Tables& t, int state) {
        for (int byte = 0; byte < 256; ++byte) {
            const int to = t.next.at[state * t.classes + t.class_of.at[byte]];
            if (to == dead_state) continue;
            int edge = 0;
            while (edge < count && target[edge] != to) ++edge;
            if (to != state && edge == count) target[count++] = to;
            (to == state ? loop : bytes[edge]).add(byte);
        }
    }
};

// Code follows each path that repeats no state, so a state may appear in it many times. This chooses the states
// after the first byte from which that is affordable. Keywords, which are many, come last.
template <class Tables>
class unrolling_plan {
public:
    static constexpr int capacity = 32;
    int count = 0;
    int first[capacity]{};
    byte_ranges bytes[capacity]{}; // that lead from the start to each

    // `handled(byte)` says whether a byte needs no automaton.
    template <class Handled>
    constexpr explicit unrolling_plan(const Handled& handled) {
        int place_of[258]{}; // by state, which are numbered breadth-first: one more than its place; -1 for none
        for (int pass = 0; pass < 2; ++pass)
            for (int byte = 0; byte < 256; ++byte) {
                const int state = Tables::next.at[start_state * Tables::classes + Tables::class_of.at[byte]];
                if (state == dead_state || place_of[state] != 0 || handled(byte) ||
                    ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') != (pass == 1))
                    continue;
                size_ = 0, place_of[state] = -1;
                if (count < capacity && fits(state, 0))
                    first[count] = state, place_of[state] = ++count, budget_ -= size_;
            }
        for (int byte = 0; byte < 256; ++byte)
            if (const int place = place_of[Tables::next.at[start_state * Tables::classes + Tables::class_of.at[byte]]];
                place > 0)
                bytes[place - 1].add(byte), case_of.at[byte] = static_cast<unsigned char>(place);
    }

    frozen<unsigned char, 256> case_of; // one more than the place of the byte's state, or 0

private:
    static constexpr int largest_piece = 64;

    constexpr bool fits(int state, int depth) {
        ++size_, effort_ -= Tables::classes;
        if (size_ > largest_piece || size_ > budget_ || effort_ < 0) return false;
        if (Tables::outcome.at[state] > Tables::entries) return false;
        path_[depth] = state;
        int targets[state_edges::capacity]{};
        for (int cell = state * Tables::classes, known = 0; cell < (state + 1) * Tables::classes; ++cell) {
            const int to = Tables::next.at[cell];
            if (to == dead_state || to == state || has(targets, known, to)) continue;
            if (known == state_edges::capacity) return false;
            targets[known++] = to;
            if (!has(path_, depth, to) && !fits(to, depth + 1)) return false;
        }
        return true;
    }
    static constexpr bool has(const int* states, int known, int state) {
        while (known > 0 && states[known - 1] != state) --known;
        return known > 0;
    }

    int budget_ = 160, size_ = 0;
    int effort_ = 15'000; // keeps the planning itself within one constant expression
    int path_[largest_piece]{};
};

} // namespace ctlr::detail
