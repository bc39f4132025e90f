#pragma once

// Fails the build with one static_assert and a computed message.
//
// A fault is a type with `static constexpr void write(prose&)`. Where a static_assert cannot take computed text,
// each line becomes the template arguments of a class that derives from the line before, and the compiler's
// backtrace of those classes shows the message from top to bottom.

#include <ctlr/compile/names.hpp>

namespace ctlr::detail {

template <class Fault>
inline constexpr bool is_sound = false;

template <class Fault>
constexpr prose message_of() {
    prose out;
    Fault::write(out);
    while (out.size > 0 && out.at[out.size - 1] == '\n') --out.size;
    return out;
}

#if __cpp_static_assert >= 202306L

// Here each takes five lines.
inline constexpr int most_explained = 2;

template <class Fault>
struct whole_message {
    static constexpr frozen<char, message_of<Fault>().size> text{message_of<Fault>()};
    static constexpr std::size_t size() { return text.size; }
    static constexpr const char* data() { return text.at; }
};

#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wc++26-extensions"
#endif
template <class Fault>
struct introduced {
    static constexpr void write(prose& out) { Fault::write(out << "ctlr: "); }
};
template <class Fault>
struct failure {
    static_assert(is_sound<Fault>, whole_message<introduced<Fault>>{});
};
#ifdef __clang__
#pragma clang diagnostic pop
#endif

#else

#if defined(__clang__) && __clang_major__ < 15
inline constexpr int longest_piece = 1; // these show a string as numbers, but a char as itself
#elif defined(__clang__)
inline constexpr int longest_piece = 35; // clang 19 cuts longer strings short
#else
inline constexpr int longest_piece = 400;
#endif

// Both compilers show ten steps of a backtrace, and two go to the way here.
inline constexpr int most_lines = 8, most_explained = 3;

// A message cut into lines, and lines into pieces. All but the first block (an unindented line and the indented
// ones after it) are put on one line each.
struct message_layout {
    char text[4096]{};
    int piece_begin[4096]{}, line_begin[most_lines + 1]{};
    int pieces = 0, line_count = 0;

    constexpr explicit message_layout(const prose& message) {
        int blocks = 0;
        for (int begin = 0, end = 0; begin < message.size; begin = ++end) {
            while (end < message.size && message.at[end] != '\n') ++end;
            blocks += message.at[begin] != ' ' ? 1 : 0;
            if ((blocks == 1 || message.at[begin] != ' ') && line_count < most_lines) line_begin[line_count++] = pieces;
            add_line(printable(message, begin, end));
        }
        line_begin[line_count] = pieces;
    }

private:
    // Compilers would show a quote as \" and a character beyond ASCII as numbers. Quotes that C++ needs are kept.
    static constexpr prose printable(const prose& message, int begin, int end) {
        prose out;
        for (int i = begin; i < end; ++i) {
            int code = static_cast<unsigned char>(message.at[i]);
            if (code == '\\' && i + 1 < end) {
                ++i;
                if (message.at[i] != '"' && message.at[i] != '\\') out << '\\';
                out << message.at[i];
            } else if (code < 0x80) {
                out << (code == '"' && !is_in_source(message, i, begin, end) ? '`' : message.at[i]);
            } else {
                code &= code >= 0xf0 ? 0x07 : code >= 0xe0 ? 0x0f : 0x1f;
                for (int n = 0; n < 3 && i + 1 < end && (message.at[i + 1] & 0xc0) == 0x80; ++n)
                    code = code << 6 | (message.at[++i] & 0x3f);
                out << "U+";
                for (int shift = code > 0xffff ? 16 : 12; shift >= 0; shift -= 4)
                    out << "0123456789ABCDEF"[code >> shift & 15];
            }
        }
        return out;
    }
    // Is this quote one of the two in `lit<"...">`?
    static constexpr bool is_in_source(const prose& message, int quote, int begin, int end) {
        int opening = -1;
        for (int i = begin; i < quote; ++i) {
            if (message.at[i] == '\\')
                ++i;
            else if (message.at[i] == '"')
                opening = opening < 0 ? i : -1;
        }
        if (opening < 0) opening = quote;
        return opening >= begin + 4 && opening < end &&
               message.view().substr(static_cast<std::size_t>(opening - 4), 4) == "lit<";
    }

    constexpr void add_line(const prose& line) {
        for (int begin = 0, end = 0; begin < line.size && piece_begin[pieces] + longest_piece < 4096; begin = end) {
            end = line.size - begin <= longest_piece ? line.size : begin + longest_piece;
            int cut = end;
            while (end < line.size && cut > begin && line.at[cut - 1] != ' ') --cut;
            if (cut > begin) end = cut;
            for (int i = begin; i < end; ++i) text[piece_begin[pieces] + i - begin] = line.at[i];
            piece_begin[pieces + 1] = piece_begin[pieces] + end - begin, ++pieces;
        }
    }
};

template <class Fault>
inline constexpr message_layout layout_of{message_of<Fault>()};

// A fixed_string under a name that takes little room in the compiler's output.
template <int Size>
struct t {
    char text[static_cast<std::size_t>(Size) + 1];
};

template <class Fault, int Piece>
constexpr auto piece_of() {
    constexpr int begin = layout_of<Fault>.piece_begin[Piece], size = layout_of<Fault>.piece_begin[Piece + 1] - begin;
    t<size> piece{};
    for (int i = 0; i < size; ++i) piece.text[i] = layout_of<Fault>.text[begin + i];
    piece.text[size] = 0; // unless this is written, clang may show numbers
    if constexpr (longest_piece == 1)
        return piece.text[0];
    else
        return piece;
}

template <class Fault, int Line, auto... Pieces>
struct says;

template <class Fault, int Line, int... Piece>
auto line_from(std::integer_sequence<int, Piece...>)
    -> says<Fault, Line, piece_of<Fault, layout_of<Fault>.line_begin[Line] + Piece>()...>*;
template <class Fault, int Line>
using line_of = std::remove_pointer_t<decltype(line_from<Fault, Line>(
    std::make_integer_sequence<int, layout_of<Fault>.line_begin[Line + 1] - layout_of<Fault>.line_begin[Line]>{}))>;

// clang quotes our source only once for steps at one place.
template <class Fault, int Line, auto... Pieces>
struct says : line_of<Fault, Line - 1> {};

#ifndef __clang__
// g++ leaves out steps at one place, so every other line gets a place of its own.
template <class Fault, int Line, auto... Pieces>
    requires(Line % 2 == 1)
struct says<Fault, Line, Pieces...> : line_of<Fault, Line - 1> {};
#endif

template <class Fault, auto... Pieces>
struct says<Fault, 0, Pieces...> {
    static_assert(is_sound<Fault>, "ctlr: the strings in this error's backtrace say what is wrong");
};

template <class Fault>
using failure = line_of<Fault, layout_of<Fault>.line_count - 1>;

#endif

// Argument-dependent lookup instantiates a class, and unlike any other use does not mind if that fails.
constexpr void look_into(const void*) {}

// Use as `static_assert(raised(fail<Fault>))`, with void for no fault. Naming it there instantiates it at once, so our
// error comes first; and the caller stays valid, so none follows.
template <class Fault>
constexpr void fail() {
    if constexpr (!std::is_void_v<Fault>) look_into(static_cast<failure<Fault>*>(nullptr));
}
constexpr bool raised(void (&)()) { return true; }

} // namespace ctlr::detail
