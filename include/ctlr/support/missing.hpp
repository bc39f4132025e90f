#pragma once

#include <ctlr/support/attributes.hpp>

#if !CTLR_HAS_GNU_EXTENSIONS
#include <cstdlib>
#endif

namespace ctlr::detail {

// Not constexpr, so that in a constant expression its name becomes the compiler's message.
[[noreturn]] inline void ctlr_what_was_asked_for_is_not_there() {
#if CTLR_HAS_GNU_EXTENSIONS
    __builtin_trap();
#else
    std::abort();
#endif
}

} // namespace ctlr::detail
