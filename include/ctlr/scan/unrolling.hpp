#pragma once

// What it takes to turn an automaton into code. `Tables` is a lexer_tables.

#include <ctlr/lex/byte_classes.hpp>
#include <ctlr/lex/byte_ranges.hpp>
#include <ctlr/lex/dfa.hpp>
#include <ctlr/support/frozen.hpp>

namespace ctlr::detail {

struct dfa_edge {
    dfa_state target = dead_state;
    byte_ranges bytes;
};

// The edges out of one state.
struct state_edges {
    static constexpr int capacity = 16;

    byte_ranges loop;        // back to the state itself
    dfa_edge at[capacity]{}; // to other live states
    int count = 0;

    // The plan has made sure that they fit.
    constexpr state_edges(const dfa<storage::staged>& d, dfa_state state) {
        const range all = d.transitions_of.at[state];
        for (int i = all.begin; i < all.end; ++i) {
            const dfa_transition each = d.transitions.at[i];
            (each.target == state ? loop : edge_to(each.target).bytes).add(each.low, each.high);
        }
    }

private:
    constexpr dfa_edge& edge_to(dfa_state target) {
        for (int i = 0; i < count; ++i)
            if (at[i].target == target) return at[i];
        at[count].target = target;
        return at[count++];
    }
};

// Chooses the edges out of the start state whose tokens become code. That code follows each path that repeats no state,
// so a state may appear in it many times, and not all are affordable.
//
// `Handled::handles(byte)` says whether a byte needs no automaton.
template <class Tables, class Handled>
class unrolling_plan {
public:
    static constexpr int capacity = 32;
    static constexpr int not_unrolled = 0;
    static constexpr int first_case = 1;
    // Then only the simplest tokens become code, and run_walk.hpp matches the others.
    static constexpr bool is_large = Tables::state_count > 64;

    dfa_edge at[capacity]{};
    int count = 0;
    frozen<unsigned char, byte_count> case_of; // by byte: first_case plus the index of its edge, or not_unrolled

    constexpr unrolling_plan() {
        // Keywords, which are many, come last.
        consider_bytes(false);
        consider_bytes(true);
        for (int i = first_bytes.begin; i < first_bytes.end; ++i) {
            const dfa_transition each = built::automaton.transitions.at[i];
            const int chosen = case_of_state_[each.target];
            if (chosen == not_unrolled) continue;
            at[chosen - first_case].bytes.add(each.low, each.high);
            for (int byte = each.low; byte <= each.high; ++byte) case_of.at[byte] = static_cast<unsigned char>(chosen);
        }
    }

private:
    // No member may refer to the automaton itself; compile/stages.hpp says why.
    using built = typename Tables::built;
    static constexpr range first_bytes = built::automaton.transitions_of.at[start_state];

    // In appearances of states.
    static constexpr int largest_piece = is_large ? 2 : 64;
    static constexpr int largest_total = 160;
    // In cells of the rows that are visited. It keeps the planning itself within one constant expression.
    static constexpr int most_effort = 15'000;

    // States are numbered breadth-first, so those after the first byte are among these.
    static constexpr int early_states = start_state + 1 + byte_count;

    constexpr void consider_bytes(bool letters) {
        for (int i = first_bytes.begin; i < first_bytes.end; ++i) {
            const dfa_state state = built::automaton.transitions.at[i].target;
            const int byte = built::automaton.transitions.at[i].low;
            if (was_considered_[state] || Handled::handles(byte) || is_ascii_letter(byte) != letters) continue;
            was_considered_[state] = true;
            piece_size_ = 0;
            if (count == capacity || !fits(state, 0)) continue;
            case_of_state_[state] = first_case + count;
            at[count++].target = state;
            total_size_ += piece_size_;
        }
    }

    // The state is at this depth of the path.
    constexpr bool fits(dfa_state state, int depth) {
        ++piece_size_;
        effort_ += Tables::class_count;
        if (piece_size_ > largest_piece || total_size_ + piece_size_ > largest_total || effort_ > most_effort)
            return false;
        if (Tables::codes.is_choice(Tables::outcome.at[state])) return false;

        path_[depth] = state;
        dfa_state targets[state_edges::capacity]{};
        int target_count = 0;
        const range all = built::automaton.transitions_of.at[state];
        for (int i = all.begin; i < all.end; ++i) {
            const dfa_state target = built::automaton.transitions.at[i].target;
            if (target == state || is_among(target, targets, target_count)) continue;
            if (target_count == state_edges::capacity) return false;
            targets[target_count++] = target;
            if (!is_among(target, path_, depth) && !fits(target, depth + 1)) return false;
        }
        return true;
    }

    static constexpr bool is_among(dfa_state state, const dfa_state* states, int state_count) {
        while (state_count > 0 && states[state_count - 1] != state) --state_count;
        return state_count > 0;
    }

    bool was_considered_[early_states]{};
    int case_of_state_[early_states]{};
    dfa_state path_[static_cast<unsigned>(largest_piece)]{};
    int piece_size_ = 0;
    int total_size_ = 0;
    int effort_ = 0;
};

} // namespace ctlr::detail
