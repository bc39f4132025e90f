// A lexer of the size of SQL's must build within the compilers' default limits.

#include "lexing.hpp"

#include <doctest/doctest.h>

namespace lex_tests {
namespace {

constexpr int keyword_count = 500;

// Three to ten scattered letters, of which the first three differ for each number.
template <int Number>
constexpr auto keyword_text() {
    char text[4 + Number % 8]{};
    unsigned rest = Number * 7919U % (26 * 26 * 26);
    for (unsigned i = 0; i + 1 < sizeof text; ++i) {
        text[i] = static_cast<char>('a' + rest % 26);
        rest = i < 2 ? rest / 26 : (rest + Number) * 2654435761U >> 8;
    }
    return ctlr::fixed_string(text);
}

struct identifier : ctlr::token<std::string_view, R"([A-Za-z_]\w*)"> {};
struct number : ctlr::token<double, R"(\d+(\.\d+)?([eE][+-]?\d+)?)"> {};
struct string : ctlr::token<std::string_view, R"("([^"\\]|\\.)*")"> {};
using blanks =
    ctlr::symbols<ctlr::pattern<R"(\s+)">, ctlr::pattern<"--.*">, ctlr::pattern<R"(/\*([^*]|\*+[^*/])*\*+/)">>;

template <int... Number>
auto with_keywords(std::integer_sequence<int, Number...>)
    -> tokens_only<blanks, ctlr::lit<keyword_text<Number>()>..., identifier, number, string>;
constexpr auto numbers = std::make_integer_sequence<int, keyword_count>{};

struct wordy : decltype(with_keywords(numbers)){};

template <int... Number>
std::vector<std::string_view> all_keywords(std::integer_sequence<int, Number...>) {
    return {ctlr::detail::text_of<ctlr::lit<keyword_text<Number>()>>()...};
}

TEST_CASE("500 keywords beside identifiers, numbers, strings and comments") {
    for (int kind = 0; const std::string_view text : all_keywords(numbers)) {
        const std::string keyword(text);
        CHECK(spelled<wordy>(keyword) == std::to_string(kind++) + "[" + keyword + "]");
        CHECK(spelled<wordy>(keyword + "_") == "500[" + keyword + "_]");
        CHECK(lex<wordy>(keyword.substr(0, 2))[0].kind == keyword_count);
    }
    CHECK(spelled<wordy>("1.5e3 /* a **/ \"b\\\"\" -- c\nd") == "501[1.5e3]502[\"b\\\"\"]500[d]");
}

} // namespace
} // namespace lex_tests
