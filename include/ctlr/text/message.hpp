#pragma once

// The message of an error, on its way from a `reject` to the result. It is a copy unless its text is known to last.

#include <ctlr/support/attributes.hpp>
#include <ctlr/text/view.hpp>

namespace ctlr::detail {

// In bytes. Without the heap, a longer message is cut to this.
inline constexpr std::size_t longest_inline_message = 127;

// One of the library's own, which lasts as long as the program.
struct fixed_message {
    const char* text;
};

// Up to the first NUL. A null pointer is empty text. With that test before the loop, g++ would link strlen into
// firmware.
template <class Byte>
constexpr std::size_t length_at(const Byte* text, std::size_t most = ~std::size_t{0}) {
    std::size_t size = 0;
    while (text != nullptr && size < most && text[size] != 0) ++size;
    return size;
}

// A message that is only lent.
struct message_view {
    const char* text = "";
    const char* brief = nullptr; // what to copy where there is no heap; null if the text lasts, and needs no copy

    constexpr message_view() = default;
    CTLR_TRIVIAL constexpr message_view(fixed_message fixed) : text(fixed.text), brief(nullptr) {}
    CTLR_TRIVIAL constexpr message_view(const char* whole, const char* shortened) : text(whole), brief(shortened) {}
};

// Room for a brief copy. It is left unwritten until then.
union message_room {
    char nothing;
    char bytes[longest_inline_message + 1];

    // If this were always constant, g++ would clear all of the union.
    CTLR_TRIVIAL constexpr message_room() {
        if (__builtin_is_constant_evaluated()) nothing = 0;
    }

    // Returns the copy.
    CTLR_COLD constexpr const char* fill(const char* text, std::size_t most = longest_inline_message) {
        std::size_t size = 0;
        for (; size < most && text[size] != 0; ++size) bytes[size] = text[size];
        bytes[size] = 0;
        return bytes;
    }
};

template <class Char = char>
constexpr const char* copy_to_heap(std::string_view text) {
    Char* const copy = new Char[text.size() + 1]();
    for (std::size_t i = 0; i < text.size(); ++i) copy[i] = text.data()[i];
    return copy;
}

inline constexpr message_view no_message;

// What a parser keeps of a message.
template <bool UsesHeap>
class kept_message {
public:
    CTLR_TRIVIAL constexpr kept_message() {}
    CTLR_TRIVIAL constexpr kept_message(message_view message) : view_(message) {
        if (message.brief != nullptr) *this = message;
    }
    CTLR_TRIVIAL constexpr kept_message(const kept_message& other) noexcept : kept_message(other.view_) {}
    ~kept_message() = default;

    CTLR_TRIVIAL constexpr kept_message& operator=(const kept_message& other) noexcept { return *this = other.view_; }
    CTLR_COLD constexpr kept_message& operator=(message_view message) noexcept {
        view_ = message;
        if (message.brief != nullptr) view_.text = view_.brief = room_.fill(message.brief);
        return *this;
    }

    CTLR_TRIVIAL constexpr void take(const kept_message& other) { *this = other; }
    CTLR_TRIVIAL constexpr void clear() {}
    CTLR_TRIVIAL constexpr const message_view& view() const { return view_; }

private:
    message_view view_ = no_message;
    message_room room_;
};

template <>
class kept_message<true> {
public:
    CTLR_TRIVIAL constexpr kept_message() = default;
    CTLR_TRIVIAL constexpr kept_message(message_view message)
        : view_(message.brief == nullptr ? message : copy(message.text)) {}
    CTLR_TRIVIAL constexpr kept_message(const kept_message& other) : kept_message(other.view_) {}
    CTLR_TRIVIAL constexpr kept_message(kept_message&& other) noexcept : view_(other.view_) {
        other.view_ = no_message;
    }
    CTLR_TRIVIAL constexpr ~kept_message() { release(); }

    CTLR_TRIVIAL constexpr kept_message& operator=(const kept_message& other) { return *this = other.view_; }
    CTLR_TRIVIAL constexpr kept_message& operator=(kept_message&& other) noexcept {
        const message_view taken = other.view_;
        other.view_ = no_message;
        own(taken);
        return *this;
    }
    CTLR_TRIVIAL constexpr kept_message& operator=(message_view message) {
        own(message.brief == nullptr ? message : copy(message.text));
        return *this;
    }

    // This one must be clear. Unlike an assignment it calls nothing, which matters at each place that fetches a token.
    CTLR_TRIVIAL constexpr void take(kept_message& other) {
        view_ = other.view_;
        other.view_ = no_message;
    }
    CTLR_TRIVIAL constexpr void clear() { own(no_message); }
    CTLR_TRIVIAL constexpr const message_view& view() const { return view_; }

private:
    CTLR_COLD static constexpr message_view copy(const char* text) {
        const char* const made = copy_to_heap(view_of(text, length_at(text)));
        return {made, made};
    }

    CTLR_COLD constexpr void own(message_view message) noexcept {
        release();
        view_ = message;
    }

    CTLR_TRIVIAL constexpr void release() {
        if (view_.brief != nullptr) [[unlikely]]
            delete[] view_.brief;
    }

    message_view view_ = no_message;
};

} // namespace ctlr::detail
