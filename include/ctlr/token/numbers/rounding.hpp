#pragma once

// From a decimal to the encoding of the nearest IEEE 754 number, with ties to even. Only integers are used, so neither
// the locale nor the rounding mode matters, and the result is the same in constant expressions.

#include <ctlr/support/attributes.hpp>
#include <ctlr/text/ascii.hpp>
#include <ctlr/token/numbers/big_number.hpp>

#include <type_traits>

namespace ctlr::detail {

// Any number of this many digits fits in 64 bits.
inline constexpr int digits_in_a_word = 19;

template <class T>
struct float_format {
    static_assert(sizeof(T) == 4 || sizeof(T) == 8, "ctlr: only float and double are converted by themselves; give "
                                                    "the token a `static T convert(std::string_view)`");
    static constexpr bool is_double = sizeof(T) == 8;
    using bits = std::conditional_t<is_double, std::uint64_t, std::uint32_t>;

    static constexpr int sign_bit = is_double ? 63 : 31;
    static constexpr int precision = is_double ? 53 : 24;
    static constexpr int bias = is_double ? 1023 : 127;
    static constexpr int least_normal_exponent = 1 - bias;
    static constexpr std::uint64_t infinity = std::uint64_t{2 * bias + 1} << (precision - 1);

    // Up to digits_in_a_word digits, times a power of ten outside these bounds, round to zero or overflow.
    static constexpr int least_power = is_double ? -343 : -65;
    static constexpr int greatest_power = is_double ? 308 : 38;

    // No midpoint between two neighbouring numbers has more significant digits than this.
    static constexpr int decisive_digits = is_double ? 770 : 115;
    // It has room for that many digits, and for the largest power of five that round_exactly divides them by.
    using number = big_number<is_double ? 86 : 16>;

    // The encoding of significand * 2^(exponent - precision + 1). A carry out of the significand raises the exponent.
    static constexpr std::uint64_t encode(std::uint64_t significand, int exponent) {
        return (static_cast<std::uint64_t>(exponent + bias - 1) << (precision - 1)) + significand;
    }
};

// Rounds numerator / denominator * 2^exponent by long division. `is_inexact` says that the numerator is a little low.
template <class T, class Number>
CTLR_COLD constexpr std::uint64_t round_quotient(Number& numerator, Number& denominator, int exponent,
                                                 bool is_inexact) {
    using format = float_format<T>;
    const int excess = numerator.bits() - denominator.bits();
    numerator.multiply_by_power_of_two(-excess);
    denominator.multiply_by_power_of_two(excess);
    exponent += excess;

    // The quotient now lies between 1/2 and 2. Its leading one is taken here.
    for (; !numerator.try_subtract(denominator); --exponent) numerator.multiply_by_power_of_two(1);

    // The last of the further bits decides the rounding. A subnormal number has fewer.
    const int missing = exponent < format::least_normal_exponent ? format::least_normal_exponent - exponent : 0;
    if (missing > format::precision) return 0;
    std::uint64_t quotient = 1;
    for (int bit = missing; bit < format::precision; ++bit) {
        numerator.multiply_by_power_of_two(1);
        quotient = quotient * 2 + (numerator.try_subtract(denominator) ? 1 : 0);
    }

    const std::uint64_t significand = quotient / 2;
    const bool reaches_half = quotient % 2 != 0;
    const bool passes_half = reaches_half && (is_inexact || !numerator.is_zero());
    const bool rounds_up = passes_half || (reaches_half && significand % 2 != 0);
    return format::encode(significand + (rounds_up ? 1 : 0), exponent + missing);
}

// Rounds the digits from `place` to `end`, among which may be a point, times 10^power.
template <class T>
CTLR_COLD constexpr std::uint64_t round_exactly(const char* place, const char* end, long long power) {
    using format = float_format<T>;
    typename format::number numerator(0);
    int digits = 0;
    bool is_inexact = false;
    for (; place != end; ++place) {
        if (*place == '.' || (digits == 0 && *place == '0')) continue;
        if (digits < format::decisive_digits) {
            numerator.multiply_add(10, decimal_digit(*place));
            ++digits;
        } else {
            is_inexact = is_inexact || *place != '0';
            ++power;
        }
    }
    if (digits == 0 || power + digits < format::least_power + digits_in_a_word) return 0;
    if (power + digits > format::greatest_power + 1) return format::infinity;

    // 10^n is 5^n * 2^n.
    const int exponent = static_cast<int>(power);
    typename format::number denominator(1);
    numerator.multiply_by_power_of_five(exponent);
    denominator.multiply_by_power_of_five(-exponent);
    return round_quotient<T>(numerator, denominator, exponent, is_inexact);
}

// The leading 64 bits of some powers of ten, rounded down. They are those of the power of five. Any power is the
// product of a near one and a far one, and most numbers need only the first.
template <class T>
struct powers_of_ten {
    using format = float_format<T>;
    static constexpr int stride = 64; // from one far power to the next
    static constexpr int least_near = -40;
    static constexpr int least_far = (format::least_power - least_near - stride + 1) / stride * stride;
    static constexpr int far_count = (format::greatest_power - least_near - least_far) / stride + 1;

