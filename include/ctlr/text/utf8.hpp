#pragma once

#include <cstddef>
#include <string_view>

namespace ctlr::detail {

struct character {
    int code; // -1 for a byte that starts no valid UTF-8 sequence
    std::size_t size;
};

constexpr character character_at(std::string_view text, std::size_t offset) {
    const int lead = static_cast<unsigned char>(text[offset]);
    if (lead < 0x80) return {lead, 1};
    const std::size_t size = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc2 || lead > 0xf4 || text.size() - offset < size) return {-1, 1};
    int code = lead & (0x7f >> size);
    for (std::size_t i = 1; i < size; ++i) {
        if ((text[offset + i] & 0xc0) != 0x80) return {-1, 1};
        code = code << 6 | (text[offset + i] & 0x3f);
    }
    const bool valid = code >= (size == 4 ? 0x10000 : size == 3 ? 0x800 : 0) && code <= 0x10ffff && code >> 11 != 0x1b;
    return valid ? character{code, size} : character{-1, 1};
}

} // namespace ctlr::detail
