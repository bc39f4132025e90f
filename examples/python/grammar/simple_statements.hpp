#pragma once

// Chapter 7 of the reference: simple statements.

#include <python/grammar/expressions.hpp>

namespace python::syntax {

// 7.2 Assignment statements

struct target : step,
                choice<identifier, group<lit<"(">, opt<target_list>, lit<")">>,
                       group<lit<"[">, opt<target_list>, lit<"]">>, attributeref, subscription> {};
struct star_target : step, choice<target, group<lit<"*">, target>> {};
struct target_list : step, comma_list<star_target> {};
struct assignment_stmt : group<list1<group<target_list, lit<"=">>>, choice<starred_expression, yield_expression>> {};

struct augtarget : step, choice<identifier, attributeref, subscription, group<lit<"(">, augtarget, lit<")">>> {};
struct augop : step,
               choice<lit<"+=">, lit<"-=">, lit<"*=">, lit<"@=">, lit<"/=">, lit<"//=">, lit<"%=">, lit<"**=">,
                      lit<">>=">, lit<"<<=">, lit<"&=">, lit<"^=">, lit<"|=">> {};
struct augmented_assignment_stmt : group<augtarget, augop, choice<starred_expression, yield_expression>> {};
struct annotated_assignment_stmt
    : group<augtarget, lit<":">, expression, opt<group<lit<"=">, choice<starred_expression, yield_expression>>>> {};

// 7.3 to 7.8

struct assert_stmt : group<lit<"assert">, expression, opt<group<comma, expression>>> {};
// Any target but a starred one.
struct del_target : step,
                    choice<identifier, group<lit<"(">, opt<comma_list<del_target>>, lit<")">>,
                           group<lit<"[">, opt<comma_list<del_target>>, lit<"]">>, attributeref, subscription> {};
struct del_stmt : group<lit<"del">, comma_list<del_target>> {};
struct return_stmt : group<lit<"return">, opt<starred_expression>> {};
struct raise_stmt : group<lit<"raise">, opt<group<expression, opt<group<lit<"from">, expression>>>>> {};

// 7.11 The import statement

using alias = opt<group<lit<"as">, identifier>>;
using dots = choice<lit<".">, lit<"...">>; // three of them are one token

struct module_name : group<list1<identifier, lit<".">>> {};
struct relative_module : step, choice<group<list<dots>, module_name>, list1<dots>> {};
struct import_stmt
    : choice<
          group<lit<"import">, list1<group<module_name, alias>, comma>>,
          group<lit<"from">, relative_module, lit<"import">, list1<group<identifier, alias>, comma>>,
          group<lit<"from">, relative_module, lit<"import">, lit<"(">, comma_list<group<identifier, alias>>, lit<")">>,
          group<lit<"from">, relative_module, lit<"import">, lit<"*">>> {};

// 7.12 and 7.13

struct global_stmt : group<lit<"global">, list1<identifier, comma>> {};
struct nonlocal_stmt : group<lit<"nonlocal">, list1<identifier, comma>> {};

struct simple_stmt : step,
                     choice<starred_expression, assert_stmt, assignment_stmt, augmented_assignment_stmt,
                            annotated_assignment_stmt, lit<"pass">, del_stmt, return_stmt, yield_expression, raise_stmt,
                            lit<"break">, lit<"continue">, import_stmt, global_stmt, nonlocal_stmt> {};

} // namespace python::syntax
