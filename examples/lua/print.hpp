#pragma once

#include <lua/tree.hpp>

namespace lua {

// The tree as S-expressions, with a line for each statement.
std::string print(const ast::tree& tree);

} // namespace lua
