#pragma once

// The bytes that character and string literals stand for. As in Bison, even \u00e9 is one byte.

#include <workbench/reader/syntax.hpp>

#include <charconv>

namespace workbench {

// A backslash and the character after it.
inline constexpr std::size_t escape_head_size = 2;

struct numeric_escape {
    std::string_view digits; // the most that may belong to it
    int base;
};

inline numeric_escape numeric_escape_at(std::string_view rest) {
    const std::string_view after_letter = rest.substr(escape_head_size);
    switch (rest[1]) {
    case 'u': return {.digits = after_letter.substr(0, 4), .base = 16};
    case 'U': return {.digits = after_letter.substr(0, 8), .base = 16};
    case 'x': return {.digits = after_letter, .base = 16};
    default: return {.digits = rest.substr(1, 3), .base = 8};
    }
}

// These two append what the escape at the front of `rest` stands for, and return its length.

inline std::size_t append_numeric_escape(std::string& out, std::string_view rest) {
    constexpr unsigned largest_byte = 0xff;
    const auto [digits, base] = numeric_escape_at(rest);
    unsigned code = 0;
    const auto [end, fault] = std::from_chars(digits.data(), digits.data() + digits.size(), code, base);
    if (fault != std::errc{} || code == 0 || code > largest_byte)
        throw remark{rest.substr(0, escape_head_size), "this escape is not valid in a literal"};
    out += static_cast<char>(code);
    return static_cast<std::size_t>(end - rest.data());
}

inline std::size_t append_escape(std::string& out, std::string_view rest) {
    constexpr std::string_view letters = "abfnrtv\\'\"?";
    constexpr std::string_view meanings = "\a\b\f\n\r\t\v\\'\"?";
    const std::size_t known = letters.find(rest[1]);
    if (known == std::string_view::npos) return append_numeric_escape(out, rest);
    out += meanings[known];
    return escape_head_size;
}

inline std::string unquoted(std::string_view literal) {
    std::string_view rest = literal.substr(1, literal.size() - 2);
    std::string bytes;
    while (!rest.empty()) {
        if (rest.front() == '\\') {
            const std::size_t length = append_escape(bytes, rest);
            rest.remove_prefix(length);
        } else {
            bytes += rest.front();
            rest.remove_prefix(1);
        }
    }
    return bytes;
}

} // namespace workbench
