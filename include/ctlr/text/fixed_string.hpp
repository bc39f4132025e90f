#pragma once

#include <cstddef>

namespace ctlr {

// A string literal as a template argument. N counts the terminator.
template <std::size_t N>
struct fixed_string {
    char text[N]{};
    static constexpr int size = static_cast<int>(N) - 1;

    constexpr fixed_string() = default;
    constexpr fixed_string(const char (&literal)[N]) {
        for (std::size_t i = 0; i < N; ++i) text[i] = literal[i];
    }
};

// Without a guide, clang's -Wctad-maybe-unsupported objects to `fixed_string digits = "[0-9]+"`.
template <std::size_t N>
fixed_string(const char (&)[N]) -> fixed_string<N>;

template <std::size_t Left, std::size_t Right>
constexpr fixed_string<Left + Right - 1> operator+(const fixed_string<Left>& left, const fixed_string<Right>& right) {
    fixed_string<Left + Right - 1> joined;
    for (int i = 0; i < left.size; ++i) joined.text[i] = left.text[i];
    for (int i = 0; i < right.size; ++i) joined.text[left.size + i] = right.text[i];
    return joined;
}

template <std::size_t Left, std::size_t Right>
constexpr auto operator+(const fixed_string<Left>& left, const char (&right)[Right]) {
    return left + fixed_string<Right>(right);
}

template <std::size_t Left, std::size_t Right>
constexpr auto operator+(const char (&left)[Left], const fixed_string<Right>& right) {
    return fixed_string<Left>(left) + right;
}

} // namespace ctlr
