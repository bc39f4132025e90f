#pragma once

// Section 3.1 of the Lua 5.4 reference manual. Keywords and punctuation stand in the rules, as lit<"...">.

#include <ctlr/tokens.hpp>
#include <lua/strings.hpp>

namespace lua::syntax {

struct name : ctlr::token<std::string_view, R"([A-Za-z_]\w*)"> {};

struct numeral : ctlr::token<std::string_view, R"((\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|)"
                                               R"(0[xX]([\da-fA-F]+\.?[\da-fA-F]*|\.[\da-fA-F]+)([pP][+-]?\d+)?)"> {};

// Without it, `1..2` and `3x` would each be two tokens. It matches every numeral too, so `order` ranks it lower.
struct malformed_numeral : ctlr::token<void, R"((\.?\d|\.?\d[\d.]*[eE][+-]|0[xX][\w.]*[pP][+-])[\w.]*)"> {
    static ctlr::reject convert(std::string_view) { return {"malformed number"}; }
};

// A negated class takes only valid UTF-8, but Lua's strings hold any bytes: hence [\x80-\xff].
// Any escape matches, so that a bad one is one error for the whole string.
struct short_string : ctlr::token<std::string, R"("([^"\\\r\n]|[\x80-\xff]|\\(z\s*|\r\n|\n\r|[\x00-\xff]))*"|)"
                                               R"('([^'\\\r\n]|[\x80-\xff]|\\(z\s*|\r\n|\n\r|[\x00-\xff]))*')"> {
    static constexpr auto name = "string";
    static ctlr::checked<std::string> convert(std::string_view literal) {
        auto bytes = decode_short_string(literal);
        if (!bytes) return ctlr::reject{"this string has an invalid escape"};
        return std::move(*bytes);
    }
};

// No pattern can count the signs in [==[ and ]==], so a pattern finds the opening bracket and this finds the end.
inline ctlr::checked<std::size_t> through_closing(std::string_view opening, std::string_view rest) {
    const std::size_t level = opening.size() - 2; // the signs between the two brackets
    for (std::size_t first = rest.find(']'); first != std::string_view::npos; first = rest.find(']', first + 1)) {
        const std::size_t last = rest.find_first_not_of('=', first + 1);
        if (last == first + 1 + level && rest[last] == ']') return last + 1;
    }
    return ctlr::reject{"this long bracket is not closed"};
}

struct long_string : ctlr::token<std::string, R"(\[=*\[)"> {
    static constexpr auto name = "long string";
    static auto extend(std::string_view opening, std::string_view rest) { return through_closing(opening, rest); }
    static std::string convert(std::string_view literal) { return decode_long_string(literal); }
};

struct long_comment : ctlr::pattern<R"(--\[=*\[)"> {
    static auto extend(std::string_view opening, std::string_view rest) {
        return through_closing(opening.substr(std::string_view("--").size()), rest);
    }
};

using white_space = ctlr::pattern<R"(\s+)">;

} // namespace lua::syntax
