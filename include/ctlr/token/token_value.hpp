#pragma once

// From a token's text to its lexeme. check/lexicon.hpp has made sure that one of these ways applies.

#include <ctlr/compile/lexing/lexicon.hpp>
#include <ctlr/text/utf8.hpp>
#include <ctlr/token/lexeme.hpp>
#include <ctlr/token/numbers/floating.hpp>

namespace ctlr::detail {

// From what the token's convert() has returned. A reference stays one until the value is made.
template <class G, class Token, class Result>
CTLR_INLINE constexpr lexeme<G> converted_lexeme(std::remove_cv_t<Result> converted, span where) {
    using held = typename Token::ctlr_value;
    using outcome = yield<Result, held>;
    if constexpr (outcome::is_reject) {
        return {converted, where};
    } else if constexpr (outcome::is_checked) {
        if (!converted) [[unlikely]]
            return {converted.ctlr_refusal(), where};
        if constexpr (std::is_void_v<held>)
            return {Token{}, where};
        else
            return {Token{}, static_cast<typename outcome::passed>(*converted), where};
    } else {
        return {Token{}, static_cast<typename outcome::passed>(converted), where};
    }
}

// The text is one character. A byte that is not valid UTF-8 is accepted only by a one-byte type.
template <class G, class Token>
CTLR_INLINE constexpr lexeme<G> character_lexeme(std::string_view text, span where) {
    using type = typename Token::ctlr_value;
    const character first = character_at(text, 0);
    if constexpr (sizeof(type) == 1) {
        if (text.size() == 1) [[likely]]
            return {Token{}, static_cast<type>(text[0]), where};
    } else {
        if (first.code == invalid_character) return {fixed_message{"the text is not valid UTF-8"}, where};
        if (first.size == text.size() && number_fits<type>(first.code))
            return {Token{}, static_cast<type>(first.code), where};
    }
    return {fixed_message{"the character does not fit in its type"}, where};
}

// Most grammars that have no signs or prefixes say so in one of these ways.
template <class Token>
concept matches_only_digits = !has_extend<Token> && (text_of<Token>() == "[0-9]+" || text_of<Token>() == "\\d+");

template <class G, class Token>
CTLR_INLINE constexpr lexeme<G> number_lexeme(std::string_view text, [[maybe_unused]] const char* readable_end,
                                              span where) {
    typename Token::ctlr_value value{};
    number_status status{};
    if constexpr (!std::is_integral_v<decltype(value)>)
        status = read_floating(text, value, readable_end);
    else if constexpr (has_base<Token>)
        status = read_any_integer<base_of<Token>>(text, value);
    else if constexpr (matches_only_digits<Token>)
        status = read_plain_integer(text, value);
    else
        status = read_integer(text, value);
    if (status != number_status::ok) [[unlikely]]
        return {fixed_message{status == number_status::malformed ? "malformed number" : misfit_message}, where};
    return {Token{}, value, where};
}

inline constexpr std::size_t longest_separated_number = 256; // in bytes, without its separators

template <class G, class Token>
constexpr lexeme<G> separated_number_lexeme(std::string_view text, const char* readable_end, span where) {
    if (text.find(digit_separator_of<Token>) == text.npos) return number_lexeme<G, Token>(text, readable_end, where);
    char digits[longest_separated_number];
    std::size_t count = 0;
    for (const char c : text) {
        if (c == digit_separator_of<Token>) continue;
        if (count == longest_separated_number) return {fixed_message{"the number is too long"}, where};
        digits[count++] = c;
    }
    return number_lexeme<G, Token>(view_of(digits, count), digits + count, where);
}

// Text that is about to be overwritten, so that a lexeme must not point into it.
struct passing_text {
    std::string_view text;
    constexpr operator std::string_view() const { return text; }
};

// In place of a lexer's view of the parser.
template <class G>
struct context_view {
    context_of<G>* given;

    constexpr context_of<G>* context(internal) const { return given; }
};

// Without a context, the token is for a tree or for a look ahead, and nobody needs its value.
template <class G, class Token>
constexpr lexeme<G> lexeme_in_context(std::string_view text, span where, context_of<G>* context) {
    using result = converted_by<Token>;
    using type = typename Token::ctlr_value;
    if (context == nullptr) {
        if constexpr (std::is_default_constructible_v<type>) return {Token{}, type(), where};
    } else if constexpr (std::is_void_v<result>) {
        Token::convert(*context, text);
    } else {
        return converted_lexeme<G, Token, result>(Token::convert(*context, text), where);
    }
    return {internal{}, where, symbol_number<G, Token>};
}

// Memory is readable up to `readable_end`, which may lie past the token. The view is of the parser, as a lexer has it.
template <class G, class Token, bool TextLasts = true>
CTLR_INLINE constexpr lexeme<G> make_lexeme([[maybe_unused]] std::string_view text,
                                            [[maybe_unused]] const char* readable_end, span where,
                                            [[maybe_unused]] const auto& view) {
    using type = typename Token::ctlr_value;
    if constexpr (converts_with_context<Token>) {
        return lexeme_in_context<G, Token>(text, where, view.context(internal{}));
    } else if constexpr (has_convert<Token>) {
        using result = decltype(Token::convert(text));
        if constexpr (std::is_void_v<result>) {
            Token::convert(text);
            return {Token{}, where};
        } else {
            return converted_lexeme<G, Token, result>(Token::convert(text), where);
        }
    } else if constexpr (keeps_typing<G, Token>) {
        return {Token{}, either<TextLasts, std::string_view, passing_text>{text}, where};
    } else if constexpr (std::is_void_v<type>) {
        return {Token{}, where};
    } else if constexpr (character_type<type>) {
        return character_lexeme<G, Token>(text, where);
    } else if constexpr (std::is_arithmetic_v<type> && has_digit_separator<Token>) {
        return separated_number_lexeme<G, Token>(text, readable_end, where);
    } else if constexpr (std::is_arithmetic_v<type>) {
        return number_lexeme<G, Token>(text, readable_end, where);
    } else {
        return {Token{}, type(text), where};
    }
}

} // namespace ctlr::detail
