// The Lua example's grammar, parsed to a ctlr::tree. compare.py builds it once for each version, under other names.

#include <lua/grammar/grammar.hpp>

std::size_t count_lua_nodes(std::string_view text) {
    const auto tree = ctlr::parse_tree<lua::grammar>(text);
    return tree ? tree->nodes().size() : 0;
}
