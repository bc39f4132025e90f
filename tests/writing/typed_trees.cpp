// What `as` and a rule without an action make of values that C++ cannot convert.

#include <support/parsing.hpp>

#include <array>
#include <deque>
#include <list>
#include <map>
#include <memory>
#include <set>
#include <unordered_map>

using namespace ctlr::test;
using ctlr::as, ctlr::choice, ctlr::group, ctlr::list, ctlr::lit, ctlr::opt, ctlr::span;

namespace {

struct number : ctlr::token<int, "[0-9]+"> {};
struct name : ctlr::token<std::string, "[a-z]+"> {};
using comma = lit<",">;

template <class Start>
struct only : spaced {
    using start = Start;
};
template <class T, class... Symbols>
auto made(std::string_view text) {
    return ctlr::parse<only<as<T, Symbols...>>>(text);
}

template <template <class> class Box>
struct nodes {
    struct expression;
    struct hole {
        span where;
    };
    struct negation {
        span where;
        Box<expression> operand;
    };
    struct call {
        std::string callee;
        std::vector<Box<expression>> arguments;
        Box<expression> block; // or none
    };
    struct expression {
        span where;
        std::variant<int, std::string, hole, negation, Box<call>> node;
    };

    static std::string show(const expression& whole) {
        std::string out = std::to_string(whole.where.begin) + '-' + std::to_string(whole.where.end) + ':';
        if (const int* value = std::get_if<int>(&whole.node)) return out + std::to_string(*value);
        if (const auto* text = std::get_if<std::string>(&whole.node)) return out + *text;
        if (const auto* gap = std::get_if<hole>(&whole.node)) return out + '?' + std::to_string(gap->where.begin);
        if (const auto* minus = std::get_if<negation>(&whole.node)) return out + '~' + show(*minus->operand);
        const call& called = *std::get<Box<call>>(whole.node);
        out += called.callee + '(';
        for (const auto& each : called.arguments) out += show(*each) + ' ';
        return out + ')' + (called.block ? show(*called.block) : "");
    }

    struct grammar : spaced {
        struct expr;
        struct applied : as<call, name, lit<"(">, list<expr, comma>, lit<")">, opt<group<lit<"{">, expr, lit<"}">>>> {};
        struct expr : as<expression, choice<number, name, as<hole, lit<"?">>, as<negation, lit<"-">, expr>, applied>> {
        };
        using start = expr;
    };
};
template <class T>
using unique = std::unique_ptr<T>;
using owned = nodes<unique>;
using shared = nodes<std::shared_ptr>;

struct repaired : owned::grammar {
    static constexpr bool repair = true;
};
struct split : shared::grammar {
    using start = as<shared::expression, choice<group<as<void>, expr>, group<group<>, expr, lit<".">>>>;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.reduce_reduce = 4};
};

constexpr std::string_view sample = "f(1, -x, ?) {g()}";
constexpr std::string_view shown = "0-17:f(2-3:1 5-7:~6-7:x 9-10:?9 )13-16:g()";

TEST_CASE_TEMPLATE("boxes, wider variants and spans need no action", G, BOTH_DRIVERS(owned::grammar), repaired) {
    CHECK(owned::show(ctlr::parse<G>(sample).value()) == shown);
    CHECK(!ctlr::parse<G>("f(g(1), -")); // and nothing leaks
}

TEST_CASE("nor do they under GLR") { CHECK(shared::show(ctlr::parse<split>(sample).value()) == shown); }

TEST_CASE("a member gets the span of its own symbol, and an action's result that of the rule") {
    struct pair {
        span where;
        owned::expression left, right;
    };
    const pair both = *made<pair, lit<"<">, number, name>("< 12 ab");
    CHECK((both.where == span{0, 7} && owned::show(both.left) == "2-4:12" && owned::show(both.right) == "5-7:ab"));
    CHECK(*made<span, lit<"<">, lit<">">>(" < >") == span{1, 4});

    struct doubled : ctlr::nonterminal<owned::expression> {
        static constexpr auto rules() {
            return ctlr::rule<lit<"+">, number>([](int half) { return 2 * half; });
        }
    };
    CHECK(owned::show(*ctlr::parse<only<doubled>>(" +4")) == "1-3:8");
}

struct shape {
    shape() = default;
    shape(const shape&) = default;
    shape& operator=(const shape&) = default;
    virtual ~shape() = default;
    virtual int area() const = 0;
};
struct square : shape {
    int side;
    explicit square(int size) : side(size) {}
    int area() const override { return side * side; }
};

TEST_CASE("a class is boxed whole, and several values make the content of a box") {
    CHECK((*made<unique<shape>, as<square, number>>("3"))->area() == 9);
    struct point {
        int x, y;
    };
    CHECK((*made<unique<point>, number, number>("1 2"))->y == 2);
    CHECK(made<std::vector<point>, list<group<number, number>, comma>>("1 2, 3 4")->at(1).x == 3);
}

TEST_CASE("a number that does not fit is an error wherever it goes") {
    using small = unsigned char;
    CHECK(**made<unique<small>, number>("255") == 255);
    CHECK(!made<unique<small>, number>("256"));
    CHECK(!made<unique<small>, opt<number>>("256"));
    CHECK(!made<std::variant<small, std::string, span>, choice<name, number>>("256"));
    CHECK(made<std::deque<small>, lit<"(">, list<number>>("(1 256").error().span == span{3, 6});
    CHECK(made<std::map<std::string, small>, list<group<name, number>>>("a 1 b 256").error().span == span{4, 9});
    struct bytes {
        std::vector<small> all;
    };
    CHECK((made<bytes, list<number>>("1 255") && !made<bytes, list<number>>("1 256")));
}

TEST_CASE("a list fills any container") {
    using numbers = list<number, comma>;
    CHECK(*made<std::list<long>, numbers>("2, 1, 2") == std::list<long>{2, 1, 2});
    CHECK(*made<std::multiset<int>, numbers>("2, 1, 2") == std::multiset{1, 2, 2});
    CHECK(*made<std::string, list<ctlr::token<char, "[a-z]">>>("a b") == "ab");
    CHECK(*made<std::array<int, 2>, numbers>("1, 2") == std::array{1, 2});
    CHECK((!made<std::array<int, 2>, numbers>("1") && !made<std::array<int, 2>, numbers>("1, 2, 3")));
    using boxes = std::unordered_map<std::string, unique<int>>;
    CHECK(*made<boxes, list<group<name, number>>>("a 1 b 2")->at("b") == 2);
    CHECK(made<std::vector<owned::expression>, numbers>("1, 2")->at(1).where == span{3, 4});
}

struct named_list : ctlr::list1<name, ctlr::trailing<comma>> {};

TEST_CASE("a key that comes twice is an error, which shows both") {
    const std::string_view text = "{a, b, a,}";
    const auto twice = made<std::set<std::string>, lit<"{">, named_list, lit<"}">>(text);
    CHECK(ctlr::render(twice.error(), text, "f") == "f:1:8: this key is given twice\n  {a, b, a,}\n         ^\n"
                                                    "f:1:2: note: it is first given here\n  {a, b, a,}\n   ^");
    CHECK(made<std::set<int>, group<lit<"{">, list<number>>>("{1 1").error().span == span{0, 4});
}

} // namespace
