#pragma once

#include <ctlr/lex/byte_set.hpp>
#include <ctlr/lex/entry.hpp>

namespace ctlr::detail {

inline constexpr int last_code_point = 0x10ffff;
inline constexpr int first_surrogate = 0xd800, last_surrogate = 0xdfff;

// One character of a pattern, or an escape that stands for several.
struct pattern_character {
    int value = 0;
    bool raw = false;   // a byte from \x80 to \xff rather than a code point
    char shorthand = 0; // the letter of \d, \s, \w, \D, \S or \W
};

// The ASCII characters that a shorthand stands for. The upper-case ones take all other characters too.
constexpr byte_set ascii_of_shorthand(char letter) {
    byte_set set = byte_set::between('0', '9');
    if ((letter | 0x20) == 's') set = byte_set::between('\t', '\r') | byte_set::between(' ', ' ');
    if ((letter | 0x20) == 'w')
        set = set | byte_set::between('A', 'Z') | byte_set::between('a', 'z') | byte_set::between('_', '_');
    return letter >= 'a' ? set : ~set & byte_set::between(0, 0x7f);
}

// Reads the small parts of a pattern, and keeps the first mistake.
struct pattern_reader {
    const char* text = nullptr;
    int size = 0, position = 0;
    const char* mistake = nullptr;
    int mistake_position = 0;

    constexpr int peek(int ahead = 0) const {
        return position + ahead < size ? static_cast<unsigned char>(text[position + ahead]) : -1;
    }
    constexpr bool eat(char c) {
        if (position >= size || text[position] != c) return false;
        return ++position, true;
    }
    constexpr void fail(int where, const char* reason) {
        if (mistake == nullptr) mistake = reason, mistake_position = where;
    }

    constexpr pattern_character character() {
        const int start = position, c = static_cast<unsigned char>(text[position++]);
        return c == '\\' ? escape(start) : pattern_character{c < 0x80 ? c : utf8_character(start, c)};
    }

    // A repeat count, or -1 if there is none.
    constexpr int count() {
        const int start = position;
        int value = 0;
        while (peek() >= '0' && peek() <= '9' && value <= max_repeat_count)
            value = value * 10 + (text[position++] - '0');
        if (value > max_repeat_count) fail(start, "a repeat count is at most 1000");
        return position > start ? value : -1;
    }

private:
    constexpr pattern_character escape(int start) {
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
        case 'W': return {0, false, static_cast<char>(c)};
        case '0':
            if (peek() >= '0' && peek() <= '9') fail(start, "octal escapes are not supported");
            return {0};
        case 'x': {
            const int byte = hexadecimal(2, 2);
            if (byte < 0) fail(start, "a byte needs two hexadecimal digits");
            return {byte, byte >= 0x80};
        }
        case 'u': {
            const int code = eat('{') ? hexadecimal(1, 6) : -1;
            if (code < 0 || !eat('}')) fail(start, "a code point needs 1 to 6 hexadecimal digits in braces");
            if (!is_character(code)) fail(start, "this code point is no character");
            return {code};
        }
        default:
            if (c < 0) fail(start, "the pattern ends in a backslash");
            if (c >= 0x80 || (c != '_' && c >= 0 && ascii_of_shorthand('w').contains(c)))
                fail(start, "this escape is not supported");
            return {c};
        }
    }

    constexpr int hexadecimal(int least, int most) {
        int value = 0, digits = 0;
        for (; digits < most; ++digits, ++position) {
            const int c = peek(), letter = c | 0x20;
            if (c >= '0' && c <= '9')
                value = value * 16 + (c - '0');
            else if (letter >= 'a' && letter <= 'f')
                value = value * 16 + (letter - 'a' + 10);
            else
                break;
        }
        return digits >= least ? value : -1;
    }

    constexpr int utf8_character(int start, int lead) {
        const int tail = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
        int code = lead & (0x3f >> tail), read = 0;
        for (; read < tail && (peek() & 0xc0) == 0x80; ++read) code = code << 6 | (text[position++] & 0x3f);
        const int least = tail == 1 ? 0x80 : tail == 2 ? 0x800 : 0x10000;
        if (lead < 0xc0 || lead > 0xf4 || read < tail || code < least || !is_character(code))
            fail(start, "the pattern is not valid UTF-8");
        return code;
    }

    static constexpr bool is_character(int code) {
        return code <= last_code_point && (code < first_surrogate || code > last_surrogate);
    }
};

} // namespace ctlr::detail
