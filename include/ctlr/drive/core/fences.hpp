#pragma once

// Two ways to keep knowledge from the optimiser. Neither adds an instruction.

#include <ctlr/support/attributes.hpp>

namespace ctlr::detail {

// The value is in a register, and the optimiser does not know where it came from. A constant stays one.
template <class Integer>
CTLR_INLINE constexpr Integer opaque(Integer value) {
#if CTLR_HAS_GNU_EXTENSIONS
    if (!__builtin_is_constant_evaluated() && !__builtin_constant_p(value)) __asm__("" : "+r"(value));
#endif
    return value;
}

// The optimiser forgets where the value came from, even a constant, and all that it knew of memory.
CTLR_INLINE constexpr int behind_fence(int value) {
#if CTLR_HAS_GNU_EXTENSIONS
    if (!__builtin_is_constant_evaluated()) __asm__("" : "+r"(value) : : "memory");
#endif
    return value;
}

} // namespace ctlr::detail
