#include <correct_text/contenders.hpp>
#include <lua/grammar/grammar.hpp>

const contenders lua_tree{count_nodes<lua::grammar>, count_nodes<without_repair<lua::grammar>>};
