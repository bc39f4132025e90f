#pragma once

#include <ctlr/compile/tables.hpp>
#include <ctlr/drive/core/invariant.hpp>
#include <ctlr/support/optional_member.hpp>

namespace ctlr::detail {

constexpr bool is_empty(span where) { return where.begin == where.end; }
constexpr span just_after(span where) { return {where.end, where.end}; }

// An empty span adds nothing.
constexpr span joined(span earlier, span later) {
    if (is_empty(earlier)) return later;
    return is_empty(later) ? earlier : span{earlier.begin, later.end};
}

// The part of a cell that says where its symbol is. Unlike a span, it costs nothing to construct.
struct kept_span {
    std::size_t begin, end;

    CTLR_INLINE constexpr ctlr::span span() const { return {begin, end}; }
    CTLR_INLINE constexpr void set_span(ctlr::span covered) {
        begin = covered.begin;
        end = covered.end;
    }
    CTLR_INLINE static constexpr void set_start(std::size_t) {}
    CTLR_INLINE constexpr void copy_start_to(std::uint32_t& to) const { to = static_cast<std::uint32_t>(begin); }
    CTLR_INLINE constexpr void copy_place(const kept_span& from) { *this = from; }
};
// Spans are empty where nothing reads them.
struct no_span {
    CTLR_INLINE static constexpr ctlr::span span() { return {}; }
    CTLR_INLINE static constexpr void set_span(ctlr::span) {}
    CTLR_INLINE static constexpr void set_start(std::size_t) {}
    CTLR_INLINE static constexpr void copy_place(const no_span&) {}
};

// A symbol on the stack. It holds the state *under* it, so a reduction finds the state to go from in the cell that it
// reuses, and writes no state at all. The state on top of the stack is the parser's to keep.
//
// The memo is for what someone has worked out from the states under the cell. It is told when to forget that.
template <class State, class Slot, class Place, class Memo>
struct cell : Place {
    using state_type = State;

    constexpr cell() {} // leaves the members unwritten, so that a new stack costs nothing

    State state_under;
    State marked_state_under; // see parser_stack::back_up
    CTLR_NO_UNIQUE_ADDRESS Memo memo;
    Slot value;

    CTLR_INLINE constexpr void set_state_under(State under) {
        state_under = under;
        memo.forget();
    }
};

template <class G, class Slot, class Place, class Memo>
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
    template <class, class, class, class>
    friend class parser_stack;

    CTLR_INLINE constexpr explicit stack_top(Cell* cell) : cell_(cell) {}

    Cell* cell_ = nullptr;
};

// Where a stack's cells lie. A kind of slot may have a store of its own.
template <class Slot, class Cell>
struct cell_store {
    // The first cells lie inside the parser, and so on the call stack, where large values must not pile up.
    static constexpr std::size_t most_inline_bytes = 16 * 1024;
    static constexpr int most_inline_depth = 64;
    static constexpr int affordable = static_cast<int>(most_inline_bytes / sizeof(Cell)) - 1;
    static constexpr int inline_depth = affordable < most_inline_depth ? affordable : most_inline_depth;

    CTLR_TRIVIAL static constexpr std::ptrdiff_t greatest_depth(int limit_of_grammar) { return limit_of_grammar; }
    // Another store may return null.
    CTLR_TRIVIAL static constexpr Cell* allocate(std::size_t count) { return new Cell[count]; }
    CTLR_TRIVIAL static constexpr void release(Cell* cells, std::size_t /*count*/) { delete[] cells; }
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
template <class G, class Slot, class Place, class Memo>
class parser_stack {
    using t = tables<G>;
    // No narrower, as a byte that is written through would be assumed to alias everything.
    using state_type = narrowest<(t::state_count > UINT8_MAX ? t::state_count : UINT16_MAX)>;

public:
    using cell_type = cell<state_type, Slot, Place, Memo>;
    using top_type = stack_top<cell_type>;
    using store_type = cell_store<Slot, cell_type>;

    CTLR_NO_UNIQUE_ADDRESS store_type store;

    constexpr parser_stack() { bottom_->set_span({}); }
    parser_stack(const parser_stack&) = delete;
    parser_stack& operator=(const parser_stack&) = delete;
    constexpr ~parser_stack() { release(); }

