#pragma once

// Hints to the optimiser. Each is empty where the compiler does not know it.

#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define CTLR_INLINE [[gnu::always_inline]]
#define CTLR_FOR_SPEED true
#else
#define CTLR_INLINE
#define CTLR_FOR_SPEED false
#endif

#ifdef __GNUC__
#define CTLR_NOINLINE [[gnu::noinline]]
#define CTLR_COLD [[gnu::cold, gnu::noinline]]
#define CTLR_UNREACHABLE() __builtin_unreachable()
#else
#define CTLR_NOINLINE
#define CTLR_COLD
#define CTLR_UNREACHABLE() static_cast<void>(0)
#endif
