#pragma once

// Integer operations that reject, rather than overflow or divide by zero. They serve as actions.

#include <ctlr/ctlr.hpp>

#include <limits>

namespace examples {

template <class T>
struct arithmetic {
    static constexpr T least = std::numeric_limits<T>::min();
    static constexpr T most = std::numeric_limits<T>::max();
    static constexpr ctlr::reject overflow{"overflow"};
    static constexpr ctlr::reject by_zero{"division by zero"};

    static constexpr ctlr::checked<T> add(T a, T b) {
        if (b > 0 ? a > most - b : a < least - b) return overflow;
        return a + b;
    }

    static constexpr ctlr::checked<T> subtract(T a, T b) {
        if (b > 0 ? a < least + b : a > most + b) return overflow;
        return a - b;
    }

    static constexpr ctlr::checked<T> negate(T a) { return subtract(0, a); }

    // Each pair of signs has its own test, since the test must not overflow either.
    static constexpr ctlr::checked<T> multiply(T a, T b) {
        if (a > 0 ? (b > 0 ? a > most / b : b < least / a) : (b > 0 ? a < least / b : a != 0 && b < most / a))
            return overflow;
        return a * b;
    }

    // `least / -1` overflows.
    static constexpr ctlr::checked<T> divide(T a, T b) {
        if (b == 0) return by_zero;
        return b == -1 ? negate(a) : a / b;
    }

    // `least % -1` is undefined, although the answer would fit.
    static constexpr ctlr::checked<T> remainder(T a, T b) {
        if (b == 0) return by_zero;
        return b == -1 ? 0 : a % b;
    }
};

} // namespace examples
