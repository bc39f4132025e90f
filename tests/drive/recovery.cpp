// What recovery does beyond Bison's. tests/recovery compares the rest with Bison itself.

#include <ctlr/report.hpp>
#include <support/parsing.hpp>

#include <memory>

using namespace ctlr::test;
using ctlr::method;

namespace {

#define EVERY_PARSER(G) BOTH_DRIVERS(G), walked<built_by<G, method::lr1>>, unrolled<built_by<G, method::lr1>>

using values = std::vector<int>;
constexpr int bad = -1;

struct number : ctlr::token<int, "[0-9]+"> {};
constexpr ctlr::checked<int> unless_unlucky(int n) {
    if (n == 13) return ctlr::reject{"unlucky"};
    return n;
}
struct item : ctlr::nonterminal<int> {
    static constexpr auto rules() {
        return ctlr::one_of(ctlr::rule<number>(unless_unlucky), ctlr::rule<ctlr::error>([] { return bad; }));
    }
};

struct separated : spaced {
    using start = list<item, lit<",">>;
};

TEST_CASE_TEMPLATE("a list with separators keeps the elements before a mistake", G, EVERY_PARSER(separated)) {
    CHECK(*ctlr::parse<G>("1, 2, 3 ?, 4") == values{1, 2, 3, bad, 4});
    CHECK(*ctlr::parse<G>("1, 2 3 4 5, 6") == values{1, 2, bad, 6});
    CHECK(*ctlr::parse<G>("1, ? ? ?, 2") == values{1, bad, 2});
    CHECK(*ctlr::parse<G>("? ? ?, 2") == values{bad, 2});
    CHECK(*ctlr::parse<G>("1, 13, 2, 13") == values{1, bad, 2, bad});
    CHECK(*ctlr::parse<G>("1, 2 ?") == values{1, 2, bad});
    CHECK(outline(ctlr::parse<G>("1, 2 ? ?, 3, 4, 5 6")) == "lexical@5 syntax@18");
    CHECK(names(ctlr::parse<G>("1 2").error().expected) == R"("," end of input)");
    static_assert(ctlr::parse_tree<G>("1, 2 ?, 4").has_value());
}

TEST_CASE_TEMPLATE("so it does in a push parser", G, EVERY_PARSER(separated)) {
    ctlr::push_parser<G> parser;
    for (ctlr::lexer<G> lexer("1, 2 3 4, 5"); parser.feed(lexer.next());) {
    }
    CHECK(*parser.finish() == values{1, 2, bad, 5});
}

TEST_CASE("trees and traces show the separator that was assumed") {
    const auto tree = ctlr::parse_tree<separated>("1 2 3");
    const auto longest = tree->children(tree->root());
    CHECK((longest[1].is<ctlr::lit<",">>() && longest[1].span() == ctlr::span{1, 1}));
    CHECK(tree->children(longest[2])[0].span() == ctlr::span{2, 5});
    CHECK(ctlr::parse_traced<separated>("1 2").trace.steps().find(R"(assume ",")") != std::string::npos);
}

// One state ends the list in both brackets, so its lookaheads admit the wrong one.
struct bracketed : spaced {
    struct items : nonterminal<values> {
        static constexpr auto rules() { return rule<list<item, lit<",">>>; }
    };
    struct row : nonterminal<values> {
        static constexpr auto rules() {
            return one_of(rule<lit<"(">, items, lit<")">>, rule<lit<"[">, items, lit<"]">>);
        }
    };
    using start = list<row>;
};

TEST_CASE_TEMPLATE("a token that could end the list elsewhere does not", G, EVERY_PARSER(bracketed)) {
    CHECK(*ctlr::parse<G>("[1] (2, 3 ] , 4) [5]") == std::vector<values>{{1}, {2, 3, bad, 4}, {5}});
}

struct nested : spaced {
    struct whole : nonterminal<std::vector<values>> {
        static constexpr auto rules() { return rule<list1<list1<item, lit<",">>, lit<";">>>; }
    };
    using start = whole;
};

TEST_CASE_TEMPLATE("nested lists keep the elements of each level", G, EVERY_PARSER(nested)) {
    CHECK(*ctlr::parse<G>("1, 2; 3, 4 ?, 5; 6") == std::vector<values>{{1, 2}, {3, 4, bad, 5}, {6}});
    CHECK(*ctlr::parse<G>("1; ?; 2 ?") == std::vector<values>{{1}, {bad}, {2, bad}});
}

struct terminated : spaced {
    struct statement : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(
                rule<number, lit<";">>, rule<error, lit<";">>([] { return bad; }),
                rule<lit<"{">, block, lit<"}">>([](const values& all) { return static_cast<int>(all.size()); }));
        }
    };
    struct block : nonterminal<values> {
        static constexpr auto rules() { return rule<list<statement>>; }
    };
    using start = block;
};

