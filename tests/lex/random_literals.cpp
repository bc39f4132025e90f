// Literals take a way of their own into the automaton. Spelled as patterns, they must give the very same lexer.

#include "built_lexer.hpp"

#include <doctest/doctest.h>

#include <cctype>
#include <deque>
#include <random>

namespace lex_tests {
namespace {

constexpr std::string_view alphabet = "aAbB-";
constexpr std::string_view patterns[] = {"[a-z]+", "[A-Z][a-b]*", "[a-bA-B]+-?", "ab|b-", "ab|-a", "a+b", "-+", ".."};

std::string random_text(std::mt19937& random, std::size_t longest) {
    std::string text(1 + random() % longest, ' ');
    for (char& c : text) c = alphabet[random() % alphabet.size()];
    return text;
}

std::string as_pattern(const lexer_entry& entry) {
    if (entry.form != spelling::caseless) return std::string(entry.text);
    std::string pattern;
    for (const char c : entry.text) {
        const std::string cases{static_cast<char>(std::tolower(c)), static_cast<char>(std::toupper(c))};
        pattern += c == '-' ? "-" : "[" + cases + "]";
    }
    return pattern;
}

class random_entries {
public:
    std::vector<lexer_entry> as_written, as_patterns;

    explicit random_entries(std::mt19937& random) {
        for (std::size_t count = 1 + random() % 6; count > 0; --count) {
            const auto form = static_cast<spelling>(random() % 3);
            const std::string_view text = form == spelling::pattern ? patterns[random() % std::size(patterns)]
                                                                    : texts_.emplace_back(random_text(random, 3));
            const int rank = form == spelling::pattern ? static_cast<int>(random() % 3) : 0;
            const bool contextual = random() % 5 == 0;
            as_written.push_back({text, form, rank, contextual});
            const int rank_with_form = 10 * static_cast<int>(form) + rank;
            as_patterns.push_back(
                {texts_.emplace_back(as_pattern(as_written.back())), spelling::pattern, rank_with_form, contextual});
        }
    }

private:
    std::deque<std::string> texts_;
};

bool can_take(int entry, std::size_t offset) { return (static_cast<std::size_t>(entry) + offset) % 2 == 0; }

TEST_CASE("random literals give the lexer that the same texts give as patterns") {
    int built = 0, tied = 0;
    for (unsigned seed = 0; seed < 2000; ++seed) {
        CAPTURE(seed);
        std::mt19937 random(seed);
        const random_entries entries(random);
        const built_lexer lexer(entries.as_written), reference(entries.as_patterns);
        REQUIRE(lexer.fault.problem == reference.fault.problem);
        if (lexer.fault) {
            ++tied;
            CHECK(lexer.witness.size() == reference.witness.size());
            continue;
        }
        ++built;
        CHECK(lexer.is_minimal());
        CHECK(lexer.automaton.state_count() == reference.automaton.state_count());
        for (int round = 0; round < 10; ++round) {
            const std::string text = random_text(random, 20);
            CAPTURE(text);
            REQUIRE(lexer.split(text, can_take) == reference.split(text, can_take));
        }
    }
    CHECK(built > 1000);
    CHECK(tied > 100);
}

TEST_CASE("patterns do not tie on a text that a literal wins") {
    CHECK(built_lexer({{"if|x"}, {"if|y"}}).witness == "if");
    CHECK_FALSE(built_lexer({{"if|x"}, {"if|y"}, {"if", spelling::literal}}).fault);
}

TEST_CASE("a literal may take several steps, but must keep to the limit of states") {
    const std::string long_text(200, 'a'), endless(30'000, 'a');
    const built_lexer lexer({{long_text, spelling::caseless}, {"b"}});
    CHECK(lexer.matches(std::string(200, 'A')));
    CHECK_FALSE(lexer.matches(std::string(199, 'A')));
    CHECK(built_lexer({{endless, spelling::literal}, {"b"}}).fault.reason == doctest::Contains("10,000 states"));
}

} // namespace
} // namespace lex_tests
