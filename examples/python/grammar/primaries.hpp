#pragma once

// Chapter 6 of the reference, first part: atoms and primaries.

#include <python/grammar/fstrings.hpp>

namespace python::syntax {

// 6.2 Atoms

// Literals that follow each other are joined (2.4.2).
struct strings : step, choice<list1<choice<stringliteral, fstring>>, list1<bytesliteral>> {};
struct literal : step, choice<strings, integer, floatnumber, imagnumber> {};

// A starred item needs a comma.
struct parenth_form : choice<group<lit<"(">, opt<assignment_expression>, lit<")">>,
                             group<lit<"(">, starred_item, comma, opt<starred_list>, lit<")">>> {};

struct comprehension : group<assignment_expression, comp_for> {};
struct comp_if : group<lit<"if">, or_test, opt<choice<comp_for, comp_if>>> {};
struct comp_for
    : group<opt<lit<"async">>, lit<"for">, target_list, lit<"in">, or_test, opt<choice<comp_for, comp_if>>> {};

struct list_display : group<lit<"[">, opt<choice<starred_list, comprehension>>, lit<"]">> {};
struct set_display : group<left_brace, choice<starred_list, comprehension>, right_brace> {};

struct key_datum : choice<group<expression, lit<":">, expression>, group<lit<"**">, or_expr>> {};
struct dict_comprehension : group<expression, lit<":">, expression, comp_for> {};
struct dict_display : group<left_brace, opt<choice<comma_list<key_datum>, dict_comprehension>>, right_brace> {};

struct generator_expression : group<lit<"(">, comprehension, lit<")">> {};

struct yield_expression
    : choice<group<lit<"yield">, opt<starred_expression>>, group<lit<"yield">, lit<"from">, expression>> {};
struct yield_atom : group<lit<"(">, yield_expression, lit<")">> {};

struct enclosure : step,
                   choice<parenth_form, list_display, dict_display, set_display, generator_expression, yield_atom> {};
struct atom : step, choice<identifier, literal, enclosure, lit<"None">, lit<"True">, lit<"False">, lit<"...">> {};

// 6.3 Primaries

struct attributeref : group<primary, lit<".">, identifier> {};

struct proper_slice : group<opt<expression>, lit<":">, opt<expression>, opt<group<lit<":">, opt<expression>>>> {};
struct slice_item : step, choice<assignment_expression, proper_slice, group<lit<"*">, expression>> {};
// The reference also has `slicing`, and says that the two overlap. This rule is both.
struct subscription : group<primary, lit<"[">, comma_list<slice_item>, lit<"]">> {};

struct keyword_item : group<identifier, lit<"=">, expression> {};
struct positional_item : step, choice<assignment_expression, group<lit<"*">, expression>> {};
struct positional_arguments : step, group<list1<positional_item, comma>> {};
// Each of these two starts with what the part before it cannot hold, so that a call has one reading.
struct starred_and_keywords
    : group<keyword_item, list<group<comma, choice<group<lit<"*">, expression>, keyword_item>>>> {};
struct keywords_arguments
    : group<lit<"**">, expression, list<group<comma, choice<group<lit<"**">, expression>, keyword_item>>>> {};
struct argument_list
    : choice<
          group<positional_arguments, opt<group<comma, starred_and_keywords>>, opt<group<comma, keywords_arguments>>>,
          group<starred_and_keywords, opt<group<comma, keywords_arguments>>>, keywords_arguments> {};
struct call : group<primary, lit<"(">, opt<choice<group<argument_list, opt<comma>>, comprehension>>, lit<")">> {};

struct primary : step, choice<atom, attributeref, subscription, call> {};

} // namespace python::syntax
