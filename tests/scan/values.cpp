// How a token gets its value, and how a function continues it.

#include "lexing.hpp"

#include <doctest/doctest.h>

#include <memory>

namespace lex_tests {
namespace {

struct valued : ctlr::grammar {
    static constexpr ctlr::warnings warnings{.unreadable_number = false};
    struct small : token<signed char, "-?[0-9][0-9a-z]*"> {};
    struct real : token<float, R"([0-9]+\.[0-9]+(e[0-9]+)?)"> {};
    struct sign : token<char, "[<=>]"> {};
    struct word : token<std::string_view, "[a-z]+"> {};
    struct title : token<std::string, "[A-Z][a-z]*"> {};
    struct length : token<std::unique_ptr<std::size_t>, "_+"> {
        static auto convert(std::string_view text) { return std::make_unique<std::size_t>(text.size()); }
    };
    struct octal : token<int, "#[0-9]"> {
        static ctlr::checked<int> convert(std::string_view text) {
            if (text[1] > '7') return ctlr::reject{"not octal"};
            return text[1] - '0';
        }
    };
    struct stop : token<void, "!+"> {
        static ctlr::checked<> convert(std::string_view text) {
            if (text.size() > 1) return ctlr::reject{"too loud"};
            return {};
        }
    };

    struct values {
        signed char small;
        float real;
        char sign;
        std::string_view word;
        std::string title;
        std::unique_ptr<std::size_t> length;
        int octal;
    };
    struct all : nonterminal<values> {
        static constexpr auto rules() { return rule<small, real, sign, word, title, length, octal, stop>; }
    };
    using start = all;
    using skip = pattern<" +">;
};

TEST_CASE("tokens make their values") {
    const std::string_view text = "-128 0.1 = abc Def ___ #7 !";
    const auto result = ctlr::parse<valued>(text);
    REQUIRE(result);
    CHECK(result->small == -128);
    CHECK(result->real == 0.1F);
    CHECK(result->sign == '=');
    CHECK(result->word == "abc");
    CHECK(result->word.begin() == text.begin() + 11);
    CHECK(result->title == "Def");
    CHECK(*result->length == 3);
    CHECK(result->octal == 7);
}

TEST_CASE("a value that cannot be made is a lexical error with the token's span") {
    const auto check_error = [](std::string_view text, ctlr::span where, std::string_view message) {
        const auto error = ctlr::parse<valued>(text).error();
        CHECK(error.kind == ctlr::error_kind::lexical);
        CHECK(error.span == where);
        CHECK(error.message == message);
    };
    check_error(" 128 ", {1, 4}, "the number is out of range");
    check_error("1z", {0, 2}, "malformed number");
    check_error("1 1.0e39", {2, 8}, "the number is out of range");
    check_error("1 0.1 = a A _ #8 !", {14, 16}, "not octal");
    check_error("1 0.1 = a A _ #1 !!", {17, 19}, "too loud");
}

struct nested_comment : ctlr::pattern<R"(\(\*)"> {
    static ctlr::checked<std::size_t> extend(std::string_view, std::string_view rest) {
        int depth = 1;
        for (std::size_t i = 0; i + 1 < rest.size(); ++i) {
            const std::string_view pair = rest.substr(i, 2);
            if (pair != "(*" && pair != "*)") continue;
            ++i;
            depth += pair == "(*" ? 1 : -1;
            if (depth == 0) return i + 1;
        }
        return ctlr::reject{"open comment"};
    }
};
struct long_bracket : ctlr::token<std::string_view, R"(\[=*\[)"> {
    static ctlr::checked<std::size_t> extend(std::string_view opening, std::string_view rest) {
        std::string closing(opening);
        closing.front() = closing.back() = ']';
        const std::size_t place = rest.find(closing);
        if (place == std::string_view::npos) return ctlr::reject{"open bracket"};
        return place + closing.size();
    }
    static ctlr::checked<std::string_view> convert(std::string_view whole) {
        if (whole == "[[]]") return ctlr::reject{"empty"};
        return whole;
    }
};
struct to_line_end : ctlr::token<void, "#"> {
    static std::size_t extend(std::string_view, std::string_view rest) { return rest.find('\n'); }
};
using extended = tokens_only<ctlr::symbols<ctlr::pattern<R"(\s)">, nested_comment>, ctlr::lit<"(">, long_bracket,
                             to_line_end, ctlr::caseless<"Go_2[÷">>;

TEST_CASE("a skip continues in its function") {
    CHECK(spelled<extended>("((* a (* b *) ( *)( (**)") == "0[(]0[(]");
    CHECK(spelled<extended>("( (* (* *) (") == "0[(]<open comment: (* (* *) (>");
}

TEST_CASE("a token continues in its function, and is converted whole") {
    CHECK(spelled<extended>("[=[ ]] (* ]=]([[a]]") == "1[[=[ ]] (* ]=]]0[(]1[[[a]]]");
    CHECK(spelled<extended>("[[]](") == "<empty: [[]]>0[(]");
    CHECK(spelled<extended>("([=[ ]] (") == "0[(]<open bracket: [=[ ]] (>");
}

TEST_CASE("a token cannot continue past the end") { CHECK(spelled<extended>("#a\n(#b") == "2[#a]0[(]2[#b]"); }

TEST_CASE("only the ASCII letters of a caseless literal match in either case") {
    CHECK(spelled<extended>("Go_2[÷ gO_2[÷") == "3[Go_2[÷]3[gO_2[÷]");
    for (const char* text : {"go_2[×", "go_2{÷", "go\x7f"}) CHECK_FALSE(lex<extended>(text)[0].complaint.empty());
}

} // namespace
} // namespace lex_tests
