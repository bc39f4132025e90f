#pragma once

// The work that every JSON contender does: check the syntax, round each number correctly to a double, decode each
// string, and count. None is asked to validate UTF-8.

#include <bit>
#include <charconv>
#include <cstdint>
#include <string>
#include <string_view>

struct digest {
    std::uint64_t numbers = 0; // the sum of their bits
    std::size_t string_bytes = 0;
    std::size_t literals = 0;
    std::size_t containers = 0;
    bool valid = false;

    void add_number(double number) { numbers += std::bit_cast<std::uint64_t>(number + 0.0); }
    bool operator==(const digest&) const = default;
};

inline double to_double(const char* first, const char* last) {
    double value = 0;
    std::from_chars(first, last, value);
    return value;
}

// Decodes a well-formed string, given with its quotes, and returns the decoded size.
std::size_t decode(std::string_view quoted);

// For contenders that do not tell strings with escapes from those without.
inline std::size_t decode_if_escaped(std::string_view quoted) {
    return quoted.find('\\') == std::string_view::npos ? quoted.size() - 2 : decode(quoted);
}

// The text ends in a NUL, and has spare capacity after it, for those that need either.
digest with_ctlr(const std::string& text);
digest with_flex_and_bison(const std::string& text);
digest with_re2c_and_bison(const std::string& text);
digest with_pegtl(const std::string& text);
digest with_spirit(const std::string& text);
digest with_rapidjson(const std::string& text);
digest with_rapidjson_in_situ(const std::string& text);
digest with_simdjson(const std::string& text);
