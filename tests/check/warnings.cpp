// A grammar that builds but cannot do what it says gets one warning, unless it says that it means it.

#include <ctlr/ctlr.hpp>

#ifndef FAULT
#define FAULT (-1)
#endif

struct language : ctlr::grammar {
    struct word : token<void, "[a-z]+"> {};
#if FAULT == UNMATCHED_PATTERN
    // warns: rare can never match
    // warns: text: "x" goes to word
    struct rare : token<void, "x+"> {};
#else
    struct rare : token<void, "x+!?"> {};
#endif

#if FAULT == HEXADECIMAL
    // warns: the pattern of number admits text that the built-in conversion cannot read
    // warns: text: "0a"
    // warns: static constexpr int base
    struct number : token<int, "[0-9][0-9a-f]*"> {};
#elif FAULT == OCTAL
    // warns: reads as decimal
    // warns: text: "010"
    struct number : token<int, "0[0-7]*|[1-9][0-9]*"> {};
#elif FAULT == SEPARATOR
    // warns: text: "0_"
    // warns: digit_separator
    struct number : token<int, "[0-9][0-9_]*"> {};
#elif FAULT == DIGIT_BEYOND_THE_BASE
    // warns: text: "8"
    // warns: convert(std::string_view), or a `static constexpr char digit_separator`
    struct number : token<int, "[0-9]+"> {
        static constexpr int base = 8;
    };
#elif FAULT == BAD_BASE
    // says: number cannot have the base 37
    struct number : token<int, "[0-9]+"> {
        static constexpr int base = 37;
    };
#elif FAULT == FORTRAN_EXPONENT
    // warns: text: "0D0"
    struct number : token<double, "[0-9]+([eD][0-9]+)?"> {};
#elif FAULT == POINT_ALONE
    // warns: text: "."
    struct number : token<double, "[0-9.]+"> {};
#else
    struct number : token<int, "[-+]?([0-9]+|0[xX][0-9a-fA-F]+|0b[01]+)"> {};
#endif
    // None of these is in doubt.
    struct month : token<int, "0[1-9]|1[0-2]"> {
        static constexpr bool contextual = true;
    };
    struct real : token<double, R"([0-9_]*[0-9]\.[0-9]*([eE][-+]?[0-9]+)?)"> {
        static constexpr char digit_separator = '_';
    };
    struct remark : token<void, "##.*"> {};

    struct statement : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<ctlr::choice<word, rare, number, real, remark>>, rule<lit<"@">, month>,
                          rule<lit<"if">, statement>, rule<lit<"if">, statement, lit<"else">, statement>);
        }
    };
    using start = list<statement, lit<"\n">>;
    using order = symbols<word, remark, real>;

#if FAULT == SWALLOWED_AFTER_A_BLANK
    // warns: swallows
    // warns: text: " \\n" is skipped whole
    using skip = pattern<R"(\s+)">;
#elif FAULT == SWALLOWED_WITH_WHAT_FOLLOWS
    // warns: text: "if!" is skipped whole
    using skip = pattern<"if!*">;
#else
    using skip = symbols<pattern<" +">, pattern<"#.*">>;
#endif

#if FAULT == USELESS_RULE
    // warns: keeps a rule from ever being used
    // warns: rule: statement -> "if" statement "else" statement
    using precedence = levels<level<lit<"else">>, level<lit<"if">>>;
#else
    using precedence = levels<level<lit<"if">>, level<lit<"else">>>;
#endif
};

struct means_it : ctlr::grammar {
    struct any : token<int, R"(\w+)"> {};
    struct never : token<void, "x"> {};
    struct start : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<any>, rule<never>, rule<lit<"\n">, start>, rule<lit<"\n">, start, lit<"!">>);
        }
    };
    using order = symbols<any>;
    using skip = pattern<R"(\s+)">;
    using precedence = levels<level<lit<"!">>, level<lit<"\n">>>;
    static constexpr ctlr::warnings warnings{
        .useless_rule = false, .unmatched_token = false, .swallowed_token = false, .unreadable_number = false};
};

// Several uses still give one warning.
static_assert(ctlr::verify<language>);
int main() {
    return ctlr::parse<language>("a") && ctlr::parse_tree<language>("a") && ctlr::parse<means_it>("1") ? 0 : 1;
}
