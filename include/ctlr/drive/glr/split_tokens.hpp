#pragma once

#include <ctlr/support/attributes.hpp>

#include <cstddef>
#include <vector>

namespace ctlr::detail {

// The tokens since a split. They lie in pages, so that very many need no room twice over while they grow.
template <class Token>
class split_tokens {
public:
    CTLR_INLINE constexpr std::size_t size() const { return size_; }
    CTLR_INLINE constexpr Token& operator[](std::size_t place) { return pages_[place / page_size][place % page_size]; }
    constexpr Token& last() { return (*this)[size_ - 1]; }

    // Returns a clear token, for the caller to fill.
    CTLR_INLINE constexpr Token& add_last() {
        if (size_ == made_) [[unlikely]]
            make_one();
        return (*this)[size_++];
    }

    constexpr void clear() {
        while (size_ > 0) (*this)[--size_].clear();
    }

private:
    static constexpr std::size_t page_size = 1024;

    CTLR_NOINLINE constexpr void make_one() {
        if (made_ == pages_.size() * page_size) pages_.emplace_back();
        pages_.back().emplace_back();
        ++made_;
    }

    std::vector<std::vector<Token>> pages_;
    std::size_t made_ = 0;
    std::size_t size_ = 0;
};

} // namespace ctlr::detail
