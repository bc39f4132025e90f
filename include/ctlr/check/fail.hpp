#pragma once

// Fails the build with one static_assert and a computed message, or warns with one.
//
// A fault is a type with `static constexpr void write(prose&)`. For a warning, and where a static_assert cannot take
// computed text, each line becomes the template arguments of a class that derives from the line before. The compiler's
// backtrace of those classes then shows the message from top to bottom.

#include <ctlr/check/message_layout.hpp>
#include <ctlr/check/warning.hpp>
#include <ctlr/compile/names.hpp>

namespace ctlr::detail {

// Always false, but the compiler cannot know that before it has a Fault.
template <class Fault>
inline constexpr bool is_sound = false;

template <class Fault>
constexpr prose message_of() {
    prose out;
    Fault::write(out);
    while (out.size > 0 && out.at[out.size - 1] == '\n') --out.size;
    return out;
}

template <class Fault>
inline constexpr message_layout layout_of{message_of<Fault>(),
                                          is_warning<Fault> ? most_lines_of_a_warning : most_lines};

// A piece of text, under a name that takes little room in the compiler's output.
template <int Size>
struct t {
    char text[static_cast<std::size_t>(Size) + 1];
};

template <class Fault, int Piece>
constexpr auto piece_of() {
    constexpr range place = layout_of<Fault>.pieces[Piece];
    if constexpr (longest_piece == 1) {
        return layout_of<Fault>.text[place.begin];
    } else {
        constexpr int size = place.size();
        t<size> piece{};
        for (int i = 0; i < size; ++i) piece.text[i] = layout_of<Fault>.text[place.begin + i];
        piece.text[size] = 0; // unless this is written, clang may show numbers
        return piece;
    }
}

template <class Fault, int Line, int... Piece>
auto line_from(std::integer_sequence<int, Piece...>)
    -> says<Fault, Line, piece_of<Fault, layout_of<Fault>.pieces_of[Line].begin + Piece>()...>*;

template <class Fault, int Line>
using line_of = std::remove_pointer_t<decltype(line_from<Fault, Line>(
    std::make_integer_sequence<int, layout_of<Fault>.pieces_of[Line].size()>{}))>;

// Clang quotes our source only once for steps at one place.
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
using as_backtrace = line_of<Fault, layout_of<Fault>.line_count - 1>;

// From version 14, g++ takes computed text in every mode of the language, though it says so only for C++26.
#if __cpp_static_assert >= 202306L || (!defined(__clang__) && defined(__GNUC__) && __GNUC__ >= 14)

// The most conflicts that one message explains. Each takes six lines.
inline constexpr int most_explained = 2;

template <class Fault>
struct introduced {
    static constexpr void write(prose& out) { Fault::write(out << "ctlr: "); }
};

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
#elif defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wc++26-extensions"
#endif
template <class Fault>
struct failure {
    static_assert(is_sound<Fault>, whole_message<introduced<Fault>>{});
};
#ifdef __clang__
#pragma clang diagnostic pop
#elif defined(__GNUC__)
#pragma GCC diagnostic pop
#endif

#else

// The most conflicts that one message explains. The first takes six lines, and each other takes one.
inline constexpr int most_explained = 3;

template <class Fault>
using failure = as_backtrace<Fault>;

#endif

// Argument-dependent lookup instantiates a class, and unlike any other use does not mind if that fails.
constexpr void look_into(const void*) {}

// It is not constexpr, so compilers instantiate it only at the end of the translation unit.
template <class Fault>
void fail_later() {
    look_into(static_cast<failure<typename Fault::template in_the_end<>>*>(nullptr));
}

// Use as `static_assert(raised(fail<Fault>))`, with void for no fault. Naming it there instantiates it at once, so our
// error comes first; and the caller stays valid, so none follows.
template <class Fault>
constexpr void fail() {
    if constexpr (requires { Fault::waits_for_all_definitions; }) {
        if (is_sound<Fault>) fail_later<Fault>();
    } else if constexpr (!std::is_void_v<Fault>) {
        look_into(static_cast<failure<Fault>*>(nullptr));
    }
}
// Likewise.
template <class... Warnings>
constexpr void warn() {
    (look_into(static_cast<mp::mp_eval_if<std::is_void<Warnings>, void, as_backtrace, Warnings>*>(nullptr)), ...);
}
constexpr bool raised(void (&)()) { return true; }

// A search for a fault is a function that returns one of these. It is never called: its result's type is the answer.
template <class Fault>
using found_fault = std::type_identity<Fault>;
using no_fault = found_fault<void>;

// These two are void if there is none.
template <class... Faults>
using first_fault = mp::mp_front<join<only_if<!std::is_void_v<Faults>, Faults>..., mp_list<void>>>;
template <template <class> class Fault, class Culprits>
using blame_first = either<same<Culprits, mp_list<>>, void, Fault<mp::mp_front<mp::mp_push_back<Culprits, void>>>>;

} // namespace ctlr::detail
