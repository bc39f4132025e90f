// Each feature of patterns, and each way in which a lexer's entries can be wrong.

#include "built_lexer.hpp"

#include <doctest/doctest.h>

namespace lex_tests {
namespace {

using namespace std::string_view_literals;
using texts = std::vector<std::string_view>;

static_assert(std::is_trivially_default_constructible_v<byte_set>, "or every lexer takes clang seconds longer");

void check_language(std::string_view pattern, const texts& inside, const texts& outside) {
    CAPTURE(pattern);
    const built_lexer lexer(pattern);
    REQUIRE_FALSE(lexer.fault);
    for (const std::string_view text : inside) CHECK_MESSAGE(lexer.matches(text), text);
    for (const std::string_view text : outside) CHECK_FALSE_MESSAGE(lexer.matches(text), text);
}

void check_malformed(std::string_view pattern, int position, const char* reason) {
    CAPTURE(pattern);
    const lexer_fault fault = built_lexer({{"fine"}, {pattern}, {"("}}).fault;
    REQUIRE(fault.problem == lexer_problem::malformed);
    CHECK(fault.entry == 1);
    CHECK(fault.position == position);
    CHECK(fault.reason == doctest::Contains(reason));
}

TEST_CASE("a repeat gives back what the rest of its pattern needs") {
    check_language("[0-9]+12", {"312", "1212"}, {"12", "345"});
}

TEST_CASE("alternatives, groups and repeats") {
    check_language("ab|cd|e", {"ab", "cd", "e"}, {"abd", "acd", "a"});
    check_language("a(b|)(?:c|d)()", {"abc", "ad"}, {"ab", "abbc"});
    check_language("ab*", {"a", "abbb"}, {"abab"});
    check_language("(ab)+c?", {"ab", "ababc"}, {"c", "abb", "abcc"});
    check_language("a{3}", {"aaa"}, {"aa", "aaaa"});
    check_language("a{2,}", {"aa", "aaaaa"}, {"a"});
    check_language("x(a|bc){0,2}", {"x", "xa", "xbca"}, {"xaaa", "xb"});
    check_language("x((a*)*|b?)+", {"x", "xaabba"}, {"a"});
    check_language("a{1000}", {std::string(1000, 'a')}, {std::string(999, 'a')});
    check_language("a]}-", {"a]}-"}, {"a"});
}

TEST_CASE("classes and escapes") {
    check_language("[a-cx]", {"a", "b", "c", "x"}, {"d", "-", "ab"});
    check_language("[-a][a-][a^][.*(|$[]", {"--^.", "aaa["}, {"aaaa"});
    check_language(R"([\]\\\-\^])", {"]", "\\", "-", "^"}, {"a"});
    check_language("[^a-c]", {"d", "\n", "\0"sv, "é", "😀"}, {"a", "c"});
    check_language(".", {"a", "\r", "\0"sv, "€"}, {"\n", "ab"});
    check_language(R"(\n\r\t\f\v\0\x41\.\*\\\/\"\$)", {"\n\r\t\f\v\0A.*\\/\"$"sv}, {"nrtfv"});
    check_language(R"(\d\w\s)", {"0_ ", "9Z\v", "5a\r"}, {"a_ ", "0- ", "0é ", "00x"});
    check_language(R"(\D\W\S)", {"a-x", "ééé"}, {"0-x", "a_x", "a- "});
    check_language(R"([\d_][^\W\d])", {"1a", "__"}, {"aa", "11", "1é"});
}

TEST_CASE("a character beyond ASCII is one atom, and must be valid UTF-8") {
    check_language("é+", {"é", "éé"}, {"é\xa9", "\xc3"});
    check_language(R"([α-ω\u{1F600}]\u{41})", {"αA", "ωA", "😀A"}, {"ΩA", "aA"});
    check_language("[^a]", {"\xf4\x8f\xbf\xbf"}, {"\xff", "\x80", "\xc0\x80", "\xed\xa0\x80", "\xf4\x90\x80\x80"});
}

TEST_CASE("a class that names a raw byte holds bytes") {
    check_language(R"(\xff[\x80-\xfe])", {"\xff\x80"}, {"ÿ\x80", "\xff\xff"});
    check_language(R"([^\n\xff])", {"a", "\x80"}, {"\n", "\xff", "é"});
    check_language(R"([\x00-\xff])", {"\0"sv, "\xff"}, {"é"});
}

TEST_CASE("a range of code points ends exactly where it says") {
    const int edges[] = {0x7f,   0x80,   0xbf,    0x7ff,   0x800,   0xfff,   0x1041,  0xd7ff,
                         0xe000, 0xffff, 0x10000, 0x10fc1, 0x3ffff, 0x40000, 0x10ffff};
    for (const int low : edges)
        for (const int high : edges) {
            if (low > high) continue;
            const std::string range = utf8(low) + "-" + utf8(high);
            const built_lexer inside("[" + range + "]"), outside("[^" + range + "]");
            for (const int edge : edges)
                for (const int code : {edge - 64, edge - 1, edge, edge + 1, edge + 64}) {
                    const bool valid = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
                    CHECK(inside.matches(utf8(code)) == (valid && code >= low && code <= high));
                    CHECK(outside.matches(utf8(code)) == (valid && (code < low || code > high)));
                }
        }
}

TEST_CASE("(?i:...) takes the ASCII letters inside it in either case") {
    check_language("a(?i:b(c)(?i:d)e)f", {"abcdef", "aBCDEf"}, {"Abcdef", "abcdeF"});
    check_language("(?i:[@-Bz{]÷)", {"@÷", "a÷", "B÷", "Z÷", "{÷"}, {"`÷", "[÷", "c÷", "a×"});
    check_language("(?i:[^a])", {"b", "B", "é"}, {"a", "A"});
}

TEST_CASE("a malformed pattern is reported with its position") {
    check_malformed("a(b(c)", 1, "not closed");
    check_malformed("ab)", 2, "no group is open");
    for (const char* group : {"a(?i)b", "a(?<n>b)", "a(?<i:b)", "a(?s:.)", "a(?"})
        check_malformed(group, 1, "opens with");
    for (const char* group : {"a(?<=b)", "a(?<!b)"}) check_malformed(group, 1, "look-behind");
    for (const char* early : {"a(?=b)c", "a(?=b)*", "a(?=b)|c", "a(?=b)(?!c)", "((?=b))"})
        check_malformed(early, 1, "must end the pattern");
    check_malformed("a(?=b(?=c))", 5, "must end the pattern");
    check_malformed("a(?=b", 1, "not closed");
    check_malformed("a(?![b-a])", 5, "backwards");
    check_malformed("a(?!b*)", 1, "matches empty text");
    check_malformed("a|b(?=c)", 3, "in a group");
    check_malformed("^a|b", 2, "in a group");
    for (const char* late : {"a^", "(^a)", "^^a"}) check_malformed(late, 1, "only start a pattern");
    check_malformed("a$", 1, R"((?![^\r\n]))");
    check_malformed(R"(a\p{L})", 1, "<ctlr/unicode.hpp>");
    check_malformed("*a", 0, "nothing to repeat");
    for (const char* repeat : {"a|+", "a(*)", "a*?", "a++"}) check_malformed(repeat, 2, "nothing to repeat");
    for (const char* bounds : {"a{", "a{}", "a{,2}", "a{1,2", "a{x}"}) check_malformed(bounds, 1, "expected {m}");
    for (const char* bounds : {"a{0}", "a{3,2}"}) check_malformed(bounds, 1, "upper bound");
    check_malformed("a{1001}", 2, "at most 1000");
    check_malformed("a{1,99999999999}", 4, "at most 1000");
    for (const char* open : {"a[", "a[^", "a[b-"}) check_malformed(open, 1, "class is not closed");
    for (const char* empty : {"a[]", "a[^]b]"}) check_malformed(empty, 1, "empty");
    for (const char* nothing : {R"(a[^\d\D])", R"(a[^\x00-\xff])"}) check_malformed(nothing, 1, "matches nothing");
    check_malformed("[a[:digit:]]", 2, "POSIX");
    check_malformed("[az-b]", 2, "backwards");
    check_malformed(R"([a\d-z])", 2, "single character");
    check_malformed(R"([é\xff])", 3, "both raw bytes");
    check_malformed(R"([\x80-é])", 1, "both raw bytes");
    check_malformed("a\\", 1, "ends in a backslash");
    for (const char* escape : {R"(a\b)", R"(a\1)", "a\\é"}) check_malformed(escape, 1, "not supported");
    check_malformed(R"(a\01)", 1, "octal");
    check_malformed(R"(a\x4g)", 1, "two hexadecimal digits");
    for (const char* code : {"a\\u0041", "a\\u{}", "a\\u{41", "a\\u{1234567}"}) check_malformed(code, 1, "in braces");
    for (const char* code : {"a\\u{d800}", "a\\u{110000}"}) check_malformed(code, 1, "no character");
    for (const char* bytes : {"a\xff", "a\x80", "a\xc3", "a\xc0\x80", "a\xed\xa0\x80"})
        check_malformed(bytes, 1, "not valid UTF-8");
}

TEST_CASE("an entry that can be empty is named") {
    for (const char* pattern : {"a*", "a|", "(a?b?)+", "a{0,2}", "()"})
        for (const bool skipped : {false, true}) {
            const lexer_fault fault = built_lexer({{"b"}, {.text = pattern, .skipped = skipped}}).fault;
            CHECK(fault.problem == lexer_problem::matches_empty);
            CHECK(fault.entry == 1);
        }
    CHECK(built_lexer(std::vector<lexer_entry>{{"", spelling::literal}}).fault.problem == lexer_problem::matches_empty);
}

TEST_CASE("a class of scattered bytes costs no more than a range") {
    std::string even_bytes;
    for (int byte = 0; byte < byte_count; byte += 2)
        even_bytes += {'\\', 'x', hexadecimal_digits[byte / 16], hexadecimal_digits[byte % 16]};
    const built_lexer lexer("([" + even_bytes + "]{1000}){9}");
    REQUIRE(!lexer.fault);
    CHECK(lexer.automaton.transitions.size == 9000);
    CHECK((lexer.matches(std::string(9000, 'b')) && !lexer.matches(std::string(8999, 'b') + 'a')));
}

TEST_CASE("a lexer that is too large is a fault that names the limit") {
    const auto check_limit = [](const built_lexer& lexer, const char* limit) {
        CHECK(lexer.fault.problem == lexer_problem::too_large);
        CHECK(lexer.fault.reason == doctest::Contains(limit));
    };
    check_limit(built_lexer("((a{1000}){1000}){1000}"), "30,000 nodes");
    check_limit(built_lexer(std::string(40'000, '(')), "30,000 nodes");
    check_limit(built_lexer("[ab]*a[ab]{14}"), "10,000 states");
    check_limit(built_lexer("((a?){1000}){5}b"), "overlap");
    check_limit(built_lexer(std::vector<lexer_entry>(33, {.text = "a", .contextual = true})), "32 patterns");
}

} // namespace
} // namespace lex_tests