    CTLR_INLINE constexpr top_type& top() { return top_; }
    CTLR_INLINE constexpr top_type top() const { return top_; }
    constexpr std::size_t depth() const { return static_cast<std::size_t>(top_.cell_ - bottom_); }
    // Are there at least so many symbols from this top down, and is it within the limit?
    constexpr bool holds(top_type top, int symbols) const {
        return top.cell_ - bottom_ >= symbols && top.cell_ <= limit_;
    }
    // Between two runs of a driver.
    constexpr bool is_at_rest() const { return holds(top_, 0) && ceiling_ == limit_ && intact_ <= marked_top_; }

    // The state under the symbol that has this many above it.
    constexpr state_id state_under(int symbols_above) const {
        CTLR_ASSERT(holds(top_, symbols_above + 1));
        return (top_.cell_ - symbols_above)->state_under;
    }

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
        if (t::has_empty_rules) intact_ = top.cell_;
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
        CTLR_ASSERT(symbol > bottom_);
        return t::has_empty_rules && symbol > intact_ ? symbol->marked_state_under : symbol->state_under;
    }
    // The cell of that symbol. Only its memo may be changed, and only if is_at_mark().
    constexpr cell_type& marked_cell(int symbols_above) const { return *(marked_top_ - symbols_above); }
    // Are all the marked states still in their cells?
    constexpr bool is_at_mark() const { return !t::has_empty_rules || intact_ == marked_top_; }

private:
    static constexpr int depth_limit = limits_of<G>.depth;
    static constexpr int inline_depth =
        limits_of<G>.heap && store_type::inline_depth < depth_limit ? store_type::inline_depth : depth_limit;
    static constexpr bool starts_inline = inline_depth > 0;
    static constexpr bool uses_heap = inline_depth < depth_limit;
    static constexpr int first_depth = starts_inline ? inline_depth : 1;

    // With the bottom and the spare ones.
    static constexpr std::size_t cells_for(std::ptrdiff_t depth) {
        return static_cast<std::size_t>(1 + depth + t::spare_cells);
    }

    // Frees new cells if a value's move throws.
    struct cell_owner {
        store_type& store;
        std::size_t count;
        cell_type* cells = store.allocate(count);

        constexpr ~cell_owner() {
            if (cells != nullptr) store.release(cells, count);
        }
    };

    // A loop in each empty rule would slow the optimiser down.
    CTLR_NOINLINE constexpr void back_up(top_type top) {
        for (; intact_ > top.cell_; --intact_) intact_->marked_state_under = intact_->state_under;
    }

    constexpr cell_type* first_cells() {
        if constexpr (starts_inline)
            return inline_cells_;
        else
            return store.allocate(cells_for(first_depth));
    }

    // The stack is full.
    CTLR_RARE constexpr bool grow() {
        const std::ptrdiff_t held = limit_ - bottom_;
        const std::ptrdiff_t most = store.greatest_depth(depth_limit);
        if (held >= most) return false;
        const std::ptrdiff_t larger = held < most / 2 ? 2 * held : most;

        cell_owner fresh{store, cells_for(larger)};
        if (fresh.cells == nullptr) return false;
        bottom_->state_under = 0; // it has none, but is moved like the others
        for (std::ptrdiff_t i = 0; i <= held; ++i) relocate(bottom_[i], fresh.cells[i]);
        marked_top_ = fresh.cells + (marked_top_ - bottom_);
        intact_ = t::has_empty_rules ? fresh.cells + (intact_ - bottom_) : fresh.cells;
        release();

        bottom_ = fresh.cells;
        fresh.cells = nullptr;
        top_.cell_ = bottom_ + held;
        limit_ = bottom_ + larger;
        ceiling_ = limit_;
        return true;
    }

    constexpr void relocate(cell_type& from, cell_type& to) const {
        const bool is_backed_up = t::has_empty_rules && &from > intact_ && &from <= marked_top_;
        if (is_backed_up) to.marked_state_under = from.marked_state_under;
        to.set_state_under(from.state_under);
        to.copy_place(from);
        to.value.take(from.value);
    }

    constexpr void release() {
        if constexpr (uses_heap)
            if (limit_ - bottom_ != inline_depth) store.release(bottom_, cells_for(limit_ - bottom_));
    }

    cell_type* bottom_ = first_cells();
    top_type top_{bottom_};
    cell_type* limit_ = bottom_ + first_depth;
    cell_type* ceiling_ = limit_;

    cell_type* marked_top_ = bottom_;
    state_id marked_state_ = 0;
    cell_type* intact_ = bottom_; // the marked cells above it have their state backed up

    // They come last, as a short offset makes shorter code for each use of another member.
    CTLR_NO_UNIQUE_ADDRESS
    optional_member<starts_inline, cell_type[cells_for(first_depth)], 0> inline_cells_;
};

} // namespace ctlr::detail
