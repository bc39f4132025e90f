// Reads JSON with a hand-written lexer, builds a value and prints it back. With --check, it streams the text through
// the built-in lexer instead, and keeps nothing.

#include <common/input.hpp>
#include <common/output.hpp>
#include <common/terminal.hpp>
#include <ctlr/stream.hpp>
#include <json/checker.hpp>
#include <json/lexer.hpp>
#include <json/printer.hpp>

#include <fstream>
#include <iostream>

namespace {

constexpr const char* usage = "usage: json [--check] [FILE]\n"
                              "Without a file, it reads standard input. With --check, it prints only an error.\n";

examples::exit_code reformat(const std::string& path) {
    const auto text = examples::read_file(path);
    if (!text) return examples::bad_usage;

    const auto result = ctlr::parse<json::grammar>(json::lexer(*text));
    if (!result) {
        examples::report(result.error(), ctlr::source(*text, examples::name_of(path)));
        return examples::bad_input;
    }
    return examples::print_line(json::print(*result)) ? examples::success : examples::bad_usage;
}

examples::exit_code check(const std::string& path) {
    std::ifstream file;
    if (path != "-") file.open(path, std::ios::binary);
    std::ios::sync_with_stdio(false); // or std::cin would give a pipe's bytes one by one
    std::istream& input = path == "-" ? std::cin : file;

    const auto result = ctlr::parse<json::checker>(input);
    if (result) return examples::success;
    const ctlr::render_options style{.colour = examples::wants_colour()};
    std::fprintf(stderr, "%s\n", ctlr::render(result.error(), result, examples::name_of(path), style).c_str());
    return input.fail() ? examples::bad_usage : examples::bad_input;
}

} // namespace

int main(int argc, char** argv) {
    const bool only_checks = argc > 1 && std::string_view(argv[1]) == "--check";
    const int path_index = only_checks ? 2 : 1;
    const std::string path = argc > path_index ? argv[path_index] : "-";
    if (path == "--help") {
        std::fputs(usage, stdout);
        return examples::success;
    }
    if (argc > path_index + 1 || path.starts_with("--")) {
        std::fputs(usage, stderr);
        return examples::bad_usage;
    }
    return only_checks ? check(path) : reformat(path);
}
