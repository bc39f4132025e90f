// Tokens that match only where the parser can take them.

#include "lexing.hpp"

#include <doctest/doctest.h>

namespace lex_tests {
namespace {

struct imports : ctlr::grammar {
    struct name : token<std::string_view, "[a-z]+"> {};
    struct from : lit<"from"> {
        static constexpr bool contextual = true;
    };
    struct names {
        std::string_view what, where;
    };
    struct statement : nonterminal<names> {
        static constexpr auto rules() { return rule<lit<"import">, name, from, name>; }
    };
    using start = statement;
    using skip = pattern<" +">;
};

static_assert(ctlr::parse<imports>("import from from from")->where == "from");

TEST_CASE_TEMPLATE("a contextual keyword is a name where the keyword cannot occur", G,
                   driven<imports, ctlr::driver::table>, driven<imports, ctlr::driver::unrolled>) {
    CHECK(ctlr::parse<G>("import from from x")->what == "from");
    CHECK(ctlr::parse<G>("import x from from")->where == "from");
    CHECK(ctlr::parse<G>("import x fromage y").error().span == ctlr::span{9, 16});
    CHECK(ctlr::parse<G>("import import from y").error().span == ctlr::span{7, 13});
}

// A `}` goes on with a string only where an interpolation is open. Elsewhere it closes a block.
struct templates : ctlr::grammar {
    struct name : token<std::string, "[a-z]+"> {};
    struct whole : token<std::string, R"("[^"$]*")"> {};
    struct head : token<std::string, R"("[^"$]*\$\{)"> {};
    struct middle : token<std::string, R"(\}[^"$]*\$\{)"> {
        static constexpr bool contextual = true;
    };
    struct tail : token<std::string, R"(\}[^"$]*")"> {
        static constexpr bool contextual = true;
    };

    static std::string join(const std::string& before, const std::string& inner, const std::string& after) {
        return before + "<" + inner + ">" + after;
    }
    struct opened : nonterminal<std::string> {
        static constexpr auto rules() { return one_of(rule<head>, rule<opened, expr, middle>(join)); }
    };
    struct expr : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<name>, rule<whole>, rule<opened, expr, tail>(join),
                          rule<lit<"{">, expr, lit<"}">, expr>(std::plus{}));
        }
    };
    using start = expr;
    using skip = pattern<" +">;
};

TEST_CASE("string interpolation") {
    CHECK(*ctlr::parse<templates>(R"("a ${x} b ${ y } c")") == R"("a ${<x>} b ${<y>} c")");
    CHECK(*ctlr::parse<templates>(R"("${"${x}"}")") == R"("${<"${<x>}">}")");
    // After a name, LALR's lookaheads hold `tail`; only the stack says that a block is open.
    CHECK(*ctlr::parse<templates>(R"({x} "a")") == R"(x"a")");
    CHECK(*ctlr::parse<templates>(R"("${{x} "${y}"} z")") == R"("${<x"${<y>}">} z")");
    CHECK(ctlr::parse<templates>(R"("${x} b)").error().span.begin == 4);
}

TEST_CASE("the lexer on its own asks a push parser") {
    ctlr::push_parser<imports> parser;
    ctlr::lexer<imports> lexer("import from from x");
    while (!parser.complete()) REQUIRE(parser.feed(lexer.next(parser)));
    CHECK(parser.finish()->what == "from");
    CHECK(ctlr::lexer<imports>("from").next().kind() == ctlr::kind_of<imports, imports::from>);
}

} // namespace
} // namespace lex_tests
