#pragma once

#include "syntax.hpp"

#include <charconv>

namespace workbench {

inline void append_utf8(std::string& out, unsigned code) {
    const unsigned trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    const unsigned lead = trailing == 0 ? 0 : 0xff80U >> trailing;
    out += static_cast<char>((lead | code >> (6 * trailing)) & 0xffU);
    for (unsigned left = trailing; left > 0; --left) out += static_cast<char>(0x80U | (code >> (6 * left - 6) & 0x3fU));
}

// Appends what the escape at the front of `rest` stands for, and returns its length.
inline std::size_t append_escape(std::string& out, std::string_view rest) {
    constexpr std::string_view letters = "abfnrtv\\'\"?", meanings = "\a\b\f\n\r\t\v\\'\"?";
    const char letter = rest[1];
    if (const std::size_t known = letters.find(letter); known != std::string_view::npos) {
        out += meanings[known];
        return 2;
    }
    const bool is_unicode = letter == 'u' || letter == 'U', is_hex = is_unicode || letter == 'x';
    const std::string_view digits = is_hex ? rest.substr(2, letter == 'u'   ? 4
                                                            : letter == 'U' ? 8
                                                                            : rest.size())
                                           : rest.substr(1, 3);
    unsigned code = 0;
    const auto [end, fault] = std::from_chars(digits.data(), digits.data() + digits.size(), code, is_hex ? 16 : 8);
    if (fault != std::errc{} || code == 0 || code > (is_unicode ? 0x10ffffU : 0xffU))
        throw remark{rest.substr(0, 2), "this escape is not valid in a literal"};
    if (is_unicode)
        append_utf8(out, code);
    else
        out += static_cast<char>(code);
    return static_cast<std::size_t>(end - rest.data());
}

// The bytes that a character or string literal stands for.
inline std::string unquoted(std::string_view literal) {
    std::string bytes;
    for (std::string_view rest = literal.substr(1, literal.size() - 2); !rest.empty();) {
        if (rest[0] != '\\') bytes += rest[0];
        rest.remove_prefix(rest[0] == '\\' ? append_escape(bytes, rest) : 1);
    }
    return bytes;
}

} // namespace workbench
