#pragma once

// Chapter 8 of the reference: compound statements.

#include <python/grammar/patterns.hpp>
#include <python/grammar/simple_statements.hpp>

namespace python::syntax {

struct stmt_list : step, list1<simple_stmt, trailing<lit<";">>> {};
struct suite : choice<group<stmt_list, newline>, group<newline, indent, list1<statement>, dedent>> {};

// 8.1 to 8.3 if, while and for

using else_clause = opt<group<lit<"else">, lit<":">, suite>>;

struct if_stmt : group<lit<"if">, assignment_expression, lit<":">, suite,
                       list<group<lit<"elif">, assignment_expression, lit<":">, suite>>, else_clause> {};
struct while_stmt : group<lit<"while">, assignment_expression, lit<":">, suite, else_clause> {};
struct for_stmt : group<lit<"for">, target_list, lit<"in">, starred_expression, lit<":">, suite, else_clause> {};

// 8.4 try

struct except_clause : group<lit<"except">, opt<group<expression, alias>>, lit<":">, suite> {};
struct except_star_clause : group<lit<"except">, lit<"*">, expression, alias, lit<":">, suite> {};
struct finally_clause : group<lit<"finally">, lit<":">, suite> {};
struct try_stmt
    : choice<group<lit<"try">, lit<":">, suite, list1<except_clause>, else_clause, opt<finally_clause>>,
             group<lit<"try">, lit<":">, suite, list1<except_star_clause>, else_clause, opt<finally_clause>>,
             group<lit<"try">, lit<":">, suite, finally_clause>> {};

// 8.5 with

struct with_item : group<expression, opt<group<lit<"as">, star_target>>> {};
// `with (a, b):` can be read as two items or as one tuple. It means two items.
struct with_stmt_contents : step, nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<lit<"(">, comma_list<with_item>, lit<")">, rank<2>>, rule<list1<with_item, comma>, rank<1>>);
    }
};
struct with_stmt : group<lit<"with">, with_stmt_contents, lit<":">, suite> {};

// 8.6 match

struct guard : group<lit<"if">, assignment_expression> {};
struct case_block : group<lit<"case">, patterns, opt<guard>, lit<":">, suite> {};
struct subject_expr : step, choice<group<starred_item, comma, opt<starred_list>>, assignment_expression> {};
struct match_stmt : group<lit<"match">, subject_expr, lit<":">, newline, indent, list1<case_block>, dedent> {};

// 8.7 to 8.9 Functions, classes and coroutines

struct decorator : group<lit<"@">, assignment_expression, newline> {};
struct parameter : group<identifier, opt<group<lit<":">, expression>>> {};
struct starred_parameter : step, choice<parameter, group<identifier, lit<":">, lit<"*">, or_expr>> {};
struct funcdef : group<list<decorator>, opt<lit<"async">>, lit<"def">, identifier, lit<"(">,
                       opt<parameter_list<parameter, starred_parameter>>, lit<")">, opt<group<lit<"->">, expression>>,
                       lit<":">, suite> {};

struct inheritance : group<lit<"(">, opt<group<argument_list, opt<comma>>>, lit<")">> {};
struct classdef : group<list<decorator>, lit<"class">, identifier, opt<inheritance>, lit<":">, suite> {};

struct async_for_stmt : group<lit<"async">, for_stmt> {};
struct async_with_stmt : group<lit<"async">, with_stmt> {};

struct compound_stmt : step,
                       choice<if_stmt, while_stmt, for_stmt, try_stmt, with_stmt, match_stmt, funcdef, classdef,
                              async_with_stmt, async_for_stmt> {};
struct statement : choice<group<stmt_list, newline>, compound_stmt> {
    static constexpr auto expected_as = "a statement";
};

// 9.2 File input. Blank lines never reach the parser.
struct file_input : list<statement> {};

} // namespace python::syntax
