#pragma once

// Keeps a user's text from being read as Markdown.

#include <string>
#include <string_view>

namespace ctlr::detail {

// Would an @ before this text make a mail address or a mention? Bison's name `$@1` does not.
inline bool starts_address(std::string_view after_sign) {
    const std::size_t after_digits = after_sign.find_first_not_of("0123456789");
    return after_digits != std::string_view::npos && after_sign[after_digits] != ' ';
}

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
        // GitHub looks for addresses once the backslashes are gone. An empty comment keeps the halves apart.
        if (c == '@' && starts_address(plain.substr(i + 1))) result += "<!-- -->";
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
