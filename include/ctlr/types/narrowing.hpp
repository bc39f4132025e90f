#pragma once

// Whether a number keeps its value in another type.

#include <cfloat>
#include <type_traits>
#include <utility>

namespace ctlr::detail {

inline constexpr const char* misfit_message = "the number is out of range";

// The standard's traits may not know an extended type such as __int128, so these ask what a type can do. Conversion to
// bool is a test against zero, which loses nothing that was meant.
template <class T>
concept number_type = !__is_class(T) && !__is_union(T) && !__is_enum(T) && !std::is_same_v<T, bool> &&
                      requires(T value) { static_cast<int>(value * value < value); };
template <class T>
concept whole_type = number_type<T> && requires(T value) { value % value; };
template <class T>
concept floating_type = number_type<T> && !whole_type<T>;
template <class T>
concept signed_type = static_cast<T>(-1) < static_cast<T>(0);

template <class T>
concept converts_as_number = number_type<T> || (std::is_enum_v<T> && std::is_convertible_v<T, int>);

// Rounding to the nearest floating-point number is no misfit, and a char is a byte whatever its sign.
template <class From, class To>
concept always_fits =
    requires { To{std::declval<From>()}; } ||
    (floating_type<To> && !floating_type<From> && sizeof(To) >= sizeof(float) && sizeof(From) <= sizeof(long long)) ||
    (sizeof(From) == 1 && sizeof(To) == 1 && (std::is_same_v<From, char> || std::is_same_v<To, char>));

template <class T>
constexpr bool is_negative([[maybe_unused]] T value) {
    if constexpr (signed_type<T>)
        return value < 0;
    else
        return false;
}

template <class To, class From>
constexpr bool integer_fits(From value) {
    if constexpr (std::is_same_v<To, char>) {
        return integer_fits<signed char>(value) || integer_fits<unsigned char>(value);
    } else {
        const auto converted = static_cast<To>(value);
        return static_cast<From>(converted) == value && is_negative(converted) == is_negative(value);
    }
}

// Only a whole number fits. The comparisons are written to refuse NaN, and to avoid -Wfloat-equal.
template <class To, class From>
constexpr bool floating_fits_integer(From value) {
    constexpr int value_bits = 8 * static_cast<int>(sizeof(To)) - (signed_type<To> ? 1 : 0);
    // Half of the bound is exact in both types.
    constexpr auto half_bound = static_cast<From>(To{1} << (value_bits - 1));
    const bool above_lowest = signed_type<To> ? value / 2 >= -half_bound : value >= 0;
    if (!above_lowest || !(value / 2 < half_bound)) return false;
    const auto whole = static_cast<From>(static_cast<To>(value));
    return whole <= value && whole >= value;
}

// Halving tells a finite number from infinity and NaN, in any floating-point type.
template <class T>
constexpr bool is_finite(T value) {
    const T magnitude = value < 0 ? -value : value;
    return magnitude < 1 || magnitude / 2 < magnitude;
}

// Infinity and NaN stay what they are.
template <class To, class From>
constexpr bool fits_floating(From value) {
    if constexpr (floating_type<From>)
        if (!is_finite(value)) return true;
    // A constant expression must not overflow, so the standard's types are compared with their bounds.
    if constexpr (std::is_same_v<To, float> || std::is_same_v<To, double>) {
        constexpr auto largest = static_cast<long double>(std::is_same_v<To, float> ? double{FLT_MAX} : DBL_MAX);
        return static_cast<long double>(value) <= largest && static_cast<long double>(value) >= -largest;
    } else {
        return is_finite(static_cast<To>(value));
    }
}

template <class To, class From>
constexpr bool number_fits(From value) {
    if constexpr (std::is_enum_v<From>)
        return number_fits<To>(static_cast<std::underlying_type_t<From>>(value));
    else if constexpr (floating_type<To>)
        return fits_floating<To>(value);
    else if constexpr (whole_type<From>)
        return integer_fits<To>(value);
    else
        return floating_fits_integer<To>(value);
}

} // namespace ctlr::detail
