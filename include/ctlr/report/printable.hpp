#pragma once

#include <ctlr/parse/position.hpp>
#include <ctlr/report/error.hpp>

#include <string_view>

namespace ctlr::detail {

// Stray bytes, control characters, line separators, the marks that reorder text, and what XML forbids.
constexpr bool disturbs_layout(int c) {
    return c < 0x20 || (c >= 0x7f && c <= 0x9f) || c == 0x61c || c == 0x200e || c == 0x200f ||
           (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069) || c == 0xfffe || c == 0xffff;
}

// Writes `source` as one line of valid UTF-8, with an octal escape for each byte that is unfit for that.
constexpr void write_printable(prose& out, std::string_view source) {
    while (!source.empty()) {
        const auto [code, bytes] = character_at(source, 0);
        if (!disturbs_layout(code)) {
            out << source.substr(0, bytes);
            source.remove_prefix(bytes);
        } else {
            const auto byte = static_cast<unsigned char>(source[0]);
            out << '\\' << (byte >> 6) << (byte >> 3 & 7) << (byte & 7);
            source.remove_prefix(1);
        }
    }
}

inline std::string printable(std::string_view source) {
    prose out;
    write_printable(out, source);
    return std::string(out.view());
}

// The columns that printable text takes in a terminal: none for an accent, two for East Asian scripts and emoji.
inline std::size_t columns_taken(std::string_view source) {
    std::size_t columns = 0;
    while (!source.empty()) {
        const auto [c, bytes] = character_at(source, 0);
        const bool wide = c >= 0x2e80 &&
                          (c <= 0xa4cf || (c >= 0xac00 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60) || c >= 0x1f300);
        columns += wide ? 2 : c >= 0x300 && c <= 0x36f ? 0 : 1;
        source.remove_prefix(bytes);
    }
    return columns;
}

} // namespace ctlr::detail
