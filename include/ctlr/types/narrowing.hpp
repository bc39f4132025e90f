#pragma once

// Whether a number keeps its value in another type.

#include <cfloat>
#include <type_traits>
#include <utility>

namespace ctlr::detail {

inline constexpr const char* misfit_message = "the number is out of range";

// Conversion to bool is a test against zero, which loses nothing that was meant.
template <class T>
concept number_type = std::is_arithmetic_v<T> && !std::is_same_v<T, bool>;

template <class T>
concept converts_as_number = number_type<T> || (std::is_enum_v<T> && std::is_convertible_v<T, int>);

// Rounding to the nearest floating-point number is no misfit, and a char is a byte whatever its sign.
template <class From, class To>
concept always_fits =
    requires { To{std::declval<From>()}; } || (std::is_floating_point_v<To> && !std::is_floating_point_v<From>) ||
    (sizeof(From) == 1 && sizeof(To) == 1 && (std::is_same_v<From, char> || std::is_same_v<To, char>));

template <class T>
constexpr bool is_negative([[maybe_unused]] T value) {
    if constexpr (std::is_signed_v<T>)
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
    constexpr int value_bits = 8 * static_cast<int>(sizeof(To)) - (std::is_signed_v<To> ? 1 : 0);
    // Half of the bound is exact in both types.
    constexpr auto half_bound = static_cast<From>(To{1} << (value_bits - 1));
    const bool above_lowest = std::is_signed_v<To> ? value / 2 >= -half_bound : value >= 0;
    if (!above_lowest || !(value / 2 < half_bound)) return false;
    const auto whole = static_cast<From>(static_cast<To>(value));
    return whole <= value && whole >= value;
}

// Infinity and NaN stay what they are.
template <class To, class From>
constexpr bool floating_fits_floating(From value) {
    constexpr auto largest_in = [](std::size_t size) {
        return size == sizeof(float)    ? static_cast<long double>(FLT_MAX)
               : size == sizeof(double) ? static_cast<long double>(DBL_MAX)
                                        : LDBL_MAX;
    };
    constexpr auto largest_source = static_cast<From>(largest_in(sizeof(From)));
    constexpr auto largest_target = static_cast<From>(largest_in(sizeof(To)));
    const From magnitude = value < 0 ? -value : value;
    return !(magnitude > largest_target && magnitude <= largest_source);
}

template <class To, class From>
constexpr bool number_fits(From value) {
    if constexpr (std::is_enum_v<From>)
        return number_fits<To>(static_cast<std::underlying_type_t<From>>(value));
    else if constexpr (!std::is_floating_point_v<From>)
        return integer_fits<To>(value);
    else if constexpr (std::is_floating_point_v<To>)
        return floating_fits_floating<To>(value);
    else
        return floating_fits_integer<To>(value);
}

} // namespace ctlr::detail
