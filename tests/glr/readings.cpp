// Which reading survives, and what its actions see.

#include <glr/grammars.hpp>

#include <memory>

namespace {

using namespace ctlr;
using namespace ctlr::test;

TEST_CASE_TEMPLATE("only the actions of the surviving reading run", G, BOTH_DRIVERS(far_sighted)) {
    std::string log;
    CHECK(*parse<G>("1..y 2.x 3...y", log) == std::vector{-1, 2, -3});
    CHECK(log == "yxy");

    const auto wrong = parse<G>("4..5", log);
    CHECK(log == "yxy");
    CHECK(outline(wrong) == "syntax@3");
    CHECK(names(wrong.error().expected) == R"("x" "y" ".")");
    CHECK(outline(parse<G>("1.x 4..?", log)) == "lexical@7");
    CHECK(outline(parse<G>("1.x 0..y", log)) == "rejected@4");
}

static_assert(*parse<catalan>("n+n+n+n+n") == 14);

TEST_CASE("merged readings share their parts") {
    CHECK(*parse<catalan>("n" + repeat("+n", 30)) == 3'814'986'502'092'304);
}

struct unused_level;
using no_rank = prec<unused_level>;

// As in C++, T(x) is a declaration or an expression.
template <class ExpressionMarker, class DeclarationMarker>
struct ranked : split_grammar<0, 1> {
    using box = std::unique_ptr<std::string>;
    struct name : token<std::string, "[a-z]+"> {};
    static box boxed(std::string text) { return std::make_unique<std::string>(std::move(text)); }

    struct declarator : nonterminal<box> {
        static constexpr auto rules() { return one_of(rule<name>(boxed), rule<lit<"(">, declarator, lit<")">>); }
    };
    struct expr : nonterminal<box> {
        static constexpr auto rules() {
            return one_of(rule<name>(boxed),
                          rule<lit<"T">, lit<"(">, expr, lit<")">>([](box inner) { return boxed("cast " + *inner); }));
        }
    };
    struct statement : nonterminal<box> {
        static constexpr auto rules() {
            return one_of(rule<expr, ExpressionMarker>, rule<lit<"T">, declarator, DeclarationMarker>);
        }
    };
    struct merged_statement : nonterminal<box> {
        static constexpr auto rules() { return statement::rules(); }
        static box merge(box one, box other) { return boxed(*one + " or " + *other); }
    };
    using start = statement;
    using precedence = levels<level<unused_level>>;
    static constexpr ctlr::warnings warnings{.lone_rank = false};
};
template <class ExpressionMarker, class DeclarationMarker>
struct merged : ranked<ExpressionMarker, DeclarationMarker> {
    using start = typename merged::merged_statement;
};

TEST_CASE("the higher rank wins, and values need only move") {
    CHECK(**parse<ranked<rank<1>, rank<2>>>("T(x)") == "x");
    CHECK(**parse<ranked<rank<0>, rank<-1>>>("T(x)") == "cast x");
    CHECK(**parse<ranked<rank<1>, rank<2>>>("T(T(x))") == "cast cast x");
}

TEST_CASE("what no rank settles is merged, in the order of the rules") {
    CHECK(**parse<merged<rank<1>, rank<1>>>("T(x)") == "cast x or x");
    CHECK(**parse<merged<rank<1>, rank<2>>>("T(x)") == "x");
}

TEST_CASE("what neither settles is an error with its span and its rules") {
    using unsettled = ranked<rank<1>, no_rank>;
    const auto result = parse<unsettled>(" T(x) ");
    CHECK(!result.has_value());
    CHECK(result.error().kind == error_kind::ambiguous);
    CHECK(result.error().span == span{1, 5});
    CHECK(result.error().rules[0] == 1);
    CHECK(result.error().rules[1] == 2);
    CHECK(render(result.error(), " T(x) ") ==
          "input:1:2: this text can be read in more than one way: by statement -> expr, and by statement -> \"T\" "
          "declarator\n   T(x) \n   ^~~~");
    CHECK(outline(parse_tree<unsettled>("T(x)")) == "ambiguous@0");
}

struct arithmetic : split_grammar<3, 0> {
    struct number : token<int, "[0-9]+"> {};
    struct expr : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<number>, rule<expr, lit<"-">, expr>(std::minus{}),
                          rule<expr, lit<"/">, expr>(std::divides{}));
        }
    };
    using start = list1<expr, lit<";">>;
    using precedence = levels<left<lit<"-">>>;
};

