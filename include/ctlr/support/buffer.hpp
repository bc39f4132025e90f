#pragma once

// The one growable array of table construction, in two forms with one interface.
//
// Cells are read and written as `buffer.at[i]`: a call to operator[] would triple the cost of
// constant evaluation. Fresh cells are zero. `extend` relies on that, so a buffer that is ever
// shrunk (by lowering `size`) must grow by `push` alone.

namespace ctlr::detail {

enum class storage {
    heap,  // at run time, or within one constant expression
    staged // carried from one constant expression to the next
};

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
    constexpr buffer(buffer&& other) noexcept { swap(other); }
    constexpr buffer& operator=(buffer other) noexcept {
        swap(other);
        return *this;
    }
    constexpr ~buffer() { delete[] at; }

    constexpr void push(T value) {
        if (size == capacity_) reserve(size + 1);
        at[size++] = value;
    }
    constexpr void extend(int count) {
        if (size + count > capacity_) reserve(size + count);
        size += count;
    }
    constexpr bool has_room(int count) const { return count < (1 << 28) - size; }

private:
    constexpr void swap(buffer& other) noexcept {
        T* const cells = at;
        const int count = size, room = capacity_;
        at = other.at, size = other.size, capacity_ = other.capacity_;
        other.at = cells, other.size = count, other.capacity_ = room;
    }
    constexpr void reserve(int needed) {
        capacity_ = needed > 2 * capacity_ ? needed + 7 : 2 * capacity_;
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

// Heap memory cannot outlive a constant expression, so this form holds its cells inline. Both
// compilers keep only the cells that were written, and no object of it reaches a program.
template <class T>
struct buffer<T, storage::staged> {
    int size = 0;
    T at[staged_capacity]{};

    constexpr void push(T value) { at[size < staged_capacity ? size++ : overflow()] = value; }
    constexpr void extend(int count) { size += count <= staged_capacity - size ? count : overflow(); }
    constexpr bool has_room(int count) const { return count <= staged_capacity - size; }

private:
    constexpr int overflow() const {
        if (size >= 0) ctlr_limit_a_table_needs_over_a_million_cells_so_use_lalr_or_split_the_grammar();
        return 0;
    }
};

template <storage S>
using ints = buffer<int, S>;

} // namespace ctlr::detail
