#pragma once

// Showing errors, for the examples.

#include <ctlr/source.hpp>

#include <cstdio>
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

// It is a parse_error or a diagnostic.
std::string rendered(const auto& mistake, const ctlr::source& file) {
    return ctlr::render(mistake, file, {.colour = wants_colour()});
}

void report(const auto& mistake, const ctlr::source& file) {
    std::fprintf(stderr, "%s\n", rendered(mistake, file).c_str());
}

// Only a text with errors is worth an index.
std::vector<std::string> rendered_errors(const auto& result, std::string_view text, std::string_view file_name) {
    if (result) return {};
    const ctlr::source file(text, file_name);
    std::vector<std::string> all;
    for (const auto& error : result.errors()) all.push_back(rendered(error, file));
    return all;
}

} // namespace examples
