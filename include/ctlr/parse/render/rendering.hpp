#pragma once

// The text of an error for people. Each of its parts is cut to a bound, so it needs neither the heap nor <string>.

#include <ctlr/support/attributes.hpp>
#include <ctlr/text/display.hpp>
#include <ctlr/text/view.hpp>

#include <string_view>
#include <utility>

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

// In bytes.
inline constexpr std::size_t longest_part = 400; // a file's name, a message, or a list of tokens
inline constexpr std::size_t longest_token_name = 60;

enum class ink { plain, bold, red, magenta, cyan };

class error_writer {
public:
    rendering out;
    ink accent = ink::red; // of the severity

    constexpr explicit error_writer(bool uses_colour) : uses_colour_(uses_colour) {}

    constexpr std::size_t room() const { return rendering::capacity - out.size_; }

    // What it has written, which the next character overwrites.
    constexpr std::string_view take() { return view_of(out.text_, std::exchange(out.size_, 0)); }

    constexpr void cut_to(std::size_t size) {
        while (out.size_ > size) out.text_[--out.size_] = 0;
    }

    CTLR_COLD constexpr void put(std::string_view piece) {
        for (const char c : piece) put(c);
    }
    constexpr void put(char c) {
        if (room() > 0) out.text_[out.size_++] = c;
    }
    constexpr void put_repeated(char c, int count) {
        for (; count > 0; --count) put(c);
    }
    CTLR_COLD constexpr void put_number(std::size_t number) {
        if (number >= 10) put_number(number / 10);
        put(static_cast<char>('0' + number % 10));
    }

    CTLR_COLD constexpr void use(ink wanted) {
        if (!uses_colour_) return;
        constexpr const char* sequences[] = {"\x1b[0m", "\x1b[1m", "\x1b[1;31m", "\x1b[1;35m", "\x1b[1;36m"};
        put(sequences[static_cast<int>(wanted)]);
    }

    // Writes up to about `limit` bytes of text that nobody has vetted.
    CTLR_COLD constexpr void put_safely(std::string_view text, std::size_t limit) {
        const std::size_t start = out.size_;
        std::size_t i = 0;
        for (; i < text.size() && out.size_ - start < limit; i += character_at(text, i).size) put_character(text, i);
        if (i < text.size()) put("...");
    }

    // As it is if it can be seen, and else as \x1b or <U+00A0>.
    CTLR_COLD constexpr void put_character(std::string_view text, std::size_t offset) {
        const character next = character_at(text, offset);
        if (!is_escaped(next.code)) {
            put(text.substr(offset, next.size));
        } else if (next.size == 1) {
            put("\\x");
            put_hexadecimal(static_cast<unsigned char>(text[offset]), digits_of_a_byte, "0123456789abcdef");
        } else {
            put('<');
            put_code_point(next.code);
            put('>');
        }
    }

    constexpr void put_code_point(int code) {
        put("U+");
        put_hexadecimal(code, digits_of(code), hexadecimal_digits);
    }

    // How many columns of the screen put_character takes for this character.
    CTLR_COLD static constexpr int width_of(character c) {
        constexpr int around_a_byte = sizeof("\\x") - 1;
        constexpr int around_a_code_point = sizeof("<U+>") - 1;
        if (!is_escaped(c.code)) return cells_taken(c.code);
        return c.size == 1 ? around_a_byte + digits_of_a_byte : around_a_code_point + digits_of(c.code);
    }

private:
    static constexpr int digit_bits = 4;
    static constexpr int digits_of_a_byte = 2;

    static constexpr bool is_escaped(int code) { return code != '\t' && is_invisible(code); }

    static constexpr int digits_of(int code) {
        int count = 4; // Unicode writes no fewer
        while (code >> count * digit_bits != 0) ++count;
        return count;
    }

    CTLR_COLD constexpr void put_hexadecimal(int number, int count, const char* digits) {
        while (count-- > 0) put(digits[(number >> count * digit_bits) % (1 << digit_bits)]);
    }

    bool uses_colour_;
};

} // namespace ctlr::detail

// To include <format> would double the time that a small grammar takes to build.
#if __has_include(<format>) && defined(__GLIBCXX__)
namespace std _GLIBCXX_VISIBILITY(default) { // NOLINT(cert-dcl58-cpp)
template <class, class>
struct formatter;
}
#elif __has_include(<format>) && defined(_LIBCPP_VERSION)
_LIBCPP_BEGIN_NAMESPACE_STD
template <class, class>
struct formatter;
_LIBCPP_END_NAMESPACE_STD
#elif __has_include(<format>)
#include <format>
#endif

#if __has_include(<format>)
template <class Char>
struct std::formatter<ctlr::detail::rendering, Char> : std::formatter<std::basic_string_view<Char>, Char> {};
#endif
