// What a C++ programmer would write without a second thought.

#include <support/parsing.hpp>

#include <any>
#include <array>
#include <deque>
#include <functional>
#include <memory>
#include <set>
#include <span>

using namespace ctlr::test;

namespace {

struct number : ctlr::token<int, "[0-9]+"> {};

struct scaler {
    int factor = 3;
    int scale(int n) const { return n * factor; }
    int stretch(ctlr::span where, short n) noexcept { return n * static_cast<int>(where.end) + factor++; }
};
struct box {
    int content;
    int twice() const { return 2 * content; }
};
struct boxed : ctlr::nonterminal<box> {
    static constexpr auto rules() { return ctlr::rule<number>; }
};
struct pointed : ctlr::nonterminal<std::unique_ptr<box>> {
    static constexpr auto rules() {
        return ctlr::rule<number>([](int n) { return std::make_unique<box>(box{n}); });
    }
};

struct once {
    constexpr once() = default;
    constexpr once(once&&) = default;
    constexpr int operator()(int n) && { return n + 100; }
};
const std::function<int(int)> chosen_at_run_time = [](int n) { return n + 1000; };

struct callables : spaced {
    struct value : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<lit<"scale">, number>(&scaler::scale), rule<lit<"stretch">, number>(&scaler::stretch),
                          rule<lit<"factor">>(&scaler::factor), rule<lit<"field">, boxed>(&box::content),
                          rule<lit<"method">, pointed>(&box::twice), rule<lit<"once">, number>(once{}),
                          rule<lit<"mutable">, number>([](int n) mutable { return n + 2; }),
                          rule<lit<"ref">, number>(std::cref(chosen_at_run_time)),
                          rule<lit<"bound">, number>(std::bind_front(std::minus{}, 10)));
        }
    };
    using start = list<value>;
    using context = scaler;
};

TEST_CASE_TEMPLATE("an action is whatever std::invoke can call", G, BOTH_DRIVERS(callables)) {
    scaler by_three;
    CHECK(*ctlr::parse<G>("stretch 2 scale 5 factor", by_three) == std::vector{21, 20, 4});
    CHECK(*ctlr::parse<G>("field 7 method 7 once 7", by_three) == std::vector{7, 14, 107});
    CHECK(*ctlr::parse<G>("mutable 1 mutable 1 ref 1 bound 1", by_three) == std::vector{3, 3, 1001, 9});
    CHECK(outline(ctlr::parse<G>("stretch 70000", by_three)) == "rejected@8");
}

struct groups : spaced {
    struct expr : nonterminal<int> {
        static constexpr auto sums() {
            return one_of(rule<expr, lit<"+">, number>(std::plus{}), rule<expr, lit<"-">, number>(std::minus{}));
        }
        static constexpr auto rules() {
            return one_of(rule<lit<"one">>([] { return 1; }), ctlr::one_of(one_of(), sums()), one_of(rule<number>));
        }
    };
    using start = expr;
};

TEST_CASE("a one_of inside a one_of gives its rules in place") {
    static_assert(*ctlr::parse<groups>("one + 5 - 2") == 4);
    CHECK(ctlr::parse_tree<groups>("1 - 2")->root().rule() == 3);
    CHECK(ctlr::parse_tree<groups>("1")->root().rule() == 4);
}

using pointer = std::unique_ptr<box>;
// It claims that it can be copied.
struct branch {
    std::vector<pointer> leaves;
};

TEST_CASE("values that cannot be copied fill containers") {
    CHECK(ctlr::parse<one_rule<std::vector<pointer>, pointed, pointed>>("1 2")->back()->content == 2);
    CHECK(ctlr::parse<one_rule<std::deque<pointer>, pointed>>("1")->size() == 1);
    CHECK(ctlr::parse<one_rule<std::set<pointer>, pointed, pointed>>("1 2")->size() == 2);
    using branches = one_rule<branch, ctlr::list1<pointed>>::start;
    CHECK(ctlr::parse<one_rule<std::vector<branch>, branches>>("1 2 3")->front().leaves.size() == 3);
    CHECK(ctlr::parse<one_rule<std::pair<pointer, int>, pointed, number>>("1 2")->first->content == 1);
    CHECK(ctlr::parse<one_rule<std::shared_ptr<box>, pointed>>("1").has_value());
}

struct base : spaced {
    struct word : token<std::string, "[a-z]+"> {};
    struct to : lit<"to"> {
        static constexpr bool contextual = true;
    };
    struct range : nonterminal<std::pair<int, int>> {
        static constexpr auto rules() { return rule<number, to, number>; }
    };
    struct named : nonterminal<std::string> {
        static constexpr auto rules() {
            return rule<word, lit<"=">, range>([](std::string name, auto) { return name; });
        }
    };
    using start = named;
};
struct only_ranges : base {
    using start = range;
};

TEST_CASE("a grammar takes the lexer of its base") {
    using by_slr = built_by<base, ctlr::method::slr>;
    CHECK(*ctlr::parse<by_slr>(ctlr::lexer<base>("to = 1 to 2")) == "to");
    CHECK(*ctlr::parse<only_ranges>(ctlr::lexer<base>("1 to 2")) == std::pair(1, 2));

    const auto foreign = ctlr::parse<only_ranges>(ctlr::lexer<base>("1 = 2"));
    CHECK((outline(foreign) == "lexical@2" && foreign.error().expected.contains(ctlr::kind_of<base, base::to>)));
    CHECK(ctlr::kind_of<only_ranges, number> == ctlr::kind_of<base, number>);
    CHECK(ctlr::kind<only_ranges>{} != ctlr::kind_of<base, base::word>);

    ctlr::push_parser<only_ranges> parser;
    ctlr::lexer<base> lexer("3 to");
    CHECK((parser.feed(lexer.next(parser)) && parser.feed(lexer.next(parser))));
    CHECK(parser.feed({ctlr::kind_of<base, number>, 4, ctlr::span{5, 6}}));
    CHECK(*parser.finish() == std::pair(3, 4));
}

template <class Text>
void check_text(const Text& text) {
    using numbers = one_rule<int, number>;
    const auto error = ctlr::parse<numbers>(text).error();
    CHECK(ctlr::locate(text, error.span.begin) == ctlr::position{2, 1});
    CHECK(ctlr::render(error, text) == "input:2:1: unexpected character \"?\"\n  ?\n  ^");
}

TEST_CASE("a copy of a refusal is a refusal, also where the value could hold anything") {
    ctlr::checked<std::any> refusal = ctlr::reject{"no"};
    ctlr::checked<std::any> copy = refusal;
    CHECK(!copy);
    copy = std::any(1);
    refusal = copy;
    CHECK(std::any_cast<int>(*refusal) == 1);
}

TEST_CASE("locate and render take whatever text parse takes") {
    const char unterminated[] = {'1', '\n', '?'};
    check_text(unterminated);
    check_text(std::vector<char>{'1', '\n', '?'});
    check_text(std::array<unsigned char, 3>{'1', '\n', '?'});
    check_text(std::as_bytes(std::span(unterminated)));
    check_text(std::u8string(u8"1\n?"));
    check_text(+u8"1\n?");
    CHECK(ctlr::locate({unterminated, 2}, 0) == ctlr::position{1, 1});
    CHECK(ctlr::parse<one_rule<void>>(static_cast<const char*>(nullptr)));
}

} // namespace
