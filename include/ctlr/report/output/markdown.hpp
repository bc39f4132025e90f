#pragma once

// Keeps a user's text from being read as Markdown.

#include <string>
#include <string_view>

namespace ctlr::detail {

// Besides CommonMark's own markup, this covers GitHub's: tables, mathematics, emoji and bare links.
inline std::string escaped_for_markdown(std::string_view plain) {
    constexpr std::string_view markup = "\\`*_[]<&|~$#@";
    std::string result;
    for (std::size_t i = 0; i < plain.size(); ++i) {
        const char c = plain[i];
        const bool is_inside_word = i + 1 < plain.size() && plain[i + 1] != ' ';
        const bool starts_link = (c == '.' && result.ends_with("www")) || (c == ':' && is_inside_word);
        if (starts_link || markup.find(c) != std::string_view::npos) result += '\\';
        result += c;
    }
    return result;
}

// A row of backticks that the block does not hold.
inline std::string fence_for(std::string_view block) {
    std::string fence = "```";
    while (block.find(fence) != std::string_view::npos) fence += fence;
    return fence;
}

} // namespace ctlr::detail
