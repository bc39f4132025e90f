#pragma once

// A table of text, and its two layouts.

#include <ctlr/report/output/markdown.hpp>
#include <ctlr/report/output/plain_text.hpp>

#include <algorithm>
#include <initializer_list>
#include <string>
#include <vector>

namespace ctlr::detail {

// The first row is the heading. Only filled cells are stored, as most of ACTION and GOTO is blank.
class grid {
public:
    grid(std::initializer_list<std::string> heading) { add_row(heading); }

    void add_row(std::initializer_list<std::string> cells = {}) {
        rows_.emplace_back();
        next_column_ = 0;
        for (const std::string& content : cells) add_cell(content);
    }
    void add_cell(std::string_view content) {
        if (!content.empty()) rows_.back().push_back({next_column_, std::string(content)});
        ++next_column_;
    }

    bool has_only_heading() const { return rows_.size() == 1; }

    void write_aligned(std::string& out) const {
        const std::vector<std::size_t> starts = column_starts();
        for (const row& cells : rows_) write_aligned_row(out, cells, starts);
    }

    void write_markdown(std::string& out) const {
        const std::size_t column_count = rows_[0].back().column + 1;
        write_markdown_row(out, rows_[0], column_count);
        for (std::size_t column = 0; column < column_count; ++column) out += "|---";
        out += "|\n";
        for (std::size_t i = 1; i < rows_.size(); ++i) write_markdown_row(out, rows_[i], column_count);
    }

private:
    struct cell {
        std::size_t column;
        std::string content;
    };
    using row = std::vector<cell>;

    static constexpr std::size_t gutter = 2;
    // One long cell must not pad thousands of rows to its width, so it sticks out instead.
    static constexpr std::size_t widest_column = 100;

    std::vector<std::size_t> column_starts() const {
        std::vector<std::size_t> widths;
        for (const row& cells : rows_) {
            for (const auto& [column, content] : cells) {
                if (widths.size() <= column) widths.resize(column + 1);
                const std::size_t wanted = std::clamp<std::size_t>(columns_taken(content), 0, widest_column) + gutter;
                if (wanted > widths[column]) widths[column] = wanted;
            }
        }
        std::vector<std::size_t> starts{0};
        for (const std::size_t width : widths) starts.push_back(starts.back() + width);
        return starts;
    }

    static void write_aligned_row(std::string& out, const row& cells, const std::vector<std::size_t>& starts) {
        std::size_t reached = 0;
        for (const auto& [column, content] : cells) {
            const bool is_pushed_along = reached > 0 && reached >= starts[column];
            const std::size_t gap = is_pushed_along ? gutter : starts[column] - reached;
            out.append(gap, ' ');
            out += content;
            reached += gap + columns_taken(content);
        }
        out += '\n';
    }

    static void write_markdown_row(std::string& out, const row& cells, std::size_t column_count) {
        auto next = cells.begin();
        for (std::size_t column = 0; column < column_count; ++column) {
            out += "| ";
            if (next == cells.end() || next->column != column) continue;
            out += escaped_for_markdown(next->content);
            out += ' ';
            ++next;
        }
        out += "|\n";
    }

    std::vector<row> rows_;
    std::size_t next_column_ = 0;
};

} // namespace ctlr::detail
