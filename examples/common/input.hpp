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

// What is left of an open file. After a failure, errno says why.
inline std::optional<std::string> read_rest(std::FILE* file) {
    constexpr std::size_t block_size = 65536;
    char block[block_size];
    std::string text;
    while (std::feof(file) == 0 && std::ferror(file) == 0) {
        const std::size_t size = std::fread(block, 1, block_size, file);
        text.append(block, size);
    }
    if (std::ferror(file) != 0) return std::nullopt;
    return text;
}

// All of a file, or of standard input for "-". On failure it says why on standard error.
inline std::optional<std::string> read_file(const std::string& path) {
    std::FILE* const file = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
    std::optional<std::string> text;
    if (file != nullptr) text = read_rest(file);
    if (!text) std::fprintf(stderr, "%s: %s\n", path.c_str(), std::strerror(errno));
    if (file != nullptr && file != stdin) std::fclose(file);
    return text;
}

// What messages call the file.
inline std::string name_of(const std::string& path) { return path == "-" ? "stdin" : path; }

// Where a hand-written lexer should start: after a UTF-8 byte-order mark.
constexpr std::size_t start_of(std::string_view text) {
    constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";
    return text.starts_with(byte_order_mark) ? byte_order_mark.size() : 0;
}

} // namespace examples
