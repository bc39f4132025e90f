// Any split of a text into pieces gives the same values and errors as the whole.

#include "script.hpp"

#include <doctest/doctest.h>

#include <random>

namespace stream_tests {
namespace {

// Which of two readings a group has is known only from the token after it.
struct undecided : script {
    struct plain : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"(">>; }
    };
    struct refused : nonterminal<> {
        static constexpr auto rules() {
            return rule<lit<"(">>([] { return ctlr::reject{"refused"}; });
        }
    };
    struct statement : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<plain, list<atom>, lit<")">>, rule<refused, list<atom>, lit<"!">>, rule<error, newline>,
                          rule<lit<";">, newline>);
        }
    };
    using start = list<statement>;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.reduce_reduce = 10};
};

std::string random_text(std::mt19937& random, std::size_t statements) {
    constexpr std::string_view atoms[] = {"let", " LeT ",        "café",     "😀",       "12 ",      "7. ",  "3..9 ",
                                          "@",   "@  :",         "\"a\nb\"", " ",        " ",        "\r\n", "\n",
                                          "\r",  "\n* remark\n", " * ",      "{a{b}\n}", "%a\n b\n@"};
    constexpr std::string_view mistakes[] = {"€", "\xc3", "\x80\x80\x80\x80", ".",
                                             ";", "(",    "99999999999",      "\xef\xbb\xbf"};
    constexpr std::string_view beginnings[] = {"",         "",      "",    "\xef\xbb\xbf", "\xef\xbb\xbf* x\n",
                                               "\xef\xbb", "* x\r", "\xff"};
    constexpr std::string_view endings[] = {"", "", "\n", "\r\n", "(\r\n", "(a", "\"abc", "{ {}", "(1."};
    const auto pick = [&](const auto& choices) { return choices[random() % std::size(choices)]; };

    std::string text(pick(beginnings));
    for (std::size_t left = statements; left > 0; --left) {
        const bool may_fail = random() % statements < 3;
        text += '(';
        for (auto count = random() % (random() % 4 == 0 ? 90 : 8); count > 0; --count)
            text += may_fail && random() % 20 == 0 ? pick(mistakes) : pick(atoms);
        if (random() % 8 == 0)
            text += '@' + std::string(random() % 80, ' ') + '"' + std::string(random() % 90, 'x') + '"';
        text += may_fail && random() % 2 == 0 ? "!\n" : random() % 2 == 0 ? ");\r\n" : ")";
    }
    return text.append(pick(endings));
}

TEST_CASE_TEMPLATE("pieces give what the whole text gives", G, script, in_fixed_buffer, undecided) {
    int with_errors = 0;
    int without_errors = 0;
    for (unsigned seed = 0; seed < 400; ++seed) {
        CAPTURE(seed);
        std::mt19937 random(seed);
        const bool moves_any_window = seed % 100 == 0;
        const std::string text = random_text(random, moves_any_window ? 2000 : 1 + seed % 8);
        const account whole = parse_whole<G>(text);
        ++(whole.errors.empty() ? without_errors : with_errors);
        REQUIRE(parse_in_pieces<G>(text, [] { return std::size_t{1}; }) == whole);
        REQUIRE(parse_in_pieces<G>(text, [&] { return random() % 100; }) == whole);
        REQUIRE(parse_in_pieces<G>(text, [&] { return text.size(); }) == whole);
    }
    CHECK(with_errors > 100);
    CHECK(without_errors > 10);
}

TEST_CASE_TEMPLATE("a cut at any place changes neither values, errors nor the order of actions", G, script, undecided) {
    constexpr std::size_t longest = 80; // the time goes with the square of this
    for (unsigned seed = 0; seed < 40; ++seed) {
        CAPTURE(seed);
        std::mt19937 random(seed);
        std::string text = random_text(random, 1 + seed % 3);
        while (text.size() > longest) text = random_text(random, 1 + seed % 3);
        const account whole = parse_whole<G>(text);
        for (std::size_t cut = 0; cut <= text.size(); ++cut) {
            const auto at_cut = [&text, next = cut]() mutable { return std::exchange(next, text.size()); };
            REQUIRE(parse_in_pieces<G>(text, at_cut) == whole);
            REQUIRE(parse_istream<G>(text, at_cut) == whole);
        }
    }
}

TEST_CASE("a token is too long at the same length, however it is split") {
    for (const std::size_t piece : {std::size_t{1}, std::size_t{7}, std::size_t{1000}}) {
        const auto parse = [&](const std::string& token) {
            return parse_in_pieces<in_fixed_buffer>("(" + std::string(500, ' ') + token + ")", [&] { return piece; });
        };
        CHECK(parse(std::string(100, 'a')).errors.empty());
        CHECK(parse(std::string(101, 'a')).is_too_long());
        CHECK(parse('"' + std::string(98, 'a') + '"').errors.empty());
        CHECK(parse('"' + std::string(99, 'a') + '"').is_too_long());
        CHECK(parse('{' + std::string(98, 'a') + '}').errors.empty());
        CHECK(parse('{' + std::string(99, 'a') + '}').is_too_long());
        CHECK(parse("*" + std::string(500, ' ')).errors.empty()); // a remark cannot start here
        CHECK(parse('@' + std::string(200, ' ')).errors.at(0).where == ctlr::position{1, 502});
    }
}

TEST_CASE("UTF-16 is named") {
    for (const std::size_t size : {std::size_t{8}, std::size_t{800}}) {
        const std::string text = "\xff\xfe" + std::string(size, 'a');
        const account told = parse_in_pieces<in_fixed_buffer>(text, [] { return std::size_t{1}; });
        CHECK(told.errors.at(0).rendering == "input:1:1: the text is UTF-16; save it as UTF-8");
    }
}

TEST_CASE("UTF-16 without a mark is named wherever the pieces end") {
    for (const std::string_view ascii : {"\"a\nb", "a\nb", "(\n;"}) {
        std::string text;
        for (const char c : std::string(ascii) + std::string(200, 'x')) text.append({c, '\0'});
        for (std::size_t size = 1; size < 12; ++size) {
            const account told = parse_in_pieces<in_fixed_buffer>(text, [&] { return size; });
            CHECK(told.errors.at(0).rendering == "input:1:1: the text is UTF-16; save it as UTF-8");
        }
    }
}

} // namespace
} // namespace stream_tests
