#pragma once

// How a file was saved.

#include <cstddef>
#include <string_view>

namespace ctlr::detail {

inline constexpr int first_byte_of_mark = 0xef;

// The length of the UTF-8 byte-order mark that the text starts with: 3 or 0.
constexpr std::size_t byte_order_mark_size(std::string_view text) {
    return text.size() >= 3 && text[0] == '\xef' && text[1] == '\xbb' && text[2] == '\xbf' ? 3 : 0;
}

// `place` is not the end. The middle of a CRLF starts no line.
constexpr bool starts_line(const char* first, const char* place) {
    return place == first || place[-1] == '\n' || (place[-1] == '\r' && *place != '\n');
}

inline constexpr std::size_t utf16_unit = 2;
inline constexpr std::size_t utf16_evidence = 2 * utf16_unit; // so many bytes are looked at

// True for a UTF-16 byte-order mark, and for two ASCII characters in UTF-16 without one.
constexpr bool looks_like_utf16(std::string_view text) {
    if (text.size() < utf16_unit) return false;
    constexpr int sum_of_mark = 0xff + 0xfe; // no other two bytes have it
    if (static_cast<unsigned char>(text[0]) + static_cast<unsigned char>(text[1]) == sum_of_mark) return true;
    if (text.size() < utf16_evidence || text.size() % utf16_unit != 0) return false;

    const std::size_t high = text[0] == 0 ? 0 : 1; // which of a character's bytes
    return (text[high] | text[utf16_unit + high]) == 0 && text[1 - high] != 0 && text[utf16_unit + 1 - high] != 0;
}

// Such a text fails at its first character.
constexpr bool is_due_to_utf16(std::string_view text, std::size_t error_offset) {
    return error_offset < utf16_unit && looks_like_utf16(text);
}

inline constexpr const char* utf16_message = "the text is UTF-16; save it as UTF-8";

} // namespace ctlr::detail
