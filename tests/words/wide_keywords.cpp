#include <ctlr/stream.hpp>
#include <ctlr/unicode.hpp>
#include <support/parsing.hpp>

namespace {

struct names : ctlr::test::spaced {
    struct word : token<std::string, "[^ ]+"> {};
    using start = list<ctlr::or_keyword<word, caseless<"КонецПроцедуры">, caseless<"ks">>>;
    using skip = pattern<" ">;
};

TEST_CASE("a keyword beyond ASCII is a name as it was typed, also in a stream") {
    const std::vector<std::string> typed{"кОНЕЦпроцедурЫ", "\u212a\u017f", "Ks"};
    ctlr::stream_parser<names> parser;
    for (const std::string& each : typed) {
        CHECK(ctlr::lexer<names>(each).next().kind() != ctlr::kind_of<names, names::word>);
        parser.feed(each + ' ');
    }
    CHECK(*parser.finish() == typed);
}

} // namespace
