// Expected tokens, and recovery.

#include <support/parsing.hpp>

using namespace ctlr::test;
using ctlr::method;

namespace {

struct cases : spaced {
    struct word : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"id">>; }
    };
    struct maybe_more : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<lit<"x">>, rule<lit<"x">, lit<"y">>); }
    };
    struct sentence : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<word, lit<";">>, rule<lit<"case">, word, lit<"in">, word, lit<")">>,
                          rule<maybe_more, lit<";">>);
        }
    };
    using start = sentence;
};
struct cases_lr0 : built_by<cases, method::lr0> {
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1};
};

TEST_CASE_TEMPLATE("the expected tokens are exact under every method", G, BOTH_DRIVERS(cases), cases_lr0,
                   built_by<cases, method::slr>, built_by<cases, method::ielr>, built_by<cases, method::lr1>) {
    const auto cut_short = ctlr::parse<G>("id").error();
    CHECK(names(cut_short.expected) == R"(";")");
    CHECK(cut_short.found == ctlr::kind_of<G, ctlr::end>);
    CHECK(names(ctlr::parse<G>("x x").error().expected) == R"(";" "y")");
    CHECK(names(ctlr::parse<G>("x @").error().expected) == R"(";" "y")");
}

// On a wrong token, default reductions pop each level and push an empty symbol over it.
struct tails : spaced {
    struct chain : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"(">, lit<"a">, inner, opt<lit<"p">>>, rule<lit<"b">, lit<"b">, inner>);
        }
    };
    struct inner : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"i">, opt<lit<"q">>, opt<lit<"r">>>; }
    };
    using start = chain;
};

TEST_CASE_TEMPLATE("empty reductions on a wrong token hide nothing", G, BOTH_DRIVERS(tails)) {
    CHECK(names(ctlr::parse<G>("( a i a").error().expected) == R"("p" "q" "r" end of input)");
    CHECK(names(ctlr::parse<G>("b b i q p").error().expected) == R"("r" end of input)");
}

struct brackets : spaced {
    struct inside : nonterminal<ctlr::span> {
        static constexpr auto where = [](ctlr::span covered) { return covered; };
        static constexpr auto rules() { return one_of(rule<lit<"n">>(where), rule<error>(where)); }
    };
    struct whole : nonterminal<ctlr::span> {
        static constexpr auto rules() {
            return one_of(rule<lit<"(">, inside, lit<")">>, rule<lit<"[">, inside, lit<"]">>);
        }
    };
    using start = whole;
};

TEST_CASE_TEMPLATE("recovery makes progress and never looks like success", G, BOTH_DRIVERS(brackets)) {
    const auto mended = ctlr::parse<G>("( ] )");
    CHECK((!mended && mended.has_value() && outline(mended) == "syntax@2"));
    CHECK(names(mended.error().expected) == R"("n")");
    CHECK(*ctlr::parse<G>("( n ] ] )") == ctlr::span{2, 7});
    for (const char* hopeless : {"( ]", "(", ")"}) {
        const auto result = ctlr::parse<G>(hopeless);
        CHECK((!result.has_value() && result.errors().size() == 1));
    }
}

struct statements : spaced {
    struct number : token<int, "[0-9]+"> {};
    struct odd : nonterminal<int> {
        static constexpr auto rules() {
            return rule<number>([](int n) -> ctlr::checked<int> {
                if (n % 2 == 0) return ctlr::reject{"even"};
                return n;
            });
        }
    };
    struct statement : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<lit<"say">, odd, lit<";">>, rule<error, lit<";">>([] { return 0; }),
                          rule<lit<"stuck">, error>([] { return ctlr::reject{"always"}; }));
        }
    };
    using start = list<statement>;
};
struct talkative : statements {
    static constexpr ctlr::limits limits{.errors = 3, .quiet = 1};
};

TEST_CASE_TEMPLATE("lexical errors and rejections recover too", G, BOTH_DRIVERS(statements)) {
    const auto stray = ctlr::parse<G>("say 1; say @ 3; say 5;");
    CHECK((outline(stray) == "lexical@11" && *stray == std::vector{1, 0, 5}));
    const auto several = ctlr::parse<G>("say 2; say 3; say say; say 5; say 99999999999;");
    CHECK(outline(several) == "rejected@4 syntax@18 lexical@34");
    CHECK(*several == std::vector{0, 3, 0, 5, 0});
    CHECK(several.error().message == std::string_view("even"));
    CHECK(*ctlr::parse<G>("stuck 1 1 1; say 7;") == std::vector{0, 7});
    CHECK_FALSE(ctlr::parse<G>("stuck").has_value());
}

TEST_CASE("errors are recorded up to a cap, and parsing goes on") {
    const std::string text = repeat("say 1; 1;", 5000);
    const auto result = ctlr::parse<statements>(text);
    CHECK((result.errors().size() == 21 && result->size() == 10'000));
    CHECK(outline(ctlr::parse<statements>("1; 1; 1; 1;")) == "syntax@0");
    CHECK(outline(ctlr::parse<talkative>("1; 1; 1; 1;")) == "syntax@0 syntax@3 syntax@6 rejected@9");
}

TEST_CASE("a recovered tree holds the error and nothing that was popped") {
    const auto tree = ctlr::parse_tree<statements>("say 1 1 ;");
    std::string nodes;
    for (const auto& node : tree->nodes()) nodes.append(node.name()).append(" ");
    CHECK(nodes == R"(error ";" statement list<statement> )");
    CHECK(tree->nodes()[0].span() == ctlr::span{0, 7});
}

} // namespace
