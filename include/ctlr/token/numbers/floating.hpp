#pragma once

#include <ctlr/token/numbers/digits.hpp>
#include <ctlr/token/numbers/integer.hpp>
#include <ctlr/token/numbers/rounding.hpp>

namespace ctlr::detail {

// Reads an exponent, from its `e` to the end, and adds it to `power`. Returns false if that is no exponent.
constexpr bool read_exponent(const char* place, const char* end, long long& power) {
    // Beyond this, no number of digits can bring the value back in range.
    constexpr long long as_good_as_infinite = 100'000'000'000'000'000;

    if ((*place++ | small_letter_bit) != 'e') return false;
    const bool is_negative = read_sign(place, end);
    if (place == end) return false;
    long long exponent = 0;
    for (; place != end; ++place) {
        if (decimal_digit(*place) > 9) return false;
        if (exponent < as_good_as_infinite) exponent = exponent * 10 + decimal_digit(*place);
    }
    power += is_negative ? -exponent : exponent;
    return true;
}

// For what round_quickly could not take as it stood. The first digits usually decide all the same.
template <class T>
CTLR_COLD constexpr std::uint64_t round_long_decimal(const char* first, const char* last, long long power) {
    constexpr std::uint64_t least_with_no_room = 1'000'000'000'000'000'000; // it has digits_in_a_word digits
    std::uint64_t digits = 0;
    long long dropped = 0;
    for (const char* place = first; place != last; ++place) {
        if (*place == '.') continue;
        if (digits < least_with_no_room)
            digits = digits * 10 + decimal_digit(*place);
        else
            ++dropped;
    }
    if (digits == 0) return 0;

    std::uint64_t encoded = 0;
    const std::uint64_t most_error = dropped == 0 ? error_of_all_digits : error_of_first_digits;
    return round_quickly<T>(digits, power + dropped, most_error, encoded) ? encoded
                                                                          : round_exactly<T>(first, last, power);
}

// Reads all of the text: an optional sign, digits with an optional point, and an optional exponent after e or E.
// A number too small for T becomes zero, and one too large is out of range. Memory is readable up to `readable_end`.
template <class T>
CTLR_INLINE constexpr number_status read_floating(std::string_view text, T& value, const char* readable_end) {
    using format = float_format<T>;
    if (text.empty()) return number_status::malformed;
    const char* const end = text.data() + text.size();
    // Not read_sign, whose branch would be mispredicted on real data.
    const bool is_negative = text[0] == '-';
    const char* const first = text.data() + (static_cast<int>(is_negative) | static_cast<int>(text[0] == '+'));

    // The number is digits * 10^power.
    std::uint64_t digits = 0;
    long long power = 0;
    const char* last = append_words(first, end, readable_end, digits);
    long long digit_count = last - first;
    if (last != end && *last == '.') {
        const char* const fraction = last + 1;
        last = append_words(fraction, end, readable_end, digits);
        digit_count += last - fraction;
        power -= last - fraction;
    }
    if (digit_count == 0 || (last != end && !read_exponent(last, end, power))) return number_status::malformed;

    std::uint64_t encoded = 0;
#ifdef __OPTIMIZE_SIZE__
    encoded = round_exactly<T>(first, last, power); // which needs no table
#else
    const bool is_rounded = digit_count <= digits_in_a_word &&
                            (digits == 0 || round_quickly<T>(digits, power, error_of_all_digits, encoded));
    if (!is_rounded) [[unlikely]]
        encoded = round_long_decimal<T>(first, last, power);
#endif
    if (encoded >= format::infinity) return number_status::out_of_range;
    encoded |= std::uint64_t{is_negative} << format::sign_bit;
    value = std::bit_cast<T>(static_cast<typename format::bits>(encoded));
    return number_status::ok;
}

} // namespace ctlr::detail
