#pragma once

#include <ctlr/compile/tables.hpp>
#include <ctlr/parse/kind.hpp>
#include <ctlr/parse/value_slot.hpp>

namespace ctlr::detail {

// A member that a grammar may not need. Number keeps two absent ones from needing distinct addresses.
template <int Number>
struct absent {};
template <bool Needed, class T, int Number>
using optional_member = std::conditional_t<Needed, T, absent<Number>>;

// A span that costs nothing to construct.
struct raw_span {
    std::size_t begin, end;
};

// A symbol on the stack. It holds the state under it, so a reduction finds the state to go from in the cell that
// it reuses, and writes no state at all.
template <class State, class Slot, bool HasSpan, bool HasBackup>
struct cell {
    constexpr cell() {} // leaves the members unwritten, so that a new stack costs nothing

    State state;
    [[no_unique_address]] optional_member<HasBackup, State, 0> earlier_state; // see parser_stack::back_up
    [[no_unique_address]] optional_member<HasSpan, raw_span, 1> span;
    Slot value;
};

// The parser's stack, and a mark by which to see it as it was when the lookahead was fetched: reductions that a
// wrong lookahead sets off would otherwise hide some of the tokens that could have come.
template <class G, class Slot, bool HasSpan>
class parser_stack {
    using t = tables<G>;
    static constexpr int depth_limit = limits_of<G>.depth;

public:
    // No narrower, as a byte that is written through would be assumed to alias everything.
    using state_type = narrowest<(t::states > 256 ? t::states : 256)>;
    using cell_type = cell<state_type, Slot, HasSpan, t::has_empty_rules>;

private:
    static constexpr int inline_depth = !limits_of<G>.heap || depth_limit < 64 ? depth_limit : 64;
    cell_type inline_cells_[static_cast<std::size_t>(inline_depth) + 1];

public:
    // The bottom cell holds no symbol; `limit` is the last cell.
    cell_type* bottom = inline_cells_;
    cell_type* top = bottom;
    cell_type* limit = bottom + inline_depth;
    cell_type* ceiling = limit; // where pushing pauses

    cell_type* marked_top = bottom;
    int marked_state = 0;

    constexpr parser_stack() {
        if constexpr (HasSpan) bottom->span = {0, 0};
    }
    parser_stack(const parser_stack&) = delete;
    parser_stack& operator=(const parser_stack&) = delete;
    constexpr ~parser_stack() { release(); }

    CTLR_INLINE constexpr void mark(cell_type* present_top, int state) {
        marked_top = present_top, marked_state = state;
        if constexpr (t::has_empty_rules) intact_ = present_top;
    }

    constexpr void allow_pushes(std::ptrdiff_t count) { ceiling = limit - top > count ? top + count : limit; }

    // Call before an empty rule pushes on `under`: only that can overwrite a state that the mark still needs.
    CTLR_INLINE constexpr void back_up(cell_type* under) {
        for (; intact_ > under; --intact_) intact_->earlier_state = intact_->state;
    }

    // Could this terminal have been shifted, or accepted, at the mark?
    constexpr bool accepts(int terminal) const {
        // What the reductions pushed. compile/checks.hpp has made sure that no state comes twice in it.
        state_type pushed[static_cast<std::size_t>(t::has_empty_rules ? t::states + 1 : 1)];
        pushed[0] = 0;
        int count = 0, state = marked_state;
        for (const cell_type* place = marked_top;;) {
            const int code = packed_action(t{}, state, terminal);
            if (code <= t::states) return code != 0;
            const int length = t::shapes.at[code - t::states].length;
            if (t::has_empty_rules && length == 0) {
                pushed[count++] = static_cast<state_type>(state);
            } else if (t::has_empty_rules && length <= count) {
                count -= length - 1, state = pushed[count - 1];
            } else {
                place -= length - count - 1, count = 0, state = marked_state_in(place);
            }
            state = packed_goto(t{}, state, t::shapes.at[code - t::states].head);
        }
    }

    constexpr kind_set<G> expected() const {
        kind_set<G> set;
        for (int terminal = 0; terminal < t::terminals; ++terminal)
            if (terminal != t::error_terminal && accepts(terminal)) set.insert(internal{}, terminal);
        return set;
    }

    // Makes room for one more cell, unless the depth is at its limit. The stack must be full.
    constexpr bool grow() {
        if constexpr (inline_depth < depth_limit) {
            const std::ptrdiff_t depth = limit - bottom, larger = depth < depth_limit / 2 ? 2 * depth : depth_limit;
            if (depth == depth_limit) return false;
            owner fresh{new cell_type[static_cast<std::size_t>(larger) + 1]};
            for (std::ptrdiff_t i = 0; i <= depth; ++i) relocate(bottom + i, fresh.cells[i]);
            if constexpr (t::has_empty_rules) intact_ = fresh.cells + (intact_ - bottom);
            marked_top = fresh.cells + (marked_top - bottom);
            release();
            bottom = std::exchange(fresh.cells, nullptr), top = bottom + depth, ceiling = limit = bottom + larger;
        }
        return inline_depth < depth_limit;
    }

private:
    // Frees the new cells if a value's move throws.
    struct owner {
        cell_type* cells;
        constexpr ~owner() { delete[] cells; }
    };

    constexpr int marked_state_in(const cell_type* place) const {
        if constexpr (t::has_empty_rules)
            if (place > intact_) return place->earlier_state;
        return place->state;
    }

    constexpr void relocate(cell_type* from, cell_type& to) const {
        if constexpr (HasSpan) to.span = from->span;
        if (from == bottom) return;
        if constexpr (t::has_empty_rules)
            if (from > intact_ && from <= marked_top) to.earlier_state = from->earlier_state;
        to.state = from->state, to.value.take(from->value);
    }

    constexpr void release() {
        if constexpr (inline_depth < depth_limit)
            if (limit - bottom != inline_depth) delete[] bottom;
    }

    cell_type* intact_ = bottom; // the marked cells above it have their state in earlier_state
};

} // namespace ctlr::detail
