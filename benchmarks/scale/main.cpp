// scale KIND MEGABYTES: parses that much text, and prints the seconds, the peak memory beyond the text in KB, and the
// statements found. A process of its own for each size keeps the peaks apart.

#include <ctlr/ctlr.hpp>
#include <support/peak_memory.hpp>

#include <chrono>
#include <cstdio>
#include <random>
#include <string>
#include <vector>

namespace {

struct statements : ctlr::grammar {
    struct name : token<void, "[a-z]+"> {};
    struct number : token<long, "[0-9]+"> {};
    struct expr : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<name>, rule<number>, rule<expr, lit<"/">, expr>, rule<lit<"(">, expr, lit<")">>);
        }
    };
    struct statement : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<name, lit<"=">, expr, lit<";">>, rule<error, lit<";">>); }
    };
    struct count : nonterminal<long> {
        static constexpr auto rules() {
            return one_of(rule<>, rule<count, statement>([](long n) { return n + 1; }));
        }
    };
    using start = count;
    using skip = symbols<pattern<"\\s+">, pattern<R"(/\*([^*]|\*+[^*/])*\*+/)">>;
    using precedence = levels<left<lit<"/">>>;
};

// Under GLR. Only the letter at the end of a statement tells what its beginning was.
struct undecided_statements : ctlr::grammar {
    template <char>
    struct opening : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"<">>; }
    };
    struct statement : nonterminal<> {
        static constexpr auto rules() {
            using dots = list1<lit<".">>;
            return one_of(rule<opening<'x'>, dots, lit<"x">>, rule<opening<'y'>, dots, lit<"y">>);
        }
    };
    struct start : nonterminal<long> {
        static constexpr auto rules() {
            return one_of(rule<>, rule<start, statement>([](long n) { return n + 1; }));
        }
    };
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.reduce_reduce = 1};
};

std::vector<std::string> pieces_of(const std::string& kind) {
    if (kind == "splits") return {"<.x", "<...y", "<..x"};
    if (kind == "valid") return {"a = 1;\n", "total = (a / 22) / b;\n", "x = y; /* so */\n"};
    if (kind == "errors") return {"a = = 1;\n", "b = (c @ 2;\n", ") ) 99999999999999999999;\n"};
    // No comment is ever closed, so a naive lexer would read to the end from each.
    return {"a = b /* c;\n", "d = 1;\n"};
}

std::string text_of(const std::string& kind, std::size_t size) {
    std::string text;
    text.reserve(size + 100);
    if (kind == "undecided") {
        text.append("<").append(size, '.').append("y");
        return text;
    }
    const std::vector<std::string> pieces = pieces_of(kind);
    for (std::mt19937 dice(1); text.size() < size;) text += pieces[dice() % pieces.size()];
    return text;
}

// Returns whether the text had no error.
template <class G>
bool measure(const std::string& text) {
    const long before = ctlr::test::peak_kilobytes();
    const auto start = std::chrono::steady_clock::now();
    const auto result = ctlr::parse<G>(text);
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    std::printf("%f %ld %ld\n", taken.count(), ctlr::test::peak_kilobytes() - before, *result);
    return static_cast<bool>(result);
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 3) {
        std::fputs("usage: scale valid|errors|comments|splits|undecided MEGABYTES\n", stderr);
        return 2;
    }
    const std::string kind = argv[1];
    const std::string text = text_of(kind, static_cast<std::size_t>(std::stod(argv[2]) * 1e6));
    if (kind == "splits" || kind == "undecided") return measure<undecided_statements>(text) ? 0 : 1;
    return measure<statements>(text) == (kind == "valid") ? 0 : 1;
}
