#pragma once

// Formatted string literals (2.4.3), as Python reads them from version 3.12 on.

#include <python/grammar/vocabulary.hpp>

namespace python::syntax {

// One mode serves all kinds of f-string, as its tokens can look at the text that opened it.
struct in_fstring;

inline std::string_view quotes_of(std::string_view opening) { return opening.substr(opening.find_first_of("'\"")); }

inline constexpr fixed_string quotes = R"(('|"|'{3}|"{3}))";

struct fstring_start : token<void, "(?i:f|fr|rf)" + quotes> {
    static constexpr auto name = "an f-string";
    using enters = in_fstring;
};
struct fstring_end : token<void, quotes> {
    static constexpr auto name = "the end of the f-string";
    static constexpr bool leaves = true;
    static bool matches_opening(std::string_view matched, std::string_view opening) {
        return matched == quotes_of(opening);
    }
};

// A backslash does not hide a brace.
struct fstring_middle : token<void, R"([^{}\\'"\r\n\0]+|['"]|\{\{|\\([^{}\0]|\r\n)?)"> {
    static constexpr auto name = "text";
};
struct checked_escape : token<void, R"(\\([xuU][0-9a-fA-F]{0,8}|N(\{[-\w ]*\})?))"> {
    static constexpr auto name = "text";
    static bool matches_opening(std::string_view, std::string_view opening) { return !is_raw(opening); }
    static ctlr::checked<> convert(std::string_view text) { return check_escapes(text, /*is_bytes=*/false); }
};
struct inner_line_break : token<void, line_break> {
    static constexpr auto name = "text";
    static bool matches_opening(std::string_view, std::string_view opening) { return quotes_of(opening).size() > 1; }
};
struct stray_line_break : token<void, line_break> {
    static constexpr bool leaves = true;
    static ctlr::checked<> convert(std::string_view) { return ctlr::reject{"the f-string is not closed"}; }
};
struct brace_in_text : lit<"}"> {};

struct in_fstring : ctlr::mode<fstring_end, fstring_middle, checked_escape, inner_line_break, stray_line_break,
                               brace_in_text, ctlr::also_in_main<left_brace>> {};

struct conversion : token<void, "![sra]"> {
    static constexpr auto name = "a conversion";
};
// Only the parser knows that a colon is outside all the field's brackets. What follows it is text again.
struct format_colon : token<void, ":=?"> {
    static constexpr auto name = R"(":")";
    static constexpr bool contextual = true;
    static constexpr bool leaves = true;
};

struct replacement_field;
using fstring_part = choice<fstring_middle, checked_escape, inner_line_break, replacement_field>;

struct format_spec : group<format_colon, list<fstring_part>, brace_in_text> {};
struct replacement_field : group<left_brace, choice<starred_expression, yield_expression>, opt<lit<"=">>,
                                 opt<conversion>, choice<right_brace, format_spec>> {};
struct fstring : group<fstring_start, list<choice<fstring_part, group<brace_in_text, brace_in_text>>>, fstring_end> {};

} // namespace python::syntax
