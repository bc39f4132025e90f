// What a repair does, says, and falls back on.

#include <support/parsing.hpp>

using namespace ctlr::test;
using ctlr::edit_kind;

namespace {

struct sums : spaced {
    using context = std::string; // a digit for each number that an action saw, or ? if it was inserted

    struct number : token<int, "[0-9]+"> {};
    struct term : nonterminal<int> {
        static constexpr auto expected_as = "a term";
        static constexpr auto rules() {
            constexpr auto note = [](context& seen, ctlr::located<int> given) {
                seen += given.span.begin == given.span.end ? '?' : static_cast<char>('0' + given.value);
                return given.value;
            };
            return one_of(rule<ctlr::located<number>>(note), rule<lit<"(">, sum, lit<")">>,
                          rule<lit<"[">, sum, lit<"]">>);
        }
    };
    struct sum : nonterminal<int> {
        static constexpr auto rules() { return one_of(rule<term>, rule<sum, lit<"+">, term>(std::plus{})); }
    };
    struct statement : nonterminal<int> {
        static constexpr auto rules() { return rule<lit<"add">, sum, lit<";">>; }
    };
    using start = list<statement>;
    static constexpr bool repair = true;
};

// The errors' first lines, the values, and what the actions saw.
template <class G>
std::string story(std::string_view text) {
    std::string seen;
    std::string all;
    const auto result = ctlr::parse<G>(text, seen);
    for (const auto& error : result.errors()) {
        const std::string said = ctlr::render(error, text, "");
        all += said.substr(3, said.find('\n') - 3) + " | ";
    }
    if (!result.has_value()) return all + "no value";
    for (const int value : *result) all += std::to_string(value) + " ";
    return all + "/ " + seen;
}

TEST_CASE_TEMPLATE("an error says what was done, and each action runs once", G, BOTH_DRIVERS(sums)) {
    CHECK(story<G>("add 1 add 2;") == R"(7: missing ";" before "add" | 1 2 / 12)");
    CHECK(story<G>("add 1;; add 2;") == R"(7: unexpected ";" | 1 2 / 12)");
    CHECK(story<G>("add (1]; add 2;") == R"x(7: missing ")" in place of "]" | 1 2 / 12)x");
    CHECK(story<G>("add [(1") == R"x(8: missing ")" "]" ";" at end of input | 1 / 1)x");
    CHECK(story<G>("add 1 @ + 2;") == R"(7: unexpected character "@" | 3 / 12)");
    CHECK(story<G>("add ; add 2;") == R"(5: missing term before ";" | 0 2 / ?2)");
}

TEST_CASE("the edits are data too") {
    std::string seen;
    const auto result = ctlr::parse<sums>("add (1 ] ;", seen);
    REQUIRE((!result && result.has_value() && result.error().edits.size() == 2));
    const ctlr::edit<sums> first = result.error().edits[0];
    const ctlr::edit<sums> second = result.error().edits[1];
    CHECK((first.kind == edit_kind::inserted && first.token == ctlr::kind_of<sums, ctlr::lit<")">>));
    CHECK((second.kind == edit_kind::deleted && second.token == ctlr::kind_of<sums, ctlr::lit<"]">>));
    CHECK((first.span == ctlr::span{7, 7} && second.span == ctlr::span{7, 8}));
    CHECK(names(result.error().expected) == R"x("+" ")")x");
}

TEST_CASE("of equally cheap repairs, the one that gets furthest wins") {
    CHECK(story<sums>("add 1 + 2 + 3; 4 + 5 + 6;") == R"(16: missing "add" before number "4" | 6 15 / 123456)");
    CHECK(story<sums>("add (1 + + 2 + 3 + 4);").starts_with(R"(10: unexpected "+" | 10 )"));
    CHECK(story<sums>("(1 + 2 + 3);").starts_with(R"(1: missing "add" before "(" | 6 )"));
}

struct without_numbers : sums {
    using never_inserted = symbols<number>;
};

struct handles : spaced {
    struct handle {
        int number;
        explicit constexpr handle(std::string_view text) : number(text[0] - '0') {}
    };
    struct digit : token<handle, "[0-9]"> {
        static constexpr handle convert(std::string_view text) { return handle(text); }
    };
    using start = list<ctlr::group<digit, lit<";">>>;
    static constexpr bool repair = true;
};

TEST_CASE("a token is not inserted if the grammar forbids it") {
    CHECK(story<without_numbers>("add ; 1 + 2;") == R"(5: unexpected ";" | 3 / 12)");
    CHECK(story<without_numbers>("add 1; add (").ends_with("some text is skipped | 1 / 1"));
}

struct short_sighted : sums {
    static constexpr ctlr::limits limits{.edits = 1};
};
struct with_rules : short_sighted {
    struct line : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<statement>, rule<error, lit<";">>([] { return -1; }));
        }
    };
    using start = list<line>;
};

TEST_CASE("past its bounds, repair falls back on error rules, or skips text") {
    CHECK(story<with_rules>("add 1 add 2;") == R"(7: missing ";" before "add" | 1 2 / 12)");
    CHECK(story<with_rules>("add 1 ] ] ]; add 2;") == R"(7: expected ";" or "+", found "]" | -1 2 / 12)");
    CHECK(story<short_sighted>("add 1 ] ] ]; add 2;") ==
          R"(7: expected ";" or "+", found "]"; some text is skipped | 1 2 / 12)");
}

TEST_CASE("more open constructs than one repair can close are closed in turn") {
    CHECK(story<sums>("add " + repeat("([", 100) + "7").ends_with(" 7 / 7"));
}

struct fixed : handles {
    static constexpr ctlr::limits limits{.depth = 8, .heap = false};
};

TEST_CASE("repair works in constant expressions") {
    static_assert(ctlr::parse<handles>("1 2;")->size() == 2);
    static_assert(ctlr::parse<fixed>("1 2; 3").errors().size() == 2);
    CHECK(ctlr::parse<fixed>("1 2; 3; 4")->size() == 4);
}

struct namesake : ctlr::grammar {
    struct repair : lit<"repair"> {};
    struct never_inserted : lit<"never"> {};
    using start = ctlr::group<repair, never_inserted>;
};

TEST_CASE("a symbol called repair is no setting") { CHECK_FALSE(ctlr::parse<namesake>("repair").has_value()); }

struct shallow : ctlr::grammar {
    using start = ctlr::group<lit<"a">, lit<"b">, lit<"c">, lit<"d">>;
    static constexpr bool repair = true;
    static constexpr ctlr::limits limits{.depth = 2};
};

TEST_CASE("a stack that overflows on an inserted token says where") {
    const auto result = ctlr::parse<shallow>("abd");
    REQUIRE(result.errors().size() == 2);
    CHECK(result.errors()[1].kind == ctlr::error_kind::too_deep);
    CHECK(result.errors()[1].span == ctlr::span{2, 2});
}

} // namespace
