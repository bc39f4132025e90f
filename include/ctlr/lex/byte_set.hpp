#pragma once

#include <ctlr/support/bits.hpp>

namespace ctlr::detail {

inline constexpr int byte_count = 256;

// Its operators spell out the four words, as a loop would cost a constant evaluator several times as much.
struct byte_set {
    static constexpr int word_count = byte_count / word_bits;

    word at[word_count];

    // Both ends are in the set.
    static constexpr byte_set between(int low, int high) {
        byte_set set{};
        for (int w = low / word_bits; w <= high / word_bits; ++w) set.at[w] = all_bits;
        set.at[low / word_bits] &= all_bits << low % word_bits;
        set.at[high / word_bits] &= all_bits >> (word_bits - 1 - high % word_bits);
        return set;
    }

    constexpr byte_set operator|(const byte_set& b) const {
        return {{at[0] | b.at[0], at[1] | b.at[1], at[2] | b.at[2], at[3] | b.at[3]}};
    }
    constexpr byte_set operator&(const byte_set& b) const {
        return {{at[0] & b.at[0], at[1] & b.at[1], at[2] & b.at[2], at[3] & b.at[3]}};
    }
    constexpr byte_set operator~() const { return {{~at[0], ~at[1], ~at[2], ~at[3]}}; }
    constexpr bool operator==(const byte_set& b) const {
        return at[0] == b.at[0] && at[1] == b.at[1] && at[2] == b.at[2] && at[3] == b.at[3];
    }

    // Each byte that is in the set while the one below it is not, or the other way round.
    constexpr byte_set cuts() const {
        constexpr int top = word_bits - 1;
        return {{at[0] ^ at[0] << 1, at[1] ^ (at[1] << 1 | at[0] >> top), at[2] ^ (at[2] << 1 | at[1] >> top),
                 at[3] ^ (at[3] << 1 | at[2] >> top)}};
    }

    // With each ASCII letter in both cases.
    constexpr byte_set in_either_case() const {
        constexpr int letters_word = 'A' / word_bits;
        constexpr int case_distance = 'a' - 'A';
        constexpr word capitals = all_bits << 'A' % word_bits & all_bits >> (word_bits - 1 - 'Z' % word_bits);
        const word letters = (at[letters_word] | at[letters_word] >> case_distance) & capitals;
        byte_set both = *this;
        both.at[letters_word] |= letters | letters << case_distance;
        return both;
    }

    constexpr bool empty() const { return (at[0] | at[1] | at[2] | at[3]) == 0; }
    constexpr bool meets(const byte_set& b) const {
        return ((at[0] & b.at[0]) | (at[1] & b.at[1]) | (at[2] & b.at[2]) | (at[3] & b.at[3])) != 0;
    }
    constexpr bool contains(int byte) const { return (at[byte / word_bits] >> byte % word_bits & 1) != 0; }
    constexpr void insert(int byte) { at[byte / word_bits] |= word{1} << byte % word_bits; }

    // The least member that is at least `from`, or none.
    constexpr int next(int from) const {
        word wanted = all_bits << from % word_bits;
        for (int w = from / word_bits; w < word_count; ++w) {
            if ((at[w] & wanted) != 0) return w * word_bits + lowest_bit(at[w] & wanted);
            wanted = all_bits;
        }
        return none;
    }
};

} // namespace ctlr::detail
