#pragma once

#include <ctlr/declare/outcomes.hpp>
#include <ctlr/declare/rules.hpp>
#include <ctlr/declare/word_values.hpp>
#include <ctlr/text/utf8.hpp>
#include <ctlr/types/views.hpp>

#include <cstdint>
#include <string_view>

namespace ctlr {
namespace detail {

// Ends a rule in which a keyword stands for the token.
template <class Token>
struct stands_for : marker {};

// How a caseless keyword was typed. Its lexeme holds this in place of a value, and only or_keyword reads it. The text
// itself may be gone by then, unless the token's value would be a view of it too.
template <std::size_t Capacity>
struct typing {
    const char* text;   // or null
    std::uint16_t size; // 0 if a user's lexer did not give the keyword's text
    char copy[Capacity];

    static constexpr typing of(std::string_view typed, bool lasts) {
        typing found{lasts ? typed.data() : nullptr, 0, {}};
        if (typed.size() > Capacity) return found;
        for (const char byte : typed) found.copy[found.size++] = byte;
        return found;
    }
};

template <class T>
inline constexpr bool is_typing = false;
template <std::size_t Capacity>
inline constexpr bool is_typing<typing<Capacity>> = true;

inline constexpr int longest_caseless_name = 64;

// Another case of a letter may be longer: by two bytes for k, and by one for s or beyond ASCII. The room is rounded up,
// so that the keywords of a grammar share a type or two.
constexpr std::size_t room_for_typing(std::string_view keyword) {
    constexpr std::size_t least = 22; // which makes a typing as large as a std::string
    constexpr std::size_t step = 32;
    std::size_t size = keyword.size();
    for (const char byte : keyword) {
        const int lowered = static_cast<unsigned char>(byte) | small_letter_bit;
        if (lowered == 'k') size += 2;
        if (lowered == 's' || (lowered > last_ascii && !is_continuation(byte))) ++size;
    }
    return least + (size + step - least - 1) / step * step;
}

template <class Keyword>
using typing_of = typing<room_for_typing(text_of<Keyword>())>;

// The keyword, in a rule that reads its typing.
template <class Keyword>
struct typed_keyword {
    using ctlr_typed = Keyword;
    using ctlr_value = typing_of<Keyword>;
    using ctlr_items = mp_list<Keyword>;
    static constexpr role ctlr_role = role::wrapper;
};

template <class Token>
constexpr decltype(auto) value_for_text(std::string_view text, [[maybe_unused]] auto&... context) {
    if constexpr (has_convert<Token>)
        return Token::convert(context..., text);
    else if constexpr (character_type<value_of<Token>>)
        return static_cast<value_of<Token>>(text[0]);
    else
        return value_of<Token>(text);
}

template <class T>
concept may_be_view =
    holds_view<T> || (std::is_trivially_destructible_v<T> && !std::is_arithmetic_v<T> && !std::is_enum_v<T>);

// Makes the value at once from what a conversion gave, which may refer to a copy of the text.
template <class T, class Result>
constexpr checked<T> owning(Result&& result) {
    return static_cast<Result&&>(result);
}
template <class T, class Content>
constexpr checked<T> owning(checked<Content>&& result) {
    if (!result) return result.ctlr_refusal();
    return std::move(*result);
}

template <class Token>
constexpr decltype(auto) value_for_typing(const auto& typed, std::string_view declared, auto&... context) {
    using value = value_of<Token>;
    if constexpr (may_be_view<value>) {
        const bool has_text = typed.text != nullptr && typed.size > 0;
        return detail::value_for_text<Token>(has_text ? view_of(typed.text, typed.size) : declared, context...);
    } else {
        const std::string_view text = typed.size > 0 ? view_of(typed.copy, typed.size) : declared;
        if constexpr (same<decltype(detail::value_for_text<Token>(declared, context...)), value>)
            return detail::value_for_text<Token>(text, context...);
        else
            return detail::owning<value>(detail::value_for_text<Token>(text, context...));
    }
}

template <class Token, class Keyword>
struct read_literal {
    constexpr decltype(auto) operator()() const { return detail::value_for_text<Token>(text_of<Keyword>()); }
};
template <class Token, class Keyword>
struct read_as_typed {
    constexpr decltype(auto) operator()(const typing_of<Keyword>& typed) const {
        return detail::value_for_typing<Token>(typed, text_of<Keyword>());
    }
};

template <converts_with_context Token, class Keyword>
struct read_literal<Token, Keyword> {
    constexpr decltype(auto) operator()(auto& context) const {
        return detail::value_for_text<Token>(text_of<Keyword>(), context);
    }
};
template <converts_with_context Token, class Keyword>
struct read_as_typed<Token, Keyword> {
    constexpr decltype(auto) operator()(auto& context, const typing_of<Keyword>& typed) const {
        return detail::value_for_typing<Token>(typed, text_of<Keyword>(), context);
    }
};

template <class Token, class Keyword>
constexpr auto rule_for_keyword() {
    if constexpr (std::is_void_v<value_of<Token>>)
        return rule<Keyword, stands_for<Token>>;
    else if constexpr (Keyword::ctlr_form == spelling::caseless)
        return rule<typed_keyword<Keyword>, stands_for<Token>>(read_as_typed<Token, Keyword>{});
    else
        return rule<Keyword, stands_for<Token>>(read_literal<Token, Keyword>{});
}

template <class S>
concept is_keyword = role_of<S> == role::terminal && S::ctlr_form != spelling::pattern && S::ctlr_text.size > 0 &&
                     (S::ctlr_form == spelling::literal || S::ctlr_text.size <= longest_caseless_name);

template <class Token>
concept converts_to_value =
    std::is_convertible_v<converted_by<Token>, checked<value_of<Token>>> ||
    std::is_convertible_v<decltype(std::move(*std::declval<converted_by<Token>>())), value_of<Token>>;

template <class Token, class... Keywords>
concept reads_keywords =
    std::is_void_v<value_of<Token>> || converts_to_value<Token> ||
    (!has_convert<Token> && (std::is_constructible_v<value_of<Token>, std::string_view> ||
                             (character_type<value_of<Token>> && !any_of<(Keywords::ctlr_text.size != 1)...>)));

} // namespace detail

// or_keyword -> Token | one of the Keywords, with the value that the token would have for that text
template <class Token, class... Keywords>
struct or_keyword : detail::word_of<std::type_identity_t, Token> {
    using ctlr_tokens = detail::mp_list<Token, Keywords...>;
    static constexpr auto rules() {
        using detail::misused;
        if constexpr (detail::role_of<Token> != detail::role::terminal || detail::same<Token, error>)
            return rule<misused<or_keyword, "it takes a token first">>;
        else if constexpr (detail::any_of<!detail::is_keyword<Keywords>...>)
            return rule<misused<or_keyword, "each keyword must be a lit, or a caseless of at most 64 bytes">>;
        else if constexpr (!detail::reads_keywords<Token, Keywords...>)
            return rule<misused<or_keyword, "its token needs a static convert(std::string_view) to make the value">>;
        else
            return one_of(rule<Token>, detail::rule_for_keyword<Token, Keywords>()...);
    }
};

} // namespace ctlr
