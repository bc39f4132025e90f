#include <common/terminal.hpp>
#include <protobuf/grammar.hpp>
#include <protobuf/parse.hpp>

namespace protobuf {

parsed parse(std::string_view text, std::string_view file_name) {
    parsed outcome;
    auto result = ctlr::parse<grammar>(text);
    if (result.has_value()) outcome.tree = std::move(*result);
    outcome.errors = examples::rendered_errors(result, text, file_name);
    return outcome;
}

} // namespace protobuf
