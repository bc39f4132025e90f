// Checks the syntax of Lua 5.4 files. To see how a large grammar is organised, start at grammar/grammar.hpp.

#include <common/checker.hpp>
#include <lua/parse.hpp>
#include <lua/print.hpp>

int main(int argc, char** argv) { return examples::checker{"lua", "Lua 5.4", lua::parse, lua::print}.run(argc, argv); }
