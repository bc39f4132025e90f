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
    auto result = ctlr::parse<grammar>(ctlr::lexer<grammar>(text, start_of_code(text)), outcome.tree);
    if (result.has_value()) outcome.tree.root = std::move(*result);
    const ctlr::render_options style{.colour = examples::wants_colour()};
    for (const auto& error : result.errors()) outcome.errors.emplace_back(ctlr::render(error, text, file_name, style));
    return outcome;
}

} // namespace lua
