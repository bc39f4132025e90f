// Rules, actions, precedence and the other words of a grammar.

#include <support/parsing.hpp>

#include <algorithm>
#include <functional>
#include <memory>

using namespace ctlr::test;

namespace {

struct calc : spaced {
    struct number : token<int, "[0-9]+"> {};
    struct unary;
    static constexpr auto times(int factor) {
        return [factor](int a) { return a * factor; };
    }
    static constexpr int power(int base, int exponent) { return exponent == 0 ? 1 : base * power(base, exponent - 1); }

    struct expr : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<expr, lit<"<">, expr>(std::less{}), rule<expr, lit<"+">, expr>(std::plus{}),
                          rule<expr, lit<"-">, expr>(std::minus{}), rule<expr, lit<"*">, expr>(std::multiplies{}),
                          rule<expr, lit<"^">, expr>(power), rule<lit<"-">, expr, prec<unary>>(times(-1)),
                          rule<lit<"(">, expr, lit<")">>, rule<number>);
        }
    };
    using start = expr;
    using precedence =
        levels<nonassoc<lit<"<">>, left<lit<"+">, lit<"-">>, left<lit<"*">>, level<unary>, right<lit<"^">>>;
};

TEST_CASE_TEMPLATE("precedence follows yacc, also at compile time", G, BOTH_DRIVERS(calc)) {
    static_assert(*ctlr::parse<G>("2 * (3 + 4) - 1") == 13);
    static_assert(ctlr::parse<G>("2 + * 3").error().span == ctlr::span{4, 5});
    CHECK(*ctlr::parse<G>("9 - 4 - 3") == 2);
    CHECK(*ctlr::parse<G>("2 ^ 3 ^ 2") == 512);
    CHECK(*ctlr::parse<G>("-2 ^ 2 + 5") == 1);
    CHECK(*ctlr::parse<G>("1 + 1 < 3") == 1);
    const auto chained = ctlr::parse<G>("1 < 2 < 3");
    CHECK(outline(chained) == "syntax@6");
    CHECK_FALSE(chained.error().expected.contains(ctlr::kind_of<G, ctlr::lit<"<">>));
}

struct expressions : spaced {
    using context = std::string;
    static constexpr auto note(char number) {
        return [number](std::string& reduced) { reduced += number; };
    }
    struct e : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<e, lit<"+">, t>(note('1')), rule<t>(note('2'))); }
    };
    struct t : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<t, lit<"*">, f>(note('3')), rule<f>(note('4'))); }
    };
    struct f : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"(">, e, lit<")">>(note('5')), rule<lit<"id">>(note('6')));
        }
    };
    using start = e;
};

TEST_CASE_TEMPLATE("actions run in the textbook's order", G, expressions, built_by<expressions, ctlr::method::lr1>) {
    std::string reduced;
    CHECK(ctlr::parse<G>("id * id + id", reduced));
    CHECK(reduced == "64632641");
}
static_assert(ctlr::summary<expressions>.states == 12);
static_assert(ctlr::summary<built_by<expressions, ctlr::method::lr1>>.states == 22);
static_assert(ctlr::summary<built_by<expressions, ctlr::method::lr0>>.shift_reduce == 2);

struct modifiers : spaced {
    struct item : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<header, lit<"f">>, rule<header, lit<"u">, lit<"f">>); }
    };
    struct header : nonterminal<> {
        static constexpr auto rules() { return rule<opt<list1<lit<"a">>>, opt<lit<"p">>>; }
    };
    using start = item;
};

TEST_CASE_TEMPLATE("empty rules cause no false conflicts", G, BOTH_DRIVERS(modifiers)) {
    for (const char* text : {"f", "u f", "a a p u f"}) CHECK(ctlr::parse<G>(text));
    CHECK(outline(ctlr::parse<G>("p a f")) == "syntax@2");
}

struct accepted_conflicts : spaced {
    struct first : nonterminal<int> {
        static constexpr auto rules() {
            return rule<lit<"x">>([] { return 1; });
        }
    };
    struct second : nonterminal<int> {
        static constexpr auto rules() {
            return rule<lit<"x">>([] { return 2; });
        }
    };
    struct difference : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<difference, lit<"-">, difference>(std::minus{}), rule<first>, rule<second>);
        }
    };
    using start = difference;
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1, .reduce_reduce = 2};
};
struct reordered : accepted_conflicts {
    using order = symbols<lit<"unused">, second>;
};

