#pragma once

#include <ctlr/text/view.hpp>

#include <span>
#include <type_traits>
#include <vector>

namespace ctlr::detail {

// The latest bytes of a stream. With the heap it starts with that capacity, and can grow.
template <std::size_t Capacity, bool UsesHeap>
class window {
public:
    constexpr std::string_view text() const { return view_of(std::data(bytes_), size_); }
    // The offsets in the stream of its first byte, and after its last.
    constexpr std::size_t base() const { return base_; }
    constexpr std::size_t end() const { return base_ + size_; }

    // Write there, and then call `extend`.
    constexpr std::span<char> room() { return std::span<char>(bytes_).subspan(size_); }
    constexpr void extend(std::size_t count) { size_ += count; }

    constexpr void drop_before(std::size_t offset) {
        const std::size_t count = offset - base_;
        char* const bytes = std::data(bytes_);
        for (std::size_t i = count; i < size_; ++i) bytes[i - count] = bytes[i];
        size_ -= count;
        base_ = offset;
    }

    // Makes sure, if it can, that as many bytes can be added as were just moved.
    constexpr void grow_if_crowded() {
        if constexpr (UsesHeap) {
            if (room().size() <= size_) bytes_.resize(bytes_.empty() ? first_size() : 2 * bytes_.size(), '\0');
        }
    }

    constexpr void clear() { base_ = size_ = 0; }

private:
    static constexpr std::size_t first_size() {
        constexpr std::size_t affordable = 256; // a constant expression pays for each byte that it clears
        return std::is_constant_evaluated() ? affordable : Capacity;
    }

    std::conditional_t<UsesHeap, std::vector<char>, char[Capacity]> bytes_{};
    std::size_t size_ = 0;
    std::size_t base_ = 0;
};

} // namespace ctlr::detail
