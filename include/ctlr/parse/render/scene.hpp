#pragma once

// Writes one place: its name, and then the source lines.

#include <ctlr/parse/render/excerpt.hpp>

namespace ctlr {

struct render_options {
    bool colour = false; // by a terminal's escape sequences
};

namespace detail {

inline constexpr position unknown_position{0, 0};

// The text around a span: all of the input, or what a stream has kept.
struct error_scene {
    span whole;                        // in the input
    position start = unknown_position; // of that
    std::string_view text = {};
    bool has_text = false;
    span where = {};        // in that text; it may reach beyond it
    bool ends_line = false; // is the span followed by a line break, or by the end of the input?

    constexpr bool is_before_stray_byte() const {
        return where.end < text.size() && character_at(text, where.end).code == invalid_character;
    }

    constexpr std::string_view rest() const { return where.begin < text.size() ? text.substr(where.begin) : ""; }
    constexpr std::string_view covered() const {
        return where.end < where.begin ? "" : rest().substr(0, where.end - where.begin);
    }
};

constexpr error_scene scene_in(std::string_view text, span where, position start) {
    return {where, start, text, true, where, where.end >= text.size() || breaks_line(text[where.end])};
}

// `name:line:column: `, and then perhaps a word such as `note: `.
CTLR_COLD constexpr void put_heading(error_writer& writer, std::string_view name, const error_scene& scene,
                                     std::string_view label) {
    writer.use(ink::bold);
    writer.put_safely(name, longest_part);
    writer.put(':');
    if (scene.start == unknown_position) {
        writer.put(" byte ");
        writer.put_number(scene.whole.begin);
    } else {
        writer.put_number(scene.start.line);
        writer.put(':');
        writer.put_number(scene.start.column);
    }
    writer.put(':');
    writer.use(ink::plain);
    writer.put(' ');
    if (label.empty()) return;
    writer.use(writer.accent);
    writer.put(label);
    writer.put(':');
    writer.use(ink::plain);
    writer.put(' ');
}

inline constexpr int most_shown_lines = 3;

CTLR_COLD constexpr void put_excerpt(error_writer& writer, const error_scene& scene,
                                     int line_limit = most_shown_lines) {
    if (scene.has_text) excerpt_writer(writer, scene.text, scene.where).put_lines(line_limit);
}

} // namespace detail
} // namespace ctlr
