#pragma once

// What it takes to turn an automaton into code. `Tables` is as in longest_match.hpp.

#include <ctlr/lex/dfa.hpp>
#include <ctlr/lex/runs.hpp>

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
    static constexpr int most_first_states = 256;
    int first_states = 0; // one more than the last; they are numbered first
    bool unrolls[most_first_states + 2]{};

    constexpr unrolling_plan() {
        bool tried[most_first_states + 2]{};
        for (int pass = 0; pass < 2; ++pass)
            for (int byte = 0; byte < 256; ++byte) {
                const int state = Tables::after(start_state, static_cast<char>(byte));
                if (tried[state] || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') != (pass == 1)) continue;
                tried[state] = true, size_ = 0;
                if (state >= first_states) first_states = state + 1;
                if (state != dead_state && fits(state, 0)) unrolls[state] = true, budget_ -= size_;
            }
    }

private:
    static constexpr int largest_piece = 64;

    constexpr bool fits(int state, int depth) {
        ++size_, effort_ -= Tables::classes;
        if (size_ > largest_piece || size_ > budget_ || effort_ < 0) return false;
        if (Tables::outcome.at[state] > Tables::entries) return false;
        path_[depth] = state;
        int targets[state_edges::capacity]{};
        for (int cell = state * Tables::classes, count = 0; cell < (state + 1) * Tables::classes; ++cell) {
            const int to = Tables::next.at[cell];
            if (to == dead_state || to == state || has(targets, count, to)) continue;
            if (count == state_edges::capacity) return false;
            targets[count++] = to;
            if (!has(path_, depth, to) && !fits(to, depth + 1)) return false;
        }
        return true;
    }
    static constexpr bool has(const int* states, int count, int state) {
        while (count > 0 && states[count - 1] != state) --count;
        return count > 0;
    }

    int budget_ = 160, size_ = 0;
    int effort_ = 15'000; // keeps the planning itself within one constant expression
    int path_[largest_piece]{};
};

} // namespace ctlr::detail
