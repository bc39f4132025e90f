#pragma once

// Decimal digits, several at a time, as a loop over each would mispredict the last. No function reads past `end`.
// Those called `append` add the digits at `place` to `total`, which may wrap, and return the end of those digits.

#include <ctlr/text/ascii.hpp>
#include <ctlr/text/vectors.hpp>
#include <ctlr/text/words.hpp>

#include <bit>

namespace ctlr::detail {

// Turns digits into their values, up to the first byte that is no digit.
template <class Word>
CTLR_INLINE constexpr Word digit_values(Word bytes) {
    return bytes - static_cast<Word>(in_each_byte('0'));
}

// Sets the top bit of the first byte that is no digit, and of no byte before it.
template <class Word>
CTLR_INLINE constexpr Word mark_non_digits(Word bytes) {
    const Word passes_nine = bytes + static_cast<Word>(in_each_byte(top_bit - 1 - '9'));
    return (digit_values(bytes) | passes_nine) & static_cast<Word>(top_bits);
}

// Each of these joins neighbours into a number in a field of twice the width.
template <class Word>
CTLR_INLINE constexpr Word join_ones(Word ones) {
    return ones * (1 + (10 << 8)) >> 8 & static_cast<Word>(0x00ff00ff00ff00ff);
}
template <class Word>
CTLR_INLINE constexpr Word join_pairs(Word pairs) {
    return pairs * (1 + (100 << 16)) >> 16 & static_cast<Word>(0x0000ffff0000ffff);
}
CTLR_INLINE constexpr word join_fours(word fours) { return fours * (1 + (word{10'000} << 32)) >> 32; }

// By exponent, up to Most, and modulo 2^64.
template <int Most>
struct power_table {
    std::uint64_t at[std::size_t{Most} + 1]{1};

    constexpr explicit power_table(std::uint64_t base) {
        for (int i = 1; i <= Most; ++i) at[i] = at[i - 1] * base;
    }
};

inline constexpr int most_digits_at_once = 16;
inline constexpr power_table<most_digits_at_once> small_powers_of_ten{10};

CTLR_INLINE constexpr const char* append_each_digit(const char* place, const char* end, std::uint64_t& total) {
    for (; place != end && decimal_digit(*place) <= 9; ++place) total = total * 10 + decimal_digit(*place);
    return place;
}

// Takes up to `most` digits of the word at `place`, and returns how many.
CTLR_INLINE constexpr int append_word(const char* place, std::ptrdiff_t most, std::uint64_t& total) {
    const word bytes = eight_bytes(place);
    const word marks = mark_non_digits(bytes);
    const int leading = marks == 0 ? word_bytes : first_marked_byte(marks);
    const int count = most < leading ? static_cast<int>(most) : leading;

    // The other bytes are shifted out, and leave leading zeros. It takes two steps, as no shift may be by the whole
    // word.
    const int half_shift = (word_bytes - count) * byte_bits / 2;
    const word ones = digit_values(bytes) << half_shift << half_shift;
    total = total * small_powers_of_ten.at[count] + join_fours(join_pairs(join_ones(ones)));
    return count;
}

// The digits stop at `last`, if not before.
constexpr const char* append_words(const char* place, const char* last, const char* end, std::uint64_t& total) {
    while (CTLR_FOR_SPEED && end - place >= word_bytes) {
        const int count = append_word(place, last - place, total);
        place += count;
        if (count < word_bytes) return place;
    }
    return append_each_digit(place, last, total);
}

#if CTLR_HAS_VECTORS
// To multiply by one is to divide a multiple of that power of five.
inline constexpr power_table<most_digits_at_once> inverse_powers_of_five{0xcccccccccccccccd};

// The number that sixteen digits spell.
CTLR_INLINE inline std::uint64_t join_vector(byte_vector ones) {
    using pair_vector = unsigned short __attribute__((vector_size(vector_bytes)));
    using four_vector = unsigned __attribute__((vector_size(vector_bytes)));
    using word_vector = word __attribute__((vector_size(vector_bytes)));

    const pair_vector pairs = reinterpret_cast<pair_vector>(ones) * (1 + (10 << 8)) >> 8;
    const auto scaled = reinterpret_cast<four_vector>(pairs * pair_vector{100, 1, 100, 1, 100, 1, 100, 1});
    const auto fours = reinterpret_cast<word_vector>((scaled & 0xffff) + (scaled >> 16));
    return join_fours(fours[0]) * 100'000'000 + join_fours(fours[1]);
}

CTLR_INLINE inline const char* append_digits(const char* place, const char* end, std::uint64_t& total) {
    if (end - place >= vector_bytes) [[likely]] {
        const byte_vector values = vector_at(place) - '0';
        const unsigned count = leading_marked_bytes(marks_of(reinterpret_cast<byte_vector>(values <= 9)));
        // The other bytes become trailing zeros, which are then divided off.
        const unsigned zeros = vector_bytes - count;
        const std::uint64_t padded = join_vector(values & first_bytes_only(count));
        total = total * small_powers_of_ten.at[count] + (padded >> zeros) * inverse_powers_of_five.at[zeros];
        place += count;
        if (count < vector_bytes) [[likely]]
            return place;
    }
    return append_each_digit(place, end, total);
}
#else
CTLR_INLINE inline const char* append_digits(const char* place, const char* end, std::uint64_t& total) {
    return append_words(place, end, end, total);
}
#endif

inline constexpr int few_digits = 3;

// Reads a number of up to few_digits digits, of which the first is at `place`. Returns null if there may be more.
CTLR_INLINE constexpr const char* read_few_digits(const char* begin, const char* place, const char* end,
                                                  std::uint32_t& value) {
    constexpr int size = sizeof(std::uint32_t);
    std::uint32_t bytes = 0;
    if (end - place >= size) [[likely]]
        bytes = four_bytes(place);
    else if (end - begin >= size) // a short text often ends in a number
        bytes = four_bytes(end - size) >> (size - (end - place)) * byte_bits;
    else
        return nullptr;

    const std::uint32_t marks = mark_non_digits(bytes);
    if (marks == 0) [[unlikely]]
        return nullptr;
    const auto mark = static_cast<unsigned>(std::countr_zero(marks));
    // The digits move to the top.
    constexpr unsigned mark_after_all = size * byte_bits + byte_bits - 1;
    value = join_pairs(join_ones(digit_values(bytes) << (mark_after_all - mark)));
    return place + mark / byte_bits;
}

} // namespace ctlr::detail
