// What the parser adds to its own errors: the open bracket, the last token and the keyword that was meant.

#include <ctlr/source.hpp>
#include <ctlr/stream.hpp>
#include <support/parsing.hpp>

#include <random>

using namespace ctlr::test;

namespace {

struct blocks : ctlr::grammar {
    struct name : token<void, "[a-z]+"> {};
    struct text : token<void, R"("[^"]*")"> {};
    struct value : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<name>, rule<text>, rule<value, lit<"/">, name>, rule<lit<"(">, value, lit<")">>,
                          rule<lit<"[">, list<value, lit<",">>, lit<"]">>);
        }
    };
    struct statement : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"print">, value, lit<";">>, rule<lit<"{">, list<statement>, lit<"}">>,
                          rule<lit<"while">, lit<"(">, value, lit<")">, list<statement>, lit<"end">>);
        }
    };
    using start = list<statement>;
    using skip = symbols<pattern<R"(\s+)">, pattern<"//.*">>;
};
struct repaired_blocks : blocks {
    static constexpr bool repair = true;
};

// Each line that is no excerpt, without the file's name.
std::string headings(const std::string& shown) {
    std::string all;
    for (std::size_t at = 0; at < shown.size(); at = std::min(shown.find('\n', at), shown.size()) + 1)
        if (shown[at] == ':') all += shown.substr(at + 1, shown.find('\n', at) - at);
    return all.ends_with('\n') ? all.substr(0, all.size() - 1) : all;
}

template <class G>
std::string said(std::string_view text) {
    return headings(ctlr::render(ctlr::parse<G>(text).error(), text, ""));
}
template <class G>
std::string note(std::string_view text) {
    const std::string all = said<G>(text);
    return all.find('\n') == std::string::npos ? "" : all.substr(all.find('\n') + 1);
}

TEST_CASE_TEMPLATE("a bracket that is not closed, or closed by another, is shown", G, BOTH_DRIVERS(blocks)) {
    CHECK(note<G>("print [a, (b) ") == R"x(1:7: note: this still needs its "]")x");
    CHECK(note<G>("print [(\")\" // )\n];") == R"x(1:8: note: this still needs its ")")x");
    CHECK(note<G>("{ print (a; }") == R"x(1:9: note: this still needs its ")")x");
    CHECK(note<G>("{\n while (a) print a;\n}") == R"x(2:2: note: this still needs its "end")x");
    CHECK(note<G>("{ while (a) end { }") == R"x(1:1: note: this still needs its "}")x");
}

TEST_CASE_TEMPLATE("a bracket that has nothing to do with the error is not", G, BOTH_DRIVERS(blocks)) {
    for (const char* text : {"print [a b];", "print (a / );", "{ print ; }", "{ ; }", "print (a))", "print [a]"})
        CHECK_MESSAGE(note<G>(text) == "", text);
}

TEST_CASE("a repair shows the bracket whose closer it inserts") {
    CHECK(said<repaired_blocks>("print ([a];") ==
          "1:11: missing \")\" before \";\"\n1:7: note: this still needs its \")\"");
    CHECK(note<repaired_blocks>("print [a\nb];") == "");
}

TEST_CASE_TEMPLATE("the end of the input is shown after the last token", G, BOTH_DRIVERS(blocks)) {
    for (const char* text : {"print a", "print a\n\n\n", "print a // b\n  // c\n\n", "print a\r\n//"}) {
        CHECK(said<G>(text) == R"(1:8: expected ";" or "/", found end of input)");
        CHECK(ctlr::parse<G>(text).error().span.begin == std::string_view(text).size());
    }
}

TEST_CASE_TEMPLATE("that holds whatever bytes the lexer takes for blanks", G, BOTH_DRIVERS(blocks)) {
    for (const char* text : {"print [a, \v", "print [a,\f\n\f ", "print [a,\v"})
        CHECK(said<G>(text).starts_with("1:10: expected"));
}

struct commands : ctlr::grammar {
    using start = list<ctlr::choice<lit<"in">, lit<"print">, lit<"paint">, ctlr::caseless<"continue">,
                                    ctlr::group<lit<"=">, token<void, "[A-Za-z]+">, lit<"else">>>>;
    using skip = pattern<" +">;
};
struct truths : ctlr::grammar {
    using start = ctlr::choice<lit<"true">, lit<"false">>;
};

