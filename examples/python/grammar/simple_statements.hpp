#pragma once

// Chapter 7 of the reference: simple statements.

#include <python/grammar/expressions.hpp>

namespace python::syntax {

// 7.2 Assignment statements

struct target : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<identifier>, rule<lit<"(">, opt<target_list>, lit<")">>,
                      rule<lit<"[">, opt<target_list>, lit<"]">>, rule<attributeref>, rule<subscription>,
                      rule<lit<"*">, target>);
    }
};
struct target_list : nonterminal<> {
    static constexpr auto rules() { return rule<comma_list<target>>; }
};
struct assignment_stmt : nonterminal<> {
    static constexpr auto rules() {
        return rule<list1<group<target_list, lit<"=">>>, choice<starred_expression, yield_expression>>;
    }
};

struct augtarget : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<identifier>, rule<attributeref>, rule<subscription>, rule<lit<"(">, augtarget, lit<")">>);
    }
};
struct augop : nonterminal<> {
    static constexpr auto rules() {
        return rule<choice<lit<"+=">, lit<"-=">, lit<"*=">, lit<"@=">, lit<"/=">, lit<"//=">, lit<"%=">, lit<"**=">,
                           lit<">>=">, lit<"<<=">, lit<"&=">, lit<"^=">, lit<"|=">>>;
    }
};
struct augmented_assignment_stmt : nonterminal<> {
    static constexpr auto rules() { return rule<augtarget, augop, choice<starred_expression, yield_expression>>; }
};
struct annotated_assignment_stmt : nonterminal<> {
    static constexpr auto rules() {
        return rule<augtarget, lit<":">, expression,
                    opt<group<lit<"=">, choice<starred_expression, yield_expression>>>>;
    }
};

// 7.3 to 7.8

struct assert_stmt : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"assert">, expression, opt<group<comma, expression>>>; }
};
// Any target but a starred one.
struct del_target : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<identifier>, rule<lit<"(">, opt<comma_list<del_target>>, lit<")">>,
                      rule<lit<"[">, opt<comma_list<del_target>>, lit<"]">>, rule<attributeref>, rule<subscription>);
    }
};
struct del_stmt : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"del">, comma_list<del_target>>; }
};
struct return_stmt : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"return">, opt<starred_expression>>; }
};
struct raise_stmt : nonterminal<> {
    static constexpr auto rules() {
        return rule<lit<"raise">, opt<group<expression, opt<group<lit<"from">, expression>>>>>;
    }
};

// 7.11 The import statement

using alias = opt<group<lit<"as">, identifier>>;
using dots = choice<lit<".">, lit<"...">>; // three of them are one token

struct module_name : nonterminal<> {
    static constexpr auto rules() { return rule<list1<identifier, lit<".">>>; }
};
struct relative_module : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<list<dots>, module_name>, rule<list1<dots>>); }
};
struct import_stmt : nonterminal<> {
    static constexpr auto rules() {
        return one_of(
            rule<lit<"import">, list1<group<module_name, alias>, comma>>,
            rule<lit<"from">, relative_module, lit<"import">, list1<group<identifier, alias>, comma>>,
            rule<lit<"from">, relative_module, lit<"import">, lit<"(">, comma_list<group<identifier, alias>>, lit<")">>,
            rule<lit<"from">, relative_module, lit<"import">, lit<"*">>);
    }
};

// 7.12 and 7.13

struct global_stmt : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"global">, list1<identifier, comma>>; }
};
struct nonlocal_stmt : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"nonlocal">, list1<identifier, comma>>; }
};

struct simple_stmt : nonterminal<> {
    static constexpr auto rules() {
        return rule<choice<starred_expression, assert_stmt, assignment_stmt, augmented_assignment_stmt,
                           annotated_assignment_stmt, lit<"pass">, del_stmt, return_stmt, yield_expression, raise_stmt,
                           lit<"break">, lit<"continue">, import_stmt, global_stmt, nonlocal_stmt>>;
    }
};

} // namespace python::syntax
