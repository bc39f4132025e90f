// What `render` says, and where its caret stands.

#include <support/parsing.hpp>

#include <clocale>
#include <cwchar>
#include <sstream>

using namespace ctlr::test;

namespace {

struct speech : ctlr::grammar {
    struct number : token<int, R"([0-9]+|0x[0-9a-f]+)"> {
        static constexpr auto name = "a number";
    };
    struct word : token<void, "([a-z]|[\u0430-\u044f])+"> {};
    struct text : token<void, R"("([^"\\\n]|\\n)*")"> {
        static constexpr auto name = "a string";
    };
    struct variable : token<void, R"(\$\{[a-z]+\})"> {};
    struct statement : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"say">, number, lit<";">>, rule<lit<"let">, word, lit<"/">, text, variable>);
        }
    };
    using start = list<statement>;
    using skip = symbols<pattern<"\\s+">, pattern<R"(/\*([^*]|\*+[^*/])*\*+/)">>;
};

std::string shown(const std::string& text) { return ctlr::render(ctlr::parse<speech>(text).error(), text, "f"); }
std::string first_line(const std::string& text) {
    const std::string all = shown(text);
    return all.substr(0, all.find('\n'));
}
std::string marked(std::string_view text, ctlr::span where) {
    return ctlr::render(ctlr::parse_error<speech>{ctlr::error_kind::rejected, where, {}, {}, "no"}, text, "f");
}

TEST_CASE("an error is rendered with its line and a caret") {
    CHECK(shown("say 1;\nsay say;\n") == "f:2:5: expected a number, found \"say\"\n  say say;\n      ^~~");
    CHECK(shown(std::string("\xff\xfes\0a\0", 6)) == "f:1:1: the text is UTF-16; save it as UTF-8");
    std::ostringstream stream;
    stream << ctlr::render(ctlr::parse<speech>("say").error(), "say");
    CHECK(stream.str() == "input:1:4: expected a number, found end of input\n  say\n     ^");
}

TEST_CASE("the text that was found is quoted") {
    CHECK(first_line("sya 1;") == R"(f:1:1: expected "say", "let" or end of input, found word "sya")");
    CHECK(first_line("let 12") == R"(f:1:5: expected word, found a number "12")");
    CHECK(first_line(R"(say "so")") == R"(f:1:5: expected a number, found a string "so")");
    CHECK(first_line("say " + repeat("a", 99)) ==
          "f:1:5: expected a number, found word \"" + repeat("a", 40) + "...\"");
}

TEST_CASE("a token that is not finished is named, and the caret is at its start") {
    CHECK(shown("let a / \"so\nsay 1;") == "f:1:9: unclosed string\n  let a / \"so\n          ^~~");
    CHECK(first_line("let a / \"so") == "f:1:9: unclosed string");
    CHECK(first_line(R"(let a / "s\o")") == "f:1:9: malformed string");
    CHECK(first_line("let a / \"\" $1") == R"(f:1:12: malformed variable "$")");
}

struct directives : ctlr::grammar {
    using start = list<lit<"a">>;
    using skip = symbols<pattern<R"(\s+)">, pattern<"^#.*">, pattern<"![a-z ]*(?=;)">>;
};

TEST_CASE("a comment that is whole but in the wrong place is not called unclosed") {
    for (const char* text : {"a #x\n", "a #x", "a #", "a !x"}) {
        const std::string message = ctlr::render(ctlr::parse<directives>(text).error(), text, "f");
        CHECK(message.starts_with("f:1:3: misplaced comment\n"));
    }
}

TEST_CASE("a string in another encoding is told as such") {
    CHECK(first_line("let a / \"caf\xe9\" ") == "f:1:9: malformed string, with a byte that is not UTF-8");
    CHECK(first_line("let a / \"\xa0\" ") == "f:1:9: malformed string, with a byte that is not UTF-8");
}

TEST_CASE("an unclosed comment is named, though its first character is a token") {
    CHECK(shown("say 1; /* so\nsay 2;") == "f:1:8: unclosed comment\n  say 1; /* so\n         ^~");
    CHECK(first_line("let a /* so") == "f:1:7: unclosed comment");
}

