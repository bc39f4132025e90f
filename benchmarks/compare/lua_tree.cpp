// The Lua example's grammar, parsed to a ctlr::tree. compare.py builds it once for each version, under other names.

#include <lua/grammar/grammar.hpp>

// Versions differ in how many nodes they make, but not in where the last ends.
std::size_t end_of_lua_tree(std::string_view text) {
    const auto tree = ctlr::parse_tree<lua::grammar>(text);
    return tree ? tree->root().span().end : 0;
}
