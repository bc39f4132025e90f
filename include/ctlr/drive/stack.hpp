#pragma once

#include <ctlr/compile/tables.hpp>
#include <ctlr/drive/answer_cache.hpp>
#include <ctlr/support/optional_member.hpp>

namespace ctlr::detail {

// A span that costs nothing to construct.
struct raw_span {
    std::size_t begin, end;
};

// A symbol on the stack. It holds the state *under* it, so a reduction finds the state to go from in the cell that it
// reuses, and writes no state at all. The state on top of the stack is the parser's to keep.
template <class State, class Slot, bool HasSpan, bool HasBackup, int ContextualCount>
struct cell {
    using state_type = State;

    constexpr cell() {} // leaves the members unwritten, so that a new stack costs nothing

    State state_under;
    CTLR_NO_UNIQUE_ADDRESS optional_member<HasBackup, State, 0> marked_state_under; // see parser_stack::back_up
    CTLR_NO_UNIQUE_ADDRESS optional_member<HasSpan, raw_span, 1> where;
    CTLR_NO_UNIQUE_ADDRESS optional_member<(ContextualCount > 0), answer_cache<ContextualCount>, 2> answers;
    Slot value;

    CTLR_INLINE constexpr void set_state_under(State under) {
        state_under = under;
        if constexpr (ContextualCount > 0) answers.forget();
    }

    // Spans are empty where nothing reads them.
    CTLR_INLINE constexpr ctlr::span span() const {
        if constexpr (HasSpan)
            return {where.begin, where.end};
        else
            return {};
    }
    CTLR_INLINE constexpr void set_span([[maybe_unused]] ctlr::span covered) {
        if constexpr (HasSpan) where = {covered.begin, covered.end};
    }
};

template <class G, class Slot, bool HasSpan>
class parser_stack;

// The top of a stack, and the only way to move it. A driver works on a copy, which the optimiser can keep in a
// register, and hands that back when it stops.
template <class Cell>
class stack_top {
public:
    constexpr stack_top() = default; // of no stack

    CTLR_INLINE constexpr Cell* operator->() const { return cell_; }
    // The topmost symbols, in the order of the input.
    CTLR_INLINE constexpr Cell* topmost(int count) const { return cell_ + 1 - count; }
    // Where the top would be with so many more symbols.
    CTLR_INLINE constexpr stack_top above(int count = 1) const { return stack_top(cell_ + count); }

    // The stack must have room.
    CTLR_INLINE constexpr void push(state_id under) {
        ++cell_;
        cell_->set_state_under(static_cast<typename Cell::state_type>(under));
    }
    // Returns the state that is then on top.
    CTLR_INLINE constexpr state_id pop() {
        const state_id under = cell_->state_under;
        cell_->value.clear();
        --cell_;
        return under;
    }
    // Makes one symbol of the topmost, all but the first of which must have given up their values. If they are none,
    // it is pushed on this state.
    CTLR_INLINE constexpr void replace(int count, state_id state) {
        if (count == 0)
            push(state);
        else
            cell_ = topmost(count);
    }

    CTLR_INLINE constexpr bool operator==(stack_top other) const { return cell_ == other.cell_; }

private:
    template <class, class, bool>
    friend class parser_stack;

    CTLR_INLINE constexpr explicit stack_top(Cell* cell) : cell_(cell) {}

    Cell* cell_ = nullptr;
};

// The parser's stack. It holds
//
//     bottom <= top <= ceiling <= limit
//
// where the bottom cell has no symbol, pushing pauses at the ceiling, and the limit is the last cell that a symbol
// may stay in. Any spare cells after it are for the steps of a rule that is written out.
//
// It can also show its states as they were at a mark, which is set when a token is fetched. Reductions that a wrong
// token sets off would otherwise hide some of the tokens that could have come.
template <class G, class Slot, bool HasSpan>
class parser_stack {
    using t = tables<G>;
    // No narrower, as a byte that is written through would be assumed to alias everything.
    using state_type = narrowest<(t::state_count > UINT8_MAX ? t::state_count : UINT16_MAX)>;

public:
    using cell_type = cell<state_type, Slot, HasSpan, t::has_empty_rules, contextual_count<G>>;
    using top_type = stack_top<cell_type>;

    constexpr parser_stack() { bottom_->set_span({}); }
    parser_stack(const parser_stack&) = delete;
    parser_stack& operator=(const parser_stack&) = delete;
    constexpr ~parser_stack() { release(); }

    CTLR_INLINE constexpr top_type& top() { return top_; }
    constexpr std::size_t depth() const { return static_cast<std::size_t>(top_.cell_ - bottom_); }

    // The state under the symbol that has this many above it.
    constexpr state_id state_under(int symbols_above) const { return (top_.cell_ - symbols_above)->state_under; }

    // Room

    CTLR_INLINE constexpr bool must_pause_at(top_type top) const { return top.cell_ == ceiling_; }
    constexpr void pause_after(std::ptrdiff_t pushes) {
        ceiling_ = limit_ - top_.cell_ > pushes ? top_.cell_ + pushes : limit_;
    }
    constexpr void pause_only_when_full() { ceiling_ = limit_; }

