// `expected_as`.

#include <support/parsing.hpp>
#include <support/with_glr.hpp>

using namespace ctlr::test;
using ctlr::method;

namespace {

template <class G>
std::string wanted(std::string_view text) {
    const std::string all = ctlr::render(ctlr::parse<G>(text).error(), text);
    const std::size_t begin = all.find("expected ");
    return all.substr(begin, all.find(", found") - begin);
}

struct code : spaced {
    struct number : token<void, "[0-9]+"> {};
    struct sign : nonterminal<> {
        static constexpr auto expected_as = "an operator";
        static constexpr bool inlined = true;
        static constexpr auto rules() { return one_of(rule<lit<"+">>, rule<lit<"*">>); }
    };
    struct operand : nonterminal<> {
        static constexpr auto expected_as = "an operand";
        static constexpr auto rules() { return one_of(rule<number>, rule<lit<"(">, sum, lit<")">>); }
    };
    struct sum : nonterminal<> {
        static constexpr auto expected_as = "an expression";
        static constexpr auto rules() { return one_of(rule<operand>, rule<sum, sign, operand>); }
    };
    struct statement : nonterminal<> {
        static constexpr auto expected_as = "a statement";
        static constexpr auto rules() {
            return one_of(rule<sum, lit<";">>, rule<lit<"give">, opt<sum>, lit<";">>,
                          // This option must be written out.
                          rule<lit<"at">, opt<number>, sum, lit<";">>);
        }
    };
    using start = list<statement>;
};

TEST_CASE_TEMPLATE("the outermost phrase stands for the tokens that start it", G, BOTH_DRIVERS(code),
                   built_by<code, method::lr1>, with_glr<code>) {
    CHECK(wanted<G>(";") == "expected a statement or end of input");
    CHECK(wanted<G>("1; )") == "expected a statement or end of input");
    CHECK(wanted<G>("( ;") == "expected an expression");
    CHECK(wanted<G>("1 + ;") == "expected an operand");
    CHECK(wanted<G>("( 1 ;") == R"x(expected an operator or ")")x");
    CHECK(wanted<G>("give )") == R"(expected an expression or ";")");
    CHECK(wanted<G>("at )") == "expected an expression");
    CHECK(names(ctlr::parse<G>("( ;").error().expected) == R"(number "(")");
}

struct two_ways : spaced {
    struct type : nonterminal<> {
        static constexpr auto expected_as = "a type";
        static constexpr auto rules() { return one_of(rule<lit<"int">>, rule<lit<"text">>); }
    };
    struct value : nonterminal<> {
        static constexpr auto expected_as = "a value";
        static constexpr auto rules() { return one_of(rule<lit<"0">>, rule<lit<"1">>); }
    };
    template <int>
    struct name : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"x">>; }
    };
    using start = ctlr::choice<ctlr::group<name<0>, lit<":">, type>, ctlr::group<name<1>, lit<":">, value>>;
};

TEST_CASE("each stack of a split gives its phrases") {
    CHECK(wanted<with_glr<two_ways>>("x : x") == "expected a type or a value");
}

} // namespace
