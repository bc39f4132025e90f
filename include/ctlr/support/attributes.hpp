#pragma once

// Hints to the optimiser. Each is empty where the compiler does not know it.
//
// One program may hold units that were built with different flags, and the linker keeps any one copy of an inline
// function. So CTLR_FOR_SPEED and CTLR_OPTIMISES never shape a type. They only choose between ways to the same result
// and the same state, and a template whose members depend on one takes it as an argument, which gives each meaning a
// name of its own.

// The tests set this to 0 to try the code that other compilers get.
#ifndef CTLR_HAS_GNU_EXTENSIONS
#if defined(__GNUC__) || defined(__clang__)
#define CTLR_HAS_GNU_EXTENSIONS 1
#else
#define CTLR_HAS_GNU_EXTENSIONS 0
#endif
#endif

#if CTLR_HAS_GNU_EXTENSIONS && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define CTLR_INLINE [[gnu::always_inline]]
#define CTLR_FOR_SPEED true
#else
#define CTLR_INLINE
#define CTLR_FOR_SPEED false
#endif

// For what mostly folds away once it is inlined, and so is inlined also where size counts.
#if CTLR_HAS_GNU_EXTENSIONS && defined(__OPTIMIZE__)
#define CTLR_TRIVIAL [[gnu::always_inline]]
#else
#define CTLR_TRIVIAL
#endif

#if CTLR_HAS_GNU_EXTENSIONS && !defined(__OPTIMIZE__)
#define CTLR_OPTIMISES false
#else
#define CTLR_OPTIMISES true
#endif

#if CTLR_HAS_GNU_EXTENSIONS
#define CTLR_ALWAYS_INLINE [[gnu::always_inline]] // even in an unoptimised build
#define CTLR_NOINLINE [[gnu::noinline]]
#define CTLR_COLD [[gnu::cold, gnu::noinline]]
#define CTLR_RARE [[gnu::cold]] // it may still become part of its only caller, which is shorter
#define CTLR_UNREACHABLE() __builtin_unreachable()
#else
#define CTLR_ALWAYS_INLINE
#define CTLR_NOINLINE
#define CTLR_COLD
#define CTLR_RARE
#define CTLR_UNREACHABLE() static_cast<void>(0)
#endif

// After a member function whose result refers into its object, so that clang warns if that is a temporary.
#ifdef __clang__
#define CTLR_LIFETIME_BOUND [[clang::lifetimebound]]
#else
#define CTLR_LIFETIME_BOUND
#endif

// MSVC ignores the standard spelling.
#ifdef _MSC_VER
#define CTLR_NO_UNIQUE_ADDRESS [[msvc::no_unique_address]]
#else
#define CTLR_NO_UNIQUE_ADDRESS [[no_unique_address]]
#endif

// Around code that converts a user's values. The numbers that these warnings are about have been checked by then.
// clang-format off
#if defined(__GNUC__) || defined(__clang__)
#define CTLR_BEGIN_CHECKED_CONVERSIONS                                                                                 \
    _Pragma("GCC diagnostic push")                                                                                     \
    _Pragma("GCC diagnostic ignored \"-Wconversion\"")                                                                 \
    _Pragma("GCC diagnostic ignored \"-Wsign-conversion\"")                                                            \
    _Pragma("GCC diagnostic ignored \"-Wfloat-conversion\"")                                                           \
    _Pragma("GCC diagnostic ignored \"-Wdouble-promotion\"")                                                           \
    _Pragma("GCC diagnostic ignored \"-Wmissing-field-initializers\"")                                                 \
    _Pragma("GCC diagnostic ignored \"-Wmissing-braces\"")
#define CTLR_END_CHECKED_CONVERSIONS _Pragma("GCC diagnostic pop")
#else
#define CTLR_BEGIN_CHECKED_CONVERSIONS
#define CTLR_END_CHECKED_CONVERSIONS
#endif

// Around code that moves a union, ours or a std::variant's. Once that is inlined, g++ 12 warns of its unused members.
#if defined(__GNUC__) && !defined(__clang__)
#define CTLR_BEGIN_MOVING_UNIONS                                                                                       \
    _Pragma("GCC diagnostic push")                                                                                     \
    _Pragma("GCC diagnostic ignored \"-Wmaybe-uninitialized\"")
#define CTLR_END_MOVING_UNIONS _Pragma("GCC diagnostic pop")
#else
#define CTLR_BEGIN_MOVING_UNIONS
#define CTLR_END_MOVING_UNIONS
#endif
// clang-format on
