#pragma once

// Breaks generated C++ into lines.

#include <workbench/convert/cpp_names.hpp>

#include <vector>

namespace workbench {

inline constexpr std::size_t line_width = 120;
inline constexpr std::size_t tab_width = 8;

inline bool fits_on_last_line(const std::string& out, std::size_t size) {
    const std::size_t column = out.size() - out.rfind('\n') - 1;
    return column + size <= line_width;
}

// Words with commas between them. Further lines start under the first word.
inline void append_list(std::string& out, const std::string& opener, const std::vector<std::string>& words,
                        std::string_view closer) {
    constexpr std::string_view separator = ", ";
    constexpr std::size_t room_for_closer = 3;
    const std::string line_break = ",\n" + std::string(opener.size(), ' ');
    out += opener;
    for (const std::string& each : words) {
        if (&each != &words.front()) {
            const bool fits = fits_on_last_line(out, separator.size() + each.size() + room_for_closer);
            out += fits ? separator : line_break;
        }
        out += each;
    }
    out += closer;
}

// With spaces in place of tabs.
inline std::vector<std::string> lines_of(std::string_view text) {
    if (text.empty()) return {};
    std::vector<std::string> lines(1);
    for (const char c : text) {
        if (c == '\n')
            lines.emplace_back();
        else if (c == '\t')
            lines.back().append(tab_width - lines.back().size() % tab_width, ' ');
        else
            lines.back() += c;
    }
    return lines;
}

// The first line does not count, because an action starts in the middle of one.
inline void remove_shared_indent(std::vector<std::string>& lines) {
    std::size_t shared = std::string::npos;
    for (std::size_t i = 1; i < lines.size(); ++i) shared = std::min(shared, lines[i].find_first_not_of(' '));
    for (std::size_t i = 1; i < lines.size(); ++i) lines[i].erase(0, shared);
}

// On the last line if it fits there, and otherwise below it.
inline void append_as_comment(std::string& out, std::string_view action, std::string_view indent) {
    constexpr std::string_view comment_mark = " // ";
    std::vector<std::string> lines = lines_of(action);
    remove_shared_indent(lines);
    if (lines.size() == 1 && fits_on_last_line(out, comment_mark.size() + lines[0].size())) {
        out += ' ' + comment(lines[0]);
        return;
    }
    for (const std::string& line : lines) {
        out += '\n';
        out += indent;
        out += comment(line);
    }
}

} // namespace workbench
