#pragma once

// Pieces of the input, inside a message.

#include <ctlr/parse/position.hpp>
#include <ctlr/parse/render/rendering.hpp>

namespace ctlr::detail {

inline constexpr std::size_t longest_quotation = 40; // in bytes

// The first line of the text, as far as it is quoted.
constexpr std::string_view quoted_part(std::string_view text) {
    std::size_t size = 0;
    while (size < text.size() && size < longest_quotation && !breaks_line(text[size]))
        size += character_at(text, size).size;
    return text.substr(0, size);
}

constexpr bool is_worth_quoting(std::string_view text) {
    for (const char c : quoted_part(text))
        if (!is_blank(c)) return true;
    return false;
}

// If a reader would take all the text for ASCII: the first character that is not. Otherwise invalid_character.
constexpr int disguised_character(std::string_view text) {
    int first = invalid_character;
    for (std::size_t i = 0; i < text.size(); i += character_at(text, i).size) {
        const int code = character_at(text, i).code;
        if (code <= last_ascii) continue;
        if (!looks_like_ascii(code)) return invalid_character;
        if (first == invalid_character) first = code;
    }
    return first;
}

// A text that brings its own quotation marks gets no others.
CTLR_COLD constexpr void put_quotation(error_writer& writer, std::string_view text) {
    const std::string_view part = quoted_part(text);
    const bool has_marks = part.size() > 1 && (part.front() == '"' || part.front() == '\'');
    const std::string_view mark = has_marks ? "" : part.find('"') == part.npos ? "\"" : "'";
    writer.put(mark);
    writer.put_safely(part, longest_part);
    if (part.size() < text.size()) writer.put("...");
    writer.put(mark);

    if (const int code = disguised_character(part); code != invalid_character) {
        writer.put(part.size() == character_at(part, 0).size ? " (" : " (with ");
        writer.put_code_point(code);
        writer.put(')');
    }
}

// The first of a text that is not empty. Beyond ASCII, a reader may need the code point to know it by.
CTLR_COLD constexpr void put_lone_character(error_writer& writer, std::string_view text) {
    const character first = character_at(text, 0);
    if (first.code == invalid_character) {
        writer.put_character(text, 0);
        writer.put(", which is not UTF-8");
    } else if (is_invisible(first.code) || cells_taken(first.code) == 0) {
        writer.put_code_point(first.code);
    } else {
        put_quotation(writer, text.substr(0, first.size));
        if (first.code <= last_ascii || looks_like_ascii(first.code)) return;
        writer.put(" (");
        writer.put_code_point(first.code);
        writer.put(')');
    }
}

// A name such as "a string" cannot follow an adjective as it is.
constexpr std::string_view without_article(std::string_view name) {
    constexpr std::string_view articles[] = {"a ", "an ", "the "};
    for (const std::string_view article : articles)
        if (name.starts_with(article)) return name.substr(article.size());
    return name;
}

} // namespace ctlr::detail
