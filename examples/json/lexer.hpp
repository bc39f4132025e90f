#pragma once

#include <common/input.hpp>
#include <json/grammar.hpp>

namespace json {

class lexer {
public:
    using lexeme = ctlr::lexeme<grammar>;

    explicit lexer(std::string_view text) : text_(text), offset_(examples::start_of(text)) {}

    lexeme next() {
        while (eat(" \t\r\n")) {
        }
        begin_ = offset_;
        if (offset_ == text_.size()) return {ctlr::end{}, taken()};
        for (const auto& [spelling, kind] : literals)
            if (eat_all(spelling)) return {kind, taken()};
        if (eat("\"")) return string();
        if (peek() == '-' || (peek() >= '0' && peek() <= '9')) return number();
        return fail_here("unexpected character");
    }

private:
    template <class Token>
    static constexpr auto kind_of = ctlr::kind_of<grammar, Token>;
    static constexpr std::pair<std::string_view, ctlr::kind<grammar>> literals[] = {
        {",", kind_of<ctlr::lit<",">>},        {":", kind_of<ctlr::lit<":">>},
        {"{", kind_of<ctlr::lit<"{">>},        {"}", kind_of<ctlr::lit<"}">>},
        {"[", kind_of<ctlr::lit<"[">>},        {"]", kind_of<ctlr::lit<"]">>},
        {"null", kind_of<ctlr::lit<"null">>},  {"true", kind_of<ctlr::lit<"true">>},
        {"false", kind_of<ctlr::lit<"false">>}};

    int peek() const { return offset_ < text_.size() ? static_cast<unsigned char>(text_[offset_]) : -1; }
    bool eat(std::string_view choices) {
        const bool found = offset_ < text_.size() && choices.find(text_[offset_]) != std::string_view::npos;
        offset_ += found ? 1 : 0;
        return found;
    }
    bool eat_all(std::string_view word) {
        return text_.substr(offset_).starts_with(word) && (offset_ += word.size(), true);
    }
    bool eat_digits() {
        const std::size_t first = offset_;
        while (eat("0123456789")) {
        }
        return offset_ > first;
    }

    ctlr::span taken() const { return {begin_, offset_}; }
    lexeme fail_here(const char* message) const { return {ctlr::reject{message}, ctlr::span{offset_, offset_ + 1}}; }

    lexeme number() {
        eat("-");
        if (!(eat("0") || eat_digits()) || (eat(".") && !eat_digits()) || (eat("eE") && (eat("+-"), !eat_digits())))
            return fail_here("expected a digit");
        return {grammar::number{}, json::number{std::string(text_.substr(begin_, offset_ - begin_))}, taken()};
    }

    lexeme string() {
        std::string decoded;
        while (!eat("\"")) {
            if (peek() < 0) return {ctlr::reject{"this string is not closed"}, taken()};
            if (peek() < 0x20) return fail_here("a control character in a string must be escaped");
            const std::size_t first = offset_;
            const bool escaped = eat("\\");
            const int code = escaped ? escape() : utf8_character();
            if (code < 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
                return {ctlr::reject{escaped ? "invalid escape" : "invalid UTF-8"}, ctlr::span{first, offset_}};
            append_utf8(decoded, code);
        }
        return {grammar::string{}, std::move(decoded), taken()};
    }

    // These give a code point, or -1.

    int escape() {
        constexpr std::string_view letters = "\"\\/bfnrt", meanings = "\"\\/\b\f\n\r\t";
        if (eat(letters)) return meanings[letters.find(text_[offset_ - 1])];
        const int high = eat("u") ? four_digits() : -1;
        if (high < 0xd800 || high > 0xdbff) return high;
        const int low = eat_all("\\u") ? four_digits() : -1;
        return low >= 0xdc00 && low <= 0xdfff ? 0x10000 + (high - 0xd800) * 0x400 + (low - 0xdc00) : -1;
    }
    int four_digits() {
        int code = 0;
        for (int i = 0; i < 4; ++i) {
            const int c = peek();
            if (!eat("0123456789abcdefABCDEF")) return -1;
            code = code * 16 + (c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10);
        }
        return code;
    }
    int utf8_character() {
        const int lead = peek(), tail = tail_size_after(lead);
        int code = tail == 0 ? lead : lead & (0x3f >> tail);
        ++offset_;
        for (int i = 0; i < tail; ++i, ++offset_) {
            if (peek() < 0x80 || peek() > 0xbf) return -1;
            code = code * 64 + (peek() & 0x3f);
        }
        return lead < 0xf8 && tail_size_of(code) == tail ? code : -1;
    }

    static int tail_size_after(int lead) { return lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : lead >= 0xc0 ? 1 : 0; }
    static int tail_size_of(int code) { return code >= 0x10000 ? 3 : code >= 0x800 ? 2 : code >= 0x80 ? 1 : 0; }
    static void append_utf8(std::string& out, int code) {
        const int tail = tail_size_of(code);
        out += static_cast<char>(tail == 0 ? code : (0xff80 >> tail) | (code >> 6 * tail));
        for (int i = tail - 1; i >= 0; --i) out += static_cast<char>(0x80 | (code >> 6 * i & 0x3f));
    }

    std::string_view text_;
    std::size_t offset_, begin_ = 0;
};

} // namespace json
