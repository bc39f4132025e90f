#pragma once

// What it takes to turn an automaton into code. `Tables` is a lexer_tables.

#include <ctlr/scan/unrolled/edges.hpp>

namespace ctlr::detail {

constexpr bool is_among(dfa_state state, const dfa_state* states, int state_count) {
    while (state_count > 0 && states[state_count - 1] != state) --state_count;
    return state_count > 0;
}

// Can code reach more than so many states, with the dead one?
template <class Tables, int Most>
constexpr bool has_more_states_than() {
    if (end_of_unrolled_classes<Tables> == Tables::class_count) return Tables::state_count > Most;
    dfa_state reached[static_cast<unsigned>(Most)]{dead_state, start_state};
    int count = start_state + 1;
    for (int next = start_state; next < count; ++next) {
        const range all = unrolled_transitions_of<Tables>(reached[next]);
        for (int i = all.begin; i < all.end; ++i) {
            const dfa_state target = Tables::built::automaton.transitions.at[i].target;
            if (is_among(target, reached, count)) continue;
            if (count == Most) return true;
            reached[count++] = target;
        }
    }
    return false;
}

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
    static constexpr int most_states_of_a_small_lexer = 64;
    // Then only the simplest tokens become code, and run_walk.hpp matches the others.
    static constexpr bool is_large = has_more_states_than<Tables, most_states_of_a_small_lexer>();

    dfa_edge at[capacity]{};
    int count = 0;
    frozen<unsigned char, byte_count> case_of; // by byte: first_case plus the index of its edge, or not_unrolled

    constexpr unrolling_plan() {
        // Keywords, which are many, come last.
        consider_bytes(false);
        consider_bytes(true);
        for (int byte = 0; byte < byte_count; ++byte)
            case_of.at[byte] = case_of_state_[Tables::after(start_state, static_cast<char>(byte))];
    }

    // It may answer true for more entries than the edge leads to.
    constexpr bool may_match(int edge, entry_id entry) const { return (entries_[edge] & bit_of(entry)) != 0; }

private:
    static constexpr word bit_of(entry_id entry) { return word{1} << entry % word_bits; }

    // No member may refer to the automaton itself; compile/stages.hpp says why.
    using built = typename Tables::built;
    static constexpr range first_bytes = unrolled_transitions_of<Tables>(start_state);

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
            if (was_considered_[state]) continue;
            const int byte = lowest_byte_of<Tables>(built::automaton.transitions.at[i].low);
            if (Handled::handles(byte) || is_ascii_letter(byte) != letters) continue;
            was_considered_[state] = true;
            piece_size_ = 0;
            piece_entries_ = 0;
            if (count == capacity || !fits(state, 0)) continue;
            case_of_state_[state] = static_cast<unsigned char>(first_case + count);
            entries_[count] = piece_entries_;
            at[count++] = {state, bytes_between<Tables>(start_state, state)};
            total_size_ += piece_size_;
        }
    }

    // The state is at this depth of the path.
    constexpr bool fits(dfa_state state, int depth) {
        ++piece_size_;
        effort_ += end_of_unrolled_classes<Tables>;
        if (piece_size_ > largest_piece || total_size_ + piece_size_ > largest_total || effort_ > most_effort)
            return false;
        if (Tables::codes.is_choice(Tables::outcome.at[state])) return false;
        if (Tables::codes.is_entry(Tables::outcome.at[state]))
            piece_entries_ |= bit_of(outcome_codes::entry_of(Tables::outcome.at[state]));

        path_[depth] = state;
        dfa_state targets[most_edges]{};
        int target_count = 0;
        const range all = unrolled_transitions_of<Tables>(state);
        for (int i = all.begin; i < all.end; ++i) {
            const dfa_state target = built::automaton.transitions.at[i].target;
            if (target == state || is_among(target, targets, target_count)) continue;
            if (target_count == most_edges) return false;
            targets[target_count++] = target;
            if (!is_among(target, path_, depth) && !fits(target, depth + 1)) return false;
        }
        return true;
    }

    bool was_considered_[early_states]{};
    unsigned char case_of_state_[early_states]{};
    dfa_state path_[static_cast<unsigned>(largest_piece)]{};
    word entries_[capacity]{}; // by edge
    word piece_entries_ = 0;
    int piece_size_ = 0;
    int total_size_ = 0;
    int effort_ = 0;
};

} // namespace ctlr::detail
