#pragma once

#include <ctlr/ctlr.hpp>

struct sums : ctlr::grammar {
    struct number : token<int, "[0-9]+"> {};
    struct sum : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<sum, lit<"+">, number>([](int a, int b) { return a + b; }), rule<number>);
        }
    };
    using start = sum;
};

int sum_elsewhere(const char* text);
