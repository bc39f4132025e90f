#pragma once

// How characters show on a screen: how wide they are, and which would mislead a reader or disturb the text around them.

#include <ctlr/text/display_data.hpp>
#include <ctlr/text/utf8.hpp>

namespace ctlr::detail {

template <std::size_t Count>
constexpr bool is_among(int code, const code_range (&ranges)[Count]) {
    for (const code_range& each : ranges)
        if (code >= each.first && code <= each.last) return true;
    return false;
}

// For a set of display_data.hpp. A member has an odd number of bounds at or below it.
template <std::size_t Size>
constexpr bool is_among(int code, const char32_t (&bounds)[Size]) {
    std::size_t passed = 0;
    while (passed < Size - 1 && static_cast<int>(bounds[passed]) <= code) ++passed;
    return passed % 2 == 1;
}

constexpr bool disturbs_layout(int code) {
    constexpr code_range disturbing[] = {{0x00, 0x1f},     {0x7f, 0x9f},     // control characters
                                         {0x061c, 0x061c}, {0x200e, 0x200f}, // marks of direction
                                         {0x2028, 0x202e}, {0x2066, 0x2069}, // line separators, and what reorders text
                                         {0xfffe, 0xffff}};                  // what XML forbids
    return code == invalid_character || is_among(code, disturbing);
}

// Would a reader take it for a plain space, or not see it at all?
constexpr bool is_invisible(int code) { return disturbs_layout(code) || is_among(code, invisible_characters); }

constexpr bool looks_like_ascii(int code) {
    constexpr char32_t letters[] = U"\x0131\x0251\x0261"                                           // Latin
                                   U"\x0391\x0392\x0395\x0396\x0397\x0399\x039a\x039c\x039d\x039f" // Greek
                                   U"\x03a1\x03a4\x03a5\x03a7\x03bd\x03bf\x03f2\x03f3"
                                   U"\x0405\x0406\x0408\x0410\x0412\x0415\x041a\x041c\x041d\x041e" // Cyrillic
                                   U"\x0420\x0421\x0422\x0423\x0425\x0430\x0435\x043e\x0440\x0441"
                                   U"\x0443\x0445\x0455\x0456\x0458\x04bb\x04c0\x04cf\x0501\x051b\x051d";
    constexpr code_range signs[] = {{0x00b4, 0x00b4}, {0x00d7, 0x00d7},  // acute accent, multiplication
                                    {0x02b9, 0x02bd}, {0x2032, 0x2033},  // apostrophes and primes
                                    {0x2010, 0x2015}, {0x2018, 0x201f},  // dashes and quotation marks
                                    {0x2044, 0x2044}, {0x2212, 0x2212},  // fraction slash, minus
                                    {0x2215, 0x2217}, {0x2223, 0x2223},  // slashes, asterisk, bar
                                    {0x2236, 0x2236}, {0x223c, 0x223c}}; // ratio, tilde
    if (code <= last_ascii) return false;
    for (const char32_t letter : letters)
        if (static_cast<int>(letter) == code) return true;
    return is_among(code, signs) || is_among(code, forms_of_ascii);
}

constexpr int cells_taken(int code) {
    if (is_among(code, widthless_characters)) return 0;
    return is_among(code, double_width_characters) ? 2 : 1;
}

} // namespace ctlr::detail
