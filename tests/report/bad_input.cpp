// Faults, limits, and names that look like markup.

#include "helpers.hpp"

#include <doctest/doctest.h>

using namespace report_tests;
using ctlr::method;
using side = ctlr::runtime_grammar::associativity;

namespace {

template <class Call>
std::string refusal_of(Call call) {
    try {
        call();
    } catch (const ctlr::report_error& refusal) {
        return refusal.what();
    }
    return "no refusal";
}

std::string fault_of(const ctlr::runtime_grammar& grammar) {
    return refusal_of([&] { return ctlr::report(grammar); });
}

ctlr::report with_token(const std::string& name) {
    return ctlr::report(ctlr::runtime_grammar{.tokens = {name}, .rules = {{"S", {name}}, {"S", {"S", "S"}}}});
}

} // namespace

TEST_CASE("a faulty grammar is refused, by name") {
    CHECK(fault_of({}) == "the grammar has no rules");
    CHECK(fault_of({.rules = {{"S", {"x"}}}}) == "x, in a rule of S, is no token and has no rules");
    CHECK(fault_of({.rules = {{"S"}}, .start = "T"}) == "the start symbol T has no rules");
    CHECK(fault_of({.tokens = {"S"}, .rules = {{"S"}}}) == "S is a token, so it cannot have rules");
    CHECK(fault_of({.tokens = {"a", "a"}, .rules = {{"S"}}}) == "the token a is listed twice");
    CHECK(fault_of({.tokens = {""}, .rules = {{"S"}}}) == "a symbol has an empty name");
    CHECK(has(fault_of({.tokens = {"$"}, .rules = {{"S"}}}), "end marker"));
    CHECK(fault_of({.rules = {{"S", {}, "p"}}}) == "a rule of S takes the precedence of p, which has none");
    CHECK(has(fault_of({.rules = {{"S"}}, .precedence = {{side::left, {"S"}}}}), "S is a nonterminal"));
    CHECK(has(fault_of({.rules = {{"S"}}, .precedence = {{side::left, {"p"}}, {side::right, {"p"}}}}), "twice"));
    CHECK(fault_of(grammar_from("S -> a S")).starts_with("S derives no sentence"));
    CHECK(fault_of(grammar_from("S -> B; B -> F | F B; F -> a |")).starts_with("B derives itself"));
    CHECK(fault_of(grammar_from("S -> a | a")) == "this rule is written twice: S -> a");
}

TEST_CASE("a query on an unknown name is refused, not false") {
    const ctlr::report report(grammar_from("S -> a b"));
    CHECK(refusal_of([&] { return report.in_first("S", "c"); }) == "the grammar has no symbol named c");
    CHECK(has(refusal_of([&] { return report.is_viable_prefix({"b", "c"}); }), "no symbol named c"));
    CHECK(has(refusal_of([&] { return report.in_follow("a", "b"); }), "only a nonterminal"));
    CHECK(has(refusal_of([&] { return report.parse({"S"}); }), "a token is needed"));
    CHECK(has(refusal_of([&] { return report.parse({"a", "$"}); }), "end marker"));
}

TEST_CASE("a rejected input has steps, but no derivation or tree") {
    const ctlr::report report(grammar_from("S -> a b"));
    const ctlr::trace trace = report.parse({"a", "a"});
    CHECK(!trace.accepted());
    CHECK(trace.failure() == "state 2 has no action on a, token 2");
    CHECK(trace.steps().ends_with("error\n"));
    CHECK_THROWS_AS(trace.derivation(), ctlr::report_error);
    CHECK_THROWS_AS(trace.tree_graph(), ctlr::report_error);
    CHECK(report.backtrack({"a", "a"}).failure() == "no sequence of moves accepts the input");
}

