#pragma once

// Texts of our own, with gaps.
//
//     @name@         is the value of that name, which is not searched again;
//     @name:text@    is the text if the name holds, which is when its value is not empty;
//     ?name line     at the start of a line keeps it only then. A line may have several.
//
// In the last two, `!name` holds where `name` does not.

#include <map>
#include <string>
#include <string_view>

namespace workbench {

using named_values = std::map<std::string_view, std::string>;

inline std::string flag(bool holds) { return holds ? "1" : ""; }

inline std::string filled(std::string_view pattern, const named_values& values) {
    const auto holds = [&](std::string_view name) {
        return name.starts_with('!') ? values.at(name.substr(1)).empty() : !values.at(name).empty();
    };
    const auto take_until = [&](char last) {
        const std::string_view taken = pattern.substr(0, pattern.find(last));
        pattern.remove_prefix(taken.size() + 1);
        return taken;
    };
    std::string out;
    for (bool starts_line = true; !pattern.empty();) {
        const char next = pattern[0];
        pattern.remove_prefix(1);
        if (next == '?' && starts_line) {
            if (!holds(take_until(' '))) take_until('\n');
            continue;
        }
        starts_line = next == '\n';
        const std::string_view gap = next == '@' ? take_until('@') : "";
        if (const std::size_t colon = gap.find(':'); colon == std::string_view::npos)
            out += gap.empty() ? std::string(1, next) : values.at(gap);
        else if (holds(gap.substr(0, colon)))
            out += gap.substr(colon + 1);
    }
    return out;
}

} // namespace workbench
