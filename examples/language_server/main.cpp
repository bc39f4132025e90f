// A language server for Lua, on standard input and output. For another language, replace lua.hpp.

#include <common/input.hpp>
#include <language_server/lua.hpp>
#include <language_server/server.hpp>

#include <iostream>

int main(int argc, char** argv) {
    // Many editors pass --stdio.
    const std::string_view option = argc > 1 ? argv[1] : "--stdio";
    if (argc > 2 || option != "--stdio") {
        (option == "--help" ? std::cout : std::cerr)
            << "usage: language_server [--stdio]\n"
               "Speaks the Language Server Protocol for Lua, on standard input and output. An editor starts it.\n";
        return option == "--help" ? examples::success : examples::bad_usage;
    }
    std::ios::sync_with_stdio(false);
    return lsp::server<lua::language>(std::cin, std::cout).run();
}
