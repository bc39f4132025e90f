#pragma once

// What the headers of rules share.

#include <python/grammar/tokens.hpp>

namespace python::syntax {

using ctlr::choice, ctlr::group, ctlr::list, ctlr::list1, ctlr::opt, ctlr::trailing;
using ctlr::nonterminal, ctlr::one_of, ctlr::rank, ctlr::rule;

using comma = lit<",">;

// The reference's `x ("," x)* [","]`.
template <class X>
using comma_list = list1<X, trailing<comma>>;

// A base for the rules that mostly pass one thing on. In the tree, that thing then stands for them.
struct step {
    static constexpr auto in_tree = ctlr::in_tree::unless_single;
};

// These are used before they are defined.
struct assignment_expression;
struct comp_for;
struct expression;
struct not_test;
struct or_expr;
struct or_test;
struct primary;
struct starred_expression;
struct starred_item;
struct starred_list;
struct statement;
struct suite;
struct target_list;
struct u_expr;
struct yield_expression;

} // namespace python::syntax
