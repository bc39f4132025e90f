#pragma once

// The text of an error for people. Each of its parts is cut to a bound, so it needs neither the heap nor <string>.

#include <ctlr/support/attributes.hpp>
#include <ctlr/text/display.hpp>
#include <ctlr/text/view.hpp>

#include <string_view>

namespace ctlr::detail {

class rendering {
public:
    constexpr const char* c_str() const { return text_; }
    constexpr const char* data() const { return text_; }
    constexpr std::size_t size() const { return size_; }
    constexpr operator std::string_view() const { return view_of(text_, size_); }

    template <class String>
        requires requires(const String& string) {
            string.get_allocator();
            string.c_str();
        }
    operator String() const {
        return String(text_, size_);
    }

    friend constexpr bool operator==(const rendering& a, std::string_view b) { return std::string_view(a) == b; }
    template <class Stream>
    friend Stream& operator<<(Stream& out, const rendering& shown) {
        out << std::string_view(shown);
        return out;
    }

private:
    friend class error_writer;
    static constexpr std::size_t capacity = 2047;

    char text_[capacity + 1]{};
    std::size_t size_ = 0;
};

class error_writer {
public:
    rendering out;

    CTLR_COLD constexpr void put(std::string_view piece) {
        for (const char c : piece) put(c);
    }
    constexpr void put(char c) {
        if (out.size_ < rendering::capacity) out.text_[out.size_++] = c;
    }
    CTLR_COLD constexpr void put_number(std::size_t number) {
        if (number >= 10) put_number(number / 10);
        put(static_cast<char>('0' + number % 10));
    }

    // Writes up to about `limit` bytes of text that nobody has vetted.
    CTLR_COLD constexpr void put_safely(std::string_view text, std::size_t limit) {
        const std::size_t start = out.size_;
        std::size_t i = 0;
        for (; i < text.size() && out.size_ - start < limit; i += character_at(text, i).size) put_character(text, i);
        if (i < text.size()) put("...");
    }

    // As it is, or else each of its bytes as in \x1b.
    CTLR_COLD constexpr void put_character(std::string_view text, std::size_t offset) {
        const character next = character_at(text, offset);
        for (const char byte : text.substr(offset, next.size)) {
            if (is_escaped(next.code))
                put_escaped(static_cast<unsigned char>(byte));
            else
                put(byte);
        }
    }

    // How many columns of the screen put_character takes for this character.
    static constexpr int width_of(character c) {
        return is_escaped(c.code) ? escape_width * static_cast<int>(c.size) : cells_taken(c.code);
    }

private:
    static constexpr int escape_width = 4;

    static constexpr bool is_escaped(int code) { return code != '\t' && disturbs_layout(code); }

    constexpr void put_escaped(unsigned char byte) {
        constexpr const char* digits = "0123456789abcdef";
        put("\\x");
        put(digits[byte / 16]);
        put(digits[byte % 16]);
    }
};

} // namespace ctlr::detail
