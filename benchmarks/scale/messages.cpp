// messages lines|line COUNT: reports and renders that many errors, each with a note, in a text of as many lines or of
// one. It prints the seconds, and the bytes rendered.

#include <ctlr/source.hpp>

#include <chrono>
#include <cstdio>

namespace {

struct repeats : ctlr::grammar {
    struct key : nonterminal<> {
        static constexpr auto rules() {
            return rule<lit<"clé">>(
                [](ctlr::control<>& parser) { parser.report(ctlr::reject{"set twice"}.note({0, 4}, "first here")); });
        }
    };
    using start = list<key>;
    using skip = pattern<"\\s+">;
    static constexpr ctlr::limits limits{.errors = 10'000'000};
};

} // namespace

int main(int argc, char** argv) {
    if (argc != 3) {
        std::fputs("usage: messages lines|line COUNT\n", stderr);
        return 2;
    }
    const std::size_t count = std::stoul(argv[2]);
    std::string text;
    for (std::size_t i = 0; i < count; ++i) text += std::string_view(argv[1]) == "lines" ? "clé\n" : "clé ";

    const auto start = std::chrono::steady_clock::now();
    const ctlr::source file(text);
    const auto result = ctlr::parse<repeats>(file.text());
    std::size_t bytes = 0;
    for (const auto& error : result.errors()) bytes += ctlr::render(error, file).size();
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    std::printf("%f %zu\n", taken.count(), bytes);
    return result.errors().size() == count ? 0 : 1;
}
