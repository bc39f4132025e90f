#pragma once

#include <ctlr/report.hpp>

#include <algorithm>
#include <map>
#include <sstream>
#include <string>
#include <vector>

namespace report_tests {

using strings = std::vector<std::string>;

inline strings split(const std::string& text, char separator = ' ') {
    strings pieces;
    std::istringstream in(text);
    for (std::string piece; std::getline(in, piece, separator);)
        if (!piece.empty()) pieces.push_back(piece);
    return pieces;
}

inline bool has(const std::string& text, std::string_view piece) { return text.find(piece) != std::string::npos; }

// From "E -> E + T | T; T -> id". Whatever heads no rule is a token.
inline ctlr::runtime_grammar grammar_from(const std::string& text) {
    ctlr::runtime_grammar made;
    strings known;
    for (const std::string& group : split(text, ';')) {
        const strings words = split(group);
        known.push_back(words[0]);
        for (auto word = words.begin() + 1; word != words.end(); ++word) {
            if (*word == "->" || *word == "|")
                made.rules.push_back({words[0]});
            else
                made.rules.back().body.push_back(*word);
        }
    }
    for (const auto& rule : made.rules)
        for (const std::string& name : rule.body)
            if (std::find(known.begin(), known.end(), name) == known.end()) {
                known.push_back(name);
                made.tokens.push_back(name);
            }
    return made;
}

using row = std::map<std::string, std::string>;

// Of one line of a Markdown table, without their escapes.
inline strings cells_of(const std::string& line) {
    strings cells;
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
        if (line[i] == '|') {
            cells.emplace_back();
            ++i; // the space after the bar
        } else if (line[i] != ' ' || line[i + 1] != '|') {
            if (line[i] == '\\') ++i;
            cells.back() += line[i];
        }
    }
    return cells;
}

// The rows, by column title, of the Markdown tables whose first column has that title.
inline std::vector<row> rows_of(const std::string& markdown, const std::string& first_title, int only_table = -1) {
    std::vector<row> rows;
    strings titles;
    int table = -1;
    std::istringstream in(markdown);
    for (std::string line; std::getline(in, line);) {
        if (!line.starts_with("| ")) {
            if (line.empty()) titles.clear();
            continue;
        }
        const strings cells = cells_of(line);
        if (titles.empty()) {
            titles = cells;
            table += titles[0] == first_title ? 1 : 0;
        } else if (titles[0] == first_title && (only_table < 0 || table == only_table)) {
            row& added = rows.emplace_back();
            for (std::size_t i = 0; i < cells.size(); ++i) added[titles.at(i)] = cells[i];
        }
    }
    return rows;
}

inline strings column(const std::vector<row>& rows, const std::string& title) {
    strings cells;
    cells.reserve(rows.size());
    for (const row& each : rows) cells.push_back(each.at(title));
    return cells;
}

inline constexpr auto markdown = ctlr::report_format::markdown;

} // namespace report_tests
