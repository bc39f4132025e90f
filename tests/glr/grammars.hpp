#pragma once

// Grammars that several of the tests of GLR use.

#include <support/parsing.hpp>

#include <functional>

namespace ctlr::test {

template <int ShiftReduce, int ReduceReduce>
struct split_grammar : spaced {
    static constexpr bool glr = true;
    static constexpr conflict_count expect{ShiftReduce, ReduceReduce};
};

// Only the token after the dots tells what the number before them was.
struct far_sighted : split_grammar<0, 1> {
    using context = std::string;
    struct number : token<int, "[0-9]+"> {};
    template <char Letter>
    struct first : nonterminal<int> {
        static constexpr auto rules() {
            return rule<number>([](context& log, int value) -> checked<int> {
                log += Letter;
                if (value == 0) return reject{"zero"};
                return value;
            });
        }
    };
    struct item : nonterminal<int> {
        static constexpr auto rules() {
            using dots = list1<lit<".">>;
            return one_of(rule<first<'x'>, dots, lit<"x">>, rule<first<'y'>, dots, lit<"y">>(std::negate{}));
        }
    };
    using start = list1<item>;
};

// The value counts the ways to bracket a sum.
struct catalan : split_grammar<1, 0> {
    struct sum : nonterminal<long long> {
        static constexpr auto rules() {
            return one_of(rule<lit<"n">>([] { return 1LL; }), rule<sum, lit<"+">, sum>(std::multiplies{}));
        }
        static constexpr long long merge(long long some, long long others) { return some + others; }
    };
    using start = sum;
};

} // namespace ctlr::test
