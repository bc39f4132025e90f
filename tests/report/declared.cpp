// Reports on declared grammars, at compile time too, and traces of their real parsers.

#include "helpers.hpp"

#include <doctest/doctest.h>

#include <functional>

using namespace report_tests;

namespace {

struct sums : ctlr::grammar {
    struct number : token<int, "[0-9]+"> {};

    struct expr : nonterminal<int> {
        static constexpr auto rules() { return one_of(rule<expr, lit<"+">, term>(std::plus{}), rule<term>); }
    };
    struct term : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<lit<"(">, expr, lit<")">>, rule<opt<lit<"$">>, number>([](int& seen, int value) {
                              ++seen;
                              return value;
                          }));
        }
    };

    using start = symbols<expr, term>;
    using skip = pattern<" +">;
    using context = int;
};

static_assert(ctlr::report_of<sums>().in_first("expr", "number"));
static_assert(!ctlr::report_of<sums>().in_first("expr", "+"));
static_assert(ctlr::report_of<sums>().in_follow("term", "+"));
static_assert(ctlr::report_of<sums>().in_follow("term", "$") && !ctlr::report_of<sums>().in_follow("term", "\"$\""));
static_assert(ctlr::report_of<sums>().nullable("opt<\"$\">"));
static_assert(ctlr::report_of<sums>().is_viable_prefix({"(", "expr", "+"}));
static_assert(!ctlr::report_of<sums>().is_viable_prefix({"(", "term", "+"}));
static_assert(ctlr::report_of<sums>().valid_items({"(", "expr"}).contains(R"(expr -> expr . "+" term)"));
static_assert(ctlr::report_of<sums>().valid_items({"(", "expr"}).size() == 2);
static_assert(ctlr::report_of<sums>().summary().states == ctlr::summary<sums>.states);
static_assert(ctlr::report_of<sums>(ctlr::method::lr1).summary().states > ctlr::summary<sums>.states);

constexpr ctlr::classification sums_class = ctlr::report_of<sums>().classify();
static_assert(!sums_class.lr0 && sums_class.slr && sums_class.lr1 && !sums_class.ll1 && sums_class.left_recursive);

struct statements : ctlr::grammar {
    struct stmt : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"if">, stmt, prefer_shift<lit<"else">>>, rule<lit<"if">, stmt, lit<"else">, stmt>,
                          rule<lit<"x">, lit<";">>, rule<error, lit<";">>,
                          rule<lit<"no">>([] { return ctlr::reject{"no"}; }));
        }
    };
    using start = stmt;
    using skip = pattern<" +">;
};

struct ambiguous : ctlr::grammar {
    struct e : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<e, lit<"-">, e>, rule<lit<"n">>); }
    };
    using start = e;
};

strings actions_in(const ctlr::trace& trace) { return column(rows_of(trace.steps(markdown), "Step"), "Action"); }

} // namespace

TEST_CASE("a declared grammar with a conflict has a report") {
    const std::string conflicts = ctlr::report_of<ambiguous>().conflicts();
    CHECK(has(conflicts, "4      \"-\"    ambiguous  1            shift 3  reduce e -> e \"-\" e\n"));
    CHECK(has(conflicts, "as in:  e[e[e \"-\" e .] \"-\" e]\n"));
    CHECK(has(ctlr::report_of<statements>().table(), "shift   the rule has prefer_shift"));
}

TEST_CASE("a copy of a report stands alone") {
    std::vector<ctlr::report> copies(2, ctlr::report_of<sums>());
    copies.erase(copies.begin());
    CHECK(copies[0].table() == ctlr::report_of<sums>().table());
}

TEST_CASE("a traced parse runs the actions, and makes the moves of the report's table") {
    int seen = 0;
    const auto [result, trace] = ctlr::parse_traced<sums>("1 + (20)", seen);
    CHECK(*result == 21);
    CHECK(seen == 2);
    const ctlr::trace simulated = ctlr::report_of<sums>().parse({"number", "+", "(", "number", ")"});
    CHECK(trace.steps() == simulated.steps());
    CHECK(trace.derivation() == simulated.derivation());
    CHECK(has(trace.tree_graph(), "label=\"number: 20\""));
}

TEST_CASE("a traced parse starts from any start symbol, and takes a user's lexer") {
    struct one_number {
        std::size_t given = 0;
        ctlr::lexeme<sums> next() {
            if (given++ == 0) return {sums::number{}, 7, ctlr::span{0, 1}};
            return {ctlr::end{}, ctlr::span{1, 1}};
        }
    };
    int seen = 0;
    const auto traced = ctlr::parse_traced<sums, sums::term>(one_number{}, seen);
    CHECK(*traced.result == 7);
    CHECK(rows_of(traced.trace.steps(markdown), "Step").front().at("Stack") == "1");
    CHECK(rows_of(traced.trace.derivation(markdown), "Sentential form").front().at("Sentential form") == "term");
}

TEST_CASE("a trace shows recovery") {
    const auto [result, trace] = ctlr::parse_traced<statements>("x ? ;");
    CHECK(result.has_value());
    CHECK(trace.failure() == "a lexical error at step 2");
    CHECK(actions_in(trace) == strings{"shift 3", "error", "pop", "shift error, to 4", "error", "pop",
                                       "shift error, to 4", "discard", "shift 8", "reduce 4: stmt -> error \";\"",
                                       "accept"});
    CHECK(rows_of(trace.steps(markdown), "Step")[1].at("Input") == "(invalid) \";\" $");
    CHECK(ctlr::parse_traced<statements>("no").trace.failure().starts_with("an action rejects"));
}
