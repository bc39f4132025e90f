#pragma once

#include <ctlr/support/attributes.hpp>

#include <string_view>
#include <type_traits>

namespace ctlr::detail {

enum class number_status { ok, malformed, out_of_range };

constexpr unsigned decimal_digit(char c) { return static_cast<unsigned char>(c) - unsigned{'0'}; }

// Reads all of `text`: an optional sign, then decimal digits, or hexadecimal after 0x, or binary after 0b.
template <class T>
CTLR_NOINLINE constexpr number_status read_any_integer(std::string_view text, T& value) {
    // At least unsigned, so that nothing is promoted to int.
    using magnitude = std::common_type_t<std::make_unsigned_t<T>, unsigned>;
    constexpr magnitude largest = static_cast<std::make_unsigned_t<T>>(-1) >> (std::is_signed_v<T> ? 1 : 0);

    const char* place = text.data();
    const char* const end = place + text.size();
    const bool negative = place != end && *place == '-';
    if (place != end && (negative || *place == '+')) ++place;
    if (place == end) return number_status::malformed;

    unsigned base = 10;
    magnitude safe = largest / 10; // the most that can take one more digit without wrapping
    if (end - place > 2 && place[0] == '0') {
        if ((place[1] | 0x20) == 'x')
            base = 16, safe = largest / 16 + (std::is_signed_v<T> ? 1 : 0), place += 2;
        else if ((place[1] | 0x20) == 'b')
            base = 2, safe = largest / 2 + (std::is_signed_v<T> ? 1 : 0), place += 2;
    }

    magnitude total = 0;
    bool overflow = false;
    for (; place != end; ++place) {
        const unsigned c = static_cast<unsigned char>(*place);
        unsigned digit = c - '0';
        if (digit > 9) digit = (c | 0x20U) >= 'a' ? (c | 0x20U) - 'a' + 10 : base;
        if (digit >= base) return number_status::malformed;
        overflow |= total > safe;
        total = total * base + digit;
        overflow |= total < digit;
    }
    if (overflow || total > (!negative ? largest : std::is_signed_v<T> ? largest + 1 : 0))
        return number_status::out_of_range;
    value = static_cast<T>(negative ? 0 - total : total);
    return number_status::ok;
}

// The same, quicker for a few decimal digits.
template <class T>
CTLR_INLINE constexpr number_status read_integer(std::string_view text, T& value) {
    constexpr std::size_t safe_digits = (8 * sizeof(T) - 1) * 3 / 10;
    if (CTLR_FOR_SPEED && text.size() - 1 < safe_digits) [[likely]] {
        T total = 0;
        std::size_t i = 0;
        for (; i < text.size() && decimal_digit(text[i]) <= 9; ++i)
            total = static_cast<T>(total * 10 + static_cast<T>(decimal_digit(text[i])));
        if (i == text.size()) [[likely]]
            return value = total, number_status::ok;
    }
    T read = 0;
    const number_status status = read_any_integer(text, read);
    return value = read, status;
}

} // namespace ctlr::detail