    std::uint64_t near_ones[stride]{};
    std::uint64_t far_ones[static_cast<unsigned>(far_count)]{};

    constexpr powers_of_ten() {
        for (int i = 0; i < stride; ++i) near_ones[i] = leading_bits_of(least_near + i);
        for (int i = 0; i < far_count; ++i) far_ones[i] = leading_bits_of(least_far + i * stride);
    }

private:
    static constexpr std::uint64_t leading_bits_of(int power) {
        typename format::number value(1);
        value.multiply_by_power_of_five(power);
        // Each division by five loses less than 7/3 of a bit, and 64 must be left after the last.
        if (power < 0) value.multiply_by_power_of_two(64 - power * 7 / 3);
        for (; power < 0; ++power) value.divide(5);
        return value.leading_bits();
    }
};

template <class T>
inline constexpr powers_of_ten<T> powers_of_ten_for{};

// The upper 64 bits of a * b.
constexpr std::uint64_t high_product(std::uint64_t a, std::uint64_t b) {
#if CTLR_HAS_GNU_EXTENSIONS && defined(__SIZEOF_INT128__)
    return static_cast<std::uint64_t>(static_cast<__uint128_t>(a) * b >> 64);
#else
    constexpr int half = 32;
    constexpr std::uint64_t low_half = 0xffffffff;
    const std::uint64_t lowest = (a & low_half) * (b & low_half);
    const std::uint64_t one_cross = (a >> half) * (b & low_half) + (lowest >> half);
    const std::uint64_t other_cross = (a & low_half) * (b >> half) + (one_cross & low_half);
    return (a >> half) * (b >> half) + (one_cross >> half) + (other_cross >> half);
#endif
}

// For round_quickly: the true product is less than this many units of its 64th bit above the computed one. One unit of
// the last of digits_in_a_word digits is up to 16 of those.
inline constexpr std::uint64_t error_of_all_digits = 2;
inline constexpr std::uint64_t error_of_first_digits = error_of_all_digits + 16;

// Of the highest bit of 10^power.
constexpr int binary_exponent_of(int power) {
    // log2(10) in fixed point, closely enough for these powers.
    constexpr int log2_of_ten = 217706;
    constexpr int fraction_bits = 16;
    return power * log2_of_ten >> fraction_bits;
}

// Rounds digits * 10^power, mostly with one multiplication, after Eisel and Lemire. `digits` is not zero. Returns false
// if the error leaves the rounding open, which it does for about one number in a thousand, or if the result is
// subnormal.
template <class T>
CTLR_INLINE constexpr bool round_quickly(std::uint64_t digits, long long power, std::uint64_t most_error,
                                         std::uint64_t& encoded) {
    using format = float_format<T>;
    using powers = powers_of_ten<T>;
    constexpr int highest_bit = 63;

    const int spare = std::countl_zero(digits);
    digits <<= spare;
    int exponent = highest_bit - spare;
    if (power < powers::least_near || power >= powers::least_near + powers::stride) [[unlikely]] {
        if (power < format::least_power || power > format::greatest_power) return false;
        const int index = static_cast<int>(power - powers::least_near - powers::least_far) / powers::stride;
        const int far_power = powers::least_far + index * powers::stride;
        digits = high_product(digits, powers_of_ten_for<T>.far_ones[index]);
        const int is_full = static_cast<int>(digits >> highest_bit);
        digits <<= 1 - is_full;
        exponent += binary_exponent_of(far_power) + is_full;
        power -= far_power;
        most_error = 2 * most_error + error_of_all_digits;
    }
    const std::uint64_t product = high_product(digits, powers_of_ten_for<T>.near_ones[power - powers::least_near]);

    // Both factors have their highest bit set, so the product has its own there or one lower.
    const int carry = static_cast<int>(product >> highest_bit);
    exponent += binary_exponent_of(static_cast<int>(power)) + carry;
    const int dropped_bits = highest_bit + carry - format::precision;
    const std::uint64_t half = std::uint64_t{1} << (dropped_bits - 1);
    const std::uint64_t dropped = product & (2 * half - 1);
    // The true product is never lower, so only one at or just under the half is in doubt. Above the half, the
    // subtraction wraps to a large number.
    if (half - dropped < most_error || exponent < format::least_normal_exponent) return false;

    const std::uint64_t with_rounding_bit = product >> (dropped_bits - 1);
    encoded = format::encode((with_rounding_bit + 1) / 2, exponent);
    return true;
}

} // namespace ctlr::detail
