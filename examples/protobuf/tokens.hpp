#pragma once

// The lexical elements of Protocol Buffers. Keywords and punctuation stand in the rules, as lit<"...">.

#include <ctlr/tokens.hpp>
#include <protobuf/tree.hpp>

#include <cctype>
#include <charconv>
#include <cstdlib>
#include <string>

namespace protobuf::syntax {

using ctlr::lit;

struct word : ctlr::token<std::string_view, R"([A-Za-z_]\w*)"> {
    static constexpr auto name = "a name";
};

// No keyword is reserved.
struct ident
    : ctlr::or_keyword<word, lit<"enum">, lit<"extend">, lit<"extensions">, lit<"group">, lit<"import">, lit<"map">,
                       lit<"max">, lit<"message">, lit<"oneof">, lit<"option">, lit<"optional">, lit<"package">,
                       lit<"public">, lit<"repeated">, lit<"required">, lit<"reserved">, lit<"returns">, lit<"rpc">,
                       lit<"service">, lit<"stream">, lit<"syntax">, lit<"to">, lit<"weak">> {};

inline bool names_a_number(std::string_view name) {
    std::string small;
    for (const char letter : name) small += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return small == "inf" || small == "infinity" || small == "nan";
}

// One that is too large is infinite, and no error.
inline double read_double(std::string_view text) { return std::strtod(std::string(text).c_str(), nullptr); }

struct int_lit : ctlr::token<ast::magnitude, R"([1-9]\d*|0[0-7]*|0[xX][\da-fA-F]+)"> {
    static constexpr auto name = "an integer";
    static ctlr::checked<ast::magnitude> convert(std::string_view text) {
        constexpr int octal = 8, decimal = 10, hexadecimal = 16;
        const bool has_prefix = text.starts_with("0x") || text.starts_with("0X");
        const int base = has_prefix ? hexadecimal : text.starts_with('0') ? octal : decimal;
        if (has_prefix) text.remove_prefix(2);

        std::uint64_t value = 0;
        if (std::from_chars(text.data(), text.data() + text.size(), value, base).ec == std::errc{})
            return ast::magnitude(value);
        if (base != decimal) return ctlr::reject{"the number is out of range"};
        return ast::magnitude(read_double(text));
    }
};

struct decimals : ctlr::token<double, R"((\d+\.\d*|\.\d+)([eE][+-]?\d+)?|\d+[eE][+-]?\d+)"> {
    static constexpr auto name = "a number";
    static double convert(std::string_view text) { return read_double(text); }
};

// Without it, `1to` and `09` would each be two tokens. It matches good numbers too, so `order` ranks it lower.
struct malformed_number : ctlr::token<void, R"((\.?\d|(\d+\.?\d*|\.\d+)[eE][+-]\d)[\w.]*)"> {
    static ctlr::reject convert(std::string_view) { return {"malformed number"}; }
};

// A negated class takes only valid UTF-8, but strings hold any bytes: hence [\x80-\xff].
inline constexpr ctlr::fixed_string escape = R"(\\([0-7abfnrtv\\'"?]|x[\da-fA-F]|u[\da-fA-F]{4}|U00[01][\da-fA-F]{5}))";
template <ctlr::fixed_string Quote>
inline constexpr ctlr::fixed_string quoted =
    Quote + R"(([^\0\n\\)" + Quote + R"(]|[\x80-\xff]|)" + escape + ")*" + Quote;

struct str_lit_single : ctlr::token<std::string_view, quoted<"\""> + "|" + quoted<"'">> {
    static constexpr auto name = "a string";
};

// Unlike a ctlr::line_comment, it goes on after a CR. So it would hide all the rest of a file whose lines end with
// that.
struct line_comment : ctlr::pattern<"//"> {
    static ctlr::checked<std::size_t> extend(std::string_view, std::string_view rest) {
        if (const std::size_t end = rest.find('\n'); end != std::string_view::npos) return end;
        if (rest.find_first_not_of("\r\t ", rest.find('\r')) == std::string_view::npos) return rest.size();
        return ctlr::reject{"this comment does not end, as the lines end with CR alone"};
    }
};

using white_space = ctlr::pattern<R"(\s+)">;

} // namespace protobuf::syntax
