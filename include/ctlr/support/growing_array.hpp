#pragma once

#include <ctlr/support/attributes.hpp>
#include <ctlr/support/optional_member.hpp>

#include <cstddef>
#include <type_traits>

namespace ctlr::detail {

// An array of plain records. It leaves its spare cells unwritten, so they take no memory, and unlike a std::vector it
// is quick without the optimiser and in a constant expression.
//
// Its first cells may lie inside it. Unless it Grows, those are all that it has, and its owner must see to it that
// there is room.
template <class T, class Size = int, int InlineCells = 0, bool Grows = true>
class growing_array {
    static constexpr bool has_inline_cells = InlineCells > 0;

public:
    T* at = nullptr;
    Size size = 0;

    constexpr growing_array() {
        if constexpr (has_inline_cells) at = inline_cells_;
    }
    constexpr growing_array(const growing_array& other) : growing_array() { copy_from(other); }
    constexpr growing_array(growing_array&& other) noexcept : growing_array() { take_from(other); }
    constexpr growing_array& operator=(growing_array other) noexcept {
        release();
        take_from(other);
        return *this;
    }
    constexpr ~growing_array() { release(); }

    // Returns the index of the record.
    CTLR_INLINE constexpr Size push(T record) {
        if constexpr (Grows)
            if (size == capacity_) [[unlikely]]
                reserve(size + 1);
        at[size] = static_cast<T&&>(record);
        return size++;
    }
    CTLR_INLINE constexpr T pop() { return at[--size]; }
    CTLR_INLINE constexpr T& last() const { return at[size - 1]; }
    constexpr void fill(Size count, T record) {
        size = 0;
        while (size < count) push(record);
    }

    friend constexpr bool operator==(const growing_array& one, const growing_array& other) {
        Size alike = 0;
        while (alike < one.size && alike < other.size && one.at[alike] == other.at[alike]) ++alike;
        return alike == one.size && alike == other.size;
    }

    CTLR_INLINE constexpr Size spare_cells() const { return capacity_ - size; }
    // It at least doubles the room, if that is too little.
    CTLR_NOINLINE constexpr void reserve(Size wanted) {
        constexpr Size least_step = 7; // so that the first push makes room for eight
        if (wanted <= capacity_) return;
        const Size capacity = wanted > 2 * capacity_ ? wanted + least_step : 2 * capacity_;
        const auto count = static_cast<std::size_t>(capacity);
        T* const cells = takes_bytes() ? static_cast<T*>(::operator new(count * sizeof(T))) : new T[count];
        for (Size i = 0; i < size; ++i) cells[i] = static_cast<T&&>(at[i]);
        release();
        at = cells;
        capacity_ = capacity;
    }

private:
    // Where `new` would write to each cell.
    static constexpr bool takes_bytes() {
        return !std::is_trivially_default_constructible_v<T> && !std::is_constant_evaluated();
    }

    constexpr void take_from(growing_array& other) noexcept {
        if constexpr (has_inline_cells) {
            static_assert(!Grows);
            copy_from(other);
        } else {
            at = other.at;
            size = other.size;
            capacity_ = other.capacity_;
            other.at = nullptr;
            other.size = 0;
            other.capacity_ = 0;
        }
    }

    constexpr void copy_from(const growing_array& other) {
        if constexpr (Grows) reserve(other.size);
        for (size = 0; size < other.size; ++size) at[size] = other.at[size];
    }

    CTLR_INLINE constexpr void release() {
        if constexpr (Grows) {
            if (capacity_ == InlineCells) return;
            if (takes_bytes())
                ::operator delete(at);
            else
                delete[] at;
        }
    }

    Size capacity_ = InlineCells;
    CTLR_NO_UNIQUE_ADDRESS optional_member<has_inline_cells, T[has_inline_cells ? std::size_t{InlineCells} : 1], 0>
        inline_cells_;
};

// In place of a fixed capacity.
inline constexpr int growing_capacity = 0;
inline constexpr int usual_inline_cells = 32;

// For what mostly stays small, or must do without the heap.
template <class T, int FixedCapacity = growing_capacity>
using small_vector = growing_array<T, int, FixedCapacity == growing_capacity ? usual_inline_cells : FixedCapacity,
                                   FixedCapacity == growing_capacity>;

// For what is saved and compared, and so should be no larger than its content where there is a heap.
template <class T, bool UsesHeap, int Most>
using nesting = growing_array<T, int, UsesHeap ? 0 : Most, UsesHeap>;

} // namespace ctlr::detail
