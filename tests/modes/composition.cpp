// Modes with indentation, GLR, repair and error rules at once, from each kind of source.

#include "languages.hpp"

#include <support/pieces.hpp>

#include <random>

using namespace ctlr::test;

namespace mode_tests {
namespace {

template <class Result>
std::string account_of(const Result& result) {
    std::string all = outline(result);
    if (!result.has_value()) return all;
    for (const auto& node : result->nodes())
        all.append(" ").append(node.name()).append(std::to_string(node.span().begin));
    return all;
}

std::string pushed(std::string_view text) {
    ctlr::push_parser<ctlr::tree<everything>> parser;
    ctlr::lexer<everything> lexer(text);
    for (bool goes_on = true; goes_on;) {
        auto token = lexer.next(parser);
        goes_on = token.kind() != ctlr::kind_of<everything, ctlr::end>;
        goes_on = parser.feed(std::move(token)) && goes_on;
    }
    return account_of(parser.finish());
}

std::string streamed(std::string_view text, std::mt19937& random) {
    ctlr::stream_parser<ctlr::tree<everything>> parser;
    for (const std::string_view piece : split(text, [&] { return 1 + random() % 5; })) parser.feed(piece);
    return account_of(parser.finish());
}

std::string errors_in(std::string_view text) { return outline(ctlr::parse_tree<everything>(text)); }

TEST_CASE("mistakes inside a mode or an inner block are one error each") {
    CHECK(errors_in(script) == "");
    CHECK(errors_in("f('a {b c} d')\ng(h i)\n") == "syntax@8 syntax@19");
    CHECK(errors_in("f(fn:\n  g(a b)\n  h())\ni(j k)") == "syntax@12 syntax@26");
    CHECK(errors_in("if a:\n  f(fn:\n  g()\n  )\n  h()\ni()") == "lexical@16");
    const std::string_view cut_off = "f('{a'";
    const auto result = ctlr::parse_tree<everything>(cut_off);
    for (const auto& error : result.errors())
        CHECK(std::string(ctlr::render(error, cut_off)).find("invalid token") == std::string::npos);
    CHECK(errors_in("f(a)\ng('b") == "lexical@7");
    CHECK(ctlr::parse_tree<everything>("f(a)\ng('b").has_value());
}

TEST_CASE("text, pieces and pushed tokens give the same errors and trees") {
    constexpr std::string_view bytes = "'{}():,*\n a";
    std::mt19937 random(1);
    int with_errors = 0;
    for (int round = 0; round < 300; ++round) {
        std::string text(script);
        for (int edit = 0; edit < round % 4; ++edit)
            text.replace(random() % text.size(), random() % 2, random() % 2, bytes[random() % bytes.size()]);
        CAPTURE(text);
        const auto result = ctlr::parse_tree<everything>(text);
        with_errors += int{!result.errors().empty()};
        REQUIRE(streamed(text, random) == account_of(result));
        REQUIRE(pushed(text) == account_of(result));
    }
    CHECK(with_errors > 100);
}

// After an error, "<" is lexed again. It must then not have entered its mode twice, nor once too often.
struct relexed : ctlr::grammar {
    struct in_path;
    struct opening : lit<"<"> {
        static constexpr bool contextual = true;
        using enters = in_path;
    };
    struct path : token<void, "[^>]+"> {};
    struct in_path : ctlr::mode<path, leaving<">">> {};
    struct line : nonterminal<char> {
        static constexpr auto rules() {
            return one_of(rule<lit<"a">, lit<"<">, lit<"a">>([] { return '<'; }),
                          rule<lit<"b">, lit<"b">, leaving<"]">>([] { return 'b'; }),
                          rule<error, opening, path, leaving<">">>([] { return '!'; }),
                          rule<entering<"[", ctlr::main_mode>>([] { return '['; }));
        }
    };
    using start = list<line>;
    using skip = symbols<pattern<" +">, strings::comment>;
};

TEST_CASE("a token that recovery has lexed again leaves the modes as they were") {
    const std::string_view text = "[ b (* *) <a b> a<a [ b b ] b b ]";
    const auto result = ctlr::parse<relexed>(text);
    CHECK(outline(result) == "syntax@10");
    CHECK(*result == std::vector{'[', '!', '<', '[', 'b', 'b'});

    ctlr::stream_parser<relexed> parser;
    for (const std::string_view piece : split(text, [] { return 1U; })) parser.feed(piece);
    CHECK(*parser.finish() == *result);
}

} // namespace
} // namespace mode_tests
