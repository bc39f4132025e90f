#pragma once

// Section 3.4 of the Lua 5.4 reference manual.

#include <lua/grammar/vocabulary.hpp>

namespace lua::syntax {

using expression_list = list1<expression, lit<",">>;
using name_list = list1<name, lit<",">>;

struct string : nonterminal<ast::expression_id> {
    static constexpr auto rules() { return rule<choice<short_string, long_string>>(make<ast::string>); }
};

// Tables

// The name in `t.name` and `{name = 1}` is short for a string.
struct name_as_key : nonterminal<ast::expression_id> {
    static constexpr auto rules() {
        return rule<name>([](ast::tree& tree, ast::name key) { return tree.add(ast::string{std::string(key)}); });
    }
};

using bracketed = group<lit<"[">, expression, lit<"]">>;

struct field : as<ast::field, opt<group<choice<bracketed, name_as_key>, lit<"=">>>, expression> {};

struct table : nonterminal<ast::expression_id> {
    static constexpr auto rules() {
        using fields = list<field, trailing<choice<lit<",">, lit<";">>>>;
        return rule<lit<"{">, fields, lit<"}">>(make<ast::table>);
    }
};

// Functions

struct parameters : nonterminal<ast::names> {
    static ast::names with_varargs(ast::names named) {
        named.emplace_back("...");
        return named;
    }
    static constexpr auto rules() {
        return one_of(rule<>,                                              //
                      rule<name_list>,                                     //
                      rule<name_list, lit<",">, lit<"...">>(with_varargs), //
                      rule<lit<"...">>([] { return with_varargs({}); }));
    }
};

struct function_body : nonterminal<ast::expression_id> {
    static constexpr auto rules() {
        return rule<lit<"(">, parameters, lit<")">, block, lit<"end">>(make<ast::function>);
    }
};

// Variables and calls

struct arguments
    : choice<group<lit<"(">, list<expression, lit<",">>, lit<")">>, as<ast::expressions, choice<table, string>>> {
    static constexpr auto expected_as = "arguments";
};

struct invocation : as<ast::invocation, opt<group<lit<":">, name>>, arguments> {};

// Lua needs no semicolons, so `f() (g)()` could be two statements or one, and the manual says one. With calls kept
// apart from other prefixes, that is a choice to shift "(", which `prefer_shift` makes.
struct primary;
struct call;
using prefix_expression = choice<primary, call>;

struct call : nonterminal<ast::expression_id> {
    static constexpr auto rules() { return rule<prefix_expression, invocation>(make<ast::call>); }
};

struct variable : nonterminal<ast::expression_id> {
    static constexpr auto rules() {
        using subscript = choice<bracketed, group<lit<".">, name_as_key>>;
        return one_of(rule<name>(make<ast::variable>), rule<prefix_expression, subscript>(make<ast::index>));
    }
};

struct primary : nonterminal<ast::expression_id> {
    static constexpr auto rules() {
        return one_of(rule<variable>, rule<lit<"(">, expression, lit<")">>(make<ast::parenthesised>));
    }
};

// Operators

struct unary;

using operator_levels = ctlr::levels<ctlr::left<lit<"or">>,                                                      //
                                     ctlr::left<lit<"and">>,                                                     //
                                     ctlr::left<lit<"<">, lit<">">, lit<"<=">, lit<">=">, lit<"~=">, lit<"==">>, //
                                     ctlr::left<lit<"|">>,                                                       //
                                     ctlr::left<lit<"~">>,                                                       //
                                     ctlr::left<lit<"&">>,                                                       //
                                     ctlr::left<lit<"<<">, lit<">>">>,                                           //
                                     ctlr::right<lit<"..">>,                                                     //
                                     ctlr::left<lit<"+">, lit<"-">>,                                             //
                                     ctlr::left<lit<"*">, lit<"/">, lit<"//">, lit<"%">>,                        //
                                     ctlr::right<unary>,                                                         //
                                     ctlr::right<lit<"^">>>;

// A rule is a value, so a family of rules is a variable template.
template <class Sign, ast::unary_operator Operation>
inline constexpr auto prefix = rule<Sign, expression, prec<unary>>(make<ast::unary, Operation>);
template <class Sign, ast::binary_operator Operation>
inline constexpr auto infix = rule<expression, Sign, expression>(make<ast::binary, Operation>);

struct expression : nonterminal<ast::expression_id> {
    static constexpr auto expected_as = "an expression";
    static constexpr auto rules() {
        using enum ast::constant;
        using enum ast::unary_operator;
        using enum ast::binary_operator;
        return one_of(rule<lit<"nil">>(make<ast::constant, nil>),             //
                      rule<lit<"true">>(make<ast::constant, boolean_true>),   //
                      rule<lit<"false">>(make<ast::constant, boolean_false>), //
                      rule<lit<"...">>(make<ast::constant, varargs>),         //
                      rule<numeral>(make<ast::numeral>),                      //
                      rule<string>,                                           //
                      rule<table>,                                            //
                      rule<lit<"function">, function_body>,                   //
                      rule<prefix_expression, prefer_shift<lit<"(">>>,        //

                      prefix<lit<"-">, negate>, prefix<lit<"not">, logical_not>, //
                      prefix<lit<"#">, length>, prefix<lit<"~">, bit_not>,       //

                      infix<lit<"or">, logical_or>, infix<lit<"and">, logical_and>,                //
                      infix<lit<"<">, less>, infix<lit<"<=">, less_equal>,                         //
                      infix<lit<">">, greater>, infix<lit<">=">, greater_equal>,                   //
                      infix<lit<"==">, equal>, infix<lit<"~=">, not_equal>,                        //
                      infix<lit<"|">, bit_or>, infix<lit<"~">, bit_xor>, infix<lit<"&">, bit_and>, //
                      infix<lit<"<<">, shift_left>, infix<lit<">>">, shift_right>,                 //
                      infix<lit<"..">, concatenate>,                                               //
                      infix<lit<"+">, add>, infix<lit<"-">, subtract>,                             //
                      infix<lit<"*">, multiply>, infix<lit<"/">, divide>,                          //
                      infix<lit<"//">, floor_divide>, infix<lit<"%">, modulo>,                     //
                      infix<lit<"^">, power>);
    }
};

} // namespace lua::syntax
