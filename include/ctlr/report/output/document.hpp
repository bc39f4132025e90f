#pragma once

// Paragraphs and tables, laid out as aligned text or as Markdown. The views know neither format.

#include <ctlr/report/output/printable.hpp>

#include <algorithm>
#include <initializer_list>
#include <string>
#include <vector>

namespace ctlr {

enum class report_format { text, markdown };

namespace detail {

// A table whose first row is its heading. Only filled cells are stored, as most of ACTION and GOTO is blank.
class grid {
public:
    struct cell {
        std::size_t column;
        std::string content;
    };
    std::vector<std::vector<cell>> rows;

    grid() = default;
    grid(std::initializer_list<std::string> heading) { add_row(heading); }

    void add_row(std::initializer_list<std::string> cells = {}) {
        rows.emplace_back();
        next_column_ = 0;
        for (const std::string& content : cells) add_cell(content);
    }
    void add_cell(std::string_view content) {
        if (!content.empty()) rows.back().push_back({next_column_, std::string(content)});
        ++next_column_;
    }

private:
    std::size_t next_column_ = 0;
};

class document {
public:
    explicit document(report_format format) : markdown_(format == report_format::markdown) {}

    void heading(std::string_view title) {
        separate();
        out_ += markdown_ ? "### " + escaped(title) : std::string(title);
        out_ += '\n';
        under_heading_ = true;
    }

    // The line must start with the view's own words: only inline markup is escaped.
    void paragraph(std::string_view line) {
        separate();
        out_ += markdown_ ? escaped(line) : std::string(line);
        out_ += '\n';
    }

    // Lines whose own layout matters.
    void verbatim(std::string_view block) {
        separate();
        std::string fence = "```";
        while (markdown_ && block.find(fence) != std::string_view::npos) fence += fence;
        if (markdown_) out_ += fence + "text\n";
        out_ += block;
        if (!block.ends_with('\n')) out_ += '\n';
        if (markdown_) out_ += fence + '\n';
    }

    void table(const grid& cells) {
        separate();
        if (markdown_)
            markdown_table(cells);
        else
            aligned_table(cells);
    }

    std::string take() { return std::move(out_); }

private:
    // One long cell must not pad thousands of rows to its width, so it sticks out instead.
    static constexpr std::size_t widest_column = 100;

    void separate() {
        if (!out_.empty() && (markdown_ || !under_heading_)) out_ += '\n';
        under_heading_ = false;
    }

    void aligned_table(const grid& cells) {
        std::vector<std::size_t> start; // by column; at first the width of the column before it
        for (const auto& row : cells.rows)
            for (const auto& [column, content] : row) {
                if (start.size() < column + 2) start.resize(column + 2);
                start[column + 1] = std::clamp(columns_taken(content) + 2, start[column + 1], widest_column + 2);
            }
        for (std::size_t column = 1; column < start.size(); ++column) start[column] += start[column - 1];
        for (const auto& row : cells.rows) {
            std::size_t reached = 0;
            for (const auto& [column, content] : row) {
                const std::size_t gap = start[column] > reached ? start[column] - reached : reached > 0 ? 2 : 0;
                out_.append(gap, ' ') += content;
                reached += gap + columns_taken(content);
            }
            out_ += '\n';
        }
    }

    void markdown_table(const grid& cells) {
        const std::size_t width = cells.rows[0].back().column + 1;
        for (const auto& row : cells.rows) {
            auto next = row.begin();
            for (std::size_t column = 0; column < width; ++column) {
                out_ += "| ";
                if (next != row.end() && next->column == column) out_ += escaped(next++->content) + ' ';
            }
            out_ += "|\n";
            if (&row != cells.rows.data()) continue;
            for (std::size_t column = 0; column < width; ++column) out_ += "|---";
            out_ += "|\n";
        }
    }

    // Besides CommonMark's own markup, this covers GitHub's: tables, mathematics, emoji and bare links.
    static std::string escaped(std::string_view plain) {
        std::string result;
        for (std::size_t i = 0; i < plain.size(); ++i) {
            const bool starts_link = (plain[i] == '.' && result.ends_with("www")) ||
                                     (plain[i] == ':' && i + 1 < plain.size() && plain[i + 1] != ' ');
            if (starts_link || std::string_view("\\`*_[]<&|~$#@").find(plain[i]) != std::string_view::npos)
                result += '\\';
            result += plain[i];
        }
        return result;
    }

    bool markdown_, under_heading_ = false;
    std::string out_;
};

} // namespace detail
} // namespace ctlr
