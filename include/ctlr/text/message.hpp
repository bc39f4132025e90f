#pragma once

// The message of an error, on its way from a `reject` to the result. It is a copy unless its text is known to last.
//
// A copy is a row of C strings, which an empty one ends. The first is the text. Those after it are records: perhaps a
// place, and then notes. A record has its mark, the two numbers of a span, and for a note its text.

#include <ctlr/support/attributes.hpp>
#include <ctlr/text/view.hpp>

namespace ctlr::detail {

// In bytes. Without the heap, a longer message is cut to this.
inline constexpr std::size_t longest_inline_message = 127;

inline constexpr char place_mark = '@';
inline constexpr char relative_mark = '+'; // a place that counts from where the error would begin
inline constexpr char note_mark = '#';

// A number is its digits, highest first and each with the mark, and then a comma.
inline constexpr int record_digit_bits = 7;
inline constexpr unsigned record_digit_mark = 1U << record_digit_bits;
inline constexpr std::size_t longest_record_head = 1 + 2 * (sizeof(std::size_t) * 8 / record_digit_bits + 2);

CTLR_TRIVIAL constexpr std::size_t take_record_number(const char*& next) {
    std::size_t number = 0;
    for (unsigned byte; (byte = static_cast<unsigned char>(*next++)) >= record_digit_mark;)
        number = (number << record_digit_bits) + byte - record_digit_mark;
    return number;
}

CTLR_TRIVIAL constexpr const char* next_string(const char* text) {
    while (*text++ != 0) {
    }
    return text;
}

// Of the whole row.
CTLR_TRIVIAL constexpr std::size_t size_of_copy(const char* text) {
    std::size_t last = 1;
    while (text[last - 1] != 0 || text[last] != 0) ++last;
    return last + 1;
}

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

    CTLR_TRIVIAL constexpr const char* records() const { return brief == nullptr ? "" : next_string(text); }
};

// Room for a brief copy. It is left unwritten until then.
union message_room {
    static constexpr std::size_t size = longest_inline_message + 1 + longest_record_head + 2; // a place always fits

    char nothing;
    char bytes[size];

    // If this were always constant, g++ would clear all of the union.
    CTLR_TRIVIAL constexpr message_room() {
        if (__builtin_is_constant_evaluated()) nothing = 0;
    }

    // Returns the copy.
    CTLR_TRIVIAL constexpr const char* fill(const char* brief) {
        bytes[0] = brief[0];
        for (std::size_t i = 1; (bytes[i] = brief[i]) != 0 || brief[i - 1] != 0;) ++i;
        return bytes;
    }
};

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
    CTLR_TRIVIAL constexpr kept_message& operator=(message_view message) noexcept {
        keep(message.text, message.brief);
        return *this;
    }

    CTLR_TRIVIAL constexpr void take(const kept_message& other) { *this = other; }
    CTLR_TRIVIAL constexpr void clear() {}
    CTLR_TRIVIAL constexpr const message_view& view() const { return view_; }

private:
    CTLR_COLD constexpr void keep(const char* text, const char* brief) {
        view_ = {text, brief};
        if (brief != nullptr) view_.text = view_.brief = room_.fill(brief);
    }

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
        std::size_t size = size_of_copy(text);
        char* const made = new char[size];
        while (size-- > 0) made[size] = text[size];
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
