#pragma once

// What the programs of test_steps.py share.

#include <ctlr/report.hpp>
#include <ctlr/stream.hpp>
#include <ctlr/unicode.hpp>

#include <cstdlib>
#include <iostream>

namespace upgrade_tests {

using ctlr::choice, ctlr::group, ctlr::list, ctlr::lit, ctlr::rule, ctlr::token;

struct number : token<int, "[0-9]+"> {};

template <class Symbol>
struct only : ctlr::grammar {
    struct start : group<Symbol> {};
    using skip = pattern<" +">;
};

template <class G>
struct repaired : G {
    static constexpr bool repair = true;
};

inline void require(bool holds, int line = __builtin_LINE()) {
    if (holds) return;
    std::cerr << "line " << line << " failed\n";
    std::abort();
}

} // namespace upgrade_tests