TEST_CASE("with expect, the shift wins and then the earlier rule") {
    CHECK(*ctlr::parse<accepted_conflicts>("x - x - x") == 1);
    CHECK(*ctlr::parse<reordered>("x - x - x") == 2);
    CHECK(ctlr::kind_of<reordered, ctlr::lit<"unused">>.index() == 0);
    CHECK(outline(ctlr::parse<reordered>("x unused")) == "syntax@2");
}

// A user's own parameterised rule.
template <class X>
struct bracketed : ctlr::nonterminal<std::vector<int>> {
    static constexpr auto rules() { return ctlr::rule<ctlr::lit<"[">, X, ctlr::lit<"]">>; }
};

struct record {
    std::string name;
    std::optional<double> weight;
    std::vector<int> parts;
};

// Its symbols take the names of settings.
struct records : spaced {
    struct method : token<std::string, "[a-z]+"> {};
    struct order : token<int, "[0-9]+"> {};
    struct limits : token<char, "[,;]"> {};
    struct context : list<order, limits> {};
    struct weight : nonterminal<double> {
        static constexpr auto rules() { return rule<order>; }
    };
    struct entry : nonterminal<record> {
        static constexpr auto rules() { return rule<method, opt<weight>, bracketed<context>>; }
    };
    using start = symbols<list<entry>, weight, context>;
};

TEST_CASE("lists, options and default actions make values") {
    const auto all = ctlr::parse<records>("a [] b 2 [3, 4; 5]");
    REQUIRE(all->size() == 2);
    CHECK((all->front().name == "a" && !all->front().weight && all->front().parts.empty()));
    CHECK((all->back().weight == 2.0 && all->back().parts == std::vector{3, 4, 5}));
    CHECK(ctlr::parse<records>("")->empty());
    CHECK(outline(ctlr::parse<records>("a [1,]")) == "syntax@5");
}

TEST_CASE("several start symbols share the tables") {
    CHECK(*ctlr::parse<records, records::weight>("7") == 7.0);
    CHECK(*ctlr::parse<records, records::context>("7, 8") == std::vector{7, 8});
    CHECK(outline(ctlr::parse<records, records::weight>("7, 8")) == "syntax@1");
}

struct spans : spaced {
    using context = std::vector<ctlr::span>;
    static constexpr auto note = [](context& seen, ctlr::span where) { seen.push_back(where); };
    struct before : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<>(note), rule<lit<"pre">>); }
    };
    struct phrase : nonterminal<> {
        static constexpr auto rules() { return rule<before, lit<"foo">, opt<lit<"bar">>>(note); }
    };
    struct whole : nonterminal<std::size_t> {
        static constexpr auto rules() {
            return rule<lit<"(">, phrase, lit<")">>([](ctlr::span where) { return where.end; });
        }
    };
    using start = whole;
};

TEST_CASE_TEMPLATE("empty rules do not stretch spans", G, BOTH_DRIVERS(spans)) {
    spans::context seen;
    CHECK(*ctlr::parse<G>("( foo )", seen) == 7);
    CHECK(*ctlr::parse<G>("( pre foo bar ) ", seen) == 15);
    CHECK(seen == spans::context{{1, 1}, {2, 5}, {2, 13}});
}

TEST_CASE("a tree needs no actions") {
    const auto tree = ctlr::parse_tree<expressions>("id * (id)");
    REQUIRE(tree);
    const auto product = tree->children(tree->children(tree->root())[0]);
    REQUIRE(product.size() == 3);
    CHECK((tree->root().is<expressions::e>() && tree->root().rule() == 2 && tree->root().span() == ctlr::span{0, 9}));
    CHECK((product[1].is<ctlr::lit<"*">>() && product[1].rule() == 0 && tree->children(product[1]).empty()));
    CHECK((product[2].name() == "f" && product[2].rule() == 5 && product[2].span() == ctlr::span{5, 9}));
    CHECK(tree->nodes().size() == 13);
    CHECK(outline(ctlr::parse_tree<expressions>("id id")) == "syntax@3");
}

TEST_CASE("a tree of any depth is built and destroyed without recursion") {
    const auto tree = ctlr::parse_tree<expressions>(repeat("id+", 300'000) + "id");
    int depth = 0;
    for (const auto* node = &tree->root(); node->rule() == 1; node = &tree->children(*node)[0]) ++depth;
    CHECK(depth == 300'000);
}

} // namespace
