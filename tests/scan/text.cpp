// Text as people save it and as programs hold it.

#include "lexing.hpp"

#include <doctest/doctest.h>

#include <array>
#include <span>

namespace lex_tests {
namespace {

using namespace std::string_view_literals;

struct sums : ctlr::grammar {
    struct number : token<int, "[0-9]+"> {};
    struct note : token<void, R"("[^"\n]*")"> {};
    struct sum : nonterminal<int> {
        static constexpr auto rules() { return one_of(rule<>, rule<sum, number>(std::plus{}), rule<sum, note>); }
    };
    using start = sum;
    using skip = pattern<R"(\s+)">;
    using order = symbols<number, note>;
};

ctlr::position error_position(std::string_view text) {
    return ctlr::locate(text, ctlr::parse<sums>(text).error().span.begin);
}

TEST_CASE("text that ends inside a token is an error at the token's start") {
    CHECK(spelled<sums>("1 \"abc") == "0[1]<unfinished token: \"abc>");
    CHECK(spelled<sums>("\"\xe2\x82") == "<unfinished token: \"\xe2\x82>");
    for (std::size_t size = 3; size < 70; ++size) {
        std::vector<char> unterminated(size, ' ');
        unterminated[2] = '"';
        CHECK(ctlr::parse<sums>(unterminated).error().span == ctlr::span{2, size});
    }
}

TEST_CASE("the lexer goes on after an error, which covers whole characters") {
    CHECK(spelled<sums>("1€2@\xff") == "0[1]<unexpected character: €>0[2]<unexpected character: @>"
                                       "<unexpected character: \xff>");
    CHECK(spelled<sums>("\"a\n1") == "<malformed token: \"a>0[1]");
}

TEST_CASE("a byte-order mark is skipped at the start, and only there") {
    CHECK(*ctlr::parse<sums>("\ufeff1 2") == 3);
    CHECK(*ctlr::parse<sums>("\ufeff") == 0);
    CHECK(lex<sums>("\ufeff1")[0].span == ctlr::span{3, 4});
    CHECK(error_position("\ufeff1 @") == ctlr::position{1, 3});
    CHECK(error_position("1\ufeff") == ctlr::position{1, 2});
}

TEST_CASE("line endings do not change lines and columns") {
    for (const char* text : {"1\n\n \"é\" @\n", "1\r\n\r\n \"é\" @\r\n", "1\r\r \"é\" @\r", "1\n\n \"é\" @"})
        CHECK(error_position(text) == ctlr::position{3, 6});
}

TEST_CASE("UTF-16 is one error that says so") {
    for (const auto text : {"\xff\xfe\x31\0"sv, "\xfe\xff\0\x31"sv, "1\0 \0"sv, "\0\x31\0 "sv, "\"\0a\0\n\0"sv}) {
        CAPTURE(text);
        const auto result = ctlr::parse<sums>(text);
        CHECK(result.error().message == doctest::Contains("UTF-16"));
        CHECK(result.error().span.end == text.size());
        CHECK(ctlr::render(result.error(), text) == "input:1:1: the text is UTF-16; save it as UTF-8");
    }
}

TEST_CASE("NUL is an ordinary byte") {
    CHECK(*ctlr::parse<sums>("1 \"\0\" 2"sv) == 3);
    CHECK(ctlr::parse<sums>("1 2\0 3"sv).error().span == ctlr::span{3, 4});
}

struct convertible {
    operator std::string_view() const { return "1 2"; }
};

TEST_CASE("every form of text") {
    const std::string owned = "1 2";
    const char unterminated[] = {'1', ' ', '2'};
    char roomy[10] = "1 2\0 4";
    const std::array<std::byte, 3> bytes{std::byte{'1'}, std::byte{' '}, std::byte{'2'}};
    CHECK(*ctlr::parse<sums>("1 2") == 3);
    CHECK(*ctlr::parse<sums>(u8"1 2") == 3);
    CHECK(*ctlr::parse<sums>(unterminated) == 3);
    CHECK(*ctlr::parse<sums>(roomy) == 3);
    CHECK(*ctlr::parse<sums>(+roomy) == 3);
    CHECK(*ctlr::parse<sums>(owned) == 3);
    CHECK(*ctlr::parse<sums>(owned.c_str()) == 3);
    CHECK(*ctlr::parse<sums>(owned + " 4") == 7);
    CHECK(*ctlr::parse<sums>("1 23"sv.substr(0, 3)) == 3);
    CHECK(*ctlr::parse<sums>(u8"1 2"sv) == 3);
    CHECK(*ctlr::parse<sums>(std::span(unterminated)) == 3);
    CHECK(*ctlr::parse<sums>(std::vector<unsigned char>{'1', ' ', '2'}) == 3);
    CHECK(*ctlr::parse<sums>(bytes) == 3);
    CHECK(*ctlr::parse<sums>(convertible{}) == 3);
    CHECK(*ctlr::parse<sums>(std::string_view{}) == 0);
    CHECK(*ctlr::parse<sums>(std::vector<char>{}) == 0);
}

static_assert(*ctlr::parse<sums>("1 \"é\" 2") == 3 && *ctlr::parse<sums>(std::array{'4', '2'}) == 42);
static_assert(*ctlr::parse<sums>(std::string_view{}) == 0 && !ctlr::parse<sums>("\"open"));

TEST_CASE("the lexer on its own starts at an offset, and keeps giving the end") {
    ctlr::lexer<sums> lexer("12 345", 4);
    CHECK(lexer.next().span() == ctlr::span{4, 6});
    for (int i = 0; i < 2; ++i) CHECK(lexer.next().kind() == ctlr::kind_of<sums, ctlr::end>);
    CHECK(ctlr::lexer<sums>("12", 99).next().span() == ctlr::span{2, 2});
    static_assert(!std::is_constructible_v<ctlr::lexer<sums>, std::string>, "its tokens would dangle");
}

} // namespace
} // namespace lex_tests