TEST_CASE("precedence still settles its conflicts") {
    CHECK(parse<arithmetic>("9-3-1")->front() == 5);
    const auto result = parse<arithmetic>("1; 8/4/2");
    CHECK(result.error().span == span{3, 8});
    CHECK(std::string_view(render(result.error(), "1; 8/4/2")).find(R"(each time by expr -> expr "/" expr)") !=
          std::string_view::npos);
}

// The empty symbol must be reduced once for each "b" that is yet to come.
struct hidden_recursion : split_grammar<2, 0> {
    struct nothing : nonterminal<int> {
        static constexpr auto rules() {
            return rule<>([] { return 1; });
        }
    };
    struct start : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<nothing, start, lit<"b">>(std::plus{}), rule<lit<"a">>([] { return 0; }));
        }
    };
};

TEST_CASE_TEMPLATE("left recursion behind an empty rule ends", G, BOTH_DRIVERS(hidden_recursion)) {
    CHECK(*parse<G>("abbb") == 3);
    CHECK(*parse<G>("a") == 0);
    CHECK(outline(parse<G>("b")) == "syntax@0");
    CHECK(outline(parse<G>("?")) == "lexical@0");
}

struct hidden_recursion_by_lr0 : hidden_recursion {
    static constexpr auto method = ctlr::method::lr0;
};

TEST_CASE("it ends also if the method reduces on every token") {
    CHECK(*parse<hidden_recursion_by_lr0>("abb") == 2);
    CHECK(outline(parse<hidden_recursion_by_lr0>("b")) == "syntax@0");
}

// Neither stack can be told from the other until the last token, and each has all the text as one right recursion.
template <int Depth, int Steps>
struct nested : split_grammar<0, 1> {
    template <int>
    struct opening : nonterminal<> {
        static constexpr auto rules() { return rule<>; }
    };
    struct tail : nonterminal<std::unique_ptr<int>> {
        static constexpr auto rules() {
            return one_of(rule<lit<"a">>([] { return std::make_unique<int>(1); }),
                          rule<lit<"a">, tail>([](std::unique_ptr<int> count) {
                              ++*count;
                              return count;
                          }));
        }
    };
    struct start : nonterminal<std::unique_ptr<int>> {
        static constexpr auto rules() {
            return one_of(rule<opening<0>, tail, lit<"x">>, rule<opening<1>, tail, lit<"y">>);
        }
    };
    static constexpr ctlr::limits limits{.depth = Depth, .undecided = Steps};
};

TEST_CASE("a long undecided stretch takes a few steps a token, and no call stack") {
    constexpr int length = 200'000;
    const std::string text = repeat("a", length) + "y";
    CHECK(**parse<nested<length + 2, 12 * length>>(text) == length);
    CHECK(outline(parse<nested<100, 12 * length>>(text)) == "too_deep@99");
}

struct impatient : catalan {
    static constexpr ctlr::limits limits{.undecided = 1000};
};

TEST_CASE("past the limit of undecided work, the parse ends") {
    CHECK(*parse<impatient>("n+n+n+n") == 5);
    const std::string text = "n" + repeat("+n", 100'000);
    const auto result = parse<impatient>(text);
    CHECK(outline(result) == "too_deep@3");
    CHECK(result.error().span.end < 40);
}

} // namespace
