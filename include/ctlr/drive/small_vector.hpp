#pragma once

#include <ctlr/support/attributes.hpp>

namespace ctlr::detail {

// In place of a fixed capacity.
inline constexpr int growing_capacity = 0;

// An array of plain records. Its first cells lie inside it, as most stay small. Unlike a buffer it leaves its
// spare cells unwritten, so they take no memory, and unlike a std::vector it is quick without the optimiser.
//
// With a fixed capacity it never uses the heap, and its owner must see to it that there is room.
template <class T, int FixedCapacity = growing_capacity>
class small_vector {
    static constexpr int first_capacity = FixedCapacity == growing_capacity ? 32 : FixedCapacity;

public:
    T* at = first_cells_;
    int size = 0;

    constexpr small_vector() {}
    small_vector(const small_vector&) = delete;
    small_vector& operator=(const small_vector&) = delete;
    constexpr ~small_vector() { release(); }

    // Returns the index of the record.
    CTLR_INLINE constexpr int push(T record) {
        if constexpr (FixedCapacity == growing_capacity)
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
    CTLR_NOINLINE constexpr void grow() {
        T* const cells = new T[2 * static_cast<unsigned>(capacity_)];
        for (int i = 0; i < size; ++i) cells[i] = at[i];
        release();
        at = cells;
        capacity_ *= 2;
    }

    CTLR_INLINE constexpr void release() {
        if constexpr (FixedCapacity == growing_capacity)
            if (capacity_ != first_capacity) delete[] at;
    }

    int capacity_ = first_capacity;
    T first_cells_[static_cast<unsigned>(first_capacity)];
};

} // namespace ctlr::detail
