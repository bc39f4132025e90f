#include <common/utf8.hpp>
#include <lua/strings.hpp>

#include <algorithm>
#include <charconv>
#include <cstdint>

namespace lua {
namespace {

// Each `take` function removes what it reads from the front of `rest`.

bool take(std::string_view& rest, std::string_view prefix) {
    if (!rest.starts_with(prefix)) return false;
    rest.remove_prefix(prefix.size());
    return true;
}

bool take_line_break(std::string_view& rest) {
    return take(rest, "\r\n") || take(rest, "\n\r") || take(rest, "\n") || take(rest, "\r");
}

void take_white_space(std::string_view& rest) {
    rest.remove_prefix(std::min(rest.find_first_not_of(" \f\n\r\t\v"), rest.size()));
}

struct number_format {
    int base;
    std::size_t fewest_digits;
    std::size_t most_digits;
    std::uint32_t largest;
};

constexpr number_format decimal_byte{.base = 10, .fewest_digits = 1, .most_digits = 3, .largest = 0xff};
constexpr number_format hex_byte{.base = 16, .fewest_digits = 2, .most_digits = 2, .largest = 0xff};
// Lua goes beyond Unicode, to all that the first form of UTF-8 could spell.
constexpr number_format code_point{.base = 16, .fewest_digits = 1, .most_digits = SIZE_MAX, .largest = 0x7fff'ffff};

std::optional<std::uint32_t> take_number(std::string_view& rest, const number_format& format) {
    const std::string_view field = rest.substr(0, format.most_digits);
    std::uint32_t value = 0;
    const auto [end, status] = std::from_chars(field.data(), field.data() + field.size(), value, format.base);
    const auto digits = static_cast<std::size_t>(end - field.data());
    if (status != std::errc{} || digits < format.fewest_digits || value > format.largest) return std::nullopt;
    rest.remove_prefix(digits);
    return value;
}

// The rest append what they read to `bytes`, and say whether it was valid.

bool take_byte(std::string_view& rest, const number_format& format, std::string& bytes) {
    const auto byte = take_number(rest, format);
    if (!byte) return false;
    bytes += static_cast<char>(*byte);
    return true;
}

// Starts after the `\u{`.
bool take_code_point(std::string_view& rest, std::string& bytes) {
    const auto code = take_number(rest, code_point);
    if (!code || !take(rest, "}")) return false;
    examples::utf8::append(bytes, *code);
    return true;
}

// Starts after the backslash.
bool take_escape(std::string_view& rest, std::string& bytes) {
    constexpr std::string_view letters = "abfnrtv\\\"'";
    constexpr std::string_view meanings = "\a\b\f\n\r\t\v\\\"'";
    const std::size_t known = letters.find(rest.front());
    if (known != std::string_view::npos) {
        rest.remove_prefix(1);
        bytes += meanings[known];
        return true;
    }
    if (take_line_break(rest)) {
        bytes += '\n';
        return true;
    }
    if (take(rest, "z")) {
        take_white_space(rest);
        return true;
    }
    if (take(rest, "u{")) return take_code_point(rest, bytes);
    if (take(rest, "x")) return take_byte(rest, hex_byte, bytes);
    return take_byte(rest, decimal_byte, bytes);
}

// The literal without the quotes or brackets at its ends.
std::string_view inside(std::string_view literal, std::size_t delimiter_size) {
    return literal.substr(delimiter_size, literal.size() - 2 * delimiter_size);
}

} // namespace

std::optional<std::string> decode_short_string(std::string_view literal) {
    std::string_view rest = inside(literal, 1);
    std::string bytes;
    while (true) {
        const std::size_t backslash = rest.find('\\');
        bytes += rest.substr(0, backslash);
        if (backslash == std::string_view::npos) return bytes;
        rest.remove_prefix(backslash + 1);
        if (!take_escape(rest, bytes)) return std::nullopt;
    }
}

std::string decode_long_string(std::string_view literal) {
    const std::size_t bracket_size = literal.find('[', 1) + 1;
    std::string_view rest = inside(literal, bracket_size);
    take_line_break(rest); // one right after the bracket is no part of the string
    std::string bytes;
    while (!rest.empty()) {
        if (take_line_break(rest)) {
            bytes += '\n';
        } else {
            bytes += rest.front();
            rest.remove_prefix(1);
        }
    }
    return bytes;
}

} // namespace lua
