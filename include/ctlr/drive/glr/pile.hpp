#pragma once

#include <ctlr/support/attributes.hpp>

namespace ctlr::detail {

// A growable array of plain records. Unlike a buffer it leaves its spare cells unwritten, so they take no memory, and
// unlike a std::vector it is quick to build and to run without the optimiser.
template <class T>
class pile {
public:
    T* at = nullptr;
    int size = 0;

    constexpr pile() = default;
    pile(const pile&) = delete;
    pile& operator=(const pile&) = delete;
    constexpr ~pile() { delete[] at; }

    // Returns the index of the record.
    CTLR_INLINE constexpr int push(T record) {
        if (size == capacity_) [[unlikely]]
            grow();
        at[size] = record;
        return size++;
    }
    CTLR_INLINE constexpr T pop() { return at[--size]; }
    CTLR_INLINE constexpr T& last() { return at[size - 1]; }

    constexpr void fill(int count, T record) {
        size = 0;
        while (size < count) push(record);
    }

private:
    static constexpr int first_capacity = 32;

    CTLR_NOINLINE constexpr void grow() {
        const int larger = capacity_ == 0 ? first_capacity : 2 * capacity_;
        T* const cells = new T[static_cast<unsigned>(larger)];
        for (int i = 0; i < size; ++i) cells[i] = at[i];
        delete[] at;
        at = cells;
        capacity_ = larger;
    }

    int capacity_ = 0;
};

} // namespace ctlr::detail
