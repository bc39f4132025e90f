#pragma once

// Eight bytes of text at once, in one word.

#include <ctlr/support/bits.hpp>

#include <cstdint>

namespace ctlr::detail {

inline constexpr int byte_bits = 8;
inline constexpr int word_bytes = word_bits / byte_bits;

// The byte in each of the eight places.
constexpr word in_each_byte(unsigned byte) { return word{0x0101010101010101} * byte; }

inline constexpr unsigned top_bit = 0x80;
inline constexpr word top_bits = in_each_byte(top_bit);

// The first byte is the lowest, on any processor. Optimisers make one load of this.
CTLR_INLINE constexpr word eight_bytes(const char* place) {
    const auto at = [place](int i) { return word{static_cast<unsigned char>(place[i])} << byte_bits * i; };
    return at(0) | at(1) | at(2) | at(3) | at(4) | at(5) | at(6) | at(7);
}

CTLR_INLINE constexpr std::uint32_t four_bytes(const char* place) {
    const auto at = [place](int i) { return std::uint32_t{static_cast<unsigned char>(place[i])} << byte_bits * i; };
    return at(0) | at(1) | at(2) | at(3);
}

// The place of the first byte that has a bit set; `marks` is not zero.
CTLR_INLINE constexpr int first_marked_byte(word marks) { return lowest_bit(marks) / byte_bits; }

} // namespace ctlr::detail
