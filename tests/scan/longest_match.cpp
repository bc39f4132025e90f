// Which entry wins, and at what cost.

#include <lex/built_lexer.hpp>

#include <doctest/doctest.h>

#include <algorithm>

namespace lex_tests {
namespace {

std::string repeated(std::string_view unit, int count) {
    std::string text;
    while (count-- > 0) text += unit;
    return text;
}

TEST_CASE("overlapping tokens build in any order") {
    const std::string_view patterns[] = {"[a-z]+", R"([a-z]+\()", R"(\()"};
    int place[] = {0, 1, 2};
    do {
        std::vector<lexer_entry> entries(3);
        for (int i = 0; i < 3; ++i) entries[static_cast<std::size_t>(place[i])].text = patterns[i];
        const built_lexer lexer(entries);
        REQUIRE_FALSE(lexer.fault);
        CHECK(lexer.split("foo((x") == pieces{{place[1], 4}, {place[2], 5}, {place[0], 6}});
    } while (std::next_permutation(place, place + 3));
}

TEST_CASE("a failed look-ahead returns to the last match") {
    const built_lexer lexer({{"a"}, {"a+b"}});
    CHECK(lexer.split("aa") == pieces{{0, 1}, {0, 2}});
    CHECK(lexer.split("aaba") == pieces{{1, 3}, {0, 4}});
}

TEST_CASE("failed look-aheads take a number of steps that is linear in the text") {
    const auto check_linear = [](const std::vector<lexer_entry>& entries, std::string_view unit) {
        CAPTURE(entries.back().text);
        const built_lexer lexer(entries);
        REQUIRE(lexer.backup.has_cycle);
        const auto steps_for = [&](int count) {
            lexer.steps = 0;
            const pieces all = lexer.split(repeated(unit, count), [](int, std::size_t) { return false; });
            CHECK(std::ranges::none_of(all, [](piece found) { return found.entry < 0; }));
            return lexer.steps;
        };
        CHECK(steps_for(10'000) < 11 * steps_for(1000));
    };
    check_linear({{"a"}, {"a+b"}}, "a");
    check_linear({{"a"}, {"(aaaaaaa)+b"}}, "a");
    check_linear({{"a"}, {"b"}, {"(ab)+c"}, {"(ba)+d"}}, "ab");
    check_linear({{"[/* ]"}, {R"(/\*([^*]|\*+[^*/])*\*+/)"}}, "/* ");
    check_linear({{"a"}, {.text = "a+", .contextual = true}}, "a");
}

TEST_CASE("without its memory the scanner would be quadratic") {
    const built_lexer lexer({{"a"}, {"a+b"}});
    CHECK(lexer.split<0>(repeated("a", 1000)).size() == 1000);
    CHECK(lexer.steps >= 1000 * 1000 / 2);
}

TEST_CASE("a lexer that backs up a bounded distance needs no memory") {
    CHECK(built_lexer({{R"(\d+(\.\d+)?(e-?\d+)?)"}, {R"(\.)"}, {R"(\.\.\.)"}, {R"("[^"]*")"}}).backup.memory() == 0);
}

TEST_CASE("two patterns that match one text are a fault, with a shortest such text") {
    const built_lexer lexer({{"[0-9]"}, {"[a-z]{2,}"}, {"x[0-9a-f]+"}});
    CHECK(lexer.fault.problem == lexer_problem::tie);
    CHECK(lexer.fault.entry == 1);
    CHECK(lexer.fault.other == 2);
    CHECK(lexer.witness == "xa");
    CHECK(built_lexer({{.text = "a+", .skipped = true}, {"a"}}).fault.problem == lexer_problem::tie);
    CHECK(built_lexer({{"if", spelling::caseless}, {"IF", spelling::caseless}}).fault.problem == lexer_problem::tie);
}

TEST_CASE("a rank settles a tie") {
    CHECK(built_lexer({{"[a-z]+"}, {.text = "[a-f]+", .rank = 0}}).split("fed") == pieces{{1, 3}});
    CHECK(built_lexer({{.text = "[a-z]+", .rank = 0}, {.text = "[a-f]+", .rank = 1}}).split("fed") == pieces{{0, 3}});
    CHECK(built_lexer({{.text = "a+", .skipped = true}, {.text = "a", .skipped = true}}).split("a") == pieces{{0, 1}});
}

TEST_CASE("a literal beats a caseless literal, which beats a pattern of any rank") {
    const built_lexer lexer({{.text = "[A-Za-z]+", .rank = 0}, {"if", spelling::caseless}, {"if", spelling::literal}});
    CHECK(lexer.split("if") == pieces{{2, 2}});
    CHECK(lexer.split("iF") == pieces{{1, 2}});
    CHECK(lexer.split("iffy") == pieces{{0, 4}});
}

TEST_CASE("the automaton is minimal") {
    // The dragon book's example has four states, to which the dead one is added.
    CHECK(built_lexer("(a|b)*abb").automaton.outcome.size == 5);
    CHECK(built_lexer("a(a*|a+)*|aaa").automaton.outcome.size == 3);
    CHECK(built_lexer("[a-m]x|[n-z]x").automaton.outcome.size == 4);
    CHECK(built_lexer("[a-z][a-z0-9]*").bytes.count == 3);
}

} // namespace
} // namespace lex_tests
