// Errors keep their messages, and a list of them shows what it lacks.

#include <support/parsing.hpp>

#include <ctlr/stream.hpp>

#include <cstdio>
#include <memory>
#include <sstream>

using namespace ctlr::test;

namespace {

struct record {
    char message[16] = "from a member";
};

template <bool Heap>
struct refusing : spaced {
    struct word : token<std::string, "[a-z]+"> {};
    struct shout : token<void, "[A-Z]+"> {
        static ctlr::reject convert(std::string_view text) { return {"do not shout " + std::string(text)}; }
    };
    struct command : nonterminal<> {
        static ctlr::reject from_buffer(const std::string& name) {
            char buffer[32];
            std::snprintf(buffer, sizeof buffer, "no %s", name.c_str());
            return {buffer};
        }
        static ctlr::reject from_constant() {
            const char local[] = "from a constant";
            return {local};
        }

        static constexpr auto rules() {
            return one_of(
                rule<lit<"1">, word>([](const std::string& name) { return ctlr::reject{"no " + name}; }),
                rule<lit<"2">, word>([](const std::string& name) { return ctlr::reject{("no " + name).c_str()}; }),
                rule<lit<"3">, word>([](std::string_view name) -> ctlr::checked<> { return ctlr::reject{name}; }),
                rule<lit<"4">, word>(from_buffer), rule<lit<"5">>(from_constant),
                rule<lit<"6">>([] { return ctlr::reject{std::make_unique<const record>()->message}; }),
                rule<lit<"7">, word>(
                    [](ctlr::control<>& parser, const std::string& name) { parser.stop("no " + name); }),
                rule<shout>);
        }
    };
    using start = command;
    static constexpr ctlr::limits limits{.depth = 8, .heap = Heap};
};

// The error is copied and moved, and outlives its result.
template <class G>
std::string message_for(const std::string& text) {
    auto result = std::make_unique<ctlr::result<G>>(ctlr::parse<G>(text));
    std::vector<ctlr::parse_error<G>> errors(2, result->error());
    result.reset();
    errors.erase(errors.begin());
    errors.reserve(100);
    return errors.front().message;
}

TEST_CASE_TEMPLATE("a message is kept, whatever it was made from", G, BOTH_DRIVERS(refusing<true>), refusing<false>) {
    for (const char* text : {"1 way", "2 way", "4 way", "7 way"}) CHECK(message_for<G>(text) == "no way");
    CHECK(message_for<G>("3 way") == "way");
    CHECK(message_for<G>("5") == "from a constant");
    CHECK(message_for<G>("6") == "from a member");
    CHECK(message_for<G>("HEY") == "do not shout HEY");
}

TEST_CASE("only a grammar without the heap cuts a long message") {
    const std::string name = repeat("x", 5000);
    for (const char* lead : {"1", "2", "7"}) {
        CHECK(message_for<refusing<true>>(lead + name) == "no " + name);
        CHECK(message_for<refusing<false>>(lead + name) == "no " + repeat("x", 121) + "...");
    }
    CHECK(message_for<refusing<false>>("3" + repeat("x", 127)) == repeat("x", 127));
}

struct repairing : refusing<true> {
    using start = list<ctlr::group<lit<"8">, opt<command>>>;
    static constexpr bool repair = true;
};

TEST_CASE_TEMPLATE("each invalid token of a parse keeps its own message", G, BOTH_DRIVERS(repairing)) {
    const auto result = ctlr::parse<G>("8 A B 8 8 8 8 C 8");
    REQUIRE(result.errors().size() == 2);
    CHECK(result.errors()[0].message == std::string_view("do not shout A"));
    CHECK(result.errors()[1].message == std::string_view("do not shout C"));
}

struct constant : ctlr::grammar {
    struct start : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"a">>([] { return ctlr::reject{"a literal"}; }),
                          rule<token<char, "[b-z]">>([](char letter) {
                              char text[] = {'n', 'o', ' ', letter, 0};
                              return ctlr::reject{text};
                          }));
        }
    };
};

TEST_CASE("messages in constant expressions, and literals") {
    static_assert(ctlr::parse<constant>("q").error().message == std::string_view("no q"));
    constexpr auto kept = ctlr::parse<constant>("a");
    static_assert(kept.error().message == std::string_view("a literal"));
    const char* const message = ctlr::parse<constant>("a").error().message;
    CHECK(message == std::string_view("a literal"));
}

template <int Most, bool Heap = true>
struct lines : ctlr::grammar {
    struct value : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<lit<"x">>, rule<lit<"(">, value, lit<")">>); }
    };
    struct line : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<value, lit<";">>, rule<error, lit<";">>); }
    };
    using start = list<line>;
    static constexpr ctlr::limits limits{.depth = 8, .heap = Heap, .errors = Most, .quiet = 1};
};

template <class G>
std::string outline_both_ways(const std::string& text) {
    const auto whole = ctlr::parse<G>(text);
    const auto streamed = ctlr::parse<G>(std::istringstream(text));
    CHECK(outline(streamed) == outline(whole));
    for (std::size_t i = 0; i < whole.errors().size(); ++i)
        CHECK(ctlr::render(streamed.errors()[i], streamed) == std::string_view(ctlr::render(whole.errors()[i], text)));
    return outline(whole);
}

TEST_CASE_TEMPLATE("past the limit come a notice, and the error that ends the parse", G, lines<2>, lines<2, false>) {
    CHECK(outline_both_ways<G>("?;?;") == "lexical@0 lexical@2");
    CHECK(outline_both_ways<G>("?;?;?;?;?;") == "lexical@0 lexical@2 rejected@4");
    CHECK(ctlr::parse<G>("?;?;?;").errors()[2].message ==
          std::string_view("there are more errors, which are left out"));
    CHECK(outline_both_ways<G>("?;?;((((((((((") == "lexical@0 lexical@2 too_deep@11");
    CHECK(outline_both_ways<G>("?;?;?;?;((((((((((") == "lexical@0 lexical@2 rejected@4 too_deep@15");
    CHECK(outline_both_ways<G>("?;?;?;?;" + repeat("x", 100'000)) == "lexical@0 lexical@2 rejected@4 syntax@9");
}

TEST_CASE("a high limit costs nothing until it is used") {
    using all = lines<1'000'000>;
    static_assert(sizeof(ctlr::stream_result<all>) < sizeof(ctlr::result<lines<20>>));
    static_assert(ctlr::parse<all>("?;x;?;").errors().size() == 2);
    const auto result = ctlr::parse<all>(std::istringstream(repeat("?;x;", 50'000)));
    REQUIRE(result.errors().size() == 50'000);
    CHECK(ctlr::locate(result, result.errors()[49'999]) == ctlr::position{1, 199'997});
}

TEST_CASE("a token after the end is an error, but a second end is none") {
    using numbers = one_rule<void, ctlr::list<ctlr::lit<"1">>>;
    ctlr::push_parser<numbers> parser;
    parser.feed({ctlr::end{}, ctlr::span{}});
    parser.feed({ctlr::end{}, ctlr::span{}});
    CHECK(parser.finish());
    parser.feed({ctlr::end{}, ctlr::span{}});
    CHECK_FALSE(parser.feed({ctlr::lit<"1">{}, ctlr::span{4, 5}}));
    CHECK(outline(parser.finish()) == "rejected@4");
}

} // namespace
