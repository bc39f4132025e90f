// Conditions, Unicode properties and kept comments in compiled lexers.

#include "lexing.hpp"

#include <ctlr/unicode.hpp>

#include <doctest/doctest.h>

#include <random>

namespace lex_tests {
namespace {

using ctlr::lit;
using ctlr::pattern;
using ctlr::symbols;
using ctlr::token;

constexpr ctlr::fixed_string digits = "[0-9]+";
struct whole : token<void, digits> {};
struct real : token<void, digits + R"(\.[0-9]*(?!\.))"> {};
struct call : token<void, "(?i:f)" + digits + R"((?= *\())"> {};
using ranges = tokens_only<symbols<pattern<R"(\s+)">, pattern<R"(^\*[^\r\n]*)">>, whole, real, lit<"..">, lit<"*">,
                           call, lit<"(">>;

TEST_CASE_TEMPLATE("a compiled lexer minds ^ and look-aheads", G, driven<ranges, ctlr::driver::table>,
                   driven<ranges, ctlr::driver::unrolled>) {
    CHECK(spelled<G>("7. 3..9 2.") == "1[7.]0[3]2[..]0[9]1[2.]");
    CHECK(spelled<G>("\xef\xbb\xbf* 1\n2 * 3\r* 4\r\n*\n *") == "0[2]3[*]0[3]3[*]");
    const std::string blanks(100, ' ');
    CHECK(spelled<G>("F1" + blanks + "(f2" + blanks) == "4[F1]5[(]<malformed token: f2>");
}

struct name : token<void, R"([\p{XID_Start}_]\p{XID_Continue}*)"> {};
struct quoted : token<void, "'[^']*'"> {};
using names = tokens_only<pattern<R"(\p{White_Space}+)">, name, lit<"if">, lit<"→">, quoted>;

TEST_CASE("code for the ASCII part of a lexer leaves the rest to its table") {
    using unrolled = driven<names, ctlr::driver::unrolled>;
    CHECK(spelled<unrolled>("größe\u00a0 变量 \u2003_x1→if ifé 'é'€") ==
          "0[größe]0[变量]0[_x1]2[→]1[if]0[ifé]3['é']<unexpected character: €>");

    constexpr std::string_view parts[] = {"a", "if", "1", "_", " ", "\n",   "\u00a0",
                                          "é", "𝑥",  "→", "€", "'", "\xc3", "\x80"};
    std::mt19937 random(1);
    for (int round = 0; round < 2000; ++round) {
        std::string text;
        for (auto count = random() % 12; count > 0; --count) text += parts[random() % std::size(parts)];
        CAPTURE(text);
        REQUIRE(lex<unrolled>(text) == lex<driven<names, ctlr::driver::table>>(text));
    }
}

struct commented : ctlr::grammar {
    using context = std::string;
    struct comment : pattern<"#[a-z]*"> {
        static void keep(context& kept, std::string_view text, ctlr::span where) {
            kept.append(text).append(std::to_string(where.begin));
        }
    };
    struct tab : pattern<"\t"> {
        static void keep(context& kept, std::string_view, ctlr::span) { kept += '>'; }
    };
    struct stop : lit<";"> {
        static constexpr bool contextual = true;
    };
    struct item : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<lit<"(">, lit<")">>, rule<error, stop>); }
    };
    using start = list<item>;
    using skip = symbols<pattern<" +">, comment, tab>;
    static constexpr auto driver = ctlr::driver::unrolled;
};

TEST_CASE("a skip hands its text to the context, once") {
    std::string kept;
    CHECK(ctlr::parse<commented>("#a (\t\t) #end", kept));
    CHECK(kept == "#a0>>#end8");

    kept.clear();
    CHECK(ctlr::parse<commented>("( #again ;()", kept).has_value());
    CHECK(kept == "#again2");

    kept.clear();
    ctlr::push_parser<commented> parser(kept);
    ctlr::lexer<commented> lexer("(#x)");
    while (parser.feed(lexer.next(parser))) {
    }
    CHECK(parser.finish());
    CHECK(kept == "#x1");

    CHECK(spelled<commented>("#a") == "");
    CHECK(ctlr::parse_tree<commented>("#a ()"));
}

} // namespace
} // namespace lex_tests
