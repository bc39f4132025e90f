#pragma once

namespace ctlr::detail {

inline constexpr int last_ascii = 0x7f;

constexpr bool is_ascii_letter(int c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_ascii_capital(int c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_ascii_digit(int c) { return c >= '0' && c <= '9'; }
constexpr bool is_blank(int c) { return c == ' ' || c == '\t'; }

// The two cases of an ASCII letter differ in this bit, which the small one has.
inline constexpr int small_letter_bit = 0x20;

// The value of a decimal digit. Any other byte gives more than 9.
constexpr unsigned decimal_digit(char c) { return static_cast<unsigned char>(c) - unsigned{'0'}; }

// The value of a digit or a letter, where a and A are 10. Any other byte gives more than 35.
constexpr unsigned digit_value(char c) {
    constexpr unsigned no_digit = 36;
    if (decimal_digit(c) <= 9) return decimal_digit(c);
    return is_ascii_letter(c) ? static_cast<unsigned>((c | small_letter_bit) - 'a' + 10) : no_digit;
}

} // namespace ctlr::detail
