// The strings and comments of <ctlr/tokens.hpp>.

#include <ctlr/stream.hpp>
#include <ctlr/tokens.hpp>
#include <support/parsing.hpp>

#include <random>

using namespace ctlr::test;

namespace {

struct texts : ctlr::grammar {
    using start = list<ctlr::choice<ctlr::quoted_string<"\"">, ctlr::quoted_string<"^">>>;
    using skip = symbols<pattern<R"(\s+)">, ctlr::line_comment<"#">, ctlr::block_comment<"#=", "=#">,
                         ctlr::nested_comment<"(*", "*)">>;
};
using strings = std::vector<std::string>;

std::string said(std::string_view text) {
    const std::string all(ctlr::render(ctlr::parse<texts>(text).error(), text, ""));
    return all.substr(1, all.find('\n') - 1) + all.substr(all.rfind(' '));
}

TEST_CASE_TEMPLATE("escapes are decoded", G, BOTH_DRIVERS(texts)) {
    CHECK(*ctlr::parse<G>(R"("" "\b\f\n\r\t\\\/\"\'" ^"\^^)") == strings{"", "\b\f\n\r\t\\/\"'", "\"^"});
    CHECK(*ctlr::parse<G>(R"("\u0000\u007f\u0080\u07FF\u0800\uffff\ud800\udc00\uDBFF\uDFFFé")") ==
          strings{std::string(1, '\0') + "\x7f\u0080\u07ff\u0800\uffff\U00010000\U0010ffffé"});
}

TEST_CASE("an error is at the escape, or says what is wrong with the string") {
    CHECK(said(R"("ab\éc")") == "1:4: this escape is not valid ^~");
    CHECK(said(R"("\^")") == "1:2: this escape is not valid ^~");
    CHECK(said(R"("\u12")") == "1:2: this escape is not valid ^~~~");
    for (const char* text : {R"("\udc00")", R"("\ud800")", R"("\ud800\u0041")", R"("\ud800\ux")"})
        CHECK(said(text) == "1:2: this is half of a surrogate pair ^~~~~~");
    for (const char* text : {"\"a\n\"", "\"a\r\"", "\"a\\\n\"", "\"a"})
        CHECK(said(text).starts_with("1:1: unclosed string"));
    CHECK(said("\"caf\xe9\"").starts_with("1:1: malformed string, with a byte that is not UTF-8"));
    CHECK(said("(* (* *)").starts_with("1:1: this comment is not closed"));
    CHECK(said("#=#").starts_with("1:1: this comment is not closed"));
}

TEST_CASE("comments hide any bytes and nothing after them, also in pieces") {
    constexpr std::string_view fillers[] = {"\"x\"", "\xe9", std::string_view("\0", 1), " ", "-(-", "-*-",
                                            "-=-",   "-#-"};
    for (unsigned seed = 0; seed < 300; ++seed) {
        std::mt19937 dice(seed);
        const auto filler = [&] {
            std::string made;
            for (auto count = dice() % 4; count > 0; --count) made += fillers[dice() % std::size(fillers)];
            return made;
        };
        std::string text;
        strings expected;
        for (auto count = dice() % 6; count > 0; --count) {
            const std::string comments[] = {"#" + filler() + "\n", "#" + filler() + "\r", "#=" + filler() + "\n=#",
                                            "#=" + filler() + "#= ==#", "(*" + filler() + "(*\r*)" + filler() + "**)"};
            expected.push_back(std::to_string(count));
            text += comments[dice() % std::size(comments)] + '"' + expected.back() + '"';
        }
        text += "#" + filler();
        INFO(text);
        CHECK(ctlr::parse<texts>(text).value() == expected);
        ctlr::stream_parser<texts> parser;
        for (const char c : text) parser.feed(std::string_view(&c, 1));
        CHECK(parser.finish().value() == expected);
    }
}

struct firmware : ctlr::grammar {
    using start = ctlr::group<lit<"/">>;
    using skip = symbols<ctlr::line_comment<"//">, ctlr::block_comment<"/*", "*/">>;
    static constexpr ctlr::limits limits{.depth = 4, .heap = false};
};
static_assert(ctlr::parse<firmware>("/***//") && !ctlr::parse<firmware>("/***///") && !ctlr::parse<firmware>("/*/"));

} // namespace
