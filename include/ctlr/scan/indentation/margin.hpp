#pragma once

#include <ctlr/declare/outcomes.hpp>

#include <string_view>

namespace ctlr::detail {

// How far a line is indented. It is measured twice, with wide and with narrow tabs. If two lines compare differently
// by the two measures, their meaning would depend on the reader's editor.
struct margin_width {
    std::size_t wide = 0;   // a tab goes to the next multiple of eight
    std::size_t narrow = 0; // a tab counts as one

    friend constexpr bool operator==(margin_width, margin_width) = default;
};

// The blanks at the start of a line. In a stream they may come in several pieces.
struct margin {
    span where;
    margin_width width;
    bool is_complete = false;

    static constexpr margin starting_at(std::size_t offset) { return {{offset, offset}, {}, false}; }

    // `text` starts at `where.end`.
    constexpr void read(std::string_view text) {
        constexpr std::size_t tab_size = 8;
        std::size_t spaces = 0; // they are most of it, and cost less in a local
        while (spaces < text.size() && text[spaces] == ' ') ++spaces;
        width = {width.wide + spaces, width.narrow + spaces};
        where.end += spaces;
        text.remove_prefix(spaces);
        for (const char next : text) {
            if (next == ' ') {
                width = {width.wide + 1, width.narrow + 1};
            } else if (next == '\t') {
                width = {(width.wide / tab_size + 1) * tab_size, width.narrow + 1};
            } else if (next == '\f') {
                width = {};
            } else {
                is_complete = true;
                return;
            }
            ++where.end;
        }
    }
};

} // namespace ctlr::detail
