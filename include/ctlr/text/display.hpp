#pragma once

// How characters show on a screen: how wide they are, and which would disturb the text around them.

#include <ctlr/text/utf8.hpp>

namespace ctlr::detail {

struct code_range {
    int first, last;
};

template <std::size_t Count>
constexpr bool is_among(int code, const code_range (&ranges)[Count]) {
    for (const code_range& each : ranges)
        if (code >= each.first && code <= each.last) return true;
    return false;
}

constexpr bool disturbs_layout(int code) {
    constexpr code_range disturbing[] = {{0x00, 0x1f},     {0x7f, 0x9f},     // control characters
                                         {0x061c, 0x061c}, {0x200e, 0x200f}, // marks of direction
                                         {0x2028, 0x202e}, {0x2066, 0x2069}, // line separators, and what reorders text
                                         {0xfffe, 0xffff}};                  // what XML forbids
    return code == invalid_character || is_among(code, disturbing);
}

// By the main blocks of wide and of combining characters.
constexpr int cells_taken(int code) {
    constexpr code_range wide[] = {{0x1100, 0x115f}, {0x2e80, 0xa4cf}, {0xac00, 0xd7a3},   {0xf900, 0xfaff},
                                   {0xff01, 0xff60}, {0xffe0, 0xffe6}, {0x1f300, 0x1faff}, {0x20000, 0x3fffd}};
    constexpr code_range unseen[] = {{0x0300, 0x036f}, {0x200b, 0x200d}, {0xfe00, 0xfe0f}, {0xfeff, 0xfeff}};
    if (is_among(code, wide)) return 2;
    return is_among(code, unseen) ? 0 : 1;
}

} // namespace ctlr::detail
