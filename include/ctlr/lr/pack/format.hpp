#pragma once

// The format of the tables that the driver reads, and the only code that reads it. docs/architecture.md has a picture.
//
// The functions take `Tables`: a packed_tables, or its frozen form in compile/tables.hpp, which has the same members.

#include <ctlr/lr/automaton.hpp>
#include <ctlr/support/attributes.hpp>

namespace ctlr::detail {

// An action as one small number. In rising order: an error, a shift to each state but 0, accept, and a reduction by
// each rule but 0.
using action_code = int;

struct action_codes {
    static constexpr action_code error = 0;
    int state_count = 0;

    static constexpr action_code shift(state_id target) { return target; }
    constexpr action_code accept() const { return state_count; }
    constexpr action_code reduce(rule_id rule) const { return state_count + rule; }

    CTLR_INLINE constexpr bool is_shift(action_code code) const { return code != error && code < state_count; }
    CTLR_INLINE constexpr bool is_reduction(action_code code) const { return code > state_count; }
    CTLR_INLINE static constexpr state_id target_of(action_code shift) { return shift; }
    CTLR_INLINE constexpr rule_id rule_of(action_code reduction) const { return reduction - state_count; }
};

// ACTION has a column for each terminal, and then one for an invalid token. GOTO has one for each nonterminal.
//
// A row lists only the entries that differ from a default, and all rows are laid over each other in `value`. A row's
// entry is in the cell `base + column`, and counts only if that cell's check is the column's. No two distinct rows
// share a base, and the arrays are padded so that no lookup needs a bounds check.
template <storage S>
struct packed_tables {
    static constexpr bool has_shift_reduces = false;

    action_codes codes;
    int terminal_count = 0;
    int largest_base = 0;

    ints<S> value, check;                  // by cell
    ints<S> action_base;                   // by state
    buffer<action_code, S> default_action; // by state
    ints<S> goto_base;                     // by state
    buffer<state_id, S> default_goto;      // by nonterminal's column
    flags<S> has_other_goto;               // likewise: does any row list it?
};

// The frozen tables of a large grammar have *shift-reduce actions*, as Lemon's have. A shift or a goto to a state that
// only reduces is stored as that reduction plus `shift_reduce_offset`, which spares the driver a look at that state.
// `skipped_state` holds, by rule, the state that this stands for.
template <class Tables>
CTLR_INLINE constexpr bool is_shift_reduce([[maybe_unused]] const Tables& t, [[maybe_unused]] int stored) {
    if constexpr (Tables::has_shift_reduces)
        return stored > t.codes.accept() + t.shift_reduce_offset;
    else
        return false;
}

// As opposed to a shift-reduce action, which shifts first.
template <class Tables>
CTLR_INLINE constexpr bool is_plain_reduction(const Tables& t, int stored) {
    return t.codes.is_reduction(stored) && !is_shift_reduce(t, stored);
}
template <class Tables>
CTLR_INLINE constexpr int plain_code([[maybe_unused]] const Tables& t, int stored) {
    if constexpr (Tables::has_shift_reduces)
        if (is_shift_reduce(t, stored))
            return static_cast<int>(t.skipped_state.at[t.codes.rule_of(stored - t.shift_reduce_offset)]);
    return stored;
}

// In ACTION, only a state whose default is a reduction has it.
inline constexpr int empty_row = 0;

// An unused cell's check is 0.
inline constexpr int first_column_check = 1;

template <class Tables>
CTLR_INLINE constexpr bool row_lists(const Tables& t, int base, int column) {
    return static_cast<int>(t.check.at[static_cast<unsigned>(base + column)]) == first_column_check + column;
}

// Is this state's action on the column other than its default?
template <class Tables>
constexpr bool lists_action(const Tables& t, state_id state, int column) {
    return row_lists(t, static_cast<int>(t.action_base.at[state]), column);
}

template <class Tables>
constexpr action_code default_action_of(const Tables& t, state_id state) {
    return static_cast<action_code>(t.default_action.at[static_cast<unsigned>(state)]);
}

// It may be a shift-reduce action.
template <class Tables>
CTLR_INLINE constexpr int action_entry(const Tables& t, state_id state, int column) {
    const int base = static_cast<int>(t.action_base.at[static_cast<unsigned>(state)]);
    return static_cast<int>(row_lists(t, base, column) ? t.value.at[static_cast<unsigned>(base + column)]
                                                       : t.default_action.at[static_cast<unsigned>(state)]);
}

template <class Tables>
CTLR_INLINE constexpr action_code packed_action(const Tables& t, state_id state, int column) {
    if constexpr (Tables::has_shift_reduces)
        return plain_code(t, action_entry(t, state, column));
    else
        return action_entry(t, state, column);
}

// Where the state shifts the terminal to, or none.
template <class Tables>
constexpr state_id shift_target(const Tables& t, state_id state, symbol_id terminal) {
    const action_code code = packed_action(t, state, terminal);
    return t.codes.is_shift(code) ? action_codes::target_of(code) : none;
}

// Is the state's one action a reduction?
template <class Tables>
constexpr bool needs_no_lookahead(const Tables& t, state_id state) {
    return t.action_base.at[static_cast<unsigned>(state)] == empty_row;
}

// Under GLR, a cell of ACTION that has several actions is a fork. ACTION has an error there, which stops the ordinary
// drivers, and this table has the actions. Its rows are laid out like those of ACTION.
template <storage S>
struct packed_forks {
    ints<S> value, check;         // by cell; a value is the place of the fork's first action
    ints<S> base;                 // by state
    buffer<action_code, S> moves; // an error ends those of each fork, and a shift comes first
};

// The place of the fork's first action, or none if that cell is no fork.
template <class Forks>
CTLR_INLINE constexpr int fork_at(const Forks& forks, state_id state, int column) {
    const int base = static_cast<int>(forks.base.at[state]);
    return row_lists(forks, base, column) ? static_cast<int>(forks.value.at[base + column]) : none;
}

// These three may give a shift-reduce action. The state must have a goto on that nonterminal, and for the second its
// row must list it.
template <class Tables>
constexpr int default_goto_of(const Tables& t, int column) {
    return static_cast<int>(t.default_goto.at[static_cast<unsigned>(column)]);
}
template <class Tables>
CTLR_INLINE constexpr int listed_goto(const Tables& t, state_id state, int column) {
    return static_cast<int>(t.value.at[static_cast<unsigned>(t.goto_base.at[static_cast<unsigned>(state)] + column)]);
}
template <class Tables>
CTLR_INLINE constexpr int goto_entry(const Tables& t, state_id state, int column) {
    const int base = static_cast<int>(t.goto_base.at[static_cast<unsigned>(state)]);
    if (row_lists(t, base, column)) return static_cast<int>(t.value.at[static_cast<unsigned>(base + column)]);
    return static_cast<int>(t.default_goto.at[static_cast<unsigned>(column)]);
}

template <class Tables>
CTLR_INLINE constexpr state_id packed_goto(const Tables& t, state_id state, int column) {
    return plain_code(t, goto_entry(t, state, column));
}

} // namespace ctlr::detail
