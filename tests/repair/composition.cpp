// Repair with the other features, on seeded texts that have mistakes.

#include <ctlr/report.hpp>
#include <ctlr/stream.hpp>
#include <repair/language.hpp>
#include <support/parsing.hpp>
#include <support/random_grammar.hpp>

using namespace ctlr::test;
using namespace repair_tests;

namespace {

std::string faulty_text(dice& random) {
    constexpr const char* statements[] = {"let a = 1 ;",    "let let = b + ( 2 + c ) ;", "{ let b = 3 ; }",
                                          "show a , 4 , ;", "cast ( a ) ( b ) ;",        "let c = 5 px ; # note\n"};
    constexpr const char* strays[] = {"let", "=", ";", "(", ")", "{", "}", "+", ",", "7", "px", "a", "@", "show"};
    std::string right;
    for (int count = 1 + random.below(8); count > 0; --count) right.append(statements[random.below(6)]).append(" ");

    std::string text;
    for (std::size_t begin = 0; begin < right.size(); begin = right.find(' ', begin) + 1) {
        if (random.one_in(20)) text.append(strays[random.below(14)]).append(" ");
        if (!random.one_in(20)) text += right.substr(begin, right.find(' ', begin) + 1 - begin);
    }
    return text;
}

int count_notes(std::string_view text) {
    int count = 0;
    for (std::size_t i = text.find('#'); i != text.npos; i = text.find('#', text.find('\n', i))) ++count;
    return count;
}

TEST_CASE("every way to parse makes the same repairs, and the repaired text has the same value") {
    dice random(1);
    int repaired = 0;
    for (int round = 0; round < 600; ++round) {
        const std::string text = faulty_text(random);
        CAPTURE(text);
        int notes = 0;
        const auto result = ctlr::parse<language>(text, notes);
        REQUIRE(result.has_value());
        REQUIRE(notes == count_notes(text));
        REQUIRE(describe(ctlr::parse<unrolled<language>>(text, notes)) == describe(result));
        REQUIRE(describe(in_pieces(text, static_cast<std::size_t>(1 + round % 5))) == describe(result));

        const std::string mended = edited(text, result.errors());
        CAPTURE(mended);
        const auto again = ctlr::parse<language>(mended, notes);
        REQUIRE(again);
        REQUIRE(*again == *result);
        if (!result) ++repaired;
    }
    CHECK(repaired > 400);
}

TEST_CASE("a tree and a trace hold the repaired tokens") {
    const auto tree = ctlr::parse_tree<language>("let a 1 ; )");
    std::string parts;
    for (const auto& node : tree->nodes())
        if (node.is<language::target>() || node.is<ctlr::lit<"=">>() || node.is<ctlr::lit<")">>())
            parts += std::to_string(node.span().begin) + "-" + std::to_string(node.span().end) + " ";
    CHECK(parts == "5-5 5-5 ");

    int notes = 0;
    const std::string steps = ctlr::parse_traced<language>("let a 1 ; )", notes).trace.steps();
    CHECK((steps.find("insert \"=\"") != std::string::npos && steps.find("discard") != std::string::npos));
}

TEST_CASE("a contextual token is lexed for the stack that the repair makes") {
    int notes = 0;
    const auto result = ctlr::parse<language>("let a = px ; let b = + 1 px ;", notes);
    CHECK((result.errors().size() == 1 && result.error().edits.size() == 1));
}

TEST_CASE("a rejection is not repaired, and an action may still stop the parse") {
    int notes = 0;
    CHECK(outline(ctlr::parse<language>("let a 1 ; quit ; let", notes)) == "syntax@6 rejected@10");
}

TEST_CASE("noise is read once, and never far ahead") {
    dice random(2);
    std::string text;
    for (int i = 0; i < 3000; ++i) text.append(1, "a1=;()+,}"[random.below(9)]).append(" ");

    struct counting_lexer {
        ctlr::lexer<language> inner;
        int& count;
        ctlr::lexeme<language> next() {
            ++count;
            return inner.next();
        }
    };
    int notes = 0;
    int count = 0;
    const auto result = ctlr::parse<impatient>(counting_lexer{ctlr::lexer<language>(text), count}, notes);
    CHECK((result.has_value() && result.errors().size() == 21 && count == 3001));
}

struct commented : ctlr::grammar {
    static inline int comments_read = 0;

    struct comment : pattern<"#[^\n]*"> {
        static std::size_t extend(std::string_view, std::string_view, bool) {
            ++comments_read;
            return 0;
        }
    };
    struct quoted : token<void, "'[a-z]*'"> {
        static constexpr bool contextual = true;
    };
    using start = list<ctlr::group<lit<"a">, quoted>>;
    using skip = symbols<pattern<R"(\s+)">, comment>;
    static constexpr bool repair = true;
};

TEST_CASE("a search in a stream does not pass the same comments again for each piece") {
    constexpr int comment_count = 2000;
    const std::string text = "a a" + repeat("# a comment\n", comment_count) + "'x' a 'y'";
    ctlr::stream_parser<commented> parser;
    for (std::size_t start = 0; start < text.size(); start += 50) parser.feed(text.substr(start, 50));
    const auto result = parser.finish();
    CHECK(commented::comments_read < 4 * comment_count);
    CHECK(outline(result) == outline(ctlr::parse<commented>(text)));
}

TEST_CASE("a search that runs out of steps ends alike wherever the pieces end") {
    const std::string_view text = "letl(1px+a); {x+a)letlet let=(1px+a); {b)1} #n\nquit;";
    int notes = 0;
    const std::string whole = describe(ctlr::parse<impatient>(text, notes));
    for (std::size_t size = 1; size < 8; ++size) CHECK(describe(in_pieces<impatient>(text, size)) == whole);
}

} // namespace
