#pragma once

// The many forms of contiguous text, as one.

#include <ctlr/text/view.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace ctlr::detail {

template <class T>
concept byte_like = sizeof(T) == 1 && (std::is_integral_v<T> || std::is_same_v<std::remove_cv_t<T>, std::byte>);

template <class Text>
concept sized_text = requires(Text& text) {
    text.size();
    requires byte_like<std::remove_pointer_t<decltype(text.data())>>;
};
template <class Text>
concept terminated_text = std::is_pointer_v<std::decay_t<Text>> && byte_like<std::remove_pointer_t<std::decay_t<Text>>>;

template <class Text>
concept any_text = sized_text<Text> || terminated_text<Text> || std::is_convertible_v<Text, std::string_view>;

// The bytes outlive the argument, which is an lvalue, a pointer, or a view such as std::string_view or std::span.
// Text must be the type that a forwarding reference deduced.
template <class Text>
concept lasting_text = any_text<Text> && (std::is_lvalue_reference_v<Text> || std::is_pointer_v<Text> ||
                                          requires(std::remove_cv_t<Text> text) { text.remove_prefix(0); } ||
                                          requires(Text text) { text.subspan(0); });

template <class Byte>
constexpr std::string_view bytes_as_text(const Byte* bytes, std::size_t size) {
    if constexpr (std::is_same_v<Byte, char>)
        return view_of(bytes, size);
    else
        return view_of(reinterpret_cast<const char*>(bytes), size);
}

// Up to the first NUL, or to the end of an array that has none.
template <class Byte, std::size_t Extent>
constexpr std::size_t length_in(const Byte (&text)[Extent]) {
    std::size_t size = 0;
    while (size < Extent && static_cast<char>(text[size]) != 0) ++size;
    return size;
}

// A null pointer is empty text. With that test before the loop, g++ would link strlen into firmware.
template <class Byte>
constexpr std::size_t length_at(const Byte* text) {
    const Byte* end = text;
    while (end != nullptr && static_cast<char>(*end) != 0) ++end;
    return static_cast<std::size_t>(end - text);
}

template <class Text>
constexpr std::string_view as_text(const Text& text) {
    if constexpr (sized_text<const Text>) {
        return bytes_as_text(text.data(), static_cast<std::size_t>(text.size()));
    } else if constexpr (terminated_text<const Text> && std::extent_v<Text> > 0) {
        return bytes_as_text(+text, length_in(text));
    } else if constexpr (terminated_text<const Text>) {
        return bytes_as_text(+text, length_at(+text));
    } else {
        return text;
    }
}

} // namespace ctlr::detail
