#pragma once

// Cuts a message into the lines and pieces that a compiler will show whole in a backtrace; see fail.hpp.

#include <ctlr/text/prose.hpp>
#include <ctlr/text/utf8.hpp>

namespace ctlr::detail {

#if defined(__clang__) && __clang_major__ < 15
inline constexpr int longest_piece = 1; // these show a string as numbers, but a char as itself
#elif defined(__clang__)
inline constexpr int longest_piece = 35; // clang 19 cuts longer strings short
#else
inline constexpr int longest_piece = 400;
#endif

// Both compilers show ten steps of a backtrace, and two go to the way there.
inline constexpr int most_lines = 8;

// From version 14, g++ quotes our source after each step, which would tear the message apart.
#if !defined(__clang__) && defined(__GNUC__) && __GNUC__ >= 14
inline constexpr int most_lines_of_a_warning = 1;
#else
inline constexpr int most_lines_of_a_warning = most_lines;
#endif

constexpr void write_code_point(prose& out, int code) {
    constexpr int digit_bits = 4;
    int digits = 4; // the fewest that Unicode writes
    while ((code >> digits * digit_bits) != 0) ++digits;
    out << "U+";
    for (int digit = digits - 1; digit >= 0; --digit) out << hexadecimal_digits[(code >> digit * digit_bits) % 16];
}

// Compilers would show a quote as \" and a character beyond ASCII as numbers. So a quote becomes a backtick, unless it
// is one of the two in `lit<"...">`, which the reader may want to copy.
constexpr prose legible(std::string_view line) {
    prose out;
    bool is_quoted = false;
    bool is_in_source = false;
    for (std::size_t i = 0; i < line.size();) {
        const character next = character_at(line, i);
        if (next.code == '\\' && i + 1 < line.size()) {
            const char escaped = line[++i];
            if (escaped != '"' && escaped != '\\') out << '\\';
            out << escaped;
        } else if (next.code == '"') {
            is_quoted = !is_quoted;
            if (is_quoted) is_in_source = line.substr(0, i).ends_with("lit<");
            out << (is_in_source ? '"' : '`');
        } else if (next.code == invalid_character) {
            write_code_point(out, replacement_character);
        } else if (next.code > last_ascii) {
            write_code_point(out, next.code);
        } else {
            out << line[i];
        }
        i += next.size;
    }
    return out;
}

// A message is made of blocks: an unindented line, and the indented ones after it. The first block keeps its lines, and
// each other is put on one.
struct message_layout {
    static constexpr int capacity = 4096;

    char text[capacity]{};
    range pieces[capacity]{};      // of the text
    range pieces_of[most_lines]{}; // by line
    int piece_count = 0;
    int line_count = 0;

    constexpr message_layout(const prose& message, int line_limit) {
        int blocks = 0;
        for (std::string_view rest = message.view(); !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(line.size() < rest.size() ? line.size() + 1 : line.size());

            const bool starts_block = !line.starts_with(' ');
            if (starts_block) ++blocks;
            if ((blocks == 1 || starts_block) && line_count < line_limit) pieces_of[line_count++].begin = piece_count;
            add_pieces(legible(line));
            pieces_of[line_count - 1].end = piece_count;
        }
    }

private:
    constexpr void add_pieces(const prose& line) {
        for (int begin = 0; begin < line.size && size_ + longest_piece < capacity;) {
            const int end = end_of_piece(line, begin);
            pieces[piece_count++] = {size_, size_ + end - begin};
            while (begin < end) text[size_++] = line.at[begin++];
        }
    }

    // After a space, if there is one.
    static constexpr int end_of_piece(const prose& line, int begin) {
        if (line.size - begin <= longest_piece) return line.size;
        for (int end = begin + longest_piece; end > begin; --end)
            if (line.at[end - 1] == ' ') return end;
        return begin + longest_piece;
    }

    int size_ = 0;
};

} // namespace ctlr::detail
