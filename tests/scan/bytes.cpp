// Input that is a range, or bytes rather than text; and skips beside contextual tokens.

#include <support/parsing.hpp>

#include <ctlr/stream.hpp>

#include <algorithm>
#include <ranges>

using namespace ctlr::test;

namespace {

struct packet : ctlr::grammar {
    using start = list<token<char, R"([\x00-\xff])">>;
};
struct latin1_names : ctlr::grammar {
    using start = list<token<std::string_view, R"([a-z\x80-\xff]+)">, lit<",">>;
};

TEST_CASE("an array of bytes is taken whole") {
    const unsigned char bytes[] = {7, 0, 8, 0};
    const std::byte more[] = {std::byte{0}, std::byte{1}};
    CHECK(*ctlr::parse<packet>(bytes) == std::vector<char>{7, 0, 8, 0});
    CHECK(ctlr::parse<packet>(more)->size() == 2);
}

TEST_CASE("a byte-order mark is data only to a grammar of bytes") {
    const std::string marked = "\xef\xbb\xbfz";
    CHECK(ctlr::parse<packet>(marked)->size() == 4);
    ctlr::stream_parser<packet> parser;
    for (const char& byte : marked) parser.feed(std::string_view(&byte, 1));
    CHECK(parser.finish()->size() == 4);
    CHECK(ctlr::parse<latin1_names>(marked)->front() == "z");
    CHECK(*ctlr::parse<one_rule<std::string, ctlr::token<std::string, R"([^\s]+)">>>(marked) == "z");
}

TEST_CASE("a range is text, and the ranges of a tree suit the standard's algorithms") {
    const std::string text = "a,b,c";
    CHECK(ctlr::parse<latin1_names>(std::ranges::subrange(text.begin(), text.begin() + 3))->back() == "b");
    const auto is_comma = [](const auto& node) { return node.template is<ctlr::lit<",">>(); };
    int commas = 0;
    for (const auto& node : (*ctlr::parse_tree<latin1_names>(text)).nodes()) commas += int{is_comma(node)};
    CHECK(commas == 2);
    const auto tree = *ctlr::parse_tree<latin1_names>(text);
    CHECK(std::ranges::find_if(tree.nodes(), is_comma)->span().begin == 1);
}

struct labels : ctlr::grammar {
    struct text : token<std::string, R"([^"$]+)"> {
        static constexpr bool contextual = true;
    };
    struct hole : token<std::string, R"(\$[a-z])"> {
        static constexpr bool contextual = true;
    };
    struct closing : token<void, R"("(?=;))"> {
        static constexpr bool contextual = true;
    };
    struct dash : lit<"-"> {
        static constexpr bool contextual = true;
    };
    using start = list<ctlr::group<opt<dash>, lit<"\"">, list<ctlr::choice<text, hole>>, closing, lit<";">>>;
    using skip = symbols<pattern<R"(\s+)">, pattern<"(#|--).*">>;
    static constexpr ctlr::warnings warnings{.swallowed_token = false};
};

TEST_CASE("a skip does not take a contextual token where only those can come") {
    using pieces = std::vector<std::vector<std::string>>;
    const std::string text = "-- a comment\n-\"#a$b--c$d  \"; # another";
    CHECK(*ctlr::parse<labels>(text) == pieces{{"#a", "$b", "--c", "$d", "  "}});
    for (std::size_t cut = 0; cut <= text.size(); ++cut) {
        ctlr::stream_parser<labels> parser;
        parser.feed(text.substr(0, cut));
        parser.feed(text.substr(cut));
        CHECK(*parser.finish() == *ctlr::parse<labels>(text));
    }
    CHECK(ctlr::parse<labels>('"' + repeat("#$a", 200'000) + "\";")->front().size() == 400'000);
}

struct divisions : spaced {
    struct regex : token<void, R"(/[^*/\n][^/\n]*/)"> {
        static constexpr bool contextual = true;
    };
    struct comment : pattern<R"(/\*([^*]|\*+[^*/])*\*+/)"> {};
    using start = list<ctlr::choice<token<void, R"([^\s#/'*]+)">, token<void, "'[^' ]*'">, regex>, lit<"/">>;
    using skip = symbols<pattern<R"(\s+)">, pattern<"#.*">, comment>;
};

std::string said_of(const char* text) { return ctlr::render(ctlr::parse<divisions>(text).error(), text); }

TEST_CASE("an error names its cause, whichever token could start there") {
    for (const char* text : {"/* open", "a /* open"})
        CHECK(said_of(text).find("unclosed comment") != std::string::npos);
    for (const char* text : {"# caf\xe9\nx", "# \xfc\n", "'\xfc'", "'\xe9'"})
        CHECK(said_of(text).find("not UTF-8") != std::string::npos);
}

} // namespace
