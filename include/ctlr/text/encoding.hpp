#pragma once

#include <cstddef>
#include <string_view>

namespace ctlr::detail {

// The length of the UTF-8 byte-order mark that `text` starts with: 3 or 0.
constexpr std::size_t byte_order_mark(std::string_view text) {
    return text.size() >= 3 && text[0] == '\xef' && text[1] == '\xbb' && text[2] == '\xbf' ? 3 : 0;
}

// True for a UTF-16 byte-order mark, and for two ASCII characters in UTF-16 without one.
constexpr bool looks_like_utf16(std::string_view text) {
    if (text.size() < 2) return false;
    if ((text[0] == '\xff' && text[1] == '\xfe') || (text[0] == '\xfe' && text[1] == '\xff')) return true;
    return text.size() >= 4 && text.size() % 2 == 0 && (text[0] == 0) != (text[1] == 0) &&
           (text[0] == 0) == (text[2] == 0) && (text[1] == 0) == (text[3] == 0);
}

inline constexpr const char* utf16_message = "the text is UTF-16; save it as UTF-8";

} // namespace ctlr::detail
