// Diagnostics of the user's own, and errors that are made into them.

#include <ctlr/source.hpp>
#include <support/parsing.hpp>

#include <algorithm>
#include <random>
#if __has_include(<format>)
#include <format>
#endif

using namespace ctlr::test;
using ctlr::diagnostic;
using ctlr::severity;

namespace {

TEST_CASE("a diagnostic has a severity, and notes in its own file or another") {
    const ctlr::source file("let a = 1;\nlet b = a;\n", "main", 40);
    const ctlr::source other("a: int", "header");
    const diagnostic unused{severity::warning,
                            {15, 16},
                            "b is never used",
                            {{{4, 5}, "a is"}, {{0, 1}, "declared here", &other}, {{15, 16}, "call it _b"}}};
    CHECK(ctlr::render(unused, file) == "main:41:5: warning: b is never used\n  let b = a;\n      ^\n"
                                        "main:40:5: note: a is\n  let a = 1;\n      ^\n"
                                        "header:1:1: note: declared here\n  a: int\n  ^\n"
                                        "main:41:5: note: call it _b");
    CHECK(ctlr::render(diagnostic{.span = {0, 3}, .message = "no"}, file).starts_with("main:40:1: error: no\n"));
}

TEST_CASE("each severity has its colour") {
    const diagnostic found{severity::warning, {0, 1}, "w", {{{1, 2}, "n"}}};
    CHECK(ctlr::render(found, ctlr::source("ab", "f"), {.colour = true}) ==
          "\x1b[1mf:1:1:\x1b[0m \x1b[1;35mwarning:\x1b[0m w\n  ab\n  \x1b[1;35m^\x1b[0m\n"
          "\x1b[1mf:1:2:\x1b[0m \x1b[1;36mnote:\x1b[0m n\n  ab\n   \x1b[1;36m^\x1b[0m");
}

TEST_CASE("a long span shows its first lines and its last") {
    const ctlr::source file("a {\nb\nc\nd\ne\n  } f\n", "f");
    CHECK(ctlr::render(diagnostic{.span = {2, 15}, .message = "m"}, file) ==
          "f:1:3: error: m\n  a {\n    ^\n  b\n  ~\n  c\n  ~\n  ...\n    } f\n    ~");
}

TEST_CASE("no message is cut, however long, and no note is left out") {
    const diagnostic found{severity::note, {}, repeat("\u65e5", 5000), std::vector(500, diagnostic::note{{0, 1}, "n"})};
    CHECK(ctlr::render(found, ctlr::source("x", "f")) ==
          "f:1:1: note: " + found.message + "\n  x\n  ^" + repeat("\nf:1:1: note: n\n  x\n  ^", 500));
}

struct refusing : ctlr::grammar {
    using context = diagnostic;
    struct start : nonterminal<> {
        static constexpr auto rules() {
            return rule<>([](context& wanted) {
                ctlr::reject made = ctlr::reject{wanted.message}.at(wanted.span);
                for (const diagnostic::note& each : wanted.notes) made = made.note(each.span, each.message);
                return made;
            });
        }
    };
    using skip = pattern<"x">;
};

TEST_CASE("whatever the texts and the spans, nothing steers a terminal or forges a line") {
    constexpr std::string_view hostile[] = {"\x1b[2J", "\r", "\n",   "\x9b", "\u009b", "\u202e",
                                            "\b",      "\a", "\x7f", "a",    " "};
    std::mt19937 dice(1);
    const auto text = [&] {
        std::string made;
        for (auto count = dice() % 200; count > 0; --count) made += hostile[dice() % std::size(hostile)];
        return made;
    };
    const auto span = [&] {
        return dice() % 9 == 0 ? ctlr::span{~std::size_t{0}, 5} : ctlr::span{dice() % 300, dice() % 400};
    };
    for (int round = 0; round < 300; ++round) {
        diagnostic found{severity::error, span(), text(), {{span(), text()}, {span(), text()}}};
        const ctlr::source file(text(), "f" + text());
        const auto error = ctlr::parse<refusing>("", found).error();
        for (const std::string& shown : {ctlr::render(found, file), ctlr::render(error, file),
                                         std::string(ctlr::render(error, file.text(), file.name()))}) {
            std::string without_lines = shown;
            int headings = 1;
            for (std::size_t at = 0; (at = shown.find('\n', at)) != std::string::npos; ++at)
                headings += int{shown[at + 1] != ' '};
            std::erase(without_lines, '\n');
            CHECK(headings <= 3);
            CHECK(std::none_of(hostile, hostile + 9,
                               [&](auto each) { return without_lines.find(each) != std::string::npos; }));
        }
        const diagnostic made = ctlr::diagnostic_of(error, file);
        CHECK((made.span == found.span && made.message == found.message && made.notes.size() == 2));
        CHECK((made.notes[1].span == found.notes[1].span && made.notes[1].message == found.notes[1].message));
    }
}

TEST_CASE("with a bare text, the notes that do not fit are counted") {
    diagnostic found{severity::error, {0, 1}, "m", std::vector(300, diagnostic::note{{0, 1}, "n"})};
    const auto error = ctlr::parse<refusing>("x", found).error();
    const std::string note = "\nf:1:1: note: n\n  x\n  ^";
    CHECK(ctlr::render(error, ctlr::source("x", "f")) == "f:1:1: m\n  x\n  ^" + repeat(note, 300));
    CHECK(ctlr::render(error, "x", "f") == "f:1:1: m\n  x\n  ^" + repeat(note, 86) + "\nnotes that are left out: 214");
}

struct pairs : spaced {
    using start = ctlr::group<lit<"(">, lit<"nil">, lit<")">>;
};

TEST_CASE("a syntax error becomes a diagnostic with the words and the notes that it is shown with") {
    const ctlr::source file("( nil  ", "f");
    const auto error = ctlr::parse<pairs>(file.text()).error();
    CHECK(ctlr::render(error, file) == std::string_view(ctlr::render(error, file.text(), "f")));
    CHECK(ctlr::render(ctlr::diagnostic_of(error, file), file) == ctlr::render(error, file).insert(7, "error: "));
#ifdef __cpp_lib_format
    CHECK(std::format("{:.5}", ctlr::render(error, file.text(), "f")) == "f:1:6");
#endif
}

#if !defined(__clang__) || !defined(__GLIBCXX__) // clang cannot evaluate the std::string of libstdc++ 12
static_assert([] {
    const ctlr::source file("(", "f");
    return ctlr::render(ctlr::diagnostic_of(ctlr::parse<pairs>("(").error(), file), file).starts_with("f:1:2: error:");
}());
#endif

TEST_CASE("value and value_or are as for std::expected") {
    struct numbers : ctlr::grammar {
        using start = ctlr::group<token<int, "[0-9]+">>;
    };
    const auto good = ctlr::parse<numbers>("7");
    CHECK((good.value() == 7 && good.value_or(1) == 7 && ctlr::parse<numbers>("").value_or(1) == 1));
    static_assert(ctlr::parse<numbers>("8").value() == 8);
    CHECK_THROWS_WITH_AS(ctlr::parse<numbers>("?").value(), "unexpected character", ctlr::bad_result_access<numbers>);
    CHECK_THROWS_WITH_AS(ctlr::parse<pairs>("(").value(), "syntax error", std::exception);
}

} // namespace
