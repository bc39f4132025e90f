// \p{...} and the cases of letters against the Unicode Character Database, for every code point.

#include "built_lexer.hpp"

#include <ctlr/lex/patterns/unicode_data.hpp>

#include <doctest/doctest.h>
#include <support/skipping.hpp>

#include <fstream>
#include <functional>
#include <numeric>
#include <set>

namespace lex_tests {
namespace {

constexpr std::size_t code_points = 0x110000;

std::ifstream data_file(const char* name) { return std::ifstream(std::string("/usr/share/unicode/") + name); }

bool has_data() {
    std::string title;
    std::getline(data_file("PropList.txt"), title);
    const bool is_there = title == "# PropList-15.0.0.txt";
    return !ctlr::test::is_skipped_without(is_there, "version 15.0.0 of unicode-data is not installed");
}

// From another file than the one that the tables are made of.
std::vector<std::string> read_categories() {
    std::vector<std::string> categories(code_points, "Cn");
    std::ifstream file = data_file("UnicodeData.txt");
    std::size_t previous = 0;
    for (std::string line; std::getline(file, line);) {
        const std::size_t code = std::stoul(line, nullptr, 16);
        const std::string category = line.substr(line.find(';', line.find(';') + 1) + 1, 2);
        const bool ends_range = line.find(", Last>") != line.npos;
        for (std::size_t each = ends_range ? previous : code; each <= code; ++each) categories[each] = category;
        previous = code;
    }
    return categories;
}

std::vector<std::size_t> codes_on(const std::string& line) {
    std::size_t digits = 0;
    const std::size_t first = std::stoul(line, &digits, 16);
    const std::size_t last = line[digits] == '.' ? std::stoul(line.substr(digits + 2), nullptr, 16) : first;
    std::vector<std::size_t> codes(last - first + 1);
    std::iota(codes.begin(), codes.end(), first);
    return codes;
}

std::vector<bool> read_property(const char* file_name, const std::string& property) {
    std::vector<bool> members(code_points);
    std::ifstream file = data_file(file_name);
    for (std::string line; std::getline(file, line);) {
        if (line.starts_with('#') || line.find("; " + property + " ") == line.npos) continue;
        for (const std::size_t code : codes_on(line)) members[code] = true;
    }
    return members;
}

// Each character must match the pattern whose index `expected` gives, or none of them.
void check_all_characters(const std::vector<std::string>& patterns, const std::function<int(std::size_t)>& expected,
                          spelling form = spelling::pattern) {
    CAPTURE(patterns[0]);
    std::vector<lexer_entry> entries;
    entries.reserve(patterns.size());
    for (const std::string& pattern : patterns) entries.push_back({pattern, form});
    const built_lexer lexer(entries, unicode_data::properties);
    REQUIRE_FALSE(lexer.fault);
    for (std::size_t code = 0; code < code_points; ++code) {
        dfa_state state = start_state;
        for (const char byte : utf8(static_cast<int>(code))) state = lexer.after(state, byte);
        const int wanted = is_character(static_cast<int>(code)) ? expected(code) : none;
        if (lexer.automaton.first_winner(state) != wanted) FAIL("code point " << code);
    }
}

TEST_CASE("general categories agree with the database") {
    if (!has_data()) return;
    const std::vector<std::string> categories = read_categories();
    for (const std::size_t letters : {std::size_t{1}, std::size_t{2}}) {
        std::map<std::string, int> index_of;
        std::vector<std::string> patterns;
        for (const std::string& category : categories) {
            const std::string name = category.substr(0, letters);
            if (name != "Cs" && index_of.try_emplace(name, static_cast<int>(patterns.size())).second)
                patterns.push_back("\\p{" + name + "}");
        }
        CHECK(patterns.size() == (letters == 1 ? 7 : 29));
        check_all_characters(patterns,
                             [&](std::size_t code) { return index_of.at(categories[code].substr(0, letters)); });
    }
    const std::set<std::string> cased{"Ll", "Lt", "Lu"};
    check_all_characters({R"(\P{LC})", R"(\p{LC})"},
                         [&](std::size_t code) { return cased.contains(categories[code]); });

    const std::vector<bool> starts = read_property("DerivedCoreProperties.txt", "XID_Start");
    check_all_characters({R"([^\p{Nd}\P{XID_Start}α-ω\p{Lu}])"}, [&](std::size_t code) {
        const bool is_greek = code >= U'α' && code <= U'ω';
        return starts[code] && !is_greek && categories[code] != "Nd" && categories[code] != "Lu" ? 0 : none;
    });
}

TEST_CASE("the properties of names and of white space agree with the database") {
    if (!has_data()) return;
    for (const std::string property : {"XID_Start", "XID_Continue", "White_Space"}) {
        const char* const file = property == "White_Space" ? "PropList.txt" : "DerivedCoreProperties.txt";
        const std::vector<bool> members = read_property(file, property);
        check_all_characters({"\\P{" + property + "}", "\\p{" + property + "}"},
                             [&](std::size_t code) { return members[code] ? 1 : 0; });
    }
}

TEST_CASE("scripts agree with the database") {
    if (!has_data()) return;
    std::vector<std::string> patterns;
    std::vector<int> script_of(code_points, none);
    std::ifstream file = data_file("Scripts.txt");
    for (std::string line; std::getline(file, line);) {
        if (line.empty() || line.starts_with('#')) continue;
        const std::size_t name = line.find("; ") + 2;
        const std::string pattern = "\\p{" + line.substr(name, line.find(' ', name) - name) + "}";
        if (patterns.empty() || patterns.back() != pattern) patterns.push_back(pattern);
        for (const std::size_t code : codes_on(line)) script_of[code] = static_cast<int>(patterns.size()) - 1;
    }
    CHECK(patterns.size() == 163);
    check_all_characters(patterns, [&](std::size_t code) { return script_of[code]; });
    const auto is = [&](std::size_t code, const char* pattern) {
        return script_of[code] != none && patterns[static_cast<std::size_t>(script_of[code])] == pattern;
    };
    check_all_characters({R"([^\P{Latin}a-z])", R"([^\p{Latin}\p{Common}])"}, [&](std::size_t code) {
        if (is(code, R"(\p{Latin})")) return code >= 'a' && code <= 'z' ? none : 0;
        return is(code, R"(\p{Common})") ? none : 1;
    });
}

// By code point: its simple case folding.
std::vector<std::size_t> read_foldings() {
    std::vector<std::size_t> folded(code_points);
    std::iota(folded.begin(), folded.end(), std::size_t{0});
    std::ifstream file = data_file("CaseFolding.txt");
    for (std::string line; std::getline(file, line);) {
        const bool is_simple = line.find("; C; ") != line.npos || line.find("; S; ") != line.npos;
        if (is_simple && !line.starts_with('#'))
            folded[std::stoul(line, nullptr, 16)] = std::stoul(line.substr(line.find(';') + 5), nullptr, 16);
    }
    return folded;
}

TEST_CASE("letters match in either case by simple case folding") {
    if (!has_data()) return;
    const std::vector<std::size_t> folded = read_foldings();
    std::map<std::size_t, int> index_of;
    std::vector<std::string> letters;
    for (std::size_t code = 0; code < code_points; ++code) {
        if (folded[code] == code) continue;
        for (const std::size_t each : {code, folded[code]})
            if (const int letter = static_cast<int>(each); letter > last_ascii)
                REQUIRE(may_have_other_case({letter, letter}));
        // Each is spelled in one case or the other, by turns.
        if (index_of.try_emplace(folded[code], static_cast<int>(letters.size())).second)
            letters.push_back(utf8(static_cast<int>(letters.size() % 2 == 0 ? code : folded[code])));
    }
    const auto expected = [&](std::size_t code) {
        const auto found = index_of.find(folded[code]);
        return found == index_of.end() ? none : found->second;
    };
    check_all_characters(letters, expected, spelling::caseless);
    for (std::string& letter : letters) letter = std::string("(?i:").append(letter) + ')';
    check_all_characters(letters, expected);

    std::set<std::size_t> members;
    for (std::size_t code = 'j'; code <= 0x3a5; ++code) members.insert(folded[code]);
    check_all_characters({R"((?i:[^j-\u{3a5}]))"},
                         [&](std::size_t code) { return members.contains(folded[code]) ? none : 0; });
}

TEST_CASE("either case leaves shorthands and bytes as they are") {
    const auto matches = [](const char* pattern, const char* text) {
        return built_lexer({{pattern}}, unicode_data::properties).matches(text);
    };
    CHECK_FALSE(matches(R"((?i:\W))", "s"));
    CHECK(matches(R"((?i:[k\x80-\xff]))", "K"));
    CHECK(matches(R"((?i:\p{Lu}))", "ж"));
}

TEST_CASE("a wrong use of a property is reported") {
    for (const char* pattern :
         {R"(\pL)", R"(\p{})", R"(\p{L)", R"(\p{Greeks})", R"(\p{Cs})", R"([\p{L}-z])", R"([\xff\p{L}])"}) {
        CAPTURE(pattern);
        CHECK(built_lexer({{pattern}}, unicode_data::properties).fault.problem == lexer_problem::malformed);
    }
}

} // namespace
} // namespace lex_tests
