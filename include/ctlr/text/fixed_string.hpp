#pragma once

#include <cstddef>

namespace ctlr::detail {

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

} // namespace ctlr::detail
