// Reads JSON with a hand-written lexer, builds a value and prints it back.

#include <common/input.hpp>
#include <common/output.hpp>
#include <json/lexer.hpp>
#include <json/printer.hpp>

namespace {

constexpr const char* usage = "usage: json [FILE]\n"
                              "Without a file, it reads standard input.\n";

examples::exit_code reformat(const std::string& path) {
    const auto text = examples::read_file(path);
    if (!text) return examples::bad_usage;

    const auto result = ctlr::parse<json::grammar>(json::lexer(*text));
    if (!result) {
        std::fprintf(stderr, "%s\n", ctlr::render(result.error(), *text, examples::name_of(path)).c_str());
        return examples::bad_input;
    }
    return examples::print_line(json::print(*result)) ? examples::success : examples::bad_usage;
}

} // namespace

int main(int argc, char** argv) {
    const std::string path = argc > 1 ? argv[1] : "-";
    if (path == "--help") {
        std::fputs(usage, stdout);
        return examples::success;
    }
    if (argc > 2 || path.starts_with("--")) {
        std::fputs(usage, stderr);
        return examples::bad_usage;
    }
    return reformat(path);
}
