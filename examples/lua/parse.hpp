#pragma once

// All that the rest of a program sees of the parser. The grammar is compiled in parse.cpp alone, so that its tables
// are built once, and again only when it changes.

#include <lua/tree.hpp>

namespace lua {

struct parsed {
    ast::tree tree;                  // after errors, what recovery could save
    std::vector<std::string> errors; // each with its place and source line
};

// The text must outlive the result.
parsed parse(std::string_view text, std::string_view file_name);

} // namespace lua
