#pragma once

#include <version>

// For a function that uses std::string, which constant expressions cannot have before libstdc++ 12.
#if defined(__cpp_lib_constexpr_string) && __cpp_lib_constexpr_string >= 201907L
#define CTLR_STRING_CONSTEXPR constexpr
#else
#define CTLR_STRING_CONSTEXPR inline
#endif
