#include <common/input.hpp>
#include <common/terminal.hpp>
#include <lua/grammar/grammar.hpp>
#include <lua/parse.hpp>

namespace lua {
namespace {

// A first line that starts with # is for the shell.
std::size_t start_of_code(std::string_view text) {
    const std::size_t start = examples::start_of(text);
    if (!text.substr(start).starts_with('#')) return start;
    return std::min(text.find('\n'), text.size());
}

} // namespace

parsed parse(std::string_view text, std::string_view file_name) {
    parsed outcome;
    outcome.tree.make_room_for(text);
    auto result = ctlr::parse<grammar>(ctlr::lexer<grammar>(text, start_of_code(text)), outcome.tree);
    if (result.has_value()) outcome.tree.root = std::move(*result);
    outcome.errors = examples::rendered_errors(result, text, file_name);
    return outcome;
}

} // namespace lua
