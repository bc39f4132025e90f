#pragma once

// Chapter 6 of the reference, second part: the operators, from the tightest to the loosest.

#include <python/grammar/parameters.hpp>
#include <python/grammar/primaries.hpp>

namespace python::syntax {

// 6.4 to 6.9 Arithmetic and bitwise operations

struct await_expr : group<lit<"await">, primary> {};
struct power : step, choice<await_expr, primary, group<choice<await_expr, primary>, lit<"**">, u_expr>> {};
struct u_expr : step, choice<power, group<choice<lit<"-">, lit<"+">, lit<"~">>, u_expr>> {
    static constexpr auto expected_as = "an operand";
};
struct m_expr : step,
                choice<u_expr, group<m_expr, choice<lit<"*">, lit<"@">, lit<"//">, lit<"/">, lit<"%">>, u_expr>> {};
struct a_expr : step, choice<m_expr, group<a_expr, choice<lit<"+">, lit<"-">>, m_expr>> {};
struct shift_expr : step, choice<a_expr, group<shift_expr, choice<lit<"<<">, lit<">>">>, a_expr>> {};
struct and_expr : step, choice<shift_expr, group<and_expr, lit<"&">, shift_expr>> {};
struct xor_expr : step, choice<and_expr, group<xor_expr, lit<"^">, and_expr>> {};
struct or_expr : step, choice<xor_expr, group<or_expr, lit<"|">, xor_expr>> {};

// 6.10 Comparisons

struct comp_operator : step,
                       choice<lit<"<">, lit<">">, lit<"==">, lit<">=">, lit<"<=">, lit<"!=">,
                              group<lit<"is">, opt<lit<"not">>>, group<opt<lit<"not">>, lit<"in">>> {};
struct comparison : step, choice<or_expr, group<or_expr, list1<group<comp_operator, or_expr>>>> {};

// 6.11 Boolean operations

struct not_test : step, choice<comparison, group<lit<"not">, not_test>> {};
struct and_test : step, choice<not_test, group<and_test, lit<"and">, not_test>> {};
struct or_test : step, choice<and_test, group<or_test, lit<"or">, and_test>> {};

// 6.12 to 6.14 Assignment expressions, conditional expressions and lambdas

struct assignment_expression : step, choice<expression, group<identifier, lit<":=">, expression>> {};
struct conditional_expression : step, choice<or_test, group<or_test, lit<"if">, or_test, lit<"else">, expression>> {};
struct lambda_expr : group<lit<"lambda">, opt<parameter_list<identifier>>, lit<":">, expression> {};
struct expression : step, choice<conditional_expression, lambda_expr> {
    static constexpr auto expected_as = "an expression";
};

// 6.15 Expression lists

struct starred_item : step, choice<assignment_expression, group<lit<"*">, or_expr>> {};
struct starred_list : step, comma_list<starred_item> {};
// Python takes this wherever the reference has `expression_list`. It holds no `:=` without brackets.
struct starred_expression : step, comma_list<choice<expression, group<lit<"*">, or_expr>>> {};

} // namespace python::syntax
