#pragma once

// The place at which a compiler warns; fail.hpp leads there.

#include <ctlr/types/traits.hpp>

namespace ctlr::detail {

// A fault that derives from it only gives a warning.
struct warning {
    [[deprecated("ctlr: the strings in this warning's backtrace say what is suspect")]]
    static constexpr bool warn() {
        return true;
    }
};
template <class Fault>
concept is_warning = derives_from<Fault, warning>;

template <class Fault, int Line, auto... Pieces>
struct says;

// A compiler keeps its warnings to itself in a system header, as the library is once it is installed. A line marker
// makes the rest of this file an ordinary one, and only in a system header is such a marker not warned of itself.
#if CTLR_HAS_GNU_EXTENSIONS && !defined(CTLR_SINGLE_HEADER)
#pragma GCC system_header
# 27 "ctlr/check/warning.hpp"
#endif

template <is_warning Warning, auto... Pieces>
struct says<Warning, 0, Pieces...> {
    static_assert(Warning::warn());
};

} // namespace ctlr::detail
