// Stacks that need the same text cut into different tokens.

#include <ctlr/stream.hpp>
#include <support/parsing.hpp>
#include <support/pieces.hpp>

#include <random>
#include <set>

using namespace ctlr::test;

namespace {

// After `(a)`, a cast takes a regular expression, and an operand takes "/".
struct casts : ctlr::grammar {
    struct name : token<std::string, "a"> {};
    struct regex : token<std::string, "/[^/\n]+/"> {
        static constexpr bool contextual = true;
    };
    struct type : ctlr::group<name> {};
    struct operand : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(
                rule<name>, rule<regex>([](const std::string&) { return "r"; }), rule<lit<"(">, expr, lit<")">>,
                rule<lit<"(">, type, lit<")">, operand>([](auto&&, const std::string& x) { return "c" + x; }));
        }
    };
    struct expr : nonterminal<std::string> {
        static constexpr auto rules() {
            constexpr auto join = [](const std::string& a, const std::string& b) { return a + b; };
            return one_of(rule<operand>, rule<expr, lit<"/">, operand>(join));
        }
    };
    using start = expr;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.reduce_reduce = 1};
};

// The same language, read from its characters by trying everything. Each gives the places where a phrase can end.
struct reference {
    std::string_view text;
    using ends = std::set<std::size_t>;

    bool has(std::size_t place, std::string_view wanted) const { return text.substr(place).starts_with(wanted); }

    ends operand(std::size_t place) const {
        ends found = has(place, "(a)") ? operand(place + 3) : ends{};
        if (has(place, "a")) found.insert(place + 1);
        if (const std::size_t last = text.find('/', place + 1);
            has(place, "/") && last != text.npos && last > place + 1)
            found.insert(last + 1);
        for (const std::size_t end : has(place, "(") ? expr(place + 1) : ends{})
            if (has(end, ")")) found.insert(end + 1);
        return found;
    }
    ends expr(std::size_t place) const {
        ends found = operand(place);
        for (const std::size_t end : found)
            if (has(end, "/")) found.merge(operand(end + 1));
        return found;
    }
};

TEST_CASE("a contextual token does not end a stack that needs another") {
    CHECK(*ctlr::parse<casts>("(a)/a/a") == "aaa");
    CHECK(*ctlr::parse<casts>("(a)/a/") == "cr");
    CHECK(*ctlr::parse<casts>("(a)/(a)/a/a") == "aaaa");
    CHECK(*ctlr::parse<casts>("(a)/(a/a)") == "aaa");
    CHECK(outline(ctlr::parse<casts>("(a)/a/a)")) == "syntax@7");
    CHECK(ctlr::parse<casts>("a" + repeat("/(a)/a", 3000)));
}

// After `xy`, one stack takes "z" as a keyword, and the other as a name.
struct twins : ctlr::grammar {
    struct name : token<void, "[z-]"> {};
    struct keyword : lit<"z"> {
        static constexpr bool contextual = true;
    };
    struct first : ctlr::group<lit<"x">> {};
    struct second : ctlr::group<lit<"x">> {};
    struct line : nonterminal<char> {
        static constexpr auto rules() {
            return one_of(rule<first, lit<"y">, keyword, lit<";">>([] { return 'k'; }),
                          rule<second, lit<"y">, name, opt<lit<"!">>, lit<";">>([] { return 'n'; }));
        }
    };
    using start = list<line>;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.reduce_reduce = 1};
};

TEST_CASE("where both ways go on, the contextual token wins") {
    CHECK(*ctlr::parse<twins>("xyz;xyz!;xy-;xyz;") == std::vector{'k', 'n', 'n', 'k'});
}

TEST_CASE("a text is accepted if any way to cut it has a reading") {
    constexpr std::string_view words[] = {"(a)", "(a)", "/", "/", "/a", "a", "(", ")"};
    std::mt19937 random(1);
    int accepted = 0;
    for (int round = 0; round < 6000; ++round) {
        std::string text = "(a)/";
        for (int i = 0; i < round % 8; ++i) text += words[random() % std::size(words)];
        CAPTURE(text);
        const auto result = ctlr::parse<casts>(text);
        REQUIRE(result.has_value() == reference{text}.expr(0).contains(text.size()));
        accepted += int{result.has_value()};

        ctlr::stream_parser<casts> parser;
        for (const std::string_view piece : split(text, [&] { return 1 + random() % 3; })) parser.feed(piece);
        const auto streamed = parser.finish();
        REQUIRE(outline(streamed) == outline(result));
        REQUIRE(streamed.value_or("") == result.value_or(""));
    }
    CHECK(accepted > 500);
}

struct lines : casts {
    struct newline : lit<"\n"> {};
    struct indent : token<> {};
    struct dedent : token<> {};
    struct line : ctlr::group<expr, newline, opt<ctlr::group<indent, list1<line>, dedent>>> {};
    using start = list<line>;
    using skip = pattern<" +">;
    using indentation = ctlr::indentation<newline, indent, dedent, lit<"(">, lit<")">>;
    static constexpr bool repair = true;
};

TEST_CASE("that holds with indentation and repair, and for the lexer on its own") {
    const std::string_view text = "(a)/a/\n  (a)/(a/\na)\n  (a)/a/a\na a\n(a)/a/a";
    CHECK(outline(ctlr::parse_tree<lines>(text)) == "syntax@32");
    CHECK(*ctlr::parse<casts>(ctlr::lexer<casts>("(a)/a/a")) == "aaa");
}

} // namespace
