// What a push parser says while it holds tokens back.

#include <support/parsing.hpp>

using namespace ctlr::test;

namespace {

struct orders : spaced {
    struct number : token<void, "[0-9]+"> {};
    struct unit : lit<"px"> {
        static constexpr bool contextual = true;
    };
    struct word : token<void, "[a-z]+"> {};
    struct line : nonterminal<char> {
        static constexpr auto rules() {
            return one_of(rule<lit<"add">, number, unit, lit<";">>([] { return 'a'; }),
                          rule<lit<"say">, word, lit<";">>([] { return 's'; }));
        }
    };
    using start = list<line>;
    static constexpr bool repair = true;
};

void feed(ctlr::push_parser<orders>& parser, std::string_view text) {
    ctlr::lexer<orders> lexer(text);
    for (auto token = lexer.next(parser); token.kind() != ctlr::kind_of<orders, ctlr::end>; token = lexer.next(parser))
        parser.feed(std::move(token));
}

TEST_CASE("the answers are for the place after the last token that was fed") {
    ctlr::push_parser<orders> parser;
    feed(parser, "say x add");
    CHECK(names(parser.expected()) == R"(number ";")"); // a ";" is missing, or the "add" is stray
    CHECK_FALSE(parser.complete());
    feed(parser, "1");
    CHECK(names(parser.expected()) == R"("px")");
    CHECK_FALSE(parser.accepts(ctlr::kind_of<orders, ctlr::lit<";">>));
    feed(parser, "px ;");
    CHECK(parser.complete());
    CHECK(*parser.finish() == std::vector{'s', 'a'});
}

TEST_CASE("a lexer that asks gets the contextual tokens of the repaired text") {
    const std::string_view text = "say x add 1 px; add 2 px say px; add 3 px;";
    ctlr::push_parser<orders> parser;
    feed(parser, text);
    const auto pushed = parser.finish();
    CHECK(*pushed == std::vector{'s', 'a', 'a', 's', 'a'});
    CHECK(outline(pushed) == outline(ctlr::parse<orders>(text)));
}

} // namespace
