#pragma once

// The many forms of contiguous text, as one.

#include <ctlr/text/message.hpp>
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
// Only characters make a C string. In other bytes a zero is data.
template <class Text, class Unit = std::remove_cv_t<std::remove_pointer_t<std::decay_t<Text>>>>
concept terminated_text =
    std::is_pointer_v<std::decay_t<Text>> && (std::is_same_v<Unit, char> || std::is_same_v<Unit, decltype(u8'a')>);

template <class Text, class Array = std::remove_reference_t<Text>>
concept byte_array = std::extent_v<Array> > 0 && byte_like<std::remove_extent_t<Array>>;

template <class Text>
concept any_text =
    sized_text<Text> || terminated_text<Text> || byte_array<Text> || std::is_convertible_v<Text, std::string_view>;

// The bytes outlive the argument, which is an lvalue, a pointer, or a view such as std::string_view or std::span.
// Text must be the type that a forwarding reference deduced.
template <class Text>
concept lasting_text = any_text<Text> && (std::is_lvalue_reference_v<Text> || std::is_pointer_v<Text> ||
                                          std::ranges::enable_borrowed_range<std::remove_cv_t<Text>> ||
 requires(std::remove_cv_t<Text> text) { text.remove_prefix(0); } || requires(Text text) { text.subspan(0); });

template <class Byte>
constexpr std::string_view bytes_as_text(const Byte* bytes, std::size_t size) {
    if constexpr (std::is_same_v<Byte, char>)
        return view_of(bytes, size);
    else
        return view_of(reinterpret_cast<const char*>(bytes), size);
}

template <class Text>
constexpr std::string_view as_text(const Text& text) {
    if constexpr (sized_text<const Text>) {
        return bytes_as_text(text.data(), static_cast<std::size_t>(text.size()));
    } else if constexpr (terminated_text<const Text> && std::extent_v<Text> > 0) {
        return bytes_as_text(+text, length_at(+text, std::extent_v<Text>));
    } else if constexpr (terminated_text<const Text>) {
        return bytes_as_text(+text, length_at(+text));
    } else if constexpr (byte_array<Text>) {
        return bytes_as_text(+text, std::extent_v<Text>);
    } else {
        return text;
    }
}

} // namespace ctlr::detail
