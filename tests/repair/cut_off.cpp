// With repair, a text that is cut off anywhere has a value.

#include <repair/language.hpp>
#include <support/parsing.hpp>
#include <support/random_grammar.hpp>

using namespace ctlr::test;
using namespace repair_tests;

namespace {

// To close one of these constructs may take more edits than a search can afford.
struct blocks : spaced {
    struct name : token<void, "[a-z]"> {};
    struct text : token<void, R"("[^"]*")"> {};
    struct expr : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<name>, rule<text>, rule<expr, lit<"<">, expr>,
                          rule<lit<"(">, list<expr, lit<",">>, lit<")">>, rule<lit<"{">, list<statement>, lit<"}">>,
                          rule<lit<"[">, expr, lit<"?">, expr, lit<":">, expr, lit<"]">>);
        }
    };
    struct statement : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<expr, lit<";">>, rule<lit<"if">, statement, ctlr::prefer_shift<lit<"else">>>,
                          rule<lit<"if">, statement, lit<"else">, statement>,
                          rule<lit<"try">, statement, lit<"else">, lit<"(">, name, lit<")">, statement>,
                          rule<lit<"do">, statement, lit<"while">, lit<"(">, expr, lit<")">, lit<";">>);
        }
    };
    using start = list<statement>;
    using precedence = levels<nonassoc<lit<"<">>>;
    static constexpr bool repair = true;
    static constexpr ctlr::limits limits{.errors = 1000, .search = 300};
};

struct without_heap : blocks {
    static constexpr ctlr::limits limits{.depth = 200, .heap = false, .edits = 2, .search = 100};
};
struct without_names : blocks {
    using never_inserted = symbols<name, lit<"]">>;
};
struct with_rules : blocks {
    struct line : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<statement>, rule<error, lit<";">, lit<"!">>); }
    };
    using start = list<line>;
};

std::string random_statement(dice& random, int depth);

std::string random_expr(dice& random, int depth) {
    if (depth == 0) return random.one_in(2) ? "a" : "\"b c\"";
    const std::string inner = random_expr(random, depth - 1);
    switch (random.below(3)) {
    case 0: return "(a < " + inner + ", b)";
    case 1: return "[a ? " + inner + " : c]";
    default: return "{" + random_statement(random, depth - 1) + "}";
    }
}

std::string random_statement(dice& random, int depth) {
    switch (depth == 0 ? 0 : random.below(4)) {
    case 0: return random_expr(random, depth) + ";";
    case 1: return "if " + random_statement(random, depth - 1) + " else a;";
    case 2: return "try " + random_statement(random, depth - 1) + " else (e) b;";
    default: return "do " + random_statement(random, depth - 1) + " while (a);";
    }
}

TEST_CASE_TEMPLATE("a text has a value wherever it is cut off", G, blocks, without_heap, without_names, with_rules) {
    dice random(1);
    for (int round = 0; round < 12; ++round) {
        const std::string whole = random_statement(random, 8);
        REQUIRE(ctlr::parse<G>(whole));
        for (std::size_t size = 0; size < whole.size(); ++size) {
            const std::string text = whole.substr(0, size);
            CAPTURE(text);
            REQUIRE(ctlr::parse<G>(text).has_value());
            REQUIRE(ctlr::parse<G>(") ) ] ] } } ) ) ] ] } } " + text).has_value());
        }
    }
}

struct short_sighted : language {
    static constexpr ctlr::limits limits{.errors = 100, .edits = 1};
};

TEST_CASE("the edits that close a text make a right one, with the same value") {
    const std::string whole = "{ { cast ( a ) ( 1 + ( b ) ) ; { show 2 px , ( ( let ) ) , ; } let a = ( 3 ) ; } }";
    for (std::size_t size = 0; size < whole.size(); ++size) {
        const std::string text = whole.substr(0, size);
        CAPTURE(text);
        int notes = 0;
        const auto result = ctlr::parse<short_sighted>(text, notes);
        const auto again = ctlr::parse<language>(edited(text, result.errors()), notes);
        REQUIRE((result.has_value() && again));
        REQUIRE(*again == *result);
        REQUIRE(describe(in_pieces<short_sighted>(text, 3)) == describe(result));
        REQUIRE(ctlr::parse_tree<short_sighted>(text).has_value());
    }
}

TEST_CASE("a text is closed in a constant expression, and from any depth") {
    static_assert(ctlr::parse<without_heap>("do try [ ( {").has_value());
    CHECK(ctlr::parse<blocks>(repeat("do try [ ", 1000)).has_value());
}

struct sealed : blocks {
    using start = ctlr::group<statement, lit<"!">>;
    using never_inserted = symbols<lit<"!">>;
};

TEST_CASE("there is no value if every text needs a token that is never inserted") {
    const auto result = ctlr::parse<sealed>("do a;");
    CHECK((!result.has_value() && outline(result) == "syntax@5"));
}

} // namespace
