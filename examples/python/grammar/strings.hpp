#pragma once

// What the reference says of strings in words, and not in its grammar (2.4.1).

#include <ctlr/ctlr.hpp>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <memory>

namespace python::syntax {

inline bool starts_with_code(std::string_view text, std::size_t hex_digits) {
    constexpr std::uint32_t last_code_point = 0x10ffff;
    constexpr int hexadecimal = 16;
    const std::string_view digits = text.substr(0, hex_digits);
    const char* const end = std::to_address(digits.end());
    std::uint32_t code = 0;
    const bool are_all_read = std::from_chars(std::to_address(digits.begin()), end, code, hexadecimal).ptr == end;
    return digits.size() == hex_digits && are_all_read && code <= last_code_point;
}

// The name is not looked up.
inline bool starts_with_name(std::string_view text) {
    const std::size_t closing = text.find('}');
    return text.starts_with('{') && closing != std::string_view::npos && closing > 1;
}

// `escape` is all that follows a backslash. One that Python does not know stands for itself.
inline bool is_valid_escape(std::string_view escape, bool is_bytes) {
    constexpr std::size_t byte_digits = 2;
    constexpr std::size_t short_digits = 4;
    constexpr std::size_t long_digits = 8;
    const std::string_view rest = escape.substr(1);
    switch (escape[0]) {
    case 'x': return starts_with_code(rest, byte_digits);
    case 'u': return is_bytes || starts_with_code(rest, short_digits);
    case 'U': return is_bytes || starts_with_code(rest, long_digits);
    case 'N': return is_bytes || starts_with_name(rest);
    default: return true;
    }
}

inline ctlr::checked<> check_escapes(std::string_view text, bool is_bytes) {
    for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\', at + 2))
        if (!is_valid_escape(text.substr(at + 1), is_bytes)) return ctlr::reject{"this string has an invalid escape"};
    return {};
}

inline bool is_raw(std::string_view literal) {
    return literal.substr(0, literal.find_first_of("'\"")).find_first_of("rR") != std::string_view::npos;
}

inline ctlr::checked<> check_string(std::string_view literal, bool is_bytes) {
    const std::string_view quoted = literal.substr(literal.find_first_of("'\""));
    if (quoted == "'''" || quoted == R"(""")") return ctlr::reject{"this string is not closed"};

    const auto is_ascii = [](char byte) { return static_cast<signed char>(byte) >= 0; };
    if (is_bytes && !std::all_of(quoted.begin(), quoted.end(), is_ascii))
        return ctlr::reject{"bytes can hold only ASCII characters"};

    if (is_raw(literal)) return {};
    return check_escapes(quoted, is_bytes);
}

} // namespace python::syntax
