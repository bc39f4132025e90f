#pragma once

#include <ctlr/drive/errors.hpp>
#include <ctlr/parse/position.hpp>
#include <ctlr/parse/rendering.hpp>

namespace ctlr {
namespace detail {

// In bytes.
inline constexpr std::size_t longest_part = 400; // a file's name, a message, or the list of tokens
inline constexpr std::size_t longest_token_name = 60;
inline constexpr std::size_t excerpt_reach = 60; // on either side of the error

CTLR_COLD constexpr void put_place(error_writer& writer, std::string_view name, position where) {
    writer.put_safely(name, longest_part);
    writer.put(':');
    writer.put_number(where.line);
    writer.put(':');
    writer.put_number(where.column);
    writer.put(": ");
}

template <class G>
CTLR_COLD constexpr void put_expected(error_writer& writer, const kind_set<G>& expected) {
    const std::size_t start = writer.out.size();
    std::size_t left = expected.size();
    writer.put("expected ");
    for (const kind<G> next : expected) {
        if (writer.out.size() - start > longest_part && left > 1) {
            writer.put("or ");
            writer.put_number(left);
            writer.put(" others");
            return;
        }
        writer.put_safely(next.name(), longest_token_name);
        --left;
        if (left > 0) writer.put(left > 1 ? ", " : " or ");
    }
}

template <class Declared>
struct rule_spellings {
    static constexpr frozen<rule_record, Declared::grammar.rules.size> rules{Declared::grammar.rules};
    static constexpr frozen<item_record, Declared::grammar.items.size> items{Declared::grammar.items};
};

template <class G>
CTLR_COLD constexpr void put_rule(error_writer& writer, rule_id number) {
    using spellings = rule_spellings<declared<G>>;
    const std::size_t start = writer.out.size();
    const rule_record rule = spellings::rules.at[number];
    writer.put_safely(names_of<G>.at[rule.head], longest_token_name);
    writer.put(rule.first_item == rule.last_item ? " -> (empty)" : " ->");
    for (item_id item = rule.first_item; item < rule.last_item; ++item) {
        if (writer.out.size() - start > longest_part) return writer.put(" ...");
        writer.put(' ');
        writer.put_safely(names_of<G>.at[spellings::items.at[item].after_dot], longest_token_name);
    }
}

template <class G>
CTLR_COLD constexpr void put_readings(error_writer& writer, const parse_error<G>& error) {
    const bool is_one_rule = error.rules[0] == error.rules[1];
    writer.put(is_one_rule ? ", each time by " : ": by ");
    put_rule<G>(writer, error.rules[0]);
    if (is_one_rule) return;
    writer.put(", and by ");
    put_rule<G>(writer, error.rules[1]);
}

template <class G>
constexpr void put_complaint(error_writer& writer, const parse_error<G>& error) {
    if (error.kind != error_kind::syntax) {
        writer.put_safely(error.message, longest_part);
        if constexpr (is_glr<G>)
            if (error.kind == error_kind::ambiguous) put_readings(writer, error);
        return;
    }
    if (error.expected.empty()) {
        writer.put("unexpected ");
    } else {
        put_expected(writer, error.expected);
        writer.put(", found ");
    }
    writer.put_safely(error.found.name(), longest_token_name);
}

// The part of a line that is shown.
struct excerpt {
    span shown;
    bool is_cut_before, is_cut_after;
};

constexpr excerpt excerpt_around(std::string_view text, std::size_t offset) {
    const std::size_t top = byte_order_mark_size(text);
    std::size_t begin = offset;
    while (begin > top && offset - begin < excerpt_reach && !breaks_line(text[begin - 1])) --begin;
    const bool is_cut_before = begin > top && !breaks_line(text[begin - 1]);
    while (is_cut_before && begin < offset && is_continuation(text[begin])) ++begin;

    std::size_t end = offset;
    while (end < text.size() && end - offset < excerpt_reach && !breaks_line(text[end]))
        end += character_at(text, end).size;
    return {{begin, end}, is_cut_before, end < text.size() && !breaks_line(text[end])};
}

// The line, and under it a caret and tildes along the span.
CTLR_COLD constexpr void put_excerpt(error_writer& writer, std::string_view text, span where) {
    const std::size_t offset = visible_offset(text, where.begin);
    const excerpt line = excerpt_around(text, offset);

    writer.put(line.is_cut_before ? "\n  ..." : "\n  ");
    for (std::size_t i = line.shown.begin; i < line.shown.end; i += character_at(text, i).size)
        writer.put_character(text, i);
    if (line.is_cut_after) writer.put("...");

    writer.put(line.is_cut_before ? "\n     " : "\n  ");
    std::size_t i = line.shown.begin;
    for (; i < offset; i += character_at(text, i).size)
        for (int cells = error_writer::width_of(character_at(text, i)); cells > 0; --cells)
            writer.put(text[i] == '\t' ? '\t' : ' ');

    int cells = 0;
    for (; i < line.shown.end && i < where.end; i += character_at(text, i).size)
        cells += error_writer::width_of(character_at(text, i));
    writer.put('^');
    for (; cells > 1; --cells) writer.put('~');
}

} // namespace detail

// `name:line:column: expected ..., found ...`, then the source line and a caret, with no final line break.
// The result converts to std::string_view and std::string, has c_str(), and can be written to a stream.
template <class G, detail::any_text Text>
CTLR_COLD constexpr detail::rendering render(const parse_error<G>& error, const Text& input,
                                             std::string_view name = "input") {
    const std::string_view text = detail::as_text(input);
    detail::error_writer writer;
    if (detail::is_due_to_utf16(text, error.span.begin)) {
        detail::put_place(writer, name, {});
        writer.put(detail::utf16_message);
    } else {
        detail::put_place(writer, name, locate(text, error.span.begin));
        detail::put_complaint(writer, error);
        detail::put_excerpt(writer, text, error.span);
    }
    return writer.out;
}

} // namespace ctlr
