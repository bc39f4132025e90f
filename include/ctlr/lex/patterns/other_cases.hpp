#pragma once

// Which characters are the same letter in another case.

#include <ctlr/lex/patterns/properties.hpp>

namespace ctlr::detail {

inline constexpr const char* cases_need_unicode =
    "a letter beyond ASCII needs <ctlr/unicode.hpp> to match in either case; include it before the grammar";

// For a lexer without the data. These blocks hold all the letters beyond ASCII that have another case.
constexpr bool may_have_other_case(code_range wanted) {
    constexpr code_range blocks[] = {{0xb5, 0xb5},       {0xc0, 0xd6},       {0xd8, 0xf6},       {0xf8, 0x29e},
                                     {0x345, 0x345},     {0x370, 0x586},     {0x10a0, 0x10ff},   {0x13a0, 0x13fd},
                                     {0x1c80, 0x1cbf},   {0x1d79, 0x1d8e},   {0x1e00, 0x1ffc},   {0x2126, 0x2126},
                                     {0x212a, 0x212b},   {0x2132, 0x2132},   {0x214e, 0x214e},   {0x2160, 0x2184},
                                     {0x24b6, 0x24e9},   {0x2c00, 0x2d2d},   {0xa640, 0xa69b},   {0xa722, 0xa7f6},
                                     {0xab53, 0xabbf},   {0xff21, 0xff3a},   {0xff41, 0xff5a},   {0x10400, 0x105bc},
                                     {0x10c80, 0x10cf2}, {0x118a0, 0x118df}, {0x16e40, 0x16e7f}, {0x1e900, 0x1e943}};
    for (const code_range block : blocks)
        if (block.first <= wanted.last && wanted.first <= block.last) return true;
    return false;
}

// Calls `take(code)` for the other cases of these characters, unless they are among them. Returns the steps it took.
constexpr int for_each_other_case(const case_run* runs, code_range wanted, auto take) {
    int steps = 0;
    for (const case_run* run = runs; run->first <= wanted.last; ++run, ++steps) {
        if (run->last < wanted.first) continue;
        const int passed = wanted.first > run->first ? (wanted.first - run->first + run->step - 1) / run->step : 0;
        for (int code = run->first + passed * run->step; code <= run->last && code <= wanted.last; code += run->step) {
            const int other = code + run->distance;
            if (other < wanted.first || other > wanted.last) take(other);
            ++steps;
        }
    }
    return steps;
}

} // namespace ctlr::detail
