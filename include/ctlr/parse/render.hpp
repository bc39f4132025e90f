#pragma once

#include <ctlr/parse/render/excerpt.hpp>
#include <ctlr/parse/render/mismatch_wording.hpp>
#include <ctlr/parse/render/readings.hpp>
#include <ctlr/parse/render/repair_wording.hpp>

namespace ctlr {

struct render_options {
    bool colour = false; // by a terminal's escape sequences
};

namespace detail {

// The text around an error: all of the input, or what a stream has kept.
struct error_scene {
    std::string_view text; // empty if it has gone
    bool has_text = true;
    span where;             // of the error, in that text; it may reach beyond it
    position start;         // of the error
    bool ends_line = false; // is its span followed by a line break, or by the end of the input?

    constexpr bool is_before_stray_byte() const {
        return where.end < text.size() && character_at(text, where.end).code == invalid_character;
    }

    constexpr std::string_view covered() const {
        if (where.begin >= text.size() || where.end < where.begin) return {};
        return text.substr(where.begin, where.end - where.begin);
    }
};

constexpr error_scene scene_without_text(position start) { return {{}, false, {}, start, false}; }

CTLR_COLD constexpr void put_place(error_writer& writer, std::string_view name, position where) {
    writer.use(ink::bold);
    writer.put_safely(name, longest_part);
    writer.put(':');
    writer.put_number(where.line);
    writer.put(':');
    writer.put_number(where.column);
    writer.put(':');
    writer.use(ink::plain);
    writer.put(' ');
}

template <class G>
constexpr void put_syntax_error(error_writer& writer, const parse_error<G>& error, std::string_view found) {
    bool has_skipped = false;
    if constexpr (is_repaired<G>) {
        has_skipped = !error.edits.empty() && error.edits[0].kind == edit_kind::skipped;
        if (!error.edits.empty() && !has_skipped) return repair_writer<G>(writer, error, found).put();
    }
    if (error.expected.empty()) {
        writer.put("unexpected ");
        put_found(writer, without_article(error.found.name()), found);
    } else {
        put_expected(writer, error.expected);
        writer.put(", found ");
        put_found(writer, error.found.name(), found);
    }
    if (has_skipped) writer.put("; some text is skipped");
}

template <class G>
constexpr void put_complaint(error_writer& writer, const parse_error<G>& error, const error_scene& scene) {
    if (error.kind == error_kind::syntax) return put_syntax_error(writer, error, scene.covered());

    const std::string_view message = error.message;
    const bool is_of_text = error.kind == error_kind::lexical && !scene.covered().empty();
    const bool is_mismatch = is_of_text && (message == unfinished_message || message == malformed_message);
    const bool is_stray_byte = is_mismatch && character_at(scene.text, scene.where.begin).code == invalid_character;
    if (is_mismatch && !is_stray_byte)
        return put_mismatch<G>(writer, message, scene.covered(), scene.ends_line, scene.is_before_stray_byte());

    writer.put_safely(is_stray_byte ? unexpected_message : message, longest_part);
    if (is_stray_byte || (is_of_text && message == unexpected_message)) {
        writer.put(' ');
        put_lone_character(writer, scene.covered());
    }
    if constexpr (is_glr<G>)
        if (error.kind == error_kind::ambiguous) put_readings(writer, error);
}

template <class G>
CTLR_COLD constexpr rendering render_scene(const parse_error<G>& error, error_scene scene, std::string_view name,
                                           render_options options) {
    constexpr int most_shown = 3;
    const bool is_at_token = error.kind == error_kind::syntax || error.kind == error_kind::lexical;
    const unclosed_comment comment =
        is_at_token ? find_unclosed_comment<G>(scene.text, scene.where.begin) : unclosed_comment{};
    if (!comment.name.empty()) {
        position lead;
        count_characters(lead, scene.text, comment.opening.begin, scene.where.begin);
        scene.start.column -= lead.column - 1;
        scene.where = comment.opening;
    }

    error_writer writer(options.colour);
    put_place(writer, name, scene.start);
    writer.use(ink::red);
    if (comment.name.empty()) {
        put_complaint(writer, error, scene);
    } else {
        writer.put("unclosed ");
        writer.put_safely(comment.name, longest_token_name);
    }
    writer.use(ink::plain);
    // What is not closed takes all the rest, and only its start is of interest.
    if (scene.has_text)
        excerpt_writer(writer, scene.text, scene.where).put_lines(error.kind == error_kind::lexical ? 1 : most_shown);
    return writer.out;
}

} // namespace detail

// `name:line:column: expected ..., found ...`, then the source line and a caret, with no final line break.
// The result converts to std::string_view and std::string, has c_str(), and can be written to a stream.
template <class G, detail::any_text Text>
CTLR_COLD constexpr detail::rendering render(const parse_error<G>& error, const Text& input,
                                             std::string_view name = "input", render_options options = {}) {
    const std::string_view text = detail::as_text(input);
    if (detail::is_due_to_utf16(text, error.span.begin)) {
        const parse_error<G> reworded{error_kind::lexical, {}, {}, {}, detail::fixed_message{detail::utf16_message}};
        return detail::render_scene(reworded, detail::scene_without_text({}), name, options);
    }
    const bool ends_line = error.span.end >= text.size() || detail::breaks_line(text[error.span.end]);
    return detail::render_scene(error, {text, true, error.span, locate(text, error.span.begin), ends_line}, name,
                                options);
}

} // namespace ctlr
