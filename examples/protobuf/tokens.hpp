#pragma once

// The lexical elements of Protocol Buffers. Keywords and punctuation stand in the rules, as lit<"...">.

#include <ctlr/ctlr.hpp>

#include <charconv>
#include <cstdlib>
#include <string>

namespace protobuf::syntax {

using ctlr::lit;

struct word : ctlr::token<std::string_view, R"([A-Za-z_]\w*)"> {
    static constexpr auto name = "a name";
};

// No keyword is reserved.
struct ident : ctlr::or_keyword<word, lit<"enum">, lit<"extend">, lit<"extensions">, lit<"false">, lit<"group">,
                                lit<"import">, lit<"inf">, lit<"map">, lit<"max">, lit<"message">, lit<"nan">,
                                lit<"oneof">, lit<"option">, lit<"optional">, lit<"package">, lit<"public">,
                                lit<"repeated">, lit<"required">, lit<"reserved">, lit<"returns">, lit<"rpc">,
                                lit<"service">, lit<"stream">, lit<"syntax">, lit<"to">, lit<"true">, lit<"weak">> {};

struct int_lit : ctlr::token<std::uint64_t, R"([1-9]\d*|0[0-7]*|0[xX][\da-fA-F]+)"> {
    static constexpr auto name = "an integer";
    static ctlr::checked<std::uint64_t> convert(std::string_view text) {
        constexpr int octal = 8, decimal = 10, hexadecimal = 16;
        const bool has_prefix = text.starts_with("0x") || text.starts_with("0X");
        const int base = has_prefix ? hexadecimal : text.starts_with('0') ? octal : decimal;
        if (has_prefix) text.remove_prefix(2);

        std::uint64_t value = 0;
        if (std::from_chars(text.data(), text.data() + text.size(), value, base).ec != std::errc{})
            return ctlr::reject{"the number is out of range"};
        return value;
    }
};

struct decimals : ctlr::token<double, R"((\d+\.\d*|\.\d+)([eE][+-]?\d+)?|\d+[eE][+-]?\d+)"> {
    static constexpr auto name = "a number";
    // One that is too large is infinite, and no error.
    static double convert(std::string_view text) { return std::strtod(std::string(text).c_str(), nullptr); }
};

// Without it, `1to` and `09` would each be two tokens. It matches good numbers too, so `order` ranks it lower.
struct malformed_number : ctlr::token<void, R"((\.?\d|(\d+\.?\d*|\.\d+)[eE][+-]\d)[\w.]*)"> {
    static ctlr::reject convert(std::string_view) { return {"malformed number"}; }
};

// A negated class takes only valid UTF-8, but strings and comments hold any bytes: hence [\x80-\xff].
struct str_lit_single
    : ctlr::token<std::string_view,
                  R"("([^\0\n\\"]|[\x80-\xff]|\\([0-7abfnrtv\\'"?]|[xX][\da-fA-F]|u[\da-fA-F]{4}|U[\da-fA-F]{8}))*"|)"
                  R"('([^\0\n\\']|[\x80-\xff]|\\([0-7abfnrtv\\'"?]|[xX][\da-fA-F]|u[\da-fA-F]{4}|U[\da-fA-F]{8}))*')"> {
    static constexpr auto name = "a string";
};

struct block_comment : ctlr::pattern<R"(/\*)"> {
    static ctlr::checked<std::size_t> extend(std::string_view, std::string_view rest) {
        constexpr std::string_view closing = "*/";
        const std::size_t place = rest.find(closing);
        if (place == std::string_view::npos) return ctlr::reject{"this comment is not closed"};
        return place + closing.size();
    }
};

using line_comment = ctlr::pattern<R"(//([^\r\n]|[\x80-\xff])*)">;
using white_space = ctlr::pattern<R"(\s+)">;

} // namespace protobuf::syntax
