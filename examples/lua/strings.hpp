#pragma once

// The bytes that Lua's string literals stand for.

#include <optional>
#include <string>
#include <string_view>

namespace lua {

// Each takes a whole literal, with its quotes or brackets. A short string with a bad escape has no value.
std::optional<std::string> decode_short_string(std::string_view literal);
std::string decode_long_string(std::string_view literal);

} // namespace lua
