// A rejection does not cost the next statement.

#include <ctlr/report.hpp>
#include <support/parsing.hpp>
#include <support/random_grammar.hpp>

using namespace ctlr::test;

namespace {

constexpr int mistake = -1;

constexpr ctlr::checked<int> at_most_nine(int value) {
    if (value > 9) return ctlr::reject{"this is too large"};
    return value;
}

// Its rules reject before the ";", with it, after it, and with no ";" at all.
struct statements : spaced {
    struct number : token<int, "[0-9]+"> {};
    struct small : nonterminal<int> {
        static constexpr auto rules() { return rule<number>(at_most_nine); }
    };
    struct assignment : nonterminal<int> {
        static constexpr auto rules() { return rule<lit<"=">, number, lit<";">>(at_most_nine); }
    };
    struct call : nonterminal<int> {
        static constexpr auto rules() { return rule<lit<"!">, number, lit<";">>; }
    };
    struct statement : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(
                rule<number, lit<";">>(at_most_nine), rule<lit<"+">, small, lit<";">>, rule<assignment>,
                rule<call>(at_most_nine), rule<lit<"{">, number, lit<"}">>(at_most_nine),
                rule<lit<"?">, number, opt<lit<"$">>>([](int value, auto&&...) { return at_most_nine(value); }),
                rule<error, lit<";">>([] { return mistake; }));
        }
    };
    using start = list<statement>;
};

struct canonical : statements {
    static constexpr ctlr::method method = ctlr::method::lr1;
};
struct repaired : statements {
    static constexpr bool repair = true;
};

TEST_CASE_TEMPLATE("each statement gives its value, or one mistake", G, BOTH_DRIVERS(statements), canonical, repaired) {
    constexpr std::pair<const char*, const char*> forms[] = {{"", ";"},  {"+", ";"}, {"=", ";"}, {"!", ";"},
                                                             {"{", "}"}, {"?", " "}, {"?", "$"}};
    dice random(1);
    for (int round = 0; round < 300; ++round) {
        std::string text;
        std::vector<int> values;
        for (int count = random.below(6); count >= 0; --count) {
            const auto [before, after] = forms[random.below(7)];
            const int value = random.below(20);
            text += before + std::to_string(value) + after;
            values.push_back(value > 9 ? mistake : value);
        }
        CAPTURE(text);
        const auto result = ctlr::parse<G>(text);
        REQUIRE(result.has_value());
        REQUIRE(*result == values);
        REQUIRE(std::ssize(result.errors()) == std::count(values.begin(), values.end(), mistake));
    }
}

TEST_CASE("a syntax error just after a rejected statement is reported") {
    const auto result = ctlr::parse<statements>("20; } ; 3;");
    CHECK(outline(result) == "rejected@0 syntax@4");
    CHECK(*result == std::vector{mistake, mistake, 3});
    static_assert(ctlr::parse<statements>("20; 3;")->size() == 2);
}

TEST_CASE("a trace shows the ending that was taken for read") {
    CHECK(ctlr::parse_traced<statements>("20; 3;").trace.steps().find("assume") != std::string::npos);
}

struct split : spaced {
    struct number : token<int, "[0-9]+"> {};
    struct left_number : nonterminal<int> {
        static constexpr auto rules() { return rule<number>; }
    };
    struct right_number : nonterminal<int> {
        static constexpr auto rules() { return rule<number>; }
    };
    struct statement : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<left_number, lit<",">, lit<"<">, lit<";">>(at_most_nine),
                          rule<right_number, lit<",">, lit<";">, ctlr::rank<2>>(at_most_nine),
                          rule<left_number, lit<",">, lit<";">, ctlr::rank<1>>,
                          rule<error, lit<";">>([] { return mistake; }));
        }
    };
    using start = list<statement>;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.reduce_reduce = 1};
};

TEST_CASE("it is the same for an action that GLR has put off") {
    CHECK(*ctlr::parse<split>("10,<; 1,; 20,; 2,<; 30,;") == std::vector{mistake, 1, mistake, 2, mistake});
}

} // namespace
