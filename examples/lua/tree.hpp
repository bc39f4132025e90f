#pragma once

// The syntax tree. Nodes lie in two arrays and refer to each other by index. A parser's depth limit would not make
// owning pointers safe: `1 + 1 + 1 + ...` needs no depth to parse, yet its tree is as deep as it is long.
//
// Names and numerals are views of the text, which must outlive the tree.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace lua::ast {

enum class expression_id : std::size_t {};
enum class statement_id : std::size_t {};

using name = std::string_view;
using names = std::vector<name>;
using expressions = std::vector<expression_id>;
using block = std::vector<statement_id>;

// Expressions

enum class constant { nil, boolean_true, boolean_false, varargs };
enum class unary_operator { negate, logical_not, length, bit_not };
// clang-format off
enum class binary_operator {
    logical_or, logical_and,
    less, greater, less_equal, greater_equal, not_equal, equal,
    bit_or, bit_xor, bit_and, shift_left, shift_right,
    concatenate, add, subtract, multiply, divide, floor_divide, modulo, power
};
// clang-format on

struct numeral {
    std::string_view spelling;
};
struct string {
    std::string bytes;
};
struct variable {
    name identifier;
};
// `a.b` is `a["b"]`.
struct index {
    expression_id table;
    expression_id key;
};
struct invocation {
    std::optional<name> method;
    expressions arguments;
};
struct call {
    expression_id callee;
    invocation with;
};
// Kept, because it cuts a list of values down to one.
struct parenthesised {
    expression_id inner;
};
struct unary {
    unary_operator operation;
    expression_id operand;
};
struct binary {
    binary_operator operation;
    expression_id left;
    expression_id right;
};
struct field {
    std::optional<expression_id> key;
    expression_id value;
};
struct table {
    std::vector<field> fields;
};
// The last parameter may be `...`.
struct function {
    names parameters;
    block body;
};

using expression =
    std::variant<constant, numeral, string, variable, index, call, parenthesised, unary, binary, table, function>;

// Statements

struct assignment {
    expressions targets;
    expressions values;
};
struct call_statement {
    expression_id call;
};
struct label {
    name identifier;
};
struct break_statement {};
struct goto_statement {
    name target;
};
struct do_block {
    block body;
};
struct while_loop {
    expression_id condition;
    block body;
};
struct repeat_loop {
    block body;
    expression_id condition;
};
struct branch {
    expression_id condition;
    block body;
};
struct conditional {
    std::vector<branch> branches;
    std::optional<block> otherwise;
};
struct numeric_for {
    name counter;
    expression_id first;
    expression_id last;
    std::optional<expression_id> step;
    block body;
};
struct generic_for {
    names variables;
    expressions iterator;
    block body;
};
struct function_definition {
    names path;
    std::optional<name> method;
    expression_id function;
};
struct local_function {
    name identifier;
    expression_id function;
};
enum class attribute { constant, close };
struct local_name {
    name identifier;
    std::optional<ast::attribute> attribute;
};
struct local_variables {
    std::vector<local_name> variables;
    expressions values = {};
};
struct return_statement {
    expressions values;
};

using statement = std::variant<assignment, call_statement, label, break_statement, goto_statement, do_block, while_loop,
                               repeat_loop, conditional, numeric_for, generic_for, function_definition, local_function,
                               local_variables, return_statement>;

class tree {
public:
    block root;

    const expression& operator[](expression_id id) const { return expressions_[static_cast<std::size_t>(id)]; }
    const statement& operator[](statement_id id) const { return statements_[static_cast<std::size_t>(id)]; }

    // To grow would move all the nodes, and room that is never used costs next to nothing.
    void make_room_for(std::string_view text) {
        constexpr std::size_t bytes_for_an_expression = 8;
        constexpr std::size_t bytes_for_a_statement = 32;
        expressions_.reserve(text.size() / bytes_for_an_expression);
        statements_.reserve(text.size() / bytes_for_a_statement);
    }

    expression_id add(expression&& node) {
        expressions_.push_back(std::move(node));
        return expression_id{expressions_.size() - 1};
    }
    statement_id add(statement&& node) {
        statements_.push_back(std::move(node));
        return statement_id{statements_.size() - 1};
    }

private:
    std::vector<expression> expressions_;
    std::vector<statement> statements_;
};

} // namespace lua::ast
