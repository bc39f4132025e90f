// The Lua example's entry point for the race. compare.py builds it once for each version, under other names.

#include <lua/parse.hpp>

std::size_t count_lua_errors(std::string_view text) { return lua::parse(text, "input").errors.size(); }