    // Pushing does not pause until the ceiling, which this returns, is put back.
    CTLR_INLINE constexpr top_type lift_ceiling() {
        const top_type lifted(ceiling_);
        ceiling_ = nullptr;
        return lifted;
    }
    CTLR_INLINE constexpr void put_back(top_type ceiling) { ceiling_ = ceiling.cell_; }

    // For one more symbol. Returns false if the depth is at its limit.
    constexpr bool make_room() {
        if constexpr (uses_heap)
            return top_.cell_ != limit_ || grow();
        else
            return top_.cell_ != limit_;
    }

    // The mark

    CTLR_INLINE constexpr void mark(top_type top, state_id state) {
        marked_top_ = top.cell_;
        marked_state_ = state;
        if constexpr (t::has_empty_rules) intact_ = top.cell_;
    }

    // Call this before an empty rule is pushed on `top`. Only that can overwrite a state that the mark still needs, so
    // those are backed up. Returns false if there is no room.
    CTLR_INLINE constexpr bool prepare_for_empty_rule(top_type top) {
        if (must_pause_at(top)) return false;
        if (intact_ > top.cell_) back_up(top);
        return true;
    }

    constexpr state_id marked_state() const { return marked_state_; }
    // The state under the symbol that then had this many above it.
    constexpr state_id marked_state_under(int symbols_above) const {
        const cell_type* const symbol = marked_top_ - symbols_above;
        if constexpr (t::has_empty_rules)
            if (symbol > intact_) return symbol->marked_state_under;
        return symbol->state_under;
    }
    // The cell of that symbol. Only its `answers` may be changed, and only if is_at_mark().
    constexpr cell_type& marked_cell(int symbols_above) const { return *(marked_top_ - symbols_above); }
    // Are all the marked states still in their cells?
    constexpr bool is_at_mark() const { return !t::has_empty_rules || intact_ == marked_top_; }

private:
    static constexpr int depth_limit = limits_of<G>.depth;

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
    static constexpr bool uses_heap = inline_depth < depth_limit;
    static constexpr int first_depth = starts_inline ? inline_depth : 1;

    // With the bottom and the spare ones.
    static constexpr std::size_t cells_for(std::ptrdiff_t depth) {
        return static_cast<std::size_t>(1 + depth + t::spare_cells);
    }

    // Frees new cells if a value's move throws.
    struct cell_owner {
        cell_type* cells;
        constexpr ~cell_owner() { delete[] cells; }
    };

    // A loop in each empty rule would slow the optimiser down.
    CTLR_NOINLINE constexpr void back_up(top_type top) {
        for (; intact_ > top.cell_; --intact_) intact_->marked_state_under = intact_->state_under;
    }

    constexpr cell_type* first_cells() {
        if constexpr (starts_inline)
            return inline_cells_;
        else
            return new cell_type[cells_for(first_depth)];
    }

    // The stack is full.
    CTLR_COLD constexpr bool grow() {
        const std::ptrdiff_t held = limit_ - bottom_;
        if (held == depth_limit) return false;
        const std::ptrdiff_t larger = held < depth_limit / 2 ? 2 * held : depth_limit;

        cell_owner fresh{new cell_type[cells_for(larger)]};
        fresh.cells->set_span(bottom_->span());
        if constexpr (requires { bottom_->value.payload; }) fresh.cells->value.payload = bottom_->value.payload;
        for (std::ptrdiff_t i = 1; i <= held; ++i) relocate(bottom_[i], fresh.cells[i]);
        if constexpr (t::has_empty_rules) intact_ = fresh.cells + (intact_ - bottom_);
        marked_top_ = fresh.cells + (marked_top_ - bottom_);
        release();

        bottom_ = fresh.cells;
        fresh.cells = nullptr;
        top_.cell_ = bottom_ + held;
        limit_ = bottom_ + larger;
        ceiling_ = limit_;
        return true;
    }

    constexpr void relocate(cell_type& from, cell_type& to) const {
        if constexpr (t::has_empty_rules)
            if (&from > intact_ && &from <= marked_top_) to.marked_state_under = from.marked_state_under;
        to.set_state_under(from.state_under);
        to.set_span(from.span());
        to.value.take(from.value);
    }

    constexpr void release() {
        if constexpr (uses_heap)
            if (limit_ - bottom_ != inline_depth) delete[] bottom_;
    }

    CTLR_NO_UNIQUE_ADDRESS
    optional_member<starts_inline, cell_type[cells_for(first_depth)], 0> inline_cells_;

    cell_type* bottom_ = first_cells();
    top_type top_{bottom_};
    cell_type* limit_ = bottom_ + first_depth;
    cell_type* ceiling_ = limit_;

    cell_type* marked_top_ = bottom_;
    state_id marked_state_ = 0;
    cell_type* intact_ = bottom_; // the marked cells above it have their state backed up
};

} // namespace ctlr::detail
