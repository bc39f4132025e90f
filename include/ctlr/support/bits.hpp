#pragma once

#include <ctlr/support/attributes.hpp>
#include <ctlr/support/buffer.hpp>

namespace ctlr::detail {

using word = unsigned long long;

constexpr int words_for(int bits) { return (bits + 63) / 64; }

// The index of the lowest set bit; `bits` is not zero.
constexpr int lowest_bit(word bits) {
#if CTLR_HAS_GNU_EXTENSIONS
    return __builtin_ctzll(bits);
#else
    int index = 0;
    for (; (bits & 1) == 0; bits >>= 1) ++index;
    return index;
#endif
}

constexpr int count_bits(word bits) {
#if CTLR_HAS_GNU_EXTENSIONS
    return __builtin_popcountll(bits);
#else
    int count = 0;
    for (; bits != 0; bits &= bits - 1) ++count;
    return count;
#endif
}

// Bit sets of one width, side by side. A set is named by the offset of its first word, and
// set 0 is the empty set, which nobody writes.
template <storage S>
struct bit_sets : buffer<word, S> {
    int width = 0;

    constexpr bit_sets() = default;
    constexpr explicit bit_sets(int bits) : width(words_for(bits)) { this->extend(width); }

    constexpr int add() {
        this->extend(width);
        return this->size - width;
    }
    constexpr int add_copy(const bit_sets& from, int set) {
        const int copy = add();
        for (int w = 0; w < width; ++w) this->at[copy + w] = from.at[set + w];
        return copy;
    }
    constexpr void insert(int set, int bit) { this->at[set + (bit >> 6)] |= word{1} << (bit & 63); }
    constexpr void erase(int set, int bit) { this->at[set + (bit >> 6)] &= ~(word{1} << (bit & 63)); }
    constexpr bool contains(int set, int bit) const { return (this->at[set + (bit >> 6)] >> (bit & 63) & 1) != 0; }

    constexpr void clear(int set) {
        for (int w = 0; w < width; ++w) this->at[set + w] = 0;
    }
    // Returns whether `set` grew.
    constexpr bool unite(int set, const bit_sets& from, int other) {
        word gained = 0;
        for (int w = 0; w < width; ++w)
            gained |= from.at[other + w] & ~this->at[set + w], this->at[set + w] |= from.at[other + w];
        return gained != 0;
    }
    constexpr int count(int set) const {
        int total = 0;
        for (int w = 0; w < width; ++w) total += count_bits(this->at[set + w]);
        return total;
    }
    // The least member that is at least `from`, or -1.
    constexpr int next(int set, int from) const {
        for (int w = from >> 6; w < width; ++w) {
            const word rest = this->at[set + w] & (w == from >> 6 ? ~word{0} << (from & 63) : ~word{0});
            if (rest != 0) return w * 64 + lowest_bit(rest);
        }
        return -1;
    }
};

} // namespace ctlr::detail
