#pragma once

#include <ctlr/compile/names.hpp>
#include <ctlr/text/constexpr_string.hpp>
#include <ctlr/text/utf8.hpp>

#include <string>

namespace ctlr {
namespace detail {

constexpr auto as_hexadecimal_escape(char byte) {
    constexpr unsigned base = 16;
    const auto code = static_cast<unsigned char>(byte);
    const char text[] = {'\\', 'x', hexadecimal_digits[code / base], hexadecimal_digits[code % base], 0};
    return fixed_string(text);
}

// Any escape matches, so that a wrong one is one error, and the string still ends where it seems to.
template <fixed_string Quote, fixed_string Escaped = as_hexadecimal_escape(Quote.text[0])>
inline constexpr auto string_pattern = Escaped + "([^" + Escaped + R"(\\\r\n]|\\[^\r\n])*)" + Escaped;

// Reads the escapes of JSON, and those of the quotes.
class string_decoder {
public:
    constexpr explicit string_decoder(std::string_view literal) : text_(literal.substr(0, literal.size() - 1)) {}

    CTLR_STRING_CONSTEXPR checked<std::string> decode() {
        std::string out;
        for (std::size_t escape = 0; (escape = text_.find('\\', at_)) != std::string_view::npos;) {
            out.append(text_.substr(at_, escape - at_));
            at_ = escape;
            const int code = take_escape();
            if (code == invalid_character) return reject{"this escape is not valid"}.within({escape, at_});
            if (!is_character(code)) return reject{"this is half of a surrogate pair"}.within({escape, at_});
            append_character(out, code);
        }
        out.append(text_.substr(at_));
        return out;
    }

private:
    static constexpr int first_low_surrogate = 0xdc00;
    static constexpr int surrogate_bits = 10;

    constexpr int take_escape() {
        constexpr std::string_view letters = "bfnrt\\/\"'";
        constexpr std::string_view meanings = "\b\f\n\r\t\\/\"'";
        const char letter = text_[at_ + 1];
        at_ += 1 + character_at(text_, at_ + 1).size;
        if (letter == 'u') return take_code_point();
        if (letter == text_[0]) return letter;
        const std::size_t known = letters.find(letter);
        return known == std::string_view::npos ? invalid_character : meanings[known];
    }

    constexpr int take_code_point() {
        const int high = take_code_unit();
        if (high < first_surrogate || high >= first_low_surrogate || !text_.substr(at_).starts_with("\\u")) return high;
        const std::size_t after_high = std::exchange(at_, at_ + 2);
        const int low = take_code_unit();
        if (low >= first_low_surrogate && low <= last_surrogate)
            return last_code_point_in_three_bytes + 1 + ((high - first_surrogate) << surrogate_bits) +
                   (low - first_low_surrogate);
        at_ = after_high;
        return high;
    }

    constexpr int take_code_unit() {
        constexpr int digits = 4;
        constexpr unsigned base = 16;
        unsigned unit = 0;
        for (int i = 0; i < digits; ++i) {
            if (at_ == text_.size() || digit_value(text_[at_]) >= base) return invalid_character;
            unit = unit * base + digit_value(text_[at_++]);
        }
        return static_cast<int>(unit);
    }

    static CTLR_STRING_CONSTEXPR void append_character(std::string& out, int code) {
        if (code <= last_ascii) return out.push_back(static_cast<char>(code));
        int left = continuations_of(code);
        out.push_back(static_cast<char>(lead_mark(left) | code >> (left * continuation_bits)));
        while (left-- > 0)
            out.push_back(
                static_cast<char>(continuation_mark | (code >> (left * continuation_bits)) % continuation_values));
    }

    std::string_view text_; // without the closing quote
    std::size_t at_ = 1;
};

} // namespace detail

// A string on one line. Its value is what stands between the quotes, with the escapes decoded.
template <fixed_string Quote>
struct quoted_string : token<std::string, detail::string_pattern<Quote>> {
    static_assert(Quote.size == 1 && Quote.text[0] != '\\' && !detail::is_ascii_letter(Quote.text[0]),
                  "ctlr: the quote of a quoted_string is one sign of ASCII, and no backslash");

    static constexpr auto name = "string";
    static CTLR_STRING_CONSTEXPR checked<std::string> convert(std::string_view text) {
        return detail::string_decoder(text).decode();
    }
};

namespace detail {

template <fixed_string Quote>
struct named<quoted_string<Quote>> {
    static constexpr void write(prose& out) { write_with_text(out, "quoted_string", Quote.text); }
};

} // namespace detail
} // namespace ctlr
