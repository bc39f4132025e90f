#pragma once

// Chapter 2 of the reference: lexical analysis. Keywords and operators are written where the rules use them.

#include <python/grammar/strings.hpp>

#include <ctlr/ctlr.hpp>
#include <ctlr/unicode.hpp>

namespace python::syntax {

using ctlr::fixed_string, ctlr::lit, ctlr::pattern, ctlr::token;

// 2.1 Line structure. The built-in lexer makes the indents and dedents; see grammar.hpp.

inline constexpr fixed_string line_break = R"((\r\n?|\n))";

struct newline : token<void, line_break> {
    static constexpr auto name = "end of line";
};
struct indent : token<> {
    static constexpr auto name = "an indented block";
};
struct dedent : token<> {
    static constexpr auto name = "end of block";
};

struct blanks : pattern<R"([ \t\f]+)"> {};
struct comment : pattern<R"(#[^\r\n\0]*)"> {};
struct line_joining : pattern<R"(\\)" + line_break> {};

// 2.3 Identifiers and keywords

struct word : token<void, R"([\p{XID_Start}_]\p{XID_Continue}*)"> {
    static constexpr auto name = "a name";
};
struct identifier : ctlr::or_keyword<word, lit<"match">, lit<"case">, lit<"_">> {};

// 2.4.1 String and bytes literals. fstrings.hpp has the formatted ones.

inline constexpr fixed_string stringescapeseq = R"(\\([^\0]|\r\n))";

template <fixed_string Quote>
inline constexpr fixed_string shortstring = Quote + R"(([^\\\r\n\0)" + Quote + "]|" + stringescapeseq + ")*" + Quote;

// The opening quotes match alone too, so that check_string can say that they are not closed.
template <fixed_string Quote>
inline constexpr fixed_string longstring =
    Quote + "{3}((" + Quote + R"({0,2}([^\\\0)" + Quote + "]|" + stringescapeseq + "))*" + Quote + "{3})?";

inline constexpr fixed_string quoted =
    "(" + shortstring<"'"> + "|" + shortstring<"\""> + "|" + longstring<"'"> + "|" + longstring<"\""> + ")";

struct stringliteral : token<void, "(?i:r|u)?" + quoted> {
    static constexpr auto name = "a string";
    static ctlr::checked<> convert(std::string_view text) { return check_string(text, /*is_bytes=*/false); }
};
struct bytesliteral : token<void, "(?i:b|br|rb)" + quoted> {
    static constexpr auto name = "bytes";
    static ctlr::checked<> convert(std::string_view text) { return check_string(text, /*is_bytes=*/true); }
};

// 2.4.5 to 2.4.7 Numbers

inline constexpr fixed_string decinteger = "[1-9](_?[0-9])*|0+(_?0)*";
inline constexpr fixed_string bininteger = "0[bB](_?[01])+";
inline constexpr fixed_string octinteger = "0[oO](_?[0-7])+";
inline constexpr fixed_string hexinteger = "0[xX](_?[0-9a-fA-F])+";

inline constexpr fixed_string digitpart = "([0-9](_?[0-9])*)";
inline constexpr fixed_string pointfloat = "(" + digitpart + R"(?\.)" + digitpart + "|" + digitpart + R"(\.))";
inline constexpr fixed_string exponentfloat = "(" + digitpart + "|" + pointfloat + ")[eE][+-]?" + digitpart;

struct integer : token<void, decinteger + "|" + bininteger + "|" + octinteger + "|" + hexinteger> {
    static constexpr auto name = "an integer";
};
struct floatnumber : token<void, pointfloat + "|" + exponentfloat> {
    static constexpr auto name = "a float";
};
struct imagnumber : token<void, "(" + pointfloat + "|" + exponentfloat + "|" + digitpart + ")[jJ]"> {
    static constexpr auto name = "an imaginary number";
};

// Python does not read `0or` as `0 or`.
struct bare_prefix : lit<"0o"> {
    static ctlr::checked<> convert(std::string_view) { return ctlr::reject{"this number has no digits"}; }
};

// 2.6 Delimiters. Braces change the lexer's mode, so that it knows which of them ends a field of an f-string.

struct left_brace : lit<"{"> {
    using enters = ctlr::main_mode;
};
struct right_brace : lit<"}"> {
    static constexpr bool leaves = true;
};

} // namespace python::syntax
