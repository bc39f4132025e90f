#pragma once

// The array of table construction, in two forms with one interface.
//
// Cells are read and written as `buffer.at[i]`: a call to operator[] would triple the cost of constant evaluation.
// Fresh cells are zero. `extend` relies on that, so a buffer that is ever shrunk (by lowering `size`) must grow by
// `push` alone.

#include <ctlr/support/growing_array.hpp>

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

template <class T, storage S>
struct buffer;

template <class T>
struct buffer<T, storage::heap> : growing_array<T> {
    constexpr void extend(int count) {
        const int end = this->size + count;
        this->reserve(end);
        for (int i = this->size; i < end; ++i) this->at[i] = T{};
        this->size = end;
    }
    // For cells that are written beyond `size`, before that is raised. It spares a hot loop the price of `push`.
    constexpr void make_room(int count) { this->reserve(this->size + count); }
    constexpr void append(const T* cells, int count) {
        const int first = this->size;
        make_room(count);
        T* const end = this->at + first;
        for (int i = 0; i < count; ++i) end[i] = cells[i];
        this->size = first + count;
    }
    constexpr bool has_room(int count) const {
        constexpr int most_cells = 1 << 28; // far from where an int would overflow
        return count < most_cells - this->size;
    }
};

// The longest array that clang evaluates by default.
inline constexpr int staged_capacity = 1 << 20;

// Not constexpr, so that its name becomes the compiler's message.
inline void ctlr_limit_a_table_needs_over_a_million_cells_so_use_lalr_or_split_the_grammar() {}

// Heap memory cannot outlive a constant expression, so this form holds its cells inline. Both compilers keep only
// the cells that were written, and no object of it reaches a program.
template <class T>
struct buffer<T, storage::staged> {
    static_assert(std::is_trivially_default_constructible_v<T>, "clang would run a member's initialiser for each cell");

    int size = 0;
    T at[staged_capacity]{};

    // One statement each, because clang limits the statements of a constant expression.
    constexpr void push(T value) { at[size < staged_capacity ? size++ : overflow()] = value; }
    constexpr T pop() { return at[--size]; }
    constexpr void extend(int count) { size += count <= staged_capacity - size ? count : overflow(); }
    constexpr void make_room(int count) const {
        if (!has_room(count)) overflow();
    }
    constexpr void append(const T* cells, int count) {
        for (int i = 0; i < count; ++i) push(cells[i]);
    }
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
