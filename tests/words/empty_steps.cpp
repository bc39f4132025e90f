// A rule that is written out may have empty rules among its steps.

#include <support/parsing.hpp>

using namespace ctlr::test;

namespace {

struct with_modifiers : spaced {
    struct modifiers : nonterminal<> {
        static constexpr bool inlined = true;
        static constexpr auto rules() { return one_of(rule<>, rule<lit<"!">>); }
    };
};

struct declaration : with_modifiers {
    struct start : nonterminal<ctlr::span> {
        static constexpr auto rules() {
            return rule<modifiers, lit<"x">>([](ctlr::span where) { return where; });
        }
    };
};

TEST_CASE_TEMPLATE("an empty step does not stretch the span of the rule that it begins", G, BOTH_DRIVERS(declaration)) {
    CHECK(*ctlr::parse<G>("   x") == ctlr::span{3, 4});
    CHECK(*ctlr::parse<G>(" ! x") == ctlr::span{1, 4});
}

// Where `pair` leads depends on whether "k" has come before it.
struct pairs : with_modifiers {
    struct pair : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<lit<"x">, lit<"y">>, rule<lit<"x">, lit<"y">, lit<"z">>); }
    };
    struct marked : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"k">, modifiers, pair>; }
    };
    struct start : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<marked, lit<";">>, rule<pair, lit<".">>); }
    };
};

TEST_CASE_TEMPLATE("an empty step does not change what was expected", G, BOTH_DRIVERS(pairs)) {
    CHECK(names(ctlr::parse<G>("k x y k").error().expected) == names(ctlr::parse<G>("k ! x y k").error().expected));
    CHECK(ctlr::parse<G>("k x y k").error().expected.contains(ctlr::kind_of<G, ctlr::lit<";">>));
}

struct statements : with_modifiers {
    using context = int;
    struct statement : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"x">, lit<";">>, rule<error, modifiers, lit<";">>([](int& calls) -> ctlr::checked<> {
                              if (++calls == 1) return ctlr::reject{"skip more"};
                              return {};
                          }));
        }
    };
    struct start : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<statement>, rule<start, statement>); }
    };
};

TEST_CASE("an error rule with an empty step that rejects has more skipped") {
    int calls = 0;
    CHECK_FALSE(ctlr::parse<statements>("x x ;", calls).has_value());
    CHECK(calls == 1);
}

} // namespace