TEST_CASE("limits end what would not end") {
    const ctlr::runtime_grammar assignment = grammar_from("S -> L = R | R; L -> * R | id; R -> L");
    CHECK(has(refusal_of([&] { return ctlr::report(assignment, method::lr1, {.states = 13}); }), "limit of 13 states"));
    CHECK(ctlr::report(assignment, method::lr1, {.states = 14}).summary().states == 14);
    CHECK_THROWS_AS(ctlr::report(assignment, method::lalr, {.states = 13}).merges(), ctlr::report_error);

    ctlr::runtime_grammar endless = grammar_from("S -> A S b | c; A ->");
    endless.precedence = {{side::left, {"c"}}};
    endless.rules[2].prec = "c";
    const ctlr::report report(endless, method::lalr, {.steps = 50});
    CHECK(report.parse({"c"}).failure() == "stopped at the limit of 50 steps");
    CHECK(has(report.backtrack({"b"}).failure(), "an empty rule can be reduced forever"));
    CHECK(split(report.parse({"c"}).steps(), '\n').size() == 52);

    const ctlr::report ambiguous(grammar_from("E -> E + E | E * E | id"), method::lalr, {.conflicts = 1});
    CHECK(has(ambiguous.conflicts(), "The limit leaves 3 conflicts unexplained."));
}

TEST_CASE("a high limit has every conflict explained") {
    std::string rules = "E -> id";
    for (int number = 0; number < 32; ++number) rules += " | E op" + std::to_string(number) + " E";
    const ctlr::report ambiguous(grammar_from(rules), method::lalr, {.conflicts = 2000});
    CHECK(ambiguous.summary().shift_reduce == 1024);
    CHECK(!has(ambiguous.conflicts(), "unexplained"));
}

TEST_CASE("a deep parse needs no deep recursion, and its rows stay short") {
    const ctlr::trace trace = ctlr::report(grammar_from("S -> a S |")).parse(strings(20'000, "a"));
    REQUIRE(trace.accepted());
    CHECK(split(trace.tree_graph(), '\n').size() > 80'000);
    CHECK(rows_of(trace.steps(markdown, 2), "Step")[5].at("Stack") == "... a 2 a 2");
    CHECK(rows_of(trace.steps(markdown, 2), "Step")[5].at("Input") == "a a ...");
}

TEST_CASE("nonassoc leaves an error in the table") {
    ctlr::runtime_grammar grammar = grammar_from("E -> E < E | n");
    grammar.precedence = {{side::nonassoc, {"<"}}};
    const std::string table = ctlr::report(grammar).table(markdown);
    CHECK(rows_of(table, "State", 0)[4].at("<") == "err");
    CHECK(rows_of(table, "State", 1).at(0).at("Reason") == "< is non-associative");
}

TEST_CASE("the added start symbol takes a free name") {
    CHECK(ctlr::report(grammar_from("E -> a E'; E' -> a")).valid_items({})[0] == "E'' -> . E");
}

TEST_CASE("names stay text in Markdown") {
    CHECK(has(with_token("a|<b>*`&_[\\").sets(markdown), R"(| a\|\<b>\*\`\&\_\[\\ |)"));
    CHECK(has(with_token("www.a.b://c").sets(markdown), R"(| www\.a.b\://c |)"));
    CHECK(has(with_token("a@b.c").sets(markdown), R"(| a\@<!-- -->b.c |)"));
    CHECK(has(with_token("$@1").sets(markdown), R"(| \$\@1 |)"));
    CHECK(has(with_token("```").conflicts(markdown), "\n``````text\n"));
}

TEST_CASE("names stay text in Graphviz") {
    const std::string name = R"("];\N&lt;)", label = R"(label="\"];\\N&amp;lt;")";
    CHECK(has(with_token(name).automaton_graph(), label));
    CHECK(has(with_token(name).nfa_graph(), label));
    CHECK(has(with_token(name).parse({name}).tree_graph(), label));
}

TEST_CASE("control characters and stray bytes are escaped, and wide characters keep columns aligned") {
    CHECK(has(with_token("a\n\x1b\xff").sets(), R"(a\012\033\377)"));
    CHECK(with_token("a\n").in_first("S", "a\n"));
    CHECK(with_token("\xe6\x95\xb0").sets() == "Nonterminal  Nullable  FIRST  FOLLOW\n"
                                               "S            no        \xe6\x95\xb0     \xe6\x95\xb0 $\n");
}

TEST_CASE("the automaton's graph marks just the states with conflicts") {
    strings marked;
    const ctlr::report report(grammar_from("E -> E + E | E * E | ( E ) | id"));
    for (const std::string& line : split(report.automaton_graph(), '\n'))
        if (has(line, "color=red") && has(line, "conflict on + *")) marked.push_back(split(line)[0]);
    CHECK(marked == strings{"7", "8"});
}
