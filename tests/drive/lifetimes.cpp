// Every value is destroyed once, and the stack keeps to its limits.

#include <support/parsing.hpp>

#include <set>
#include <stdexcept>

using namespace ctlr::test;

namespace {

// Move-only, with no default constructor.
class counted {
public:
    static inline std::set<const counted*> alive;
    static inline int moves_until_throw = -1;
    int number;

    explicit counted(int n) : number(n) { enlist(); }
    counted(counted&& other) noexcept(false) : number(other.number) { // NOLINT(performance-noexcept-move-constructor)
        if (moves_until_throw-- == 0) throw std::runtime_error("move");
        enlist();
    }
    ~counted() { CHECK(alive.erase(this) == 1); }

private:
    void enlist() const { CHECK(alive.insert(this).second); }
};

struct sums : spaced {
    struct number : token<counted, "[0-9]+"> {
        static counted convert(std::string_view text) { return counted(text[0] - '0'); }
    };
    static ctlr::checked<counted> total(const std::vector<counted>& parts) {
        int sum = 0;
        for (const counted& part : parts) sum += part.number;
        if (sum == 13) throw std::runtime_error("unlucky");
        if (sum == 9) return ctlr::reject{"nine"};
        return counted(sum);
    }
    struct term : nonterminal<counted> {
        static constexpr auto rules() {
            return one_of(rule<number>, rule<lit<"(">, list<term>, lit<")">>(total), rule<lit<"[">, term, lit<"]">>,
                          rule<lit<"[">, error, lit<"]">>([] { return counted(0); }));
        }
    };
    using start = term;
};

TEST_CASE_TEMPLATE("no value outlives a parse, however it ends", G, BOTH_DRIVERS(sums)) {
    CHECK(ctlr::parse<G>("(1 (2 3) [4])")->number == 10);
    CHECK(outline(ctlr::parse<G>("(1 (2 3)) 4")) == "syntax@10");
    CHECK(ctlr::parse<G>("(1 [(2 3) 4 5] 6)")->number == 7);
    CHECK(outline(ctlr::parse<G>("(1 [(4 5)])")) == "rejected@4");
    CHECK_THROWS_AS(static_cast<void>(ctlr::parse<G>("(1 (6 7) 2)")), std::runtime_error);
    CHECK(outline(ctlr::parse<G>(repeat("(1", 6000))) == "too_deep@9999");
    CHECK(counted::alive.empty());
}

TEST_CASE_TEMPLATE("nor when any one move throws", G, BOTH_DRIVERS(sums)) {
    const std::string text = repeat("(0", 40) + repeat(")", 40);
    int thrown = 0;
    for (int move = 0; move == thrown; ++move) {
        counted::moves_until_throw = move;
        try {
            CHECK(ctlr::parse<G>(text));
        } catch (const std::runtime_error&) {
            ++thrown;
        }
        REQUIRE(counted::alive.empty());
    }
    counted::moves_until_throw = -1;
    CHECK(thrown > 200);
}

TEST_CASE("nor when a push parser is dropped or an action throws in it") {
    {
        ctlr::push_parser<sums> dropped, thrown;
        ctlr::lexer<sums> lexer("(1 2 (6 7)");
        for (int i = 0; i < 3; ++i) CHECK(dropped.feed(lexer.next()));
        for (int i = 0; i < 3; ++i) CHECK(thrown.feed(lexer.next()));
        CHECK_THROWS_AS(thrown.feed(lexer.next()), std::runtime_error);
        CHECK_FALSE(thrown.finish().has_value());
    }
    CHECK(counted::alive.empty());
}

ctlr::result<sums> push_all(ctlr::push_parser<sums>& parser, std::string_view text) {
    for (ctlr::lexer<sums> lexer(text); parser.feed(lexer.next());) {
    }
    return parser.finish();
}

TEST_CASE("a push parser can be used again after an exception from any move") {
    ctlr::push_parser<sums> parser;
    int thrown = 0;
    for (int move = 0; move == thrown; ++move) {
        counted::moves_until_throw = move;
        try {
            static_cast<void>(push_all(parser, "(1 [2])"));
        } catch (const std::runtime_error&) {
            ++thrown;
            const auto rest = parser.finish();
            REQUIRE((rest || !rest.errors().empty()));
        }
        counted::moves_until_throw = -1;
        REQUIRE(push_all(parser, "(3 4)")->number == 7);
        REQUIRE(counted::alive.empty());
    }
    CHECK(thrown > 10);
}

TEST_CASE("a false result always holds an error") {
    ctlr::push_parser<sums> parser;
    CHECK_THROWS_AS(static_cast<void>(push_all(parser, "(6 7)")), std::runtime_error);
    CHECK(parser.expected().empty());
    CHECK(parser.finish().error().message == std::string_view("an exception ended the parse"));
    CHECK(ctlr::result<sums>().error().message == std::string_view("nothing was parsed"));
}

TEST_CASE("a kind chosen at run time cannot conjure a value") {
    ctlr::push_parser<sums> parser;
    CHECK_FALSE(parser.feed({ctlr::kind_of<sums, sums::number>, ctlr::span{0, 1}}));
    CHECK(outline(parser.finish()) == "lexical@0");
}

struct nesting : spaced {
    struct depth : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<lit<"(">, depth, lit<")">>([](int inner) { return inner + 1; }),
                          rule<list<lit<"x">>>([] { return 0; }));
        }
    };
    using start = depth;
};
template <int Depth, bool Heap>
struct limited : nesting {
    static constexpr ctlr::limits limits{.depth = Depth, .heap = Heap};
};

std::string nested(int depth) { return repeat("(", depth) + repeat(")", depth); }

TEST_CASE_TEMPLATE("deep input is refused and long input is not", G, BOTH_DRIVERS(nesting)) {
    CHECK(outline(ctlr::parse<G>(repeat("(", 1'000'000))) == "too_deep@10000");
    CHECK(ctlr::parse<G>(repeat("x", 1'000'000)));
    CHECK(*ctlr::parse<G>(nested(9998)) == 9998);
    CHECK_FALSE(ctlr::parse<G>(nested(9999)));
}

TEST_CASE_TEMPLATE("the limit is exact with and without the heap", G, limited<100, true>, limited<100, false>) {
    CHECK(*ctlr::parse<G>(nested(98)) == 98);
    CHECK(ctlr::parse<G>(nested(99)).error().kind == ctlr::error_kind::too_deep);
    // The stack grows between the wrong token and the error.
    for (int depth = 60; depth < 70; ++depth)
        CHECK(names(ctlr::parse<G>(repeat("(", depth) + "@").error().expected) == R"x("(" ")" "x")x");
}

constexpr int parse_deeply() {
    char text[161]{};
    for (int i = 0; i < 160; ++i) text[i] = i < 80 ? '(' : ')';
    return *ctlr::parse<nesting>(text);
}
static_assert(parse_deeply() == 80, "the stack grows in a constant expression too");

} // namespace
