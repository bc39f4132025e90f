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

// Printing and destroying it recur, as deeply as limits.depth allows. Without optimisation the default of 10,000 can
// take 9 MB of call stack, so lower it for such a build, or for a small stack.
struct value {
    std::variant<std::nullptr_t, bool, number, std::string, std::vector<value>, std::vector<member>> content;
};

struct member {
    std::string key;
    json::value value;
};

} // namespace json
