#include <common/terminal.hpp>
#include <protobuf/grammar.hpp>
#include <protobuf/parse.hpp>

namespace protobuf {

parsed parse(std::string_view text, std::string_view file_name) {
    parsed outcome;
    auto result = ctlr::parse<grammar>(text);
    if (result.has_value()) outcome.tree = std::move(*result);
    const ctlr::render_options style{.colour = examples::wants_colour()};
    for (const auto& error : result.errors()) outcome.errors.emplace_back(ctlr::render(error, text, file_name, style));
    return outcome;
}

} // namespace protobuf
