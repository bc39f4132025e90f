// Rules share plans, and value types share blocks of a slot. Neither may show in a result.

#include <ctlr/ctlr.hpp>

#include <doctest/doctest.h>

#include <vector>

namespace {

struct defaults : ctlr::grammar {
    using context = int;
    struct number : token<int, "[0-9]"> {};
    struct value : nonterminal<int> {
        // But for the default, these two have the same parameters.
        static constexpr auto rules() {
            return one_of(rule<lit<"+">, number>([](int a, int b = 100) { return a + b; }),
                          rule<lit<"*">, number>([](int& given, int a) { return given * a; }));
        }
    };
    using start = value;
};

TEST_CASE("an action's default argument is not mistaken for a place for the context") {
    int given = 7;
    CHECK(*ctlr::parse<defaults>("+2", given) == 102);
    CHECK(*ctlr::parse<defaults>("*2", given) == 14);
}

// Each level has a value type of its own, and adds one.
template <class Extra>
struct tower : ctlr::grammar {
    template <int Level>
    struct box {
        int number;
        Extra extra{};
    };
    template <int Level>
    struct storey : nonterminal<box<Level>> {
        static constexpr auto rules() {
            if constexpr (Level == 0)
                return rule<token<int, "[0-9]">>([](int number) { return box<0>{number}; });
            else
                return rule<lit<"(">, storey<Level - 1>>(
                    [](const box<Level - 1>& below) { return box<Level>{below.number + 1}; });
        }
    };
    using start = storey<17>;
};

TEST_CASE_TEMPLATE("values pass through a slot of several blocks", G, tower<char>, tower<std::vector<int>>) {
    static_assert(ctlr::parse<G>("(((((((((((((((((3")->number == 20);
    CHECK(ctlr::parse<G>("(((((((((((((((((4")->number == 21);
    CHECK_FALSE(ctlr::parse<G>("(((((((((((((((((4("));
}

} // namespace
