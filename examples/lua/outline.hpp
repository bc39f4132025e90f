#pragma once

// How each kind of node looks as an S-expression.

#include <lua/tree.hpp>

namespace lua::printing {

using namespace ast;

enum class layout { space, open, close, indent, new_line, outdent };
using part = std::variant<layout, std::string_view, const string*, expression_id, statement_id>;

// Lists the parts of one node, without looking into its children.
class outline {
public:
    std::vector<part> parts;

    // Expressions. Each array of spellings is in the order of its enumeration.

    void operator()(constant node) {
        constexpr const char* words[] = {"nil", "true", "false", "..."};
        parts.emplace_back(words[static_cast<int>(node)]);
    }
    void operator()(const numeral& node) { parts.emplace_back(node.spelling); }
    void operator()(const string& node) { parts.emplace_back(&node); }
    void operator()(const variable& node) { parts.emplace_back(node.identifier); }
    void operator()(const ast::index& node) { form("index", node.table, node.key); }
    void operator()(const call& node) {
        form(node.with.method ? "method" : "call", node.callee, node.with.method, node.with.arguments);
    }
    void operator()(const parenthesised& node) { form("group", node.inner); }
    void operator()(const unary& node) {
        constexpr const char* signs[] = {"-", "not", "#", "~"};
        form(signs[static_cast<int>(node.operation)], node.operand);
    }
    void operator()(const binary& node) {
        constexpr const char* signs[] = {"or", "and", "<",  ">", "<=", ">=", "~=", "==", "|", "~", "&",
                                         "<<", ">>",  "..", "+", "-",  "*",  "/",  "//", "%", "^"};
        form(signs[static_cast<int>(node.operation)], node.left, node.right);
    }
    void operator()(const table& node) { form("table", node.fields); }
    void operator()(const function& node) { form("function", node.parameters, node.body); }

    // Statements

    void operator()(const assignment& node) { form("assign", node.targets, "=", node.values); }
    void operator()(const call_statement& node) { parts.emplace_back(node.call); }
    void operator()(const label& node) { form("label", node.identifier); }
    void operator()(break_statement) { form("break"); }
    void operator()(const goto_statement& node) { form("goto", node.target); }
    void operator()(const do_block& node) { form("do", node.body); }
    void operator()(const while_loop& node) { form("while", node.condition, node.body); }
    void operator()(const repeat_loop& node) { form("repeat", node.body, "until", node.condition); }
    void operator()(const conditional& node) {
        if (node.otherwise) return form("if", node.branches, "else", *node.otherwise);
        form("if", node.branches);
    }
    void operator()(const numeric_for& node) {
        form("for", node.counter, "=", node.first, node.last, node.step, node.body);
    }
    void operator()(const generic_for& node) { form("for", node.variables, "in", node.iterator, node.body); }
    void operator()(const function_definition& node) {
        form(node.method ? "define-method" : "define", node.path, node.method, node.function);
    }
    void operator()(const local_function& node) { form("define-local", node.identifier, node.function); }
    void operator()(const local_variables& node) {
        if (node.values.empty()) return form("local", node.variables);
        form("local", node.variables, "=", node.values);
    }
    void operator()(const return_statement& node) { form("return", node.values); }

    // (head member member ...)
    template <class... Members>
    void form(std::string_view head, const Members&... members) {
        parts.insert(parts.end(), {layout::open, head});
        (add(members), ...);
        parts.emplace_back(layout::close);
    }

private:
    void add(std::string_view word) { parts.insert(parts.end(), {layout::space, word}); }
    void add(expression_id child) { parts.insert(parts.end(), {layout::space, child}); }
    void add(const block& body) {
        parts.emplace_back(layout::indent);
        for (const statement_id child : body) parts.insert(parts.end(), {layout::new_line, child});
        parts.emplace_back(layout::outdent);
    }
    void add(const field& member) {
        if (!member.key) return add(member.value);
        parts.emplace_back(layout::space);
        form("field", *member.key, member.value);
    }
    void add(const branch& member) {
        parts.emplace_back(layout::space);
        form("when", member.condition, member.body);
    }
    void add(const local_name& member) {
        add(member.identifier);
        if (member.attribute == attribute::constant) add("<const>");
        if (member.attribute == attribute::close) add("<close>");
    }
    template <class Member>
    void add(const std::optional<Member>& member) {
        if (member) add(*member);
    }
    template <class Member>
    void add(const std::vector<Member>& members) {
        for (const Member& member : members) add(member);
    }
};

} // namespace lua::printing
