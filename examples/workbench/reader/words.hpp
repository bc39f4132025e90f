#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace workbench {

constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_alphanumeric(char c) { return is_upper(c) || is_lower(c) || is_digit(c); }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr char to_lower(char c) { return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c; }

// Older files write %pure_parser for %pure-parser.
inline std::string modern_spelling(std::string_view directive) {
    std::string spelled(directive);
    std::replace(spelled.begin(), spelled.end(), '_', '-');
    return spelled;
}

// Does `words`, a list with a space on both sides of each entry, hold `wanted`?
inline bool is_listed(std::string_view words, std::string_view wanted) {
    return wanted.find(' ') == std::string_view::npos &&
           words.find(' ' + std::string(wanted) + ' ') != std::string_view::npos;
}

} // namespace workbench
