#pragma once

// Chapter 6 of the reference, second part: the operators, from the tightest to the loosest.

#include <python/grammar/parameters.hpp>
#include <python/grammar/primaries.hpp>

namespace python::syntax {

// 6.4 to 6.9 Arithmetic and bitwise operations

struct await_expr : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"await">, primary>; }
};
struct power : nonterminal<> {
    static constexpr auto rules() { return rule<choice<await_expr, primary>, opt<group<lit<"**">, u_expr>>>; }
};
struct u_expr : nonterminal<> {
    static constexpr auto expected_as = "an operand";
    static constexpr auto rules() { return one_of(rule<power>, rule<choice<lit<"-">, lit<"+">, lit<"~">>, u_expr>); }
};
struct m_expr : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<u_expr>, rule<m_expr, choice<lit<"*">, lit<"@">, lit<"//">, lit<"/">, lit<"%">>, u_expr>);
    }
};
struct a_expr : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<m_expr>, rule<a_expr, choice<lit<"+">, lit<"-">>, m_expr>); }
};
struct shift_expr : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<a_expr>, rule<shift_expr, choice<lit<"<<">, lit<">>">>, a_expr>);
    }
};
struct and_expr : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<shift_expr>, rule<and_expr, lit<"&">, shift_expr>); }
};
struct xor_expr : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<and_expr>, rule<xor_expr, lit<"^">, and_expr>); }
};
struct or_expr : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<xor_expr>, rule<or_expr, lit<"|">, xor_expr>); }
};

// 6.10 Comparisons

struct comp_operator : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<choice<lit<"<">, lit<">">, lit<"==">, lit<">=">, lit<"<=">, lit<"!=">>>,
                      rule<lit<"is">, opt<lit<"not">>>, rule<opt<lit<"not">>, lit<"in">>);
    }
};
struct comparison : nonterminal<> {
    static constexpr auto rules() { return rule<list1<or_expr, comp_operator>>; }
};

// 6.11 Boolean operations

struct not_test : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<comparison>, rule<lit<"not">, not_test>); }
};
struct and_test : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<not_test>, rule<and_test, lit<"and">, not_test>); }
};
struct or_test : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<and_test>, rule<or_test, lit<"or">, and_test>); }
};

// 6.12 to 6.14 Assignment expressions, conditional expressions and lambdas

struct assignment_expression : nonterminal<> {
    static constexpr auto rules() { return rule<opt<group<identifier, lit<":=">>>, expression>; }
};
struct conditional_expression : nonterminal<> {
    static constexpr auto rules() { return rule<or_test, opt<group<lit<"if">, or_test, lit<"else">, expression>>>; }
};
struct lambda_expr : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"lambda">, opt<parameter_list<identifier>>, lit<":">, expression>; }
};
struct expression : nonterminal<> {
    static constexpr auto expected_as = "an expression";
    static constexpr auto rules() { return one_of(rule<conditional_expression>, rule<lambda_expr>); }
};

// 6.15 Expression lists

struct starred_item : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<assignment_expression>, rule<lit<"*">, or_expr>); }
};
struct starred_list : nonterminal<> {
    static constexpr auto rules() { return rule<comma_list<starred_item>>; }
};
// Python takes this wherever the reference has `expression_list`. It holds no `:=` without brackets.
struct starred_expression : nonterminal<> {
    static constexpr auto rules() { return rule<comma_list<choice<expression, group<lit<"*">, or_expr>>>>; }
};

} // namespace python::syntax
