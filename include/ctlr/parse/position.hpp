#pragma once

// Lines and columns of UTF-8 text.

#include <ctlr/text/encoding.hpp>
#include <ctlr/text/input.hpp>
#include <ctlr/text/utf8.hpp>

namespace ctlr {
namespace detail {

// Is this a byte of a line break? A lone CR is one too.
constexpr bool breaks_line(char c) { return c == '\n' || c == '\r'; }

// The offset at which an error is shown. The end of the input moves to the end of the last line, the LF of a CRLF moves
// to its CR, and an offset inside a byte-order mark moves past it.
constexpr std::size_t visible_offset(std::string_view text, std::size_t offset) {
    const bool ends_in_line_break = !text.empty() && breaks_line(text.back());
    if (offset >= text.size()) offset = ends_in_line_break ? text.size() - 1 : text.size();
    if (offset > 0 && offset < text.size() && text[offset] == '\n' && text[offset - 1] == '\r') --offset;
    return offset < byte_order_mark_size(text) ? byte_order_mark_size(text) : offset;
}

} // namespace detail

// Both count from 1. A column is a character, be it a tab or several bytes.
struct position {
    std::size_t line = 1, column = 1;

    friend constexpr bool operator==(position, position) = default;
};

namespace detail {

// Moves the position over the characters that start from `first` up to `last`, and returns the offset after them.
constexpr std::size_t count_characters(position& where, std::string_view text, std::size_t first, std::size_t last) {
    std::size_t i = first;
    for (; i < last; i += character_at(text, i).size) {
        const bool is_cr_of_crlf = text[i] == '\r' && i + 1 < text.size() && text[i + 1] == '\n';
        if (!breaks_line(text[i]))
            ++where.column;
        else if (!is_cr_of_crlf)
            where = {where.line + 1, 1};
    }
    return i;
}

} // namespace detail

// Takes time in proportion to the offset.
constexpr position locate(std::string_view text, std::size_t offset) {
    position found;
    detail::count_characters(found, text, detail::byte_order_mark_size(text), detail::visible_offset(text, offset));
    return found;
}

// The same for any other form of text that parse takes.
template <detail::any_text Text>
constexpr position locate(const Text& text, std::size_t offset) {
    return locate(detail::as_text(text), offset);
}

} // namespace ctlr
