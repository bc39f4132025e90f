// What a program that writes grammars can ask.

#include <ctlr/report.hpp>

#include <doctest/doctest.h>

namespace {

using side = ctlr::runtime_grammar::associativity;

TEST_CASE("a conflict that precedence cuts off is not reachable") {
    // After the first "a", the parser always reduces. Only the shift would lead to the choice between X and Y.
    const ctlr::runtime_grammar grammar{
        .tokens = {"a", "b"},
        .rules = {{"S", {"A", "b"}}, {"S", {"a", "b", "X"}}, {"S", {"a", "b", "Y"}}, {"A", {"a"}}, {"X"}, {"Y"}},
        .precedence = {{side::left, {"a", "b"}}}};
    const ctlr::table_survey survey(grammar);
    CHECK(survey.summary().reduce_reduce == 1);
    CHECK(survey.reachable_conflicts().reduce_reduce == 0);
}

TEST_CASE("rules are rivals if they conflict, or tie for the default reduction") {
    ctlr::runtime_grammar grammar{.tokens = {"a", "b", "c"},
                                  .rules = {{"S", {"X", "b"}}, {"X", {"a"}}, {"S", {"Y", "c"}}, {"Y", {"a"}}}};
    const auto tied = ctlr::table_survey(grammar).rival_rules();
    REQUIRE(tied.size() == 1);
    CHECK((tied[0].earlier == 1 && tied[0].later == 3 && !tied[0].conflict));

    grammar.rules[2] = {"S", {"Y", "b"}};
    CHECK(ctlr::table_survey(grammar).rival_rules().at(0).conflict);
}

TEST_CASE("a cycle and a twin are taken, and a nonterminal without a sentence is not") {
    CHECK(ctlr::table_survey({.tokens = {"a"}, .rules = {{"S", {"a"}}, {"S", {"S"}}}}).endless_rule() == 1);
    const ctlr::table_survey twins({.tokens = {"a"}, .rules = {{"S", {"a"}}, {"S", {"a"}}}});
    CHECK((twins.summary().reduce_reduce == 1 && !twins.endless_rule()));
    CHECK_THROWS_AS(ctlr::table_survey({.tokens = {"a"}, .rules = {{"S", {"S", "a"}}}}), ctlr::report_error);
}

struct lines : ctlr::grammar {
    struct line : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<lit<"a">, lit<";">>, rule<lit<"a">, ctlr::end>); }
    };
    struct start : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<line>, rule<start, line>); }
    };
};

TEST_CASE("a rule of a runtime grammar may match the end, as a declared one may") {
    const ctlr::runtime_grammar grammar{
        .tokens = {"a", ";"},
        .rules = {{"start", {"line"}}, {"start", {"start", "line"}}, {"line", {"a", ";"}}, {"line", {"a", "$"}}}};
    const ctlr::report made(grammar);
    CHECK(made.summary().states == ctlr::summary<lines>.states);
    CHECK(made.parse({"a", ";", "a"}).reductions() == ctlr::report_of<lines>().parse({"a", ";", "a"}).reductions());
    CHECK(made.parse({"a", ";", "a"}).accepted());
    CHECK_FALSE(made.parse({"a", "a"}).accepted());
}

TEST_CASE("printable escapes what would disturb a terminal") {
    CHECK(ctlr::printable("é\x1b[0m\xff\n") == R"(é\033[0m\377\012)");
}

} // namespace
