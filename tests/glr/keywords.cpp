// or_keyword under GLR, and actions that must not wait for a token.

#include <ctlr/report.hpp>
#include <ctlr/stream.hpp>
#include <support/parsing.hpp>
#include <support/random_grammar.hpp>

using namespace ctlr::test;

namespace {

// The value has a capital for each keyword that is taken as one, and an n for each name.
struct phrases : spaced {
    struct word : token<void, "[a-z]+"> {};
    struct name : ctlr::or_keyword<word, lit<"a">, lit<"b">, lit<"c">> {};

    static constexpr auto just(const char* shape) {
        return [shape] { return std::string(shape); };
    }
    struct phrase : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<name, lit<"b">, lit<"c">>(just("nBC")), rule<name, name, name>(just("nnn")),
                          rule<lit<"a">, name, name>(just("Ann")), rule<name, name, lit<"b">>(just("nnB")),
                          rule<lit<"c">, name, name, lit<"!">>(just("Cnn!")));
        }
    };
    using start = list<ctlr::group<phrase, lit<";">>>;
};

struct general : phrases {
    static constexpr bool glr = true;
};

TEST_CASE("the reading wins that is first to take a keyword as a keyword") {
    CHECK(*ctlr::parse<general>("a b c;") == std::vector<std::string>{"Ann"});
    CHECK(*ctlr::parse<general>("b b c; b a b; x b c;") == std::vector<std::string>{"nBC", "nnB", "nBC"});
    CHECK(ctlr::parse_tree<general>("a b c;"));
}

TEST_CASE("a keyword is a name where only that reading survives") {
    CHECK_FALSE(ctlr::parse<phrases>("c x x;"));
    CHECK(*ctlr::parse<general>("c x x;") == std::vector<std::string>{"nnn"});
}

TEST_CASE("a text that has a value without GLR keeps it") {
    dice random(1);
    int compared = 0;
    for (int round = 0; round < 400; ++round) {
        std::string text;
        for (int i = 0; i < 6; ++i) text.append(1, "abcx"[random.below(4)]).append(i % 3 == 2 ? "; " : " ");
        CAPTURE(text);
        const auto plain = ctlr::parse<phrases>(text);
        const auto split = ctlr::parse<general>(text);
        REQUIRE(split);
        if (!plain) continue;
        REQUIRE(*split == *plain);
        ++compared;
    }
    CHECK(compared > 100);
}

struct console : ctlr::grammar {
    using context = std::string;
    struct type : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"a">>; }
    };
    struct value : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"a">>; }
    };
    struct statement : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<type, lit<"*">, lit<";">, ctlr::rank<2>>([](context& run) { run += 'd'; }),
                          rule<value, lit<"*">, lit<";">, ctlr::rank<1>>([](context& run) { run += 'm'; }));
        }
    };
    using start = list<statement>;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.reduce_reduce = 1};
};

TEST_CASE("readings that end at the same token are settled before the next is asked for") {
    std::string run;
    ctlr::stream_parser<console> parser(run);
    parser.feed("a*;");
    CHECK(run == "d");
    parser.feed("a*");
    CHECK(run == "d");
    parser.feed(";");
    CHECK(run == "dd");
    CHECK(ctlr::parse_traced<console>("a*;a*;", run).result);
}

} // namespace
