#pragma once

#include <ctlr/scan/numbers/integer.hpp>
#include <ctlr/scan/numbers/rounding.hpp>
#include <ctlr/scan/runs.hpp>

namespace ctlr::detail {

inline constexpr std::uint32_t small_powers_of_ten[] = {1,       10,        100,        1000,       10'000,
                                                        100'000, 1'000'000, 10'000'000, 100'000'000};

// Appends the digits at `place` to `total`, which may wrap, and returns their end. Where the bytes up to
// `readable_end` allow, it takes eight at a time, as a loop over each would mispredict the last.
CTLR_INLINE constexpr const char* read_digits(const char* place, const char* end, const char* readable_end,
                                              std::uint64_t& total) {
    while (CTLR_FOR_SPEED && readable_end - place >= 8) {
        constexpr word ones = 0x0101010101010101;
        word digits = eight_bytes(place) ^ ones * '0';
        const word others = (digits | (digits + ones * 0x76)) & ones * 0x80;
        const int leading = others == 0 ? 8 : lowest_bit(others) / 8,
                  count = end - place < leading ? static_cast<int>(end - place) : leading;
        // Neighbours are joined into pairs, then fours, then all eight.
        digits = digits << (32 - 4 * count) << (32 - 4 * count);
        digits = (digits * 10 + (digits >> 8)) & 0x00ff00ff00ff00ff;
        digits = (digits * 100 + (digits >> 16)) & 0x0000ffff0000ffff;
        total = total * small_powers_of_ten[count] + ((digits * 10'000 + (digits >> 32)) & 0xffffffff);
        place += count;
        if (count < 8) return place;
    }
    for (; place != end && decimal_digit(*place) <= 9; ++place) total = total * 10 + decimal_digit(*place);
    return place;
}

// Reads a signed exponent that fills [place, end), and adds it to `power`.
constexpr bool read_exponent(const char* place, const char* end, long long& power) {
    const bool negative = place != end && *place == '-';
    if (place != end && (negative || *place == '+')) ++place;
    if (place == end) return false;
    long long exponent = 0;
    for (; place != end; ++place) {
        if (decimal_digit(*place) > 9) return false;
        // Beyond this no number of digits can bring the value back in range.
        if (exponent < 100'000'000'000'000'000) exponent = exponent * 10 + decimal_digit(*place);
    }
    power += negative ? -exponent : exponent;
    return true;
}

// For what `round_quickly` could not take as it stood. The first 19 significant digits usually decide.
template <class T>
CTLR_NOINLINE constexpr std::uint64_t round_long_decimal(const char* first, const char* last, long long power) {
    std::uint64_t digits = 0, encoded = 0;
    long long dropped = 0;
    for (const char* place = first; place != last; ++place) {
        if (*place == '.') continue;
        if (digits < 1'000'000'000'000'000'000)
            digits = digits * 10 + decimal_digit(*place);
        else
            ++dropped;
    }
    // One unit of 19 digits is up to 16 of the 64th bit.
    if (digits == 0 || round_quickly<T>(digits, power + dropped, dropped == 0 ? 2 : 18, encoded)) return encoded;
    return round_exactly<T>(first, last, power);
}

// Reads all of `text`: an optional sign, digits with an optional point, and an optional exponent after e or E.
// A number too small for T becomes zero; one too large is out of range. Memory is readable up to `readable_end`.
template <class T>
CTLR_INLINE constexpr number_status read_floating(std::string_view text, T& value, const char* readable_end) {
    using format = float_format<T>;
    if (text.empty()) return number_status::malformed;
    const char* const end = text.data() + text.size();
    const bool negative = text[0] == '-';
    const char* const first = text.data() + (static_cast<int>(negative) | static_cast<int>(text[0] == '+'));

    std::uint64_t digits = 0;
    const char* last = read_digits(first, end, readable_end, digits);
    long long count = last - first, power = 0;
    if (last != end && *last == '.') {
        const char* const fraction = last + 1;
        last = read_digits(fraction, end, readable_end, digits);
        power = fraction - last, count -= power;
    }
    if (count == 0 || (last != end && ((*last | 0x20) != 'e' || !read_exponent(last + 1, end, power))))
        return number_status::malformed;

    std::uint64_t encoded = 0;
#ifdef __OPTIMIZE_SIZE__
    encoded = round_exactly<T>(first, last, power);
#else
    if (count > 19 || (digits != 0 && !round_quickly<T>(digits, power, 2, encoded))) [[unlikely]]
        encoded = round_long_decimal<T>(first, last, power);
#endif
    if (encoded >= format::infinity) return number_status::out_of_range;
    encoded |= std::uint64_t{negative} << (8 * sizeof(T) - 1);
    value = std::bit_cast<T>(static_cast<typename format::bits>(encoded));
    return number_status::ok;
}

} // namespace ctlr::detail
