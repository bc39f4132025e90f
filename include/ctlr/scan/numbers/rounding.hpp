#pragma once

// From a decimal to the nearest IEEE 754 number, ties to even. Only integers are used, so neither the locale nor the
// rounding mode matters, and the result is the same in constant expressions.

#include <ctlr/scan/numbers/big_number.hpp>
#include <ctlr/support/attributes.hpp>

#include <type_traits>

namespace ctlr::detail {

template <class T>
struct float_format {
    static_assert(sizeof(T) == 4 || sizeof(T) == 8, "ctlr: only float and double are converted by themselves; give "
                                                    "the token a `static T convert(std::string_view)`");
    static constexpr bool wide = sizeof(T) == 8;
    using bits = std::conditional_t<wide, std::uint64_t, std::uint32_t>;

    static constexpr int precision = wide ? 53 : 24, bias = wide ? 1023 : 127;
    static constexpr std::uint64_t infinity = std::uint64_t{2 * bias + 1} << (precision - 1);
    // Up to 19 digits times a power of ten outside these bounds round to zero, or overflow.
    static constexpr int least_power = wide ? -343 : -65, greatest_power = wide ? 308 : 38;
    // No midpoint between two numbers has more significant digits.
    static constexpr int decisive_digits = wide ? 770 : 115;
    static constexpr int limbs = wide ? 86 : 16;

    // The encoding of significand * 2^(exponent - precision + 1). A carry out of the significand raises the exponent.
    static constexpr std::uint64_t encode(std::uint64_t significand, int exponent) {
        return (static_cast<std::uint64_t>(exponent + bias - 1) << (precision - 1)) + significand;
    }
};

// Rounds the digits in [place, end), among which may be a point, times 10^power, by long division.
template <class T>
CTLR_COLD constexpr std::uint64_t round_exactly(const char* place, const char* end, long long power) {
    using format = float_format<T>;
    big_number<format::limbs> numerator, denominator;
    int digits = 0;
    bool inexact = false;
    for (; place != end; ++place) {
        if (*place == '.' || (digits == 0 && *place == '0')) continue;
        if (digits < format::decisive_digits)
            numerator.multiply_add(10, static_cast<std::uint32_t>(*place - '0')), ++digits;
        else
            inexact = inexact || *place != '0', ++power;
    }
    if (digits == 0 || power + digits < format::least_power + 19) return 0;
    if (power + digits > format::greatest_power + 1) return format::infinity;

    int exponent = static_cast<int>(power);
    denominator.multiply_add(0, 1);
    if (exponent > 0)
        numerator.multiply_by_power_of_five(exponent);
    else
        denominator.multiply_by_power_of_five(-exponent);
    const int excess = numerator.bits() - denominator.bits();
    numerator.shift_left(-excess), denominator.shift_left(excess), exponent += excess;
    // The quotient lies between 1/2 and 2. Its leading one is taken here.
    while (!numerator.try_subtract(denominator)) numerator.shift_left(1), --exponent;

    int wanted = format::precision; // further bits, the last of which decides the rounding
    if (exponent < 1 - format::bias) wanted -= 1 - format::bias - exponent, exponent = 1 - format::bias;
    if (wanted < 0) return 0;
    std::uint64_t quotient = 1;
    for (; wanted > 0; --wanted)
        numerator.shift_left(1), quotient = quotient * 2 + (numerator.try_subtract(denominator) ? 1 : 0);
    const bool up = (quotient & 1) != 0 && (inexact || numerator.size != 0 || (quotient & 2) != 0);
    return format::encode((quotient >> 1) + (up ? 1 : 0), exponent);
}

// The leading 64 bits of each power of ten, rounded down. They are those of the power of five.
template <class T>
struct powers_of_ten {
    using format = float_format<T>;
    std::uint64_t at[static_cast<unsigned>(format::greatest_power - format::least_power + 1)]{};

    constexpr powers_of_ten() {
        big_number<format::limbs> rising, falling;
        rising.multiply_add(0, 1), falling.multiply_add(0, 1), falling.shift_left(64 - format::least_power * 7 / 3);
        for (int power = -1; power >= format::least_power; --power)
            falling.divide(5), at[power - format::least_power] = falling.leading_bits();
        for (int power = 0; power <= format::greatest_power; ++power)
            at[power - format::least_power] = rising.leading_bits(), rising.multiply_add(5, 0);
    }
};

template <class T>
inline constexpr powers_of_ten<T> powers_of_ten_for{};

constexpr std::uint64_t high_product(std::uint64_t a, std::uint64_t b) {
#ifdef __SIZEOF_INT128__
    return static_cast<std::uint64_t>(static_cast<__uint128_t>(a) * b >> 64);
#else
    const std::uint64_t half = 0xffffffff, cross = (a >> 32) * (b & half) + ((a & half) * (b & half) >> 32);
    return (a >> 32) * (b >> 32) + (cross >> 32) + (((a & half) * (b >> 32) + (cross & half)) >> 32);
#endif
}

// Rounds digits * 10^power with one multiplication, after Eisel and Lemire. `digits` is not zero, and the true
// product is less than `doubt` units of its 64th bit above the computed one. Returns false if that leaves the
// rounding open, which it does for about one number in a thousand, or if the result is not a normal number.
template <class T>
CTLR_INLINE constexpr bool round_quickly(std::uint64_t digits, long long power, std::uint64_t doubt,
                                         std::uint64_t& encoded) {
    using format = float_format<T>;
    if (power < format::least_power || power > format::greatest_power) return false;
    const int spare = std::countl_zero(digits);
    const std::uint64_t product = high_product(digits << spare, powers_of_ten_for<T>.at[power - format::least_power]);
    const int top = static_cast<int>(product >> 63), dropped = 63 + top - format::precision;
    const std::uint64_t half = std::uint64_t{1} << (dropped - 1), rest = product & (2 * half - 1);
    // 217706 / 2^16 is log2(10), closely enough for these powers.
    const int exponent = (static_cast<int>(power) * 217706 >> 16) + 63 - spare + top;
    if (half - rest < doubt || exponent < 1 - format::bias) return false;
    encoded = format::encode(((product >> (dropped - 1)) + 1) >> 1, exponent);
    return true;
}

} // namespace ctlr::detail
