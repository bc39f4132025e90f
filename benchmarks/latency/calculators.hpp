#pragma once

// Each evaluates integers with + - * /, unary minus and brackets, or gives `wrong`. The text ends in a NUL.

#include <string_view>

inline constexpr long wrong = -999'999;

long with_ctlr(std::string_view text);
long with_flex_and_bison(std::string_view text);
long with_re2c_and_bison(std::string_view text);
long with_re2c_and_lemon(std::string_view text);
long with_pegtl(std::string_view text);
long with_spirit(std::string_view text);

// All contenders notice a number that is too large.
inline bool read_number(const char* first, const char* last, long& value) {
    value = 0;
    for (; first != last; ++first)
        if (__builtin_mul_overflow(value, 10, &value) || __builtin_add_overflow(value, *first - '0', &value))
            return false;
    return true;
}
