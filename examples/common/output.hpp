#pragma once

// Writing results, for the examples.

#include <cstdio>
#include <string>

namespace examples {

// Writes to standard output. It flushes, so that a full disk is noticed, and then says so on standard error.
inline bool print_line(const std::string& text) {
    const bool written = std::puts(text.c_str()) >= 0 && std::fflush(stdout) == 0;
    if (!written) std::perror("standard output");
    return written;
}

} // namespace examples
