#pragma once

// Reading files, for the examples.

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>

namespace examples {

enum exit_code { success = 0, bad_input = 1, bad_usage = 2 };

// All of a file, or of standard input for "-". On failure it says why on standard error.
inline std::optional<std::string> read_file(const std::string& path) {
    std::FILE* const file = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
    std::string text;
    char block[1 << 16];
    while (file != nullptr && std::feof(file) == 0 && std::ferror(file) == 0)
        text.append(block, std::fread(block, 1, sizeof block, file));
    const bool failed = file == nullptr || std::ferror(file) != 0;
    if (failed) std::fprintf(stderr, "%s: %s\n", path.c_str(), std::strerror(errno));
    if (file != nullptr && file != stdin) std::fclose(file);
    if (failed) return std::nullopt;
    return text;
}

// Where a hand-written lexer should start: after a UTF-8 byte-order mark.
constexpr std::size_t start_of(std::string_view text) { return text.starts_with("\xef\xbb\xbf") ? 3 : 0; }

} // namespace examples
