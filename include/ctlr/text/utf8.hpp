#pragma once

// A character beyond ASCII is a lead byte, whose high bits count the bytes, and then one to three continuation bytes of
// the form 10xxxxxx.

#include <ctlr/text/ascii.hpp>

#include <cstddef>
#include <string_view>

namespace ctlr::detail {

inline constexpr int last_code_point_in_two_bytes = 0x7ff;
inline constexpr int last_code_point_in_three_bytes = 0xffff;
inline constexpr int last_code_point = 0x10ffff;
inline constexpr int first_surrogate = 0xd800;
inline constexpr int last_surrogate = 0xdfff;
inline constexpr int replacement_character = 0xfffd;

inline constexpr int continuation_mark = 0x80;
inline constexpr int continuation_bits = 6;
inline constexpr int continuation_values = 1 << continuation_bits;
inline constexpr int most_continuations = 3;

struct code_range {
    int first, last;
};

inline constexpr const char* hexadecimal_digits = "0123456789ABCDEF";

constexpr bool is_continuation(char byte) {
    return (static_cast<unsigned char>(byte) & ~(continuation_values - 1)) == continuation_mark;
}

// Surrogates are code points, but no characters.
constexpr bool is_character(int code) {
    return code <= last_code_point && (code < first_surrogate || code > last_surrogate);
}

// Of a character beyond ASCII.
constexpr int continuations_of(int code) {
    if (code <= last_code_point_in_two_bytes) return 1;
    return code <= last_code_point_in_three_bytes ? 2 : 3;
}

// The high bits of a lead byte that this many continuation bytes follow: 110, 1110 or 11110.
constexpr int lead_mark(int continuations) { return (0xff80 >> continuations) & 0xff; }

// Of its form in UTF-8, for a character beyond ASCII: the byte that has so many after it.
constexpr int encoded_byte(int code, int bytes_after) {
    const int mark = bytes_after == continuations_of(code) ? lead_mark(bytes_after) : continuation_mark;
    return mark | (code >> bytes_after * continuation_bits) % continuation_values;
}

inline constexpr int invalid_character = -1;

struct character {
    int code; // invalid_character for a byte that starts no valid sequence
    std::size_t size;
};

// The offset must be inside the text.
constexpr character character_at(std::string_view text, std::size_t offset) {
    constexpr character stray_byte{invalid_character, 1};
    const char* const bytes = text.data() + offset;
    const int lead = static_cast<unsigned char>(bytes[0]);
    if (lead <= last_ascii) return {lead, 1};
    if (lead < lead_mark(1) || lead >= lead_mark(most_continuations + 1)) return stray_byte;

    const int continuations = lead < lead_mark(2) ? 1 : lead < lead_mark(3) ? 2 : 3;
    const std::size_t size = 1 + static_cast<std::size_t>(continuations);
    if (text.size() - offset < size) return stray_byte;

    int code = lead - lead_mark(continuations);
    for (std::size_t i = 1; i < size; ++i) {
        if (!is_continuation(bytes[i])) return stray_byte;
        code = code * continuation_values + static_cast<unsigned char>(bytes[i]) % continuation_values;
    }
    const bool is_shortest_form = code > last_ascii && continuations_of(code) == continuations;
    return is_shortest_form && is_character(code) ? character{code, size} : stray_byte;
}

} // namespace ctlr::detail
