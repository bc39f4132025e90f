#pragma once

// Whether to colour error messages, for the examples.

#include <cstdlib>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace examples {

// Only a terminal gets colour, and only if the user has not set NO_COLOR.
inline bool wants_colour() {
    const char* const refusal = std::getenv("NO_COLOR"); // NOLINT(concurrency-mt-unsafe): nothing sets it
    if (refusal != nullptr && *refusal != '\0') return false;
#if __has_include(<unistd.h>)
    return isatty(STDERR_FILENO) != 0;
#else
    return false;
#endif
}

} // namespace examples
