#pragma once

// One character of a string, as an escape or in UTF-8. A function that fails leaves the cursor after the bytes to
// blame.

#include <common/utf8.hpp>
#include <json/cursor.hpp>

#include <charconv>
#include <optional>

namespace json {

namespace utf8 = examples::utf8;
using utf8::code_point;

// An escape holds 16 bits. A larger code point takes two, a high and a low surrogate, as in UTF-16.
inline constexpr code_point first_high_surrogate = 0xd800;
inline constexpr code_point first_low_surrogate = 0xdc00;
inline constexpr code_point last_low_surrogate = 0xdfff;

constexpr bool is_high_surrogate(code_point code) { return code >= first_high_surrogate && code < first_low_surrogate; }
constexpr bool is_low_surrogate(code_point code) { return code >= first_low_surrogate && code <= last_low_surrogate; }

constexpr bool is_character(code_point code) {
    return code <= utf8::last_code_point && !is_high_surrogate(code) && !is_low_surrogate(code);
}

constexpr code_point join_surrogates(code_point high, code_point low) {
    constexpr code_point first_of_pairs = 0x10000;
    constexpr int bits_per_surrogate = 10;
    return first_of_pairs + ((high - first_high_surrogate) << bits_per_surrogate) + (low - first_low_surrogate);
}

inline std::optional<code_point> read_four_hex_digits(cursor& in) {
    const std::size_t begin = in.offset();
    for (int i = 0; i < 4; ++i)
        if (!in.take_one_of("0123456789abcdefABCDEF")) return std::nullopt;
    const std::string_view digits = in.since(begin);
    code_point code = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), code, 16);
    return code;
}

// Starts after the \u.
inline std::optional<code_point> read_unicode_escape(cursor& in) {
    const auto first = read_four_hex_digits(in);
    if (!first || !is_high_surrogate(*first)) return first;
    if (!in.take("\\u")) return std::nullopt;
    const auto second = read_four_hex_digits(in);
    if (!second || !is_low_surrogate(*second)) return std::nullopt;
    return join_surrogates(*first, *second);
}

// Starts after the backslash.
inline std::optional<code_point> read_escape(cursor& in) {
    constexpr std::string_view letters = "\"\\/bfnrt";
    constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
    if (in.take("u")) return read_unicode_escape(in);
    const std::size_t known = letters.find(static_cast<char>(in.peek()));
    if (known == std::string_view::npos) return std::nullopt;
    in.advance();
    return static_cast<code_point>(meanings[known]);
}

constexpr int tail_size_after(unsigned lead) {
    if (lead >= utf8::lead_marks[3]) return 3;
    if (lead >= utf8::lead_marks[2]) return 2;
    if (lead >= utf8::lead_marks[1]) return 1;
    return 0;
}

// A lead byte that UTF-8 does not allow gives a code of the wrong length, or one that is no character.
inline std::optional<code_point> read_utf8(cursor& in) {
    const unsigned lead = in.peek();
    in.advance();
    const int tail_size = tail_size_after(lead);
    code_point code = lead - utf8::lead_marks[tail_size];
    for (int i = 0; i < tail_size; ++i) {
        if (!utf8::is_tail_byte(in.peek())) return std::nullopt;
        code = (code << utf8::bits_per_tail_byte) | (in.peek() & utf8::tail_payload);
        in.advance();
    }
    if (utf8::tail_size_of(code) != tail_size) return std::nullopt;
    return code;
}

} // namespace json
