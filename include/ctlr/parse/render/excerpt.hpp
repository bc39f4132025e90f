#pragma once

// The source lines of an error, with a caret and tildes under its span.

#include <ctlr/declare/outcomes.hpp>
#include <ctlr/parse/position.hpp>
#include <ctlr/parse/render/rendering.hpp>

namespace ctlr::detail {

// In bytes, from the start of the error.
inline constexpr std::size_t excerpt_reach = 60; // on either side
inline constexpr std::size_t longest_underline = 180;

class excerpt_writer {
public:
    constexpr excerpt_writer(error_writer& writer, std::string_view text, span where)
        : writer_(writer), text_(text), offset_(visible_offset(text, where.begin)), span_end_(where.end) {}

    CTLR_COLD constexpr void put_lines(int most_shown) {
        line shown = first_line();
        put(shown);
        for (int count = 1; !shown.is_cut_after; ++count) {
            const std::size_t next = start_of_next_line(shown.end);
            if (next >= span_end_ || next >= text_.size() || most_shown == 1) return;
            if (count == most_shown || next >= last_offset()) return put_last_line(next);
            shown = line_from(next, first_non_blank(next), false);
            put(shown);
        }
    }

private:
    static constexpr std::string_view indent = "  ";
    static constexpr std::string_view ellipsis = "...";
    static constexpr int tab_stop = 8;
    static constexpr std::size_t reach_after_span = 20;
    static constexpr std::size_t spare_bytes = 50; // for indents, ellipses and colours

    // The part of one that is shown.
    struct line {
        std::size_t begin, underlined, end;
        bool is_cut_before, is_cut_after;
    };

    constexpr std::size_t last_offset() const {
        if (span_end_ >= offset_ + longest_underline - reach_after_span) return offset_ + longest_underline;
        return span_end_ + reach_after_span > offset_ + excerpt_reach ? span_end_ + reach_after_span
                                                                      : offset_ + excerpt_reach;
    }

    constexpr std::size_t start_of_next_line(std::size_t line_end) const {
        return line_end + (text_.substr(line_end).starts_with("\r\n") ? 2 : 1);
    }
    constexpr std::size_t first_non_blank(std::size_t offset) const {
        while (offset < text_.size() && offset < last_offset() && is_blank(text_[offset])) ++offset;
        return offset;
    }

    constexpr line first_line() const {
        const std::size_t top = byte_order_mark_size(text_);
        std::size_t begin = offset_;
        while (begin > top && offset_ - begin < excerpt_reach && !breaks_line(text_[begin - 1])) --begin;
        const bool is_cut_before = begin > top && !breaks_line(text_[begin - 1]);
        while (is_cut_before && begin < offset_ && is_continuation(text_[begin])) ++begin;
        return line_from(begin, offset_, is_cut_before);
    }

    // It ends early if it and its underline would not fit in the rendering.
    constexpr line line_from(std::size_t begin, std::size_t underlined, bool is_cut_before) const {
        std::size_t end = begin;
        std::size_t bytes = spare_bytes;
        while (end < text_.size() && end < last_offset() && !breaks_line(text_[end])) {
            const character next = character_at(text_, end);
            const bool is_wide_tab = next.code == '\t' && end >= underlined;
            bytes += next.size + 2 * static_cast<std::size_t>(is_wide_tab ? tab_stop : error_writer::width_of(next));
            if (bytes > writer_.room() && end >= underlined) break;
            end += next.size;
        }
        return {begin, underlined, end, is_cut_before, end < text_.size() && !breaks_line(text_[end])};
    }

    // In place of all from this offset on. Only the end of the span is of interest there.
    constexpr void put_last_line(std::size_t first_left_out) {
        if (span_end_ > text_.size()) return writer_.put("\n  ...");
        std::size_t last = span_end_ - 1;
        while (last > first_left_out && (breaks_line(text_[last]) || is_continuation(text_[last]))) --last;
        offset_ = last;
        line shown = first_line();
        if (shown.begin > first_left_out) writer_.put("\n  ...");
        shown = line_from(shown.begin, first_non_blank(shown.begin), shown.is_cut_before);
        offset_ = span_end_; // so that it has no caret
        put(shown);
    }

    constexpr void put(const line& shown) {
        writer_.put('\n');
        writer_.put(indent);
        if (shown.is_cut_before) writer_.put(ellipsis);
        for (std::size_t i = shown.begin; i < shown.end; i += character_at(text_, i).size)
            writer_.put_character(text_, i);
        if (shown.is_cut_after) writer_.put(ellipsis);
        put_underline(shown);
    }

    // A tab before the span is repeated, and so is right on any screen. One inside it is taken to have the usual stops.
    CTLR_COLD constexpr void put_underline(const line& shown) {
        int first_cell = static_cast<int>(indent.size() + (shown.is_cut_before ? ellipsis.size() : 0));
        const int margin = first_cell;
        std::size_t i = shown.begin;
        for (; i < shown.underlined; i += character_at(text_, i).size) first_cell = cell_after(i, first_cell);
        int end_cell = first_cell;
        for (; i < shown.end && i < span_end_; i += character_at(text_, i).size) end_cell = cell_after(i, end_cell);

        const bool has_caret = shown.underlined == offset_;
        if (!has_caret && end_cell == first_cell) return;
        writer_.put('\n');
        writer_.put_repeated(' ', margin);
        for (i = shown.begin; i < shown.underlined; i += character_at(text_, i).size)
            writer_.put_repeated(text_[i] == '\t' ? '\t' : ' ', error_writer::width_of(character_at(text_, i)));
        writer_.use(writer_.accent);
        writer_.put(has_caret ? '^' : '~');
        writer_.put_repeated('~', end_cell - first_cell - 1);
        writer_.use(ink::plain);
    }

    constexpr int cell_after(std::size_t offset, int cell) const {
        if (text_[offset] == '\t') return (cell / tab_stop + 1) * tab_stop;
        return cell + error_writer::width_of(character_at(text_, offset));
    }

    error_writer& writer_;
    std::string_view text_;
    std::size_t offset_; // of the caret
    std::size_t span_end_;
};

} // namespace ctlr::detail
