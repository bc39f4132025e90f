// What test_against_reference.py cannot see: how much is written out, precedence, recovery, limits and reports.

#include <ctlr/report.hpp>
#include <support/parsing.hpp>

#include <memory>

using namespace ctlr::test;
using ctlr::choice, ctlr::flag, ctlr::group, ctlr::lit;

namespace {

struct number : ctlr::token<int, "[0-9]+"> {};

template <class G>
constexpr int rule_count = ctlr::detail::tables<G>::rule_count - 1;

bool holds(const std::string& text, std::string_view piece) { return text.find(piece) != std::string::npos; }

struct modifiers : spaced {
    struct start : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<opt<lit<"a">>, opt<lit<"b">>, opt<lit<"c">>, lit<"x">, opt<lit<"d">>, lit<"y">>,
                          rule<lit<"x">, lit<"=">>);
        }
    };
};
struct modifiers_as_declared : modifiers {
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1};
};

TEST_CASE("only what is in the way is written out, and nothing if the conflict is expected") {
    constexpr int declared = 2 + 4 * 2;
    static_assert(rule_count<modifiers> == declared + 3);
    static_assert(ctlr::parse<modifiers>("x y") && ctlr::parse<modifiers>("b c x d y") &&
                  ctlr::parse<modifiers>("x ="));
    static_assert(rule_count<modifiers_as_declared> == declared && !ctlr::parse<modifiers_as_declared>("x y"));
}

TEST_CASE("reports and traces show the rule that a copy is from, and trees are as declared") {
    const std::string_view copy =
        R"(start -> "x" opt<"d"> "y" (from start -> opt<"a"> opt<"b"> opt<"c"> "x" opt<"d"> "y"))";
    CHECK(holds(ctlr::report_of<modifiers>().table(), copy));
    const ctlr::trace trace = ctlr::parse_traced<modifiers>("c x y").trace;
    CHECK(holds(ctlr::parse_traced<modifiers>("x y").trace.steps(), copy));
    for (const char* name : {"a", "b", "c", "d"}) CHECK(holds(trace.tree_graph(), std::string("opt<\\\"") + name));

    const auto tree = ctlr::parse_tree<modifiers>("c x y");
    const auto as_declared = ctlr::parse_tree<modifiers_as_declared>("c x y");
    CHECK(tree->nodes().size() == as_declared->nodes().size());
    for (std::size_t i = 0; i < tree->children(tree->root()).size(); ++i)
        CHECK(tree->children(tree->root())[i].rule() == as_declared->children(as_declared->root())[i].rule());
}

// The first option needs a second token, wherever it is written.
struct half_mendable : spaced {
    struct early : nonterminal<> {
        static constexpr auto rules() { return rule<>; }
    };
    struct start : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<opt<lit<"a">>, lit<"x">, lit<"1">>, rule<early, lit<"x">, lit<"2">>, //
                          rule<opt<lit<"b">>, lit<"y">, lit<"1">>, rule<lit<"y">, lit<"2">>);
        }
    };
};

struct two_lists : spaced {
    struct start : nonterminal<> {
        static constexpr auto rules() { return rule<list<choice<lit<"a">, lit<"b">>>, list<lit<"a">>>; }
    };
};

TEST_CASE("what was written out in vain is taken back") {
    static_assert(!ctlr::detail::tables<two_lists>::is_written_out);
    static_assert(ctlr::summary<half_mendable>.shift_reduce == 0 && ctlr::summary<half_mendable>.reduce_reduce == 1);
    CHECK(holds(ctlr::report_of<half_mendable>().conflicts(), R"(opt<"a"> -> . in start -> . opt<"a"> "x" "1")"));
}

// The option is in a conflict on each of three tokens. Once it is written out, one conflict on "!" is left.
struct mostly_mendable : spaced {
    using letter = choice<lit<"a">, lit<"b">, lit<"c">>;
    struct value : nonterminal<> {
        static constexpr auto rules() { return rule<letter>; }
    };
    struct named : nonterminal<> {
        static constexpr auto rules() { return rule<opt<group<letter, lit<"=">>>, value>; }
    };
    struct start : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<named, lit<"!">, lit<"1">>, rule<value, lit<"!">, lit<"2">>);
        }
    };
};

TEST_CASE("a rule stays written out if that leaves it fewer conflicts") {
    static_assert(ctlr::detail::as_declared<mostly_mendable>::table.has_counts(3, 0));
    static_assert(ctlr::summary<mostly_mendable>.shift_reduce == 1 &&
                  ctlr::summary<mostly_mendable>.reduce_reduce == 0);
    CHECK(holds(ctlr::report_of<mostly_mendable>().conflicts(), "named -> value . (from named -> opt<"));
}

// As in Python's `from ..a import` and `from .. import`.
struct imports : spaced {
    using dots = choice<lit<".">, lit<"...">>;
    struct source : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"from">, list<dots>, lit<"a">, lit<"import">>,
                          rule<lit<"from">, list1<dots>, lit<"import">>, rule<error, lit<";">>);
        }
    };
    struct start : nonterminal<> {
        static constexpr auto rules() { return rule<list1<group<source, lit<"!">>>>; }
    };
};

