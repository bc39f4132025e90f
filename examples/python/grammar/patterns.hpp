#pragma once

// The patterns of a match statement (8.6.4).

#include <python/grammar/primaries.hpp>

namespace python::syntax {

struct case_pattern; // the reference's `pattern`

using real_number = choice<integer, floatnumber>;

struct literal_pattern : choice<group<opt<lit<"-">>, choice<real_number, imagnumber>>,
                                group<opt<lit<"-">>, real_number, choice<lit<"+">, lit<"-">>, imagnumber>, strings,
                                lit<"None">, lit<"True">, lit<"False">> {};

struct capture_pattern : ctlr::or_keyword<word, lit<"match">, lit<"case">> {};
using wildcard_pattern = lit<"_">;

struct name_or_attr;
struct attr : group<name_or_attr, lit<".">, identifier> {};
struct name_or_attr : step, choice<attr, capture_pattern> {};
using value_pattern = attr;

struct group_pattern : group<lit<"(">, case_pattern, lit<")">> {};

struct star_pattern : group<lit<"*">, choice<capture_pattern, wildcard_pattern>> {};
struct maybe_star_pattern : step, choice<star_pattern, case_pattern> {};
using maybe_sequence_pattern = comma_list<maybe_star_pattern>;
struct open_sequence_pattern : group<maybe_star_pattern, comma, opt<maybe_sequence_pattern>> {};
struct sequence_pattern : choice<group<lit<"[">, opt<maybe_sequence_pattern>, lit<"]">>,
                                 group<lit<"(">, opt<open_sequence_pattern>, lit<")">>> {};

// Only a key can start with `_` as a name.
using underscore_attr = group<wildcard_pattern, list1<group<lit<".">, identifier>>>;
struct key_value_pattern : group<choice<literal_pattern, value_pattern, underscore_attr>, lit<":">, case_pattern> {};
struct double_star_pattern : group<lit<"**">, capture_pattern> {};
// The reference says in words that `**` comes last.
struct items_pattern
    : choice<group<list1<key_value_pattern, comma>, opt<group<comma, double_star_pattern>>, opt<comma>>,
             group<double_star_pattern, opt<comma>>> {};
struct mapping_pattern : group<left_brace, opt<items_pattern>, right_brace> {};

struct keyword_pattern : group<identifier, lit<"=">, case_pattern> {};
struct pattern_arguments : choice<group<list1<case_pattern, comma>, opt<group<comma, list1<keyword_pattern, comma>>>>,
                                  list1<keyword_pattern, comma>> {};
struct class_pattern : group<name_or_attr, lit<"(">, opt<group<pattern_arguments, opt<comma>>>, lit<")">> {};

struct closed_pattern : step,
                        choice<literal_pattern, capture_pattern, wildcard_pattern, value_pattern, group_pattern,
                               sequence_pattern, mapping_pattern, class_pattern> {};
struct or_pattern : step, group<list1<closed_pattern, lit<"|">>> {};
struct as_pattern : group<or_pattern, lit<"as">, capture_pattern> {};
struct case_pattern : step, choice<as_pattern, or_pattern> {
    static constexpr auto expected_as = "a pattern";
};
struct patterns : step, choice<open_sequence_pattern, case_pattern> {};

} // namespace python::syntax
