#pragma once

#include <ctlr/lex/byte_set.hpp>
#include <ctlr/lex/entry.hpp>
#include <ctlr/lex/patterns/properties.hpp>
#include <ctlr/text/utf8.hpp>

namespace ctlr::detail {

// One character of a pattern, or an escape that stands for several.
struct pattern_character {
    int value = 0;       // for a property, its index
    bool is_raw = false; // a byte from \x80 to \xff rather than a code point
    char shorthand = 0;  // the letter of \d, \s, \w or \p, or its capital

    constexpr bool is_shorthand() const { return shorthand != 0; }
    constexpr bool is_property() const { return shorthand == 'p' || shorthand == 'P'; }
    constexpr bool is_negated_shorthand() const { return shorthand >= 'A' && shorthand <= 'Z'; }
    constexpr bool is_one_byte() const { return shorthand == 0 && (is_raw || value <= last_ascii); }
};

// The ASCII characters that a shorthand stands for. The negated ones take all other characters too.
constexpr byte_set ascii_of_shorthand(const pattern_character& c) {
    const int letter = c.shorthand | small_letter_bit;
    byte_set set = letter == 's' ? byte_set::between('\t', '\r') : byte_set::between('0', '9');
    if (letter == 's') set.insert(' ');
    if (letter == 'w') {
        set = set | byte_set::between('A', 'Z') | byte_set::between('a', 'z');
        set.insert('_');
    }
    return c.is_negated_shorthand() ? ~set & byte_set::between(0, last_ascii) : set;
}

// Reads the small parts of a pattern, and keeps the first mistake.
struct pattern_reader {
    static constexpr int end_of_pattern = -1;

    const char* text = nullptr;
    int size = 0;
    const character_property* properties = nullptr;
    int property_count = 0;
    int position = 0;
    const char* mistake = nullptr;
    int mistake_position = 0;

    constexpr int peek(int ahead = 0) const {
        return position + ahead < size ? static_cast<unsigned char>(text[position + ahead]) : end_of_pattern;
    }
    // Takes the next byte if it is this one.
    constexpr bool eat(char c) {
        const bool is_next = position < size && text[position] == c;
        if (is_next) ++position;
        return is_next;
    }
    constexpr void fail(int where, const char* reason) {
        if (mistake != nullptr) return;
        mistake = reason;
        mistake_position = where;
    }

    // The pattern must not have ended.
    constexpr pattern_character read_character() {
        const int start = position;
        const int first = static_cast<unsigned char>(text[position++]);
        if (first == '\\') return read_escape(start);
        if (first <= last_ascii) return {first};

        const character decoded = character_at({text, static_cast<std::size_t>(size)}, static_cast<std::size_t>(start));
        if (decoded.code == invalid_character) fail(start, "the pattern is not valid UTF-8");
        position = start + static_cast<int>(decoded.size);
        return {decoded.code};
    }

    // Of a repetition, or none.
    constexpr int read_count() {
        const int start = position;
        int value = 0;
        while (is_ascii_digit(peek()) && value <= max_repeat_count) value = value * 10 + (text[position++] - '0');
        if (value > max_repeat_count) fail(start, "a repeat count is at most 1000");
        return position > start ? value : none;
    }

private:
    static constexpr int digits_of_a_byte = 2;
    static constexpr int most_digits_of_a_code_point = 6;

    constexpr pattern_character read_escape(int start) {
        const int c = peek();
        ++position;
        switch (c) {
        case 'n': return {'\n'};
        case 'r': return {'\r'};
        case 't': return {'\t'};
        case 'f': return {'\f'};
        case 'v': return {'\v'};
        case 'd':
        case 's':
        case 'w':
        case 'D':
        case 'S':
        case 'W': return {.shorthand = static_cast<char>(c)};
        case '0':
            if (is_ascii_digit(peek())) fail(start, "octal escapes are not supported");
            return {0};
        case 'p':
        case 'P': return read_property(start, static_cast<char>(c));
        case 'b':
        case 'B': fail(start, R"(word boundaries are not supported; end the pattern with (?!\w))"); return {0};
        case 'x': return read_byte(start);
        case 'u': return read_code_point(start);
        case end_of_pattern: fail(start, "the pattern ends in a backslash"); return {0};
        default:
            if (c > last_ascii || is_ascii_letter(c) || is_ascii_digit(c)) fail(start, "this escape is not supported");
            return {c};
        }
    }

    constexpr pattern_character read_byte(int start) {
        const int byte = read_hexadecimal(digits_of_a_byte, digits_of_a_byte);
        if (byte == none) fail(start, "a byte needs two hexadecimal digits");
        return {.value = byte, .is_raw = byte > last_ascii};
    }

    constexpr pattern_character read_code_point(int start) {
        const int code = eat('{') ? read_hexadecimal(1, most_digits_of_a_code_point) : none;
        if (code == none || !eat('}')) fail(start, "a code point needs 1 to 6 hexadecimal digits in braces");
        if (!is_character(code)) fail(start, "this code point is no character");
        return {code};
    }

    constexpr pattern_character read_property(int start, char letter) {
        if (property_count == 0) fail(start, "Unicode properties need <ctlr/unicode.hpp>, included before the grammar");
        if (eat('{'))
            for (int i = 0; i < property_count; ++i)
                if (eat_name_and_brace(properties[i].name)) return {.value = i, .shorthand = letter};
        fail(
            start,
            "expected a category such as {Nd}, a script such as {Greek}, {XID_Start}, {XID_Continue} or {White_Space}");
        return {0};
    }

    constexpr bool eat_name_and_brace(const char* name) {
        int length = 0;
        while (name[length] != 0 && peek(length) == name[length]) ++length;
        const bool is_next = name[length] == 0 && peek(length) == '}';
        if (is_next) position += length + 1;
        return is_next;
    }

    // Or none if there are too few digits.
    constexpr int read_hexadecimal(int least, int most) {
        constexpr unsigned base = 16;
        unsigned value = 0;
        int digits = 0;
        while (digits < most && position < size && digit_value(text[position]) < base) {
            value = value * base + digit_value(text[position++]);
            ++digits;
        }
        return digits >= least ? static_cast<int>(value) : none;
    }
};

} // namespace ctlr::detail