TEST_CASE_TEMPLATE("a list without separators keeps them under every method", G, EVERY_PARSER(terminated)) {
    CHECK(*ctlr::parse<G>("?; 1;") == values{bad, 1});
    CHECK(*ctlr::parse<G>("1; ?; 2;") == values{1, bad, 2});
    CHECK(*ctlr::parse<G>("1; { 2; 3; } ?; 4;") == values{1, 2, bad, 4});
    CHECK(*ctlr::parse<G>("1; 2; }; 3;") == values{1, 2, bad, 3});
}

struct odd_separators : spaced {
    struct comma : token<std::unique_ptr<int>, ","> {
        static std::unique_ptr<int> convert(std::string_view) { return std::make_unique<int>(); }
    };
    struct gap : nonterminal<std::unique_ptr<int>> {
        static constexpr auto rules() { return rule<comma, lit<"and">>; }
    };
    using start = list1<item, gap>;
};

TEST_CASE_TEMPLATE("a separator may be a nonterminal with a value", G, EVERY_PARSER(odd_separators)) {
    CHECK(*ctlr::parse<G>("1, and 2, ? 3, and 4 5") == values{1, 2, bad, 4, bad});
}

// The rule rejects as many times as the context says.
struct stubborn : spaced {
    struct value : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<number>, rule<error>([](int& refusals) -> ctlr::checked<int> {
                              if (refusals-- > 0) return ctlr::reject{"again"};
                              return bad;
                          }));
        }
    };
    struct statement : nonterminal<int> {
        static constexpr auto rules() { return rule<lit<"say">, value, lit<";">>; }
    };
    using start = list<statement>;
    using context = int;
};
struct impatient : stubborn {
    static constexpr ctlr::limits limits{.rejections = 2};
};

TEST_CASE_TEMPLATE("rejections discard no token until they get nowhere for too long", G, BOTH_DRIVERS(stubborn)) {
    int refusals = 3;
    const auto mended = ctlr::parse<G>("say ; say 1;", refusals);
    CHECK((*mended == values{bad, 1} && mended.errors().size() == 4));

    constexpr int plenty = 1'000'000;
    refusals = plenty;
    const auto hopeless = ctlr::parse<G>("say ; say 1;", refusals);
    CHECK((!hopeless.has_value() && outline(hopeless) == "syntax@4 rejected@3"));
    CHECK(plenty - refusals == 1 + 1000 + 4 * 10); // the first, the limit, and a few for each further token

    refusals = 3;
    CHECK(*ctlr::parse<impatient>("say ; ; say 1;", refusals) == values{bad, 1});
}

template <bool Contextual>
struct messages : ctlr::grammar {
    struct name : token<void, "[a-z]+"> {};
    struct message : lit<"message"> {
        static constexpr bool contextual = Contextual;
    };
    struct newline : token<void, "\n"> {
        static constexpr bool contextual = true;
    };
    // It may look ahead any distance, so the lexer remembers where that failed.
    struct shout : token<void, "[a-z]+[0-9]*!"> {};
    struct statement : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<message, name, lit<";">>([] { return 1; }), rule<shout>([] { return 2; }),
                          rule<lit<"#">, name, newline>([] { return 3; }),
                          rule<lit<"#">, error, newline>([] { return 4; }), rule<error>);
        }
    };
    using start = list<statement>;
    using skip = symbols<pattern<"[ \n]">, pattern<"[0-9]">>;
};

struct wrapper {
    ctlr::lexer<messages<true>> inner;

    ctlr::lexeme<messages<true>> next(const auto& parser) { return inner.next(parser); }
    bool unread(ctlr::span where) { return inner.unread(where); }
};

TEST_CASE_TEMPLATE("the lookahead is lexed again once error is shifted", G, BOTH_DRIVERS(messages<true>)) {
    for (const std::string& text : {std::string("message a message b; message c;"),
                                    "message a message" + repeat("1", 40) + " b; hey" + repeat("1", 40) + "!"}) {
        const values reserved = *ctlr::parse<messages<false>>(text);
        CHECK(reserved.size() == 3);
        CHECK(*ctlr::parse<G>(text) == reserved);
        CHECK(*ctlr::parse<G>(ctlr::lexer<G>(text)) == reserved);
        CHECK(*ctlr::parse<G>(wrapper{ctlr::lexer<messages<true>>(text)}) == reserved);
    }
    // The line break had been skipped.
    CHECK(*ctlr::parse<G>("#\nhey!") == values{4, 2});
}

TEST_CASE("a trace shows a token that was lexed twice once") {
    const std::string steps = ctlr::parse_traced<messages<true>>("message a message b;").trace.steps();
    CHECK(steps.find(R"(message name message name ";" $)") != std::string::npos);
}

} // namespace
