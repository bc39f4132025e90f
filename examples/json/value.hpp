#pragma once

#include <string>
#include <variant>
#include <vector>

namespace json {

struct member;

// Kept as written, so that no digit is lost.
struct number {
    std::string text;
};

// Its depth is bounded by the parser's limit, so recursion over it is safe.
struct value {
    std::variant<std::nullptr_t, bool, number, std::string, std::vector<value>, std::vector<member>> content;
};

struct member {
    std::string key;
    json::value value;
};

} // namespace json
