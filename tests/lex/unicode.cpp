// \p{...} against the Unicode Character Database, for every code point.

#include "built_lexer.hpp"

#include <ctlr/lex/patterns/unicode_data.hpp>

#include <doctest/doctest.h>

#include <fstream>
#include <functional>
#include <set>

namespace lex_tests {
namespace {

constexpr std::size_t code_points = 0x110000;

std::ifstream data_file(const char* name) { return std::ifstream(std::string("/usr/share/unicode/") + name); }

bool has_data() {
    std::string title;
    std::getline(data_file("PropList.txt"), title);
    const bool is_there = title == "# PropList-15.0.0.txt";
    if (!is_there) MESSAGE("skipped: version 15.0.0 of unicode-data is not installed");
    return is_there;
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

std::vector<bool> read_property(const char* file_name, const std::string& property) {
    std::vector<bool> members(code_points);
    std::ifstream file = data_file(file_name);
    for (std::string line; std::getline(file, line);) {
        if (line.starts_with('#') || line.find("; " + property + " ") == line.npos) continue;
        std::size_t digits = 0;
        const std::size_t first = std::stoul(line, &digits, 16);
        const std::size_t last = line[digits] == '.' ? std::stoul(line.substr(digits + 2), nullptr, 16) : first;
        for (std::size_t code = first; code <= last; ++code) members[code] = true;
    }
    return members;
}

// Each character must match the pattern whose index `expected` gives, or none of them.
void check_all_characters(const std::vector<std::string>& patterns, const std::function<int(std::size_t)>& expected) {
    CAPTURE(patterns[0]);
    std::vector<lexer_entry> entries;
    entries.reserve(patterns.size());
    for (const std::string& pattern : patterns) entries.push_back({pattern});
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

TEST_CASE("a wrong use of a property is reported") {
    for (const char* pattern :
         {R"(\pL)", R"(\p{})", R"(\p{L)", R"(\p{Greek})", R"(\p{Cs})", R"([\p{L}-z])", R"([\xff\p{L}])"}) {
        CAPTURE(pattern);
        CHECK(built_lexer({{pattern}}, unicode_data::properties).fault.problem == lexer_problem::malformed);
    }
}

} // namespace
} // namespace lex_tests