TEST_CASE("a character that cannot be seen, or that passes for another, is given by its code point") {
    CHECK(shown("say\u00a01;") == "f:1:4: unexpected character U+00A0\n  say<U+00A0>1;\n     ^~~~~~~~");
    CHECK(first_line("say \u200b") == "f:1:5: unexpected character U+200B");
    CHECK(first_line("say \u202e") == "f:1:5: unexpected character U+202E");
    CHECK(first_line("say 1\u037e") == "f:1:6: unexpected character \"\u037e\" (U+037E)");
    CHECK(first_line("s\u0430y 1;").ends_with("found word \"s\u0430y\" (with U+0430)"));
    CHECK(first_line("\u0436\u0430\u0431\u0430").ends_with("found word \"\u0436\u0430\u0431\u0430\""));
    CHECK(first_line("@") == R"(f:1:1: unexpected character "@")");
    CHECK(first_line("\xff") == R"(f:1:1: unexpected character \xff, which is not UTF-8)");
    CHECK(shown("say \x1b[0m\xff") == "f:1:5: unexpected character U+001B\n  say \\x1b[0m\\xff\n      ^~~~");
}

struct settings : spaced {
    struct key : token<void, "[a-z]+"> {
        static constexpr bool contextual = true;
    };
    using start = list<ctlr::group<key, lit<"=">, lit<"1">, lit<";">>>;
};

TEST_CASE_TEMPLATE("a contextual token in the wrong place is a syntax error", G, BOTH_DRIVERS(settings)) {
    const auto error = ctlr::parse<G>("a = 1 bc = 1;").error();
    CHECK((error.kind == ctlr::error_kind::syntax && error.span == ctlr::span{6, 8}));
    CHECK((error.found == ctlr::kind_of<G, settings::key> && names(error.expected) == R"(";")"));
}

TEST_CASE("the way a file was saved does not move an error") {
    for (const char* text : {"say 1;\nsay\n", "say 1;\r\nsay\r\n", "\xef\xbb\xbfsay 1;\nsay", "say 1;\rsay\r"})
        CHECK(shown(text) == shown("say 1;\nsay"));
}

TEST_CASE("columns count characters, and the caret their cells") {
    CHECK(marked("é日 本x", {6, 9}) == "f:1:4: no\n  é日 本x\n      ^~");
    CHECK(marked("✅e\u0301x", {6, 7}) == "f:1:4: no\n  ✅e\u0301x\n     ^");
    CHECK(marked("\ta\tb", {3, 4}) == "f:1:4: no\n  \ta\tb\n  \t \t^");
    CHECK(marked("a\tb", {0, 3}) == "f:1:1: no\n  a\tb\n  ^~~~~~~");
    static_assert(ctlr::locate("a\né€b", 7) == ctlr::position{2, 3});
    static_assert(ctlr::locate("", 99) == ctlr::position{1, 1});
}

#ifdef __GLIBC__
TEST_CASE("characters take the cells that the C library gives them") {
    REQUIRE(std::setlocale(LC_CTYPE, "C.UTF-8") != nullptr);
    int compared = 0;
    int differing = 0;
    for (int code = ' '; code <= 0x10ffff; ++code) {
        const int cells = wcwidth(static_cast<wchar_t>(code));
        if (cells < 0 || ctlr::detail::is_invisible(code)) continue;
        ++compared;
        if (cells != ctlr::detail::cells_taken(code)) ++differing;
    }
    std::setlocale(LC_CTYPE, "C");
    // It makes a few blocks of symbols wide that Unicode does not, and may follow another version.
    CHECK((compared > 100'000 && differing < compared / 500));
}
#endif

TEST_CASE("a span is underlined over its first lines and its last") {
    CHECK(marked("ab\n  cd e", {1, 7}) == "f:1:2: no\n  ab\n   ^\n    cd e\n    ~~");
    CHECK(marked("a\nb\nc\nd\ne", {0, 9}) == "f:1:1: no\n  a\n  ^\n  b\n  ~\n  c\n  ~\n  ...\n  e\n  ~");
    CHECK(marked(repeat("a", 150), {0, 150}).ends_with("\n  ^" + repeat("~", 149)));
}

TEST_CASE("a megabyte-long line is cut around the error") {
    const std::string text = shown(repeat("say 1;", 100'000) + "@" + repeat("é", 300'000));
    CHECK(text == "f:1:600001: unexpected character \"@\"\n  ..." + repeat("say 1;", 10) + "@" + repeat("é", 30) +
                      "...\n" + repeat(" ", 65) + "^");
}

TEST_CASE("colour is only added") {
    const std::string coloured = ctlr::render(ctlr::parse<speech>("say;").error(), "say;", "f", {.colour = true});
    CHECK(coloured == "\x1b[1mf:1:4:\x1b[0m \x1b[1;31mexpected a number, found \";\"\x1b[0m\n"
                      "  say;\n     \x1b[1;31m^\x1b[0m");
}

} // namespace
