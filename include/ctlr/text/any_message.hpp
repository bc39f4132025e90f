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

// A record to add to a message; see message.hpp. It has no mark if there is none.
struct message_record {
    char mark = 0;
    std::size_t begin = 0, end = 0;
    std::string_view text = {};
};

// Writes the copy of a message, or without `out` measures it. It leaves out each note that does not fit.
struct message_packer {
    char* out;
    std::size_t room;
    std::size_t size = 0;

    CTLR_COLD constexpr std::size_t pack(std::string_view text, std::string_view ending, const char* records,
                                         const message_record& added) {
        put_string(text, ending);
        const bool adds_place = added.mark != 0 && added.mark != note_mark;
        if (adds_place) put_record(added);
        for (; *records != 0; records = next_string(records))
            if (*records == note_mark || !adds_place) put_string(view_of(records, length_at(records)), {});
        if (added.mark == note_mark) put_record(added);
        put(0);
        return size;
    }

private:
    constexpr void put(char c) {
        if (out != nullptr) out[size] = c;
        ++size;
    }
    constexpr void put_string(std::string_view first, std::string_view second) {
        if (size + first.size() + second.size() + 2 > room) return;
        for (const char c : first) put(c);
        for (const char c : second) put(c);
        put(0);
    }
    constexpr void put_number(std::size_t number) {
        if (number >= record_digit_mark) put_number(number >> record_digit_bits);
        put(static_cast<char>(number % record_digit_mark + record_digit_mark));
    }
    constexpr void put_record(const message_record& record) {
        char bytes[longest_record_head]{record.mark};
        message_packer head{bytes, longest_record_head, 1};
        for (const std::size_t number : {record.begin, record.end}) {
            head.put_number(number);
            head.put(',');
        }
        put_string(view_of(bytes, head.size), record.text);
    }
};

// The message of a `reject`, made from any string. It cannot know whether its grammar has a heap. So it always has a
// brief copy inside it, and puts only what does not fit there on the heap.
class any_message {
public:
    CTLR_TRIVIAL constexpr any_message() noexcept {}
    CTLR_TRIVIAL constexpr any_message(fixed_message fixed) noexcept : text_(fixed.text) {}

    template <std::size_t Size>
    constexpr any_message(const char (&text)[Size]) {
        if constexpr (Size - 1 > longest_inline_message) keeper_ = keep<false>;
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
            copy(before_nul(text));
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
    using keeper = void (*)(any_message&, const any_message*, const message_record* added);

    template <bool IsShort>
    static constexpr void keep(any_message& own, const any_message* other, const message_record* added) {
        if (other != nullptr)
            own.copy<IsShort>(view_of(other->text_, length_at(other->text_)), other->view().records(),
                              added != nullptr ? *added : message_record{});
        else if constexpr (!IsShort)
            if (own.text_ != own.room_.bytes) delete[] own.text_;
    }

    static constexpr std::string_view before_nul(std::string_view text) {
        // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): it is given the size
        return view_of(text.data(), length_at(text.data(), text.size()));
    }

    template <bool IsShort = false>
    CTLR_COLD constexpr void copy(std::string_view text, const char* records = "", const message_record& added = {}) {
        constexpr std::string_view ellipsis = "...";
        const bool is_cut = text.size() > longest_inline_message;
        std::size_t kept = is_cut ? longest_inline_message - ellipsis.size() : text.size();
        while (is_cut && kept > 0 && is_continuation(text.data()[kept])) --kept;

        room_.bytes[0] = 0; // which begins the life of the array
        std::string_view brief = text;
        brief.remove_suffix(text.size() - kept);
        const std::size_t brief_size =
            message_packer{room_.bytes, message_room::size}.pack(brief, is_cut ? ellipsis : "", records, added);
        text_ = room_.bytes;
        if constexpr (!IsShort) {
            const std::size_t size = message_packer{nullptr, ~std::size_t{0}}.pack(text, {}, records, added);
            if (is_cut || size != brief_size) {
                char* const whole = new char[size];
                message_packer{whole, size}.pack(text, {}, records, added);
                text_ = whole;
            }
        }
        keeper_ = keep<IsShort>;
        has_copy_ = true;
    }

public:
    // These come after the templates that they call, which clang could otherwise not evaluate.
    // Only a note can need the heap for a message that did not.
    constexpr any_message with_place(const message_record& place) const {
        any_message made;
        (has_copy_ || length_at(text_) > longest_inline_message ? keeper_ : keep<true>)(made, this, &place);
        return made;
    }
    constexpr any_message with_note(const message_record& note) const {
        any_message made;
        keep<false>(made, this, &note);
        return made;
    }

private:
    CTLR_TRIVIAL constexpr void adopt(const any_message& other) {
        text_ = other.text_;
        keeper_ = other.keeper_;
        if (other.has_copy_) [[unlikely]]
            keeper_(*this, &other, nullptr);
    }

    CTLR_TRIVIAL constexpr void release() {
        if (has_copy_) [[unlikely]] {
            keeper_(*this, nullptr, nullptr);
            has_copy_ = false;
        }
    }

    const char* text_ = "";
    keeper keeper_ = nullptr;
    bool has_copy_ = false; // under its sanitizer, g++ cannot compare `keeper_` with null in a constant expression
    message_room room_;
};

} // namespace ctlr::detail
