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

std::optional<std::uint32_t> take_number(std::string_view& rest, int base, std::size_t fewest, std::size_t most) {
    std::uint32_t value = 0;
    const char* const first = rest.data();
    const auto [end, status] = std::from_chars(first, first + std::min(most, rest.size()), value, base);
    const auto digits = static_cast<std::size_t>(end - first);
    if (status != std::errc{} || digits < fewest) return std::nullopt;
    rest.remove_prefix(digits);
    return value;
}

// Lua keeps the first form of UTF-8, which has up to six bytes.
void append_utf8(std::string& bytes, std::uint32_t code) {
    int tail = code < 0x80 ? 0 : 1;
    while (tail > 0 && code >> (5 * tail + 6) != 0) ++tail;
    bytes += static_cast<char>(tail == 0 ? code : 0xff80U >> tail | code >> 6 * tail);
    while (tail-- > 0) bytes += static_cast<char>(0x80 | (code >> 6 * tail & 0x3f));
}

// Takes what follows a backslash, and says whether it was valid.
bool take_escape(std::string_view& rest, std::string& bytes) {
    constexpr std::string_view letters = "abfnrtv\\\"'", meanings = "\a\b\f\n\r\t\v\\\"'";
    if (const std::size_t i = letters.find(rest.front()); i != std::string_view::npos) {
        rest.remove_prefix(1);
        bytes += meanings[i];
    } else if (take_line_break(rest)) {
        bytes += '\n';
    } else if (take(rest, "z")) {
        rest.remove_prefix(std::min(rest.find_first_not_of(" \f\n\r\t\v"), rest.size()));
    } else if (take(rest, "u{")) {
        const auto code = take_number(rest, 16, 1, rest.size());
        if (!code || *code > 0x7fffffff || !take(rest, "}")) return false;
        append_utf8(bytes, *code);
    } else {
        const auto byte = take(rest, "x") ? take_number(rest, 16, 2, 2) : take_number(rest, 10, 1, 3);
        if (!byte || *byte > 0xff) return false;
        bytes += static_cast<char>(*byte);
    }
    return true;
}

} // namespace

std::optional<std::string> decode_short_string(std::string_view literal) {
    std::string_view rest = literal.substr(1, literal.size() - 2);
    std::string bytes;
    for (std::size_t plain = 0; (plain = rest.find('\\')) != std::string_view::npos;) {
        bytes += rest.substr(0, plain);
        rest.remove_prefix(plain + 1);
        if (!take_escape(rest, bytes)) return std::nullopt;
    }
    bytes += rest;
    return bytes;
}

std::string decode_long_string(std::string_view literal) {
    const std::size_t bracket = literal.find('[', 1) + 1;
    std::string_view rest = literal.substr(bracket, literal.size() - 2 * bracket);
    take_line_break(rest);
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
