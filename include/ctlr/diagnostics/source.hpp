#pragma once

#include <ctlr/parse/position.hpp>
#include <ctlr/text/constexpr_string.hpp>

#include <concepts>
#include <string>
#include <utility>
#include <vector>

namespace ctlr {

enum class column_unit { characters, bytes, utf16 };

// A text of its own, and an index by which any place in it is found in logarithmic time.
class source {
    // These come first, as clang evaluates a member template only if it is defined before its caller.

    // In bytes. No search reads more than about so many.
    static constexpr std::size_t mark_distance = 128;

    // The start of a character or of a line break.
    struct cursor {
        std::size_t offset = 0, line = 0, line_start = 0;
        std::size_t characters = 0, utf16_units = 0; // on its line, before it

        constexpr std::size_t column(column_unit unit) const {
            if (unit == column_unit::bytes) return 1 + offset - line_start;
            return 1 + (unit == column_unit::utf16 ? utf16_units : characters);
        }
    };

    CTLR_STRING_CONSTEXPR void advance(cursor& place) const {
        if (detail::breaks_line(text_[place.offset])) {
            const std::size_t next = place.offset + (text().substr(place.offset).starts_with("\r\n") ? 2 : 1);
            place = {.offset = next, .line = place.line + 1, .line_start = next};
            return;
        }
        const detail::character found = detail::character_at(text_, place.offset);
        place.offset += found.size;
        ++place.characters;
        place.utf16_units += found.code > detail::last_code_point_in_three_bytes ? 2 : 1;
    }

    // Or the first. The test must hold for all marks before one for which it holds.
    CTLR_STRING_CONSTEXPR cursor last_mark_that(const auto& test) const {
        std::size_t low = 0;
        for (std::size_t high = marks_.size(); high - low > 1;) {
            const std::size_t middle = low + (high - low) / 2;
            (test(marks_[middle]) ? low : high) = middle;
        }
        return marks_[low];
    }

public:
    template <detail::any_text Text>
    CTLR_STRING_CONSTEXPR explicit source(const Text& text, std::string_view name = "input", std::size_t first_line = 1)
        : source(std::string(detail::as_text(text)), name, first_line) {}

    template <std::same_as<std::string> Text>
    CTLR_STRING_CONSTEXPR explicit source(Text&& text, std::string_view name = "input", std::size_t first_line = 1)
        : text_(std::forward<Text>(text)), name_(name) {
        const std::size_t top = detail::byte_order_mark_size(text_);
        for (cursor place{.offset = top, .line = first_line, .line_start = top};; advance(place)) {
            if (place.offset >= marks_.size() * mark_distance || marks_.empty()) marks_.push_back(place);
            if (place.offset == text_.size()) break;
        }
    }

    CTLR_STRING_CONSTEXPR std::string_view text() const CTLR_LIFETIME_BOUND { return text_; }
    CTLR_STRING_CONSTEXPR std::string_view name() const CTLR_LIFETIME_BOUND { return name_; }

    // A character counts once the offset is past its start. One past the end is taken for the end.
    CTLR_STRING_CONSTEXPR position locate(std::size_t offset, column_unit unit = column_unit::characters) const {
        if (offset > text_.size()) offset = text_.size();
        if (offset > 0 && text().substr(offset - 1).starts_with("\r\n")) --offset;
        cursor place = last_mark_that([offset](const cursor& mark) { return mark.offset <= offset; });
        while (place.offset < offset) advance(place);
        if (unit == column_unit::bytes && offset > place.line_start) place.offset = offset;
        return {place.line, place.column(unit)};
    }

    // Of the character in that column. A position beyond its line is taken for the line's end, and likewise the text's.
    CTLR_STRING_CONSTEXPR std::size_t offset(position where, column_unit unit = column_unit::characters) const {
        const auto is_not_past = [&](const cursor& place) {
            return place.line < where.line || (place.line == where.line && (place.column(unit) <= where.column ||
                                                                            place.offset == place.line_start));
        };
        for (cursor place = last_mark_that(is_not_past);;) {
            const std::size_t here = place.offset;
            if (here == text_.size()) return here;
            advance(place);
            if (!is_not_past(place)) return here;
        }
    }

private:
    std::string text_;
    std::string name_;
    std::vector<cursor> marks_;
};

} // namespace ctlr
