// Replacements, and settings that extend those of a base.

#include <ctlr/report.hpp>
#include <support/parsing.hpp>

#include <functional>

using namespace ctlr::test;
using ctlr::replace;

namespace {

struct base : spaced {
    struct number : token<int, "[0-9]+"> {};
    struct expr : nonterminal<int> {
        static constexpr auto expected_as = "an expression";
        static constexpr auto rules() {
            return one_of(
                rule<number>, rule<lit<"(">, expr, lit<")">>, rule<expr, lit<"plus">, expr>(std::plus{}),
                rule<lit<"@">, ctlr::located<number>>([](auto at) { return static_cast<int>(at.span.begin); }));
        }
    };
    using start = symbols<list<expr, lit<";">>, expr>;
    using precedence = levels<left<lit<"plus">>>;
};

struct products : base {
    struct product : nonterminal<int> {
        static constexpr auto rules() { return one_of(expr::rules(), rule<expr, lit<"*">, expr>(std::multiplies{})); }
    };
    using replacements = replace<expr, product>;
    using precedence = levels<base::precedence, left<lit<"*">>>;
};

struct terse : products {
    struct hexadecimal : token<int, "[0-9][0-9a-f]*"> {
        static constexpr int base = 16;
    };
    struct difference : nonterminal<int> {
        static constexpr auto rules() { return one_of(product::rules(), rule<expr, lit<"-">, product>(std::minus{})); }
    };
    using replacements = symbols<products::replacements, replace<product, difference>, replace<number, hexadecimal>,
                                 replace<lit<"plus">, lit<"+">>>;
    using precedence = levels<left<lit<"-">>, products::precedence>;
    using skip = symbols<products::skip, symbols<pattern<"#.*">>>;
    static constexpr bool repair = true;
};

TEST_CASE_TEMPLATE("a dialect of a dialect replaces rules and tokens", G, BOTH_DRIVERS(terse)) {
    CHECK(*ctlr::parse<G>("1f + (2 * 3); 9 - 2 + 3 * 2; @ 1 # so") == std::vector{37, 1, 31});
    CHECK(*ctlr::parse<G, base::expr>("10 * 2") == 32);
    CHECK(!ctlr::parse<G>("1 plus 2"));
}

struct own_name : base {
    struct replacements {};
};
static_assert(ctlr::verify<own_name>);

TEST_CASE("the base is as it was") {
    CHECK((*ctlr::parse<base, base::expr>("1 plus 10") == 11 && !ctlr::parse<base>("2 * 3")));
}

TEST_CASE("a node is both the old symbol and the new, and messages keep the old phrase") {
    const auto tree = ctlr::parse_tree<terse, base::expr>("1 + 2");
    CHECK((tree->root().is<base::expr>() && tree->root().is<terse::difference>()));
    CHECK((tree->root().name() == "difference" && tree->children(tree->root())[1].name() == "\"+\""));
    CHECK(ctlr::parse_tree<terse>("1")->root().name() == R"(list<expr, ";">)");
    CHECK(std::string_view(ctlr::render(ctlr::parse<products>("2 * ;").error(), "2 * ;", "f"))
              .starts_with("f:1:5: expected an expression, found"));
}

TEST_CASE("the lexer of a base gives the new token for the old") {
    CHECK(*ctlr::parse<terse>(ctlr::lexer<base>("10 plus 10")) == std::vector{20});
}

} // namespace