TEST_CASE("a misspelt keyword is named if just one is close") {
    for (const char* text : {"prnt", "pirnt", "printt", "Print", "prinz"})
        CHECK_MESSAGE(note<commands>(text) == R"(1:1: note: did you mean "print"?)", text);
    CHECK(note<commands>("KONTINU") == R"(1:1: note: did you mean "continue"?)");
    CHECK(note<commands>("ni") == R"(1:1: note: did you mean "in"?)");
    CHECK(note<truths>("flase") == R"(1:1: note: did you mean "false"?)");
    for (const char* text : {"pint", "it", "i", "els", "prxnx", "= a in"})
        CHECK_MESSAGE(note<commands>(text) == "", text);
}

// Which bracket is open is plain from the tokens alone, as long as they are the start of a sentence.
struct random_prefix {
    std::string text = "print ";
    std::vector<std::size_t> open;

    explicit random_prefix(unsigned seed) {
        std::mt19937 dice(seed);
        const char* const blanks[] = {"", " ", "\n", " // ( [\n"};
        for (bool has_value = false; dice() % 25 != 0 || open.empty(); text += blanks[dice() % std::size(blanks)]) {
            if (!has_value && (dice() % 2 == 0 || open.empty())) {
                open.push_back(text.size());
                text += dice() % 2 == 0 ? '(' : '[';
            } else if (!has_value) {
                text += dice() % 2 == 0 ? "a" : "\"[)\"";
                has_value = true;
            } else if (text[open.back()] == '[' && dice() % 2 == 0) {
                text += ',';
                has_value = false;
            } else if (open.size() > 1) {
                text += text[open.back()] == '(' ? ')' : ']';
                open.pop_back();
            }
        }
    }
};

struct splitting_blocks : blocks {
    struct left : ctlr::group<lit<"!">> {};
    struct right : ctlr::group<lit<"!">> {};
    using start = ctlr::choice<list1<statement>, ctlr::group<left, lit<"!">, lit<"!">>, ctlr::group<right, lit<"!">>>;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.reduce_reduce = 1};
};

TEST_CASE_TEMPLATE("every source and sink finds the same bracket and the same last token", G, BOTH_DRIVERS(blocks),
                   repaired_blocks, splitting_blocks) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        const auto [text, open] = random_prefix(seed);
        INFO(text);
        const ctlr::source file(text, "");
        const auto error = ctlr::parse<G>(text).error();
        const ctlr::diagnostic found = ctlr::diagnostic_of(error, file);
        REQUIRE(found.notes.size() == 1);
        CHECK(found.notes[0].span == ctlr::span{open.back(), open.back() + 1});

        ctlr::lexer<G> lexer(text);
        ctlr::push_parser<G> pushed;
        ctlr::span last;
        for (auto token = lexer.next(); token.kind() != ctlr::kind_of<G, ctlr::end>; token = lexer.next()) {
            last = token.span();
            pushed.feed(token);
        }
        CHECK(found.span == ctlr::span{last.end, last.end});

        const std::string shown = ctlr::render(error, file);
        CHECK(ctlr::render(pushed.finish().error(), file) == shown);
        CHECK(ctlr::render(ctlr::parse_tree<G>(text).error(), file) == shown);
        ctlr::stream_parser<G> streamed;
        for (std::size_t at = 0; at < text.size(); at += 1 + seed % 5) streamed.feed(text.substr(at, 1 + seed % 5));
        const auto result = streamed.finish();
        CHECK(std::string(ctlr::render(result.error(), result, "")) == shown);
        CHECK(ctlr::locate(result, result.error()) == ctlr::locate(text, error.span.begin));
    }
}

TEST_CASE("a stream that has let go of the bracket gives its offset") {
    ctlr::stream_parser<blocks> parser;
    parser.feed(" {" + repeat("print a;\n", 20'000));
    const auto result = parser.finish();
    CHECK(headings(ctlr::render(result.error(), result, "")).ends_with("\n byte 1: note: this still needs its \"}\""));
}

} // namespace
