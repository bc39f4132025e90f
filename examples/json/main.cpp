// Reads JSON with a hand-written lexer, builds a value and prints it back.

#include <json/lexer.hpp>

int main(int argc, char** argv) {
    const std::string path = argc > 1 ? argv[1] : "-";
    if (argc > 2 || path.starts_with("--")) {
        std::fputs("usage: json [FILE]\nWithout a file, it reads standard input.\n",
                   path == "--help" ? stdout : stderr);
        return path == "--help" ? examples::success : examples::bad_usage;
    }
    const auto text = examples::read_file(path);
    if (!text) return examples::bad_usage;

    const auto result = ctlr::parse<json::grammar>(json::lexer(*text));
    if (!result) {
        std::fprintf(stderr, "%s\n", ctlr::render(result.error(), *text, path == "-" ? "stdin" : path).c_str());
        return examples::bad_input;
    }
    json::printer print;
    print(*result);
    if (std::puts(print.out.c_str()) >= 0 && std::fflush(stdout) == 0) return examples::success;
    std::perror("standard output");
    return examples::bad_usage;
}
