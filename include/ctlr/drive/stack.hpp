#pragma once

#include <ctlr/compile/tables.hpp>
#include <ctlr/support/optional_member.hpp>
#include <ctlr/token/kind.hpp>
#include <ctlr/token/value_slot.hpp>

namespace ctlr::detail {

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
    CTLR_NO_UNIQUE_ADDRESS optional_member<HasBackup, State, 0> earlier_state; // see parser_stack::back_up
    CTLR_NO_UNIQUE_ADDRESS optional_member<HasSpan, raw_span, 1> span;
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
    // The first cells lie inside the parser, and so on the call stack, where large values must not pile up.
    static constexpr std::size_t most_inline_bytes = 16 * 1024;
    static constexpr int most_inline_depth = 64;
    static constexpr int inline_depth = [] {
        if (!limits_of<G>.heap) return depth_limit;
        const int affordable = static_cast<int>(most_inline_bytes / sizeof(cell_type)) - 1;
        const int wanted = depth_limit < most_inline_depth ? depth_limit : most_inline_depth;
        return affordable < wanted ? affordable : wanted;
    }();
    static constexpr bool starts_inline = inline_depth > 0;
    static constexpr int first_depth = starts_inline ? inline_depth : 1;

    CTLR_NO_UNIQUE_ADDRESS optional_member<starts_inline, cell_type[static_cast<std::size_t>(first_depth) + 1], 0>
        inline_cells_;

    constexpr cell_type* first_cells() {
        if constexpr (starts_inline)
            return inline_cells_;
        else
            return new cell_type[first_depth + 1];
    }

public:
    // The bottom cell holds no symbol; `limit` is the last cell.
    cell_type* bottom = first_cells();
    cell_type* top = bottom;
    cell_type* limit = bottom + first_depth;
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

    constexpr std::size_t depth() const { return static_cast<std::size_t>(top - bottom); }

    // There must be room.
    constexpr void push(int state_under) { (++top)->state = static_cast<state_type>(state_under); }
    // Returns the state that was under the symbol.
    constexpr int pop() {
        top->value.clear();
        return (top--)->state;
    }

    // Makes pushing pause after `count` more symbols, until allow_all_pushes.
    constexpr void allow_pushes(std::ptrdiff_t count) { ceiling = limit - top > count ? top + count : limit; }
    constexpr void allow_all_pushes() { ceiling = limit; }

    // Call before an empty rule pushes on `under`: only that can overwrite a state that the mark still needs.
    CTLR_INLINE constexpr void back_up(cell_type* under) {
        for (; intact_ > under; --intact_) intact_->earlier_state = intact_->state;
    }

    // Could this terminal have been shifted, or accepted, at the mark?
    constexpr bool accepts(int terminal) const {
        return packed_action(t{}, reduce_from_mark<false>(terminal), terminal) != 0;
    }

    // Would the reductions on this terminal, from the mark, bring a built-in list to the top?
    constexpr bool reaches_list(int terminal) const {
        return list_tables<G>::has_list_on_top(reduce_from_mark<true>(terminal));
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
            const std::ptrdiff_t held = limit - bottom, larger = held < depth_limit / 2 ? 2 * held : depth_limit;
            if (held == depth_limit) return false;
            owner fresh{new cell_type[static_cast<std::size_t>(larger) + 1]};
            for (std::ptrdiff_t i = 0; i <= held; ++i) relocate(bottom + i, fresh.cells[i]);
            if constexpr (t::has_empty_rules) intact_ = fresh.cells + (intact_ - bottom);
            marked_top = fresh.cells + (marked_top - bottom);
            release();
            bottom = std::exchange(fresh.cells, nullptr), top = bottom + held, ceiling = limit = bottom + larger;
        }
        return inline_depth < depth_limit;
    }

private:
    // Frees the new cells if a value's move throws.
    struct owner {
        cell_type* cells;
        constexpr ~owner() { delete[] cells; }
    };

    // The state that the reductions on this terminal would end in, from the mark.
    template <bool StopsAtList>
    constexpr int reduce_from_mark(int terminal) const {
        // What the reductions pushed. check/grammar.hpp has made sure that no state comes twice in it.
        state_type pushed[static_cast<std::size_t>(t::has_empty_rules ? t::states + 1 : 1)];
        pushed[0] = 0;
        int count = 0, state = marked_state;
        for (const cell_type* place = marked_top;;) {
            const int code = packed_action(t{}, state, terminal);
            if (code <= t::states || (StopsAtList && list_tables<G>::has_list_on_top(state))) return state;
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
