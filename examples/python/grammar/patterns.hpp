#pragma once

// The patterns of a match statement (8.6.4).

#include <python/grammar/primaries.hpp>

namespace python::syntax {

struct case_pattern; // the reference's `pattern`

using real_number = choice<integer, floatnumber>;

struct literal_pattern : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<opt<lit<"-">>, choice<real_number, imagnumber>>,
                      rule<opt<lit<"-">>, real_number, choice<lit<"+">, lit<"-">>, imagnumber>, rule<strings>,
                      rule<choice<lit<"None">, lit<"True">, lit<"False">>>);
    }
};

struct capture_pattern : ctlr::or_keyword<word, lit<"match">, lit<"case">> {};
using wildcard_pattern = lit<"_">;

struct name_or_attr;
struct attr : nonterminal<> {
    static constexpr auto rules() { return rule<name_or_attr, lit<".">, identifier>; }
};
struct name_or_attr : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<attr>, rule<identifier>); }
};
using value_pattern = attr;

struct group_pattern : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"(">, case_pattern, lit<")">>; }
};

struct star_pattern : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"*">, choice<capture_pattern, wildcard_pattern>>; }
};
struct maybe_star_pattern : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<star_pattern>, rule<case_pattern>); }
};
using maybe_sequence_pattern = comma_list<maybe_star_pattern>;
struct open_sequence_pattern : nonterminal<> {
    static constexpr auto rules() { return rule<maybe_star_pattern, comma, opt<maybe_sequence_pattern>>; }
};
struct sequence_pattern : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<lit<"[">, opt<maybe_sequence_pattern>, lit<"]">>,
                      rule<lit<"(">, opt<open_sequence_pattern>, lit<")">>);
    }
};

struct key_value_pattern : nonterminal<> {
    static constexpr auto rules() { return rule<choice<literal_pattern, value_pattern>, lit<":">, case_pattern>; }
};
struct double_star_pattern : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"**">, capture_pattern>; }
};
// The reference says in words that `**` comes last.
struct items_pattern : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<list1<key_value_pattern, comma>, opt<group<comma, double_star_pattern>>, opt<comma>>,
                      rule<double_star_pattern, opt<comma>>);
    }
};
struct mapping_pattern : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"{">, opt<items_pattern>, lit<"}">>; }
};

struct keyword_pattern : nonterminal<> {
    static constexpr auto rules() { return rule<identifier, lit<"=">, case_pattern>; }
};
struct pattern_arguments : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<list1<case_pattern, comma>, opt<group<comma, list1<keyword_pattern, comma>>>>,
                      rule<list1<keyword_pattern, comma>>);
    }
};
struct class_pattern : nonterminal<> {
    static constexpr auto rules() {
        return rule<name_or_attr, lit<"(">, opt<group<pattern_arguments, opt<comma>>>, lit<")">>;
    }
};

struct closed_pattern : nonterminal<> {
    static constexpr auto rules() {
        return rule<choice<literal_pattern, capture_pattern, wildcard_pattern, value_pattern, group_pattern,
                           sequence_pattern, mapping_pattern, class_pattern>>;
    }
};
struct or_pattern : nonterminal<> {
    static constexpr auto rules() { return rule<list1<closed_pattern, lit<"|">>>; }
};
struct as_pattern : nonterminal<> {
    static constexpr auto rules() { return rule<or_pattern, lit<"as">, capture_pattern>; }
};
struct case_pattern : nonterminal<> {
    static constexpr auto expected_as = "a pattern";
    static constexpr auto rules() { return one_of(rule<as_pattern>, rule<or_pattern>); }
};
struct patterns : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<open_sequence_pattern>, rule<case_pattern>); }
};

} // namespace python::syntax
