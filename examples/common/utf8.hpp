#pragma once

// UTF-8 spells a code point as a lead byte, which tells the length, and a tail of bytes of the form 10xxxxxx.

#include <cstdint>
#include <string>

namespace examples::utf8 {

using code_point = std::uint32_t;

inline constexpr code_point last_code_point = 0x10ffff;

inline constexpr int bits_per_tail_byte = 6;
inline constexpr unsigned tail_mark = 0b1000'0000;
inline constexpr unsigned tail_payload = 0b0011'1111;

// By the size of the tail. Unicode needs only the first four; Lua keeps the original six.
inline constexpr unsigned lead_marks[] = {0, 0b1100'0000, 0b1110'0000, 0b1111'0000, 0b1111'1000, 0b1111'1100};
inline constexpr code_point largest_codes[] = {0x7f, 0x7ff, 0xffff, 0x1f'ffff, 0x3ff'ffff, 0x7fff'ffff};
inline constexpr int longest_tail = 5;

constexpr bool is_tail_byte(unsigned byte) { return (byte & ~tail_payload) == tail_mark; }

// In the shortest spelling, which is the only valid one.
constexpr int tail_size_of(code_point code) {
    int size = 0;
    while (size < longest_tail && code > largest_codes[size]) ++size;
    return size;
}

inline void append(std::string& out, code_point code) {
    const int tail_size = tail_size_of(code);
    const code_point lead_bits = code >> (bits_per_tail_byte * tail_size);
    out += static_cast<char>(lead_marks[tail_size] | lead_bits);
    for (int later_bytes = tail_size - 1; later_bytes >= 0; --later_bytes) {
        const code_point bits = (code >> (bits_per_tail_byte * later_bytes)) & tail_payload;
        out += static_cast<char>(tail_mark | bits);
    }
}

} // namespace examples::utf8
