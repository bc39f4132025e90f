#pragma once

// Paragraphs and tables, laid out as aligned text or as Markdown. The views know neither format.

#include <ctlr/report/output/grid.hpp>

namespace ctlr {

enum class report_format { text, markdown };

namespace detail {

class document {
public:
    explicit document(report_format format) : is_markdown_(format == report_format::markdown) {}

    void heading(std::string_view title) {
        begin_block();
        if (is_markdown_) out_ += "### ";
        write_line(title);
        is_under_heading_ = true;
    }

    // The line must start with the view's own words: only inline markup is escaped.
    void paragraph(std::string_view line) {
        begin_block();
        write_line(line);
    }

    // Lines whose own layout matters.
    void verbatim(std::string_view block) {
        begin_block();
        if (is_markdown_) out_ += fence_for(block) + "text\n";
        out_ += block;
        if (!block.ends_with('\n')) out_ += '\n';
        if (is_markdown_) out_ += fence_for(block) + '\n';
    }

    void table(const grid& cells) {
        begin_block();
        if (is_markdown_)
            cells.write_markdown(out_);
        else
            cells.write_aligned(out_);
    }

    std::string take() { return std::move(out_); }

private:
    // Plain text has no blank line under a heading.
    void begin_block() {
        if (!out_.empty() && (is_markdown_ || !is_under_heading_)) out_ += '\n';
        is_under_heading_ = false;
    }

    void write_line(std::string_view line) {
        out_ += is_markdown_ ? escaped_for_markdown(line) : std::string(line);
        out_ += '\n';
    }

    bool is_markdown_;
    bool is_under_heading_ = false;
    std::string out_;
};

} // namespace detail
} // namespace ctlr
