#pragma once

#include <ctlr/support/missing.hpp>

// Checked in an unoptimised build without NDEBUG. A failure is a fault of the library's, never of the input's.
#if CTLR_OPTIMISES || defined(NDEBUG)
#define CTLR_ASSERT(...) static_cast<void>(0)
#else
#define CTLR_ASSERT(...) ((__VA_ARGS__) ? static_cast<void>(0) : ctlr::detail::ctlr_an_invariant_is_broken())
#endif

namespace ctlr::detail {

[[noreturn]] inline void ctlr_an_invariant_is_broken() { ctlr_what_was_asked_for_is_not_there(); }

} // namespace ctlr::detail
