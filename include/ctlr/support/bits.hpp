#pragma once

#include <ctlr/support/attributes.hpp>
#include <ctlr/support/buffer.hpp>

namespace ctlr::detail {

using word = unsigned long long;

inline constexpr int word_bits = 64;
inline constexpr word all_bits = ~word{0};

constexpr int words_for(int bits) { return (bits + word_bits - 1) / word_bits; }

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

// Names a set in a bit_sets, by the index of its first word.
using set_id = int;

// Every bit_sets starts with it, and nobody writes it. So a fresh cell of a buffer names the empty set.
inline constexpr set_id empty_set = 0;

// Sets of small numbers, each `width` words long, side by side.
template <storage S>
struct bit_sets : buffer<word, S> {
    int width = 0;

    constexpr bit_sets() = default;
    constexpr explicit bit_sets(int bits) : width(words_for(bits)) { this->extend(width); }

    // Adds empty sets, and returns the first. Each follows the one before at a distance of `width`.
    constexpr set_id add(int count = 1) {
        this->extend(count * width);
        return this->size - count * width;
    }
    constexpr set_id add_copy(const bit_sets& from, set_id set) {
        const set_id copy = add();
        for (int w = 0; w < width; ++w) this->at[copy + w] = from.at[set + w];
        return copy;
    }

    constexpr void insert(set_id set, int member) {
        this->at[set + member / word_bits] |= word{1} << member % word_bits;
    }
    constexpr void erase(set_id set, int member) {
        this->at[set + member / word_bits] &= ~(word{1} << member % word_bits);
    }
    constexpr bool contains(set_id set, int member) const {
        return (this->at[set + member / word_bits] >> member % word_bits & 1) != 0;
    }

    constexpr void clear(set_id set) {
        for (int w = 0; w < width; ++w) this->at[set + w] = 0;
    }
    // Returns whether `set` grew.
    constexpr bool unite(set_id set, const bit_sets& from, set_id other) {
        bool grew = false;
        for (int w = 0; w < width; ++w) {
            if ((from.at[other + w] & ~this->at[set + w]) == 0) continue;
            this->at[set + w] |= from.at[other + w];
            grew = true;
        }
        return grew;
    }
    constexpr void intersect(set_id set, set_id other) {
        for (int w = 0; w < width; ++w) this->at[set + w] &= this->at[other + w];
    }

    constexpr bool meet(set_id set, set_id other) const {
        for (int w = 0; w < width; ++w)
            if ((this->at[set + w] & this->at[other + w]) != 0) return true;
        return false;
    }

    constexpr int count(set_id set) const {
        int total = 0;
        for (int w = 0; w < width; ++w) total += count_bits(this->at[set + w]);
        return total;
    }
    // The least member that is at least `from`, or none.
    constexpr int next(set_id set, int from) const {
        word wanted = all_bits << from % word_bits;
        for (int w = from / word_bits; w < width; ++w) {
            const word members = this->at[set + w] & wanted;
            if (members != 0) return w * word_bits + lowest_bit(members);
            wanted = all_bits;
        }
        return none;
    }
};

} // namespace ctlr::detail