TEST_CASE("a list is written out as the list1 beside it, and is still a list in a tree") {
    const auto lists_in = [](std::string_view text) {
        const auto tree = ctlr::parse_tree<imports>(text);
        int count = 0;
        for (const auto& node : tree->nodes())
            if (node.is<ctlr::list<imports::dots>>()) ++count;
        return count;
    };
    CHECK(lists_in("from .... a import! from .. import! from a import!") == 2);
    CHECK(lists_in("from . a import! from .. a import import;!") == 1);
    CHECK(!holds(ctlr::parse_traced<imports>("from .. a import!").trace.tree_graph(), "list1<choice"));
}

struct operators : spaced {
    struct start : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<number>, //
                          rule<start, choice<lit<"+">, group<lit<"*">, opt<lit<"!">>>>, start>(
                              [](int a, int b) { return 10 * a + b; }),
                          rule<start, lit<"is">, flag<lit<"not">>, start>(
                              [](int a, bool differs, int b) { return (a == b) != differs; }),
                          rule<start, lit<"is">, number, lit<"?">>([](int, int) { return -1; }));
        }
    };
    using precedence = levels<left<lit<"not">>, left<lit<"+">>, left<lit<"*">>, left<lit<"is">>>;
};

TEST_CASE("a choice gives its rule the precedence of each operator, but a rule keeps one that it has") {
    static_assert(*ctlr::parse<operators>("1 + 2 * 3") == 33 && *ctlr::parse<operators>("1 * ! 2 + 3") == 123);
    static_assert(*ctlr::parse<operators>("1 is not 2 + 3") == 13);
}

// Precedence would have the parser give up the longer rule, had the choice to be made at once.
struct leveled_choice : spaced {
    struct start : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<choice<lit<"-">, lit<"+">>, lit<"-">, lit<"a">>, rule<lit<"-">, lit<"-">, lit<"b">>);
        }
    };
    using precedence = levels<left<lit<"-">>>;
};
static_assert(ctlr::parse<leveled_choice>("--a") && ctlr::parse<leveled_choice>("--b"));

using owned = std::unique_ptr<int>;

struct recovering : spaced {
    struct amount : nonterminal<owned> {
        static constexpr bool inlined = true;
        static constexpr auto rules() {
            return one_of(rule<>, rule<lit<"(">, number, lit<")">>([](int n) -> ctlr::checked<owned> {
                              if (n == 13) return ctlr::reject{"unlucky"};
                              return std::make_unique<int>(n);
                          }));
        }
    };
    static int value(const owned& held) { return held ? *held : 0; }
    struct statement : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(
                rule<amount, lit<"go">, amount, lit<"to">, amount>(
                    [](owned a, owned b, owned c) { return 100 * value(a) + 10 * value(b) + value(c); }),
                rule<ctlr::located<error>>([](ctlr::span lost) { return -static_cast<int>(lost.end - lost.begin); }));
        }
    };
    struct start : nonterminal<std::vector<int>> {
        static constexpr auto rules() {
            return one_of(rule<list<group<statement, lit<";">>>, lit<".">>, rule<lit<"go">, lit<"!">>);
        }
    };
};

TEST_CASE_TEMPLATE("a list that is written out still recovers, and a rejection inside a copy takes all of it", G,
                   BOTH_DRIVERS(recovering)) {
    CHECK(*ctlr::parse<G>("go to; (1) go to (3); go (2) to; .") == std::vector{0, 103, 20});
    CHECK(*ctlr::parse<G>("go to; go go; (1) go to; .") == std::vector{0, -5, 100});

    const auto rejected = ctlr::parse<G>("(1) go to; go (13) to (3); go to (4); .");
    CHECK(*rejected == std::vector{100, -14, 4});
    CHECK(rejected.error().span == ctlr::span{14, 18});
    CHECK(names(ctlr::parse<G>("go to .").error().expected) == R"(";" "(")");
}

struct nested : spaced {
    struct start : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<opt<lit<"a">>, opt<lit<"b">>, opt<lit<"c">>, lit<"x">>([] { return 0; }),
                          rule<lit<"x">, lit<"=">>([] { return 0; }),
                          rule<lit<"(">, start>([](int depth) { return depth + 1; }));
        }
    };
};
struct shallow : nested {
    static constexpr ctlr::limits limits{.depth = 3, .heap = false};
};

TEST_CASE_TEMPLATE("the steps of a copy need no room beyond its own symbols", G, BOTH_DRIVERS(nested)) {
    for (int depth = 0; depth < 300; ++depth) CHECK(*ctlr::parse<G>(repeat("(", depth) + "x") == depth);
    static_assert(*ctlr::parse<shallow>("((x") == 2);
    static_assert(ctlr::parse<shallow>("(((x").error().kind == ctlr::error_kind::too_deep);
}

} // namespace
