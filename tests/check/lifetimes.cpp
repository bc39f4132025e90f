#include <ctlr/ctlr.hpp>

#include <array>
#include <functional>
#include <span>
#include <string>
#include <variant>

#ifndef FAULT
#define FAULT (-1)
#endif

using view = std::string_view;

struct setting {
    view key;
    int value;
};
struct nested_setting {
    int line;
    struct {
        std::optional<view> key;
    } inner;
};
struct bound_setting {
    const std::string& key;
    int value;
};
struct quoted {
    std::string decoded;
    view raw;
};

struct word : ctlr::token<std::string, "[a-z]+"> {};
struct number : ctlr::token<int, "[0-9]+"> {};

template <class T, class... Symbols>
struct made : ctlr::nonterminal<T> {
    static constexpr auto rules() { return ctlr::rule<Symbols...>; }
};
template <class T, auto Action>
struct given : ctlr::nonterminal<T> {
    static constexpr auto rules() { return ctlr::rule<word>(Action); }
};

inline std::string twice(const std::string& text) { return text + text; }

struct language : ctlr::grammar {
#if FAULT == PASSED_VIEW
    // says: a rule's value would refer to a temporary that is then destroyed
    // says: value -> word
    // says: let the value of value own its content
    struct value : made<view, word> {};
#elif FAULT == SPAN_OF_LIST
    // says: would refer to a temporary
    struct value : made<std::span<const int>, list1<number, lit<",">>> {};
#elif FAULT == SPAN_OF_ARRAY
    // says: would refer to a temporary
    struct value : made<std::span<const int>, made<std::array<int, 1>, number>> {};
#elif FAULT == VIEW_IN_MEMBER
    // says: makes: setting
    struct value : made<setting, word, number> {};
#elif FAULT == VIEW_IN_INNER_MEMBER
    // says: makes: nested_setting
    struct value : made<nested_setting, number, opt<word>> {};
#elif FAULT == REFERENCE_MEMBER
    // says: makes: bound_setting
    struct value : made<bound_setting, word, number> {};
#elif FAULT == VIEW_IN_PAIR
    // says: would refer to a temporary
    struct value : made<std::pair<int, view>, number, word> {};
#elif FAULT == PAIR_TO_PAIR
    // says: would refer to a temporary
    struct value : made<std::optional<std::pair<int, view>>, made<std::pair<int, std::string>, number, word>> {};
#elif FAULT == VIEW_IN_VARIANT
    // says: would refer to a temporary
    struct value : made<std::variant<int, view>, word> {};
#elif FAULT == VIEW_IN_VECTOR
    // says: would refer to a temporary
    struct value : made<std::vector<view>, word> {};
#elif FAULT == RESULT_DIES
    // says: would refer to a temporary
    // says: gives:
    struct value : given<std::optional<view>, twice> {};
#elif FAULT == RESULT_IS_THE_ARGUMENT
    // says: would refer to a temporary
    struct value : given<view, std::identity{}> {};
#elif FAULT == CHECKED_RESULT_DIES
    // says: would refer to a temporary
    static ctlr::checked<std::string> keep(const std::string& text) { return text; }
    struct value : given<view, keep> {};
#elif FAULT == CHECKED_VIEW
    // says: this checked value would refer to a temporary
    static ctlr::checked<view> keep(const std::string& text) { return text + text; }
    struct value : given<view, keep> {};
#elif FAULT == CONVERSION_DIES
    // says: the value of lowered would refer to a temporary
    struct lowered : token<view, "[A-Z]+"> {
        static std::string convert(view text) { return std::string(text); }
    };
    struct value : made<void, lowered> {};
#else
    struct text : token<quoted, "'[a-z]*'"> {
        static quoted convert(view raw) { return {std::string(raw.substr(1)), raw}; }
    };
    struct value : made<std::vector<quoted>, list<text>> {};
#endif
    using start = value;
};

struct names : ctlr::grammar {
    struct name : token<view> {};
    using start = list<name>;
};

int main() {
    const std::string text = "a";
#if FAULT == LEXER_GIVES_TEMPORARY
    // says: a lexer gives name a value that would refer to a temporary
    const ctlr::lexeme<names> token(names::name{}, twice(text), ctlr::span{});
#else
    const ctlr::lexeme<names> token(names::name{}, text, ctlr::span{});
#endif
#if FAULT == VIEW_OF_TEMPORARY_TEXT
    // says: the value of text may point into a temporary string
    return ctlr::parse<language>(twice(text)) ? 0 : 1;
#else
    return ctlr::parse<language>(text) && token.span().end == 0 ? 0 : 1;
#endif
}
