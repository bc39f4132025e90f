#pragma once

#include <ctlr/support/attributes.hpp>
#include <ctlr/text/ascii.hpp>
#include <ctlr/text/number_form.hpp>

#include <string_view>
#include <type_traits>

namespace ctlr::detail {

enum class number_status { ok, malformed, out_of_range };

// Moves past a sign, if there is one, and returns whether it is a minus.
constexpr bool read_sign(const char*& place, const char* end) {
    const bool is_negative = place != end && *place == '-';
    if (place != end && (is_negative || *place == '+')) ++place;
    return is_negative;
}

// Moves past a 0x or a 0b that something follows, and returns the base.
constexpr unsigned read_base(const char*& place, const char* end) {
    if (end - place <= 2 || place[0] != '0') return 10;
    const int letter = place[1] | small_letter_bit;
    if (letter != 'x' && letter != 'b') return 10;
    place += 2;
    return letter == 'x' ? 16 : 2;
}

// Moves past the prefix of this base, if something follows it.
constexpr void skip_prefix(const char*& place, const char* end, int base) {
    if (end - place > 2 && place[0] == '0' && (place[1] | small_letter_bit) == prefix_letter_of(base)) place += 2;
}

// Reads all of the text: an optional sign, an optional prefix, and digits.
template <int Base = number_form::by_prefix, class T>
CTLR_NOINLINE constexpr number_status read_any_integer(std::string_view text, T& value) {
    // At least unsigned, so that nothing is promoted to int.
    using magnitude = std::common_type_t<std::make_unsigned_t<T>, unsigned>;
    constexpr auto all_ones = static_cast<std::make_unsigned_t<T>>(-1);
    constexpr magnitude largest_positive = std::is_signed_v<T> ? all_ones / 2 : all_ones;
    constexpr magnitude largest_negative = std::is_signed_v<T> ? largest_positive + 1 : 0;

    const char* place = text.data();
    const char* const end = place + text.size();
    const bool is_negative = read_sign(place, end);
    if (place == end) return number_status::malformed;
    if constexpr (Base != number_form::by_prefix) skip_prefix(place, end, Base);
    const unsigned base = Base == number_form::by_prefix ? read_base(place, end) : Base;

    // The most that can take one more digit. The divisors are constants, as a small processor may not divide.
    constexpr auto most = static_cast<magnitude>(-1);
    constexpr unsigned other_base = Base == number_form::by_prefix ? 2 : Base;
    const magnitude safe = base == 10 ? most / 10 : base == 16 ? most / 16 : most / other_base;

    magnitude total = 0;
    bool has_wrapped = false;
    for (; place != end; ++place) {
        const unsigned digit = digit_value(*place);
        if (digit >= base) return number_status::malformed;
        has_wrapped |= total > safe;
        total = total * base + digit;
        has_wrapped |= total < digit;
    }
    if (has_wrapped || total > (is_negative ? largest_negative : largest_positive)) return number_status::out_of_range;
    value = static_cast<T>(is_negative ? 0 - total : total);
    return number_status::ok;
}

// The same in far less code, for a text of decimal digits alone.
template <class T>
CTLR_NOINLINE constexpr number_status read_plain_integer(std::string_view digits, T& value) {
    using magnitude = std::common_type_t<std::make_unsigned_t<T>, unsigned>;
    constexpr auto all_ones = static_cast<std::make_unsigned_t<T>>(-1);
    constexpr magnitude largest = std::is_signed_v<T> ? all_ones / 2 : all_ones;

    magnitude total = 0;
    for (const char c : digits) {
        if (total > largest / 10 || total * 10 > largest - decimal_digit(c)) return number_status::out_of_range;
        total = total * 10 + decimal_digit(c);
    }
    value = static_cast<T>(total);
    return number_status::ok;
}

// Any number of this many decimal digits fits in T. Ten bits hold three digits, and one bit may be the sign.
template <class T>
inline constexpr int safe_digits = (8 * sizeof(T) - 1) * 3 / 10;

// The same, quicker for a few decimal digits.
template <class T>
CTLR_INLINE constexpr number_status read_integer(std::string_view text, T& value) {
    if (CTLR_FOR_SPEED && !text.empty() && text.size() <= safe_digits<T>) [[likely]] {
        T total = 0;
        std::size_t i = 0;
        for (; i < text.size() && decimal_digit(text[i]) <= 9; ++i)
            total = static_cast<T>(total * 10 + static_cast<T>(decimal_digit(text[i])));
        if (i == text.size()) [[likely]] {
            value = total;
            return number_status::ok;
        }
    }
    // Through a copy, so that the caller's value can stay in a register.
    T read = 0;
    const number_status status = read_any_integer(text, read);
    value = read;
    return status;
}

} // namespace ctlr::detail
