#pragma once

// The one growable array of table construction, in two forms with one interface.
//
// Cells are read and written as `buffer.at[i]`: a call to operator[] would triple the cost of constant evaluation.
// Fresh cells are zero. `extend` relies on that, so a buffer that is ever shrunk (by lowering `size`) must grow by
// `push` alone.

namespace ctlr::detail {

enum class storage {
    heap,  // at run time, or within one constant expression
    staged // carried from one constant expression to the next; see compile/stages.hpp
};

// In place of an index: there is no such symbol, rule, state or other thing.
inline constexpr int none = -1;

// Neighbouring cells of a buffer. Loops count through it themselves, as an iterator would cost three calls a round.
struct range {
    int begin;
    int end;

    constexpr int size() const { return end - begin; }
    constexpr bool empty() const { return begin == end; }
};

// A record that is kept in a buffer has no default member initialisers: clang would run them for each staged cell.
template <class T, storage S>
struct buffer;

template <class T>
struct buffer<T, storage::heap> {
    T* at = nullptr;
    int size = 0;

    constexpr buffer() = default;
    constexpr buffer(const buffer& other) {
        extend(other.size);
        for (int i = 0; i < size; ++i) at[i] = other.at[i];
    }
    constexpr buffer(buffer&& other) noexcept { take_from(other); }
    constexpr buffer& operator=(buffer other) noexcept {
        delete[] at;
        take_from(other);
        return *this;
    }
    constexpr ~buffer() { delete[] at; }

    constexpr void push(T value) {
        if (size == capacity_) reserve(size + 1);
        at[size++] = value;
    }
    constexpr T pop() { return at[--size]; }
    constexpr void extend(int count) {
        if (size + count > capacity_) reserve(size + count);
        size += count;
    }
    constexpr bool has_room(int count) const { return count < most_cells - size; }

private:
    static constexpr int most_cells = 1 << 28; // far from where an int would overflow
    static constexpr int spare_cells = 7;      // so that the first push makes room for eight

    constexpr void take_from(buffer& other) noexcept {
        at = other.at;
        size = other.size;
        capacity_ = other.capacity_;
        other.at = nullptr;
        other.size = 0;
        other.capacity_ = 0;
    }

    constexpr void reserve(int needed) {
        capacity_ = needed > 2 * capacity_ ? needed + spare_cells : 2 * capacity_;
        T* const cells = new T[static_cast<unsigned>(capacity_)]();
        for (int i = 0; i < size; ++i) cells[i] = at[i];
        delete[] at;
        at = cells;
    }

    int capacity_ = 0;
};

// The longest array that clang evaluates by default.
inline constexpr int staged_capacity = 1 << 20;

// Not constexpr, so that its name becomes the compiler's message.
inline void ctlr_limit_a_table_needs_over_a_million_cells_so_use_lalr_or_split_the_grammar() {}

// Heap memory cannot outlive a constant expression, so this form holds its cells inline. Both compilers keep only
// the cells that were written, and no object of it reaches a program.
template <class T>
struct buffer<T, storage::staged> {
    int size = 0;
    T at[staged_capacity]{};

    // One statement each, because clang limits the statements of a constant expression.
    constexpr void push(T value) { at[size < staged_capacity ? size++ : overflow()] = value; }
    constexpr T pop() { return at[--size]; }
    constexpr void extend(int count) { size += count <= staged_capacity - size ? count : overflow(); }
    constexpr bool has_room(int count) const { return count <= staged_capacity - size; }

private:
    constexpr int overflow() const {
        // The condition always holds, but a constexpr function must look as if it could be a constant.
        if (size >= 0) ctlr_limit_a_table_needs_over_a_million_cells_so_use_lalr_or_split_the_grammar();
        return 0;
    }
};

template <storage S>
using ints = buffer<int, S>;
template <storage S>
using flags = buffer<bool, S>;

} // namespace ctlr::detail
