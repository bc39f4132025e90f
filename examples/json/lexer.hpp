#pragma once

// A lexer written by hand. All that the parser asks of it is `next`.

#include <common/input.hpp>
#include <json/characters.hpp>
#include <json/cursor.hpp>
#include <json/grammar.hpp>

namespace json {

class lexer {
public:
    using lexeme = ctlr::lexeme<grammar>;

    explicit lexer(std::string_view text) : in_(text, examples::start_of(text)) {}

    lexeme next() {
        in_.take_run_of(blanks);
        begin_ = in_.offset();
        if (in_.at_end()) return {ctlr::end{}, taken()};
        for (const literal& each : literals)
            if (in_.take(each.spelling)) return {each.kind, taken()};
        if (in_.take("\"")) return string();
        if (in_.peek() == '-' || is_digit(in_.peek())) return number();
        return fail_here("unexpected character");
    }

private:
    struct literal {
        std::string_view spelling;
        ctlr::kind<grammar> kind;
    };

    template <class Token>
    static constexpr auto kind_of = ctlr::kind_of<grammar, Token>;

    static constexpr literal literals[] = {
        {",", kind_of<ctlr::lit<",">>},         //
        {":", kind_of<ctlr::lit<":">>},         //
        {"{", kind_of<ctlr::lit<"{">>},         //
        {"}", kind_of<ctlr::lit<"}">>},         //
        {"[", kind_of<ctlr::lit<"[">>},         //
        {"]", kind_of<ctlr::lit<"]">>},         //
        {"null", kind_of<ctlr::lit<"null">>},   //
        {"true", kind_of<ctlr::lit<"true">>},   //
        {"false", kind_of<ctlr::lit<"false">>}, //
    };
    static constexpr std::string_view blanks = " \t\r\n";

    static bool is_digit(unsigned char c) { return c >= '0' && c <= '9'; }

    lexeme number() {
        const bool well_formed = take_integer() && take_optional_fraction() && take_optional_exponent();
        if (!well_formed) return fail_here("expected a digit");
        return {grammar::number{}, json::number{std::string(in_.since(begin_))}, taken()};
    }

    bool take_integer() {
        in_.take("-");
        return in_.take("0") || take_digits();
    }

    bool take_optional_fraction() {
        if (!in_.take(".")) return true;
        return take_digits();
    }

    bool take_optional_exponent() {
        if (!in_.take_one_of("eE")) return true;
        in_.take_one_of("+-");
        return take_digits();
    }

    bool take_digits() { return in_.take_run_of("0123456789"); }

    // Starts after the opening quote.
    lexeme string() {
        std::string decoded;
        while (!in_.take("\"")) {
            if (in_.at_end()) return {ctlr::reject{"this string is not closed"}, taken()};
            if (in_.peek() < ' ') return fail_here("a control character in a string must be escaped");

            const std::size_t first = in_.offset();
            const bool escaped = in_.take("\\");
            const std::optional<code_point> code = escaped ? read_escape(in_) : read_utf8(in_);
            if (!code || !is_character(*code))
                return {ctlr::reject{escaped ? "invalid escape" : "invalid UTF-8"}, ctlr::span{first, in_.offset()}};
            utf8::append(decoded, *code);
        }
        return {grammar::string{}, std::move(decoded), taken()};
    }

    ctlr::span taken() const { return {begin_, in_.offset()}; }

    lexeme fail_here(const char* message) const {
        return {ctlr::reject{message}, ctlr::span{in_.offset(), in_.offset() + 1}};
    }

    cursor in_;
    std::size_t begin_ = 0; // of the token at hand
};

} // namespace json
