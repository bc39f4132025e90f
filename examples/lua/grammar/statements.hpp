#pragma once

// Section 3.3 of the Lua 5.4 reference manual. What takes scopes to check, such as a goto without its label, is left
// to a pass over the tree.

#include <lua/grammar/expressions.hpp>

namespace lua::syntax {

// Control structures

struct branch : as<ast::branch, expression, lit<"then">, block> {};

using do_block = group<lit<"do">, block, lit<"end">>;

struct control_structure : nonterminal<ast::statement_id> {
    static constexpr auto rules() {
        using otherwise = opt<group<lit<"else">, block>>;
        using step = opt<group<lit<",">, expression>>;
        return one_of(
            rule<do_block>(make<ast::do_block>),
            rule<lit<"if">, list1<branch, lit<"elseif">>, otherwise, lit<"end">>(make<ast::conditional>),
            rule<lit<"while">, expression, do_block>(make<ast::while_loop>),
            rule<lit<"repeat">, block, lit<"until">, expression>(make<ast::repeat_loop>),
            rule<lit<"for">, name, lit<"=">, expression, lit<",">, expression, step, do_block>(make<ast::numeric_for>),
            rule<lit<"for">, name_list, lit<"in">, expression_list, do_block>(make<ast::generic_for>),
            rule<lit<"break">>(make<ast::break_statement>),     //
            rule<lit<"goto">, name>(make<ast::goto_statement>), //
            rule<lit<"::">, name, lit<"::">>(make<ast::label>));
    }
};

// Declarations

// `const` and `close` are not reserved, so an action tells them from other names.
struct attribute : nonterminal<ast::attribute> {
    static constexpr auto rules() {
        return rule<name>([](ast::name word) -> ctlr::checked<ast::attribute> {
            if (word == "const") return ast::attribute::constant;
            if (word == "close") return ast::attribute::close;
            return ctlr::reject{"an attribute is const or close"};
        });
    }
};

struct local_name : as<ast::local_name, name, opt<group<lit<"<">, attribute, lit<">">>>> {};

struct declaration : nonterminal<ast::statement_id> {
    static constexpr auto rules() {
        using method = opt<group<lit<":">, name>>;
        using local_names = list1<local_name, lit<",">>;
        return one_of(
            rule<lit<"function">, list1<name, lit<".">>, method, function_body>(make<ast::function_definition>),
            rule<lit<"local">, lit<"function">, name, function_body>(make<ast::local_function>),
            rule<lit<"local">, local_names>(make<ast::local_variables>),
            rule<lit<"local">, local_names, lit<"=">, expression_list>(make<ast::local_variables>));
    }
};

// Blocks

struct statement : nonterminal<ast::statement_id> {
    static constexpr auto expected_as = "a statement";
    static constexpr auto rules() {
        return one_of(rule<list1<variable, lit<",">>, lit<"=">, expression_list>(make<ast::assignment>),
                      rule<call, prefer_shift<lit<"(">>>(make<ast::call_statement>), //
                      rule<control_structure>,                                       //
                      rule<declaration>);
    }
};

struct return_statement : nonterminal<ast::statement_id> {
    static constexpr auto rules() {
        return rule<lit<"return">, list<expression, lit<",">>, opt<lit<";">>>(make<ast::return_statement>);
    }
};

inline ast::block append(ast::block earlier, ast::statement_id next) {
    earlier.push_back(next);
    return earlier;
}

// Repair mends syntax errors. The `error` rule is for the rest: after a rejection, tokens are dropped until one can
// start a statement or end the block.
struct statements : nonterminal<ast::block> {
    static constexpr auto rules() {
        return one_of(rule<>,                              //
                      rule<statements, statement>(append), //
                      rule<statements, lit<";">>,          //
                      rule<statements, error>);
    }
};

struct block : nonterminal<ast::block> {
    static constexpr auto rules() { return one_of(rule<statements>, rule<statements, return_statement>(append)); }
};

} // namespace lua::syntax
