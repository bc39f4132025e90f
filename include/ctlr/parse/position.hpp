#pragma once

// Lines, columns and characters of UTF-8 text.

#include <ctlr/text/encoding.hpp>
#include <ctlr/text/input.hpp>
#include <ctlr/text/utf8.hpp>

namespace ctlr {
namespace detail {

// Stray bytes, control characters, line separators, the marks that reorder text, and what XML forbids.
constexpr bool disturbs_layout(int c) {
    return c < 0x20 || (c >= 0x7f && c <= 0x9f) || c == 0x61c || c == 0x200e || c == 0x200f ||
           (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069) || c == 0xfffe || c == 0xffff;
}

// In a terminal, by the main blocks of wide and of combining characters.
constexpr int cells_taken(int c) {
    constexpr int wide[][2] = {{0x1100, 0x115f}, {0x2e80, 0xa4cf}, {0xac00, 0xd7a3},   {0xf900, 0xfaff},
                               {0xff01, 0xff60}, {0xffe0, 0xffe6}, {0x1f300, 0x1faff}, {0x20000, 0x3fffd}};
    for (const auto& range : wide)
        if (c >= range[0] && c <= range[1]) return 2;
    return (c >= 0x300 && c <= 0x36f) || (c >= 0x200b && c <= 0x200d) || c >> 4 == 0xfe0 || c == 0xfeff ? 0 : 1;
}

// Is this a byte of a line break? A lone CR is one too.
constexpr bool breaks_line(char c) { return c == '\n' || c == '\r'; }

// The end of the input counts as the end of its last line, whether or not a line break follows that; and the LF
// of a CRLF counts as its CR.
constexpr std::size_t visible_offset(std::string_view text, std::size_t offset) {
    if (offset >= text.size()) offset = text.size() - (!text.empty() && breaks_line(text.back()) ? 1 : 0);
    if (offset > 0 && offset < text.size() && text[offset] == '\n' && text[offset - 1] == '\r') --offset;
    return offset < byte_order_mark(text) ? byte_order_mark(text) : offset;
}

} // namespace detail

// Both count from 1. A column is a character, be it a tab or several bytes.
struct position {
    std::size_t line = 1, column = 1;

    friend constexpr bool operator==(position, position) = default;
};

// Takes time in proportion to the offset.
constexpr position locate(std::string_view text, std::size_t offset) {
    offset = detail::visible_offset(text, offset);
    position found;
    for (std::size_t i = detail::byte_order_mark(text); i < offset; i += detail::character_at(text, i).size) {
        if (!detail::breaks_line(text[i]))
            ++found.column;
        else if (text[i] == '\n' || i + 1 == text.size() || text[i + 1] != '\n')
            found = {found.line + 1, 1};
    }
    return found;
}

// The same for any other form of text that parse takes.
template <detail::any_text Text>
constexpr position locate(const Text& text, std::size_t offset) {
    return locate(detail::as_text(text), offset);
}

} // namespace ctlr
