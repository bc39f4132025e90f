#pragma once

#include <ctlr/text/message.hpp>
#include <ctlr/text/utf8.hpp>

#include <cstdint>
#include <type_traits>

namespace ctlr::detail {

// The type of a constant array does not tell a literal from a local variable or a member. But a literal fills its
// array, and lies far from the call stack. In a constant expression the compiler itself refuses what has not lasted.
template <std::size_t Size>
constexpr bool is_literal(const char (&text)[Size]) {
    if (__builtin_is_constant_evaluated()) return true;
    constexpr std::uintptr_t reach_of_stack = std::uintptr_t{16} << 20;
    const char on_stack = 0;
    const auto distance = reinterpret_cast<std::uintptr_t>(text) - reinterpret_cast<std::uintptr_t>(&on_stack);
    const bool is_full = text[Size - 1] == 0 && (Size == 1 || text[Size > 1 ? Size - 2 : 0] != 0);
    return is_full && distance + reach_of_stack > 2 * reach_of_stack;
}

// The message of a `reject`, made from any string. It cannot know whether its grammar has a heap. So it always has a
// brief copy inside it, and puts only what does not fit there on the heap.
class any_message {
public:
    CTLR_TRIVIAL constexpr any_message() noexcept {}
    CTLR_TRIVIAL constexpr any_message(fixed_message fixed) noexcept : text_(fixed.text) {}

    template <std::size_t Size>
    constexpr any_message(const char (&text)[Size]) {
        if (is_literal(text))
            text_ = text;
        else
            copy<Size - 1 <= longest_inline_message>(view_of(text, length_at(text, Size)));
    }
    template <std::size_t Size>
    constexpr any_message(char (&text)[Size]) {
        copy<Size - 1 <= longest_inline_message>(view_of(text, length_at(text, Size)));
    }
    template <class Text>
        requires(!std::is_array_v<Text>) && (std::is_convertible_v<const Text&, const char*> ||
                                             std::is_convertible_v<const Text&, std::string_view>)
    constexpr any_message(const Text& text) {
        if constexpr (std::is_convertible_v<const Text&, const char*>) {
            const char* const first = text;
            copy(view_of(first, length_at(first)));
        } else {
            copy(text);
        }
    }

    CTLR_TRIVIAL constexpr any_message(const any_message& other) { adopt(other); }
    CTLR_TRIVIAL constexpr ~any_message() { release(); }

    CTLR_TRIVIAL constexpr any_message& operator=(const any_message& other) {
        if (this == &other) return *this;
        release();
        adopt(other);
        return *this;
    }

    CTLR_TRIVIAL constexpr operator const char*() const { return text_; }
    CTLR_TRIVIAL constexpr message_view view() const { return {text_, has_copy_ ? room_.bytes : nullptr}; }

private:
    // It copies the second message into the first, or without one releases the first. Code reaches the allocator only
    // through this pointer, so a program that has no long message does not link it.
    using keeper = void (*)(any_message&, const any_message*);

    template <bool IsShort>
    static constexpr void keep(any_message& own, const any_message* other) {
        if (other != nullptr)
            own.copy<IsShort>(view_of(other->text_, length_at(other->text_)));
        else if constexpr (!IsShort)
            if (own.text_ != own.room_.bytes) delete[] own.text_;
    }

    template <bool IsShort = false>
    CTLR_COLD constexpr void copy(std::string_view text) {
        constexpr std::size_t ellipsis_size = 3;
        const bool is_cut = text.size() > longest_inline_message;
        std::size_t kept = is_cut ? longest_inline_message - ellipsis_size : text.size();
        while (is_cut && kept > 0 && is_continuation(text.data()[kept])) --kept;
        const char* whole = room_.fill(text.data(), kept); // NOLINT(bugprone-suspicious-stringview-data-usage)
        if (is_cut) {
            for (std::size_t i = 0; i <= ellipsis_size; ++i) room_.bytes[kept + i] = i < ellipsis_size ? '.' : '\0';
            if constexpr (!IsShort) whole = copy_to_heap(text);
        }
        text_ = whole;
        keeper_ = keep<IsShort>;
        has_copy_ = true;
    }

    CTLR_TRIVIAL constexpr void adopt(const any_message& other) {
        text_ = other.text_;
        if (other.has_copy_) [[unlikely]]
            other.keeper_(*this, &other);
    }

    CTLR_TRIVIAL constexpr void release() {
        if (has_copy_) [[unlikely]] {
            keeper_(*this, nullptr);
            has_copy_ = false;
        }
    }

    const char* text_ = "";
    keeper keeper_ = nullptr;
    bool has_copy_ = false; // under its sanitizer, g++ cannot compare `keeper_` with null in a constant expression
    message_room room_;
};

} // namespace ctlr::detail
