#pragma once

// What the headers of rules share.

#include <lua/grammar/tokens.hpp>
#include <lua/tree.hpp>

namespace lua::syntax {

using ctlr::as, ctlr::choice, ctlr::group, ctlr::list, ctlr::list1, ctlr::opt, ctlr::trailing;
using ctlr::error, ctlr::lit, ctlr::nonterminal, ctlr::one_of, ctlr::rule;
using ctlr::prec, ctlr::prefer_shift;

// A rule may name a symbol that is only declared. Expressions and blocks hold each other, so both are declared here.
struct expression;
struct block;

// The action of most rules: it makes a node of the rule's values, after any `Leading` constants, and gives its id.
template <class Node, auto... Leading>
inline constexpr auto make =
    [](ast::tree& tree, auto... values) { return tree.add(Node{Leading..., std::move(values)...}); };

} // namespace lua::syntax
