#pragma once

#include <ctlr/token/value_slot.hpp>

#include <utility>
#include <vector>

namespace ctlr::detail {

// Like a std::vector of plain records, but quicker at moving a few from one to another.
template <class T>
class node_array {
public:
    constexpr node_array() = default;
    constexpr node_array(const node_array& other) { adopt_copy(other, other.size()); }
    constexpr node_array(node_array&& other) noexcept { swap(other); }
    constexpr node_array& operator=(node_array other) noexcept {
        swap(other);
        return *this;
    }
    constexpr ~node_array() {
        if (begin_ != nullptr) std::allocator<T>().deallocate(begin_, static_cast<std::size_t>(limit_ - begin_));
    }

    CTLR_INLINE constexpr T* begin() const { return begin_; }
    CTLR_INLINE constexpr T* end() const { return end_; }
    CTLR_INLINE constexpr T& back() const { return end_[-1]; }
    CTLR_INLINE constexpr T& operator[](std::size_t index) const { return begin_[index]; }
    CTLR_INLINE constexpr std::size_t size() const { return static_cast<std::size_t>(end_ - begin_); }

    CTLR_INLINE constexpr bool has_room_for(std::size_t count) const {
        return limit_ - end_ >= static_cast<std::ptrdiff_t>(count);
    }
    CTLR_NOINLINE constexpr void reserve(std::size_t capacity) {
        node_array larger;
        larger.adopt_copy(*this, capacity);
        swap(larger);
    }

    CTLR_INLINE constexpr void push(T record) {
        constexpr std::size_t first_capacity = 32;
        if (end_ == limit_) [[unlikely]]
            reserve(first_capacity + 2 * size());
        std::construct_at(end_++, record);
    }
    constexpr T pop() { return *--end_; }

    // Moves the last records of the other array, which are at least one, to the end of this one, which must have room.
    // `last` takes their place.
    CTLR_INLINE constexpr void take_last(node_array& from, std::size_t count, T last) {
        T* const to = end_;
        T* const first = from.end_ - count;
        end_ = to + count;
        from.end_ = first + 1;
        std::construct_at(to, *first);
        for (std::size_t i = 1; i < count; ++i) std::construct_at(to + i, first[i]);
        *first = last;
    }

private:
    constexpr void swap(node_array& other) noexcept {
        std::swap(begin_, other.begin_);
        std::swap(end_, other.end_);
        std::swap(limit_, other.limit_);
    }

    constexpr void adopt_copy(const node_array& other, std::size_t capacity) {
        begin_ = std::allocator<T>().allocate(capacity);
        end_ = begin_ + other.size();
        limit_ = begin_ + capacity;
        for (std::size_t i = 0; i < other.size(); ++i) std::construct_at(begin_ + i, other[i]);
    }

    T* begin_ = nullptr;
    T* end_ = nullptr;
    T* limit_ = nullptr;
};

} // namespace ctlr::detail
