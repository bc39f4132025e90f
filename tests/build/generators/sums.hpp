#pragma once

// The grammar that both generated lexers serve. Its tokens need no patterns.

#include <ctlr/ctlr.hpp>

#include <charconv>
#include <cstdio>
#include <functional>

struct sums : ctlr::grammar {
    struct number : token<int> {};
    struct sum : nonterminal<long long> {
        static constexpr auto rules() { return one_of(rule<number>, rule<sum, lit<"+">, number>(std::plus{})); }
    };
    using start = sum;
};

inline ctlr::lexeme<sums> number_from(const char* first, const char* last, ctlr::span where) {
    int value = 0;
    if (std::from_chars(first, last, value).ec != std::errc{}) return {ctlr::reject{"the number is too large"}, where};
    return {sums::number{}, value, where};
}

// Prints the sum or the error, and gives the exit code.
inline int show(const ctlr::result<sums>& result, std::string_view text) {
    if (result)
        std::printf("%lld\n", *result);
    else
        std::puts(ctlr::render(result.error(), text).c_str());
    return result ? 0 : 1;
}
