#pragma once

#include <ctlr/drive/core/invariant.hpp>
#include <ctlr/support/growing_array.hpp>
#include <ctlr/types/lists.hpp>

#include <vector>

namespace ctlr::detail {

// A ring of held_tokens. With a fixed capacity it never uses the heap, and its owner must see to it that there is room.
template <class Token, int FixedCapacity = growing_capacity>
class token_queue {
public:
    CTLR_INLINE constexpr bool empty() const { return size_ == 0; }
    CTLR_INLINE constexpr std::size_t size() const { return size_; }
    CTLR_INLINE constexpr Token& operator[](std::size_t place) { return cells_[index_of(place)]; }
    CTLR_INLINE constexpr const Token& operator[](std::size_t place) const { return cells_[index_of(place)]; }
    constexpr Token& last() { return (*this)[size_ - 1]; }

    // These two return a clear token, for the caller to fill.
    CTLR_INLINE constexpr Token& add_last() {
        make_room();
        return (*this)[size_++];
    }
    constexpr Token& add_first() {
        make_room();
        first_ = index_of(capacity_ - 1);
        ++size_;
        return (*this)[0];
    }

    constexpr void drop_first() {
        CTLR_ASSERT(!empty());
        (*this)[0].clear();
        first_ = index_of(1);
        --size_;
    }
    constexpr void clear() {
        while (!empty()) drop_first();
    }

private:
    static constexpr bool grows = FixedCapacity == growing_capacity;

    CTLR_INLINE constexpr std::size_t index_of(std::size_t place) const {
        return first_ + place < capacity_ ? first_ + place : first_ + place - capacity_;
    }

    CTLR_INLINE constexpr void make_room() {
        if constexpr (grows)
            if (size_ == capacity_) [[unlikely]]
                grow();
        CTLR_ASSERT(size_ < capacity_);
    }

    CTLR_NOINLINE constexpr void grow() {
        constexpr std::size_t first_capacity = 16;
        std::vector<Token> larger(empty() ? first_capacity : 2 * size_);
        for (std::size_t place = 0; place < size_; ++place) larger[place].take((*this)[place]);
        cells_.swap(larger);
        capacity_ = cells_.size();
        first_ = 0;
    }

    either<grows, std::vector<Token>, Token[grows ? 1 : std::size_t{FixedCapacity}]> cells_;
    std::size_t capacity_ = FixedCapacity;
    std::size_t first_ = 0;
    std::size_t size_ = 0;
};

} // namespace ctlr::detail
