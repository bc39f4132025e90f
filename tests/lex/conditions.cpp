// Random lexers with ^, look-aheads and (?i:...), against a backtracking matcher and against flex.

#include "built_lexer.hpp"

#include <support/command.hpp>

#include <doctest/doctest.h>
#include <support/skipping.hpp>

#include <fstream>
#include <functional>
#include <random>

namespace lex_tests {
namespace {

constexpr std::string_view alphabet = "abAB\n\r";

struct expression {
    enum { one_of, sequence, choice, star } shape = one_of;
    std::string written;
    std::string takes;
    std::vector<expression> parts;

    // Offers each end of a match to `rest`, until that takes one.
    bool matches(std::string_view text, std::size_t from, const std::function<bool(std::size_t)>& rest) const {
        if (shape == one_of) return from < text.size() && takes.find(text[from]) != takes.npos && rest(from + 1);
        if (shape == choice) return parts[0].matches(text, from, rest) || parts[1].matches(text, from, rest);
        if (shape == sequence)
            return parts[0].matches(text, from,
                                    [&](std::size_t middle) { return parts[1].matches(text, middle, rest); });
        return rest(from) || parts[0].matches(text, from, [&](std::size_t next) { return matches(text, next, rest); });
    }
};

struct token {
    std::string written;
    bool starts_line = false;
    expression body;
    look_ahead ahead = look_ahead::absent;
    expression following;

    // Or `from` if there is none.
    std::size_t longest_match(std::string_view text, std::size_t from) const {
        const bool is_in_crlf = from > 0 && text.substr(from - 1, 2) == "\r\n";
        const bool is_after_break = from == 0 || text[from - 1] == '\n' || text[from - 1] == '\r';
        if (starts_line && (is_in_crlf || !is_after_break)) return from;
        std::size_t longest = from;
        body.matches(text, from, [&](std::size_t end) {
            if (end > longest && may_end_at(text, end)) longest = end;
            return false;
        });
        return longest;
    }
    bool may_end_at(std::string_view text, std::size_t end) const {
        if (ahead == look_ahead::absent) return true;
        return following.matches(text, end, [](std::size_t) { return true; }) == (ahead == look_ahead::wanted);
    }
};

class generator {
public:
    // flex counts a look-ahead in the length of a match, and knows no line break but \n.
    generator(unsigned seed, bool is_for_flex) : random_(seed), is_for_flex_(is_for_flex) {}

    std::vector<token> tokens() {
        std::vector<token> all(1 + below(4));
        for (token& each : all) {
            each.starts_line = below(3) == 0;
            each.body = not_empty();
            each.written = (each.starts_line ? "^" : "") + each.body.written;
            if (is_for_flex_ || below(3) == 0) continue;
            each.ahead = below(2) == 0 ? look_ahead::wanted : look_ahead::unwanted;
            each.following = not_empty();
            each.written += (each.ahead == look_ahead::wanted ? "(?=" : "(?!") + each.following.written + ")";
        }
        return all;
    }

    // Long runs make the look-aheads that the scanner has to remember.
    std::string text() {
        std::string made;
        for (std::size_t runs = 1 + below(7); runs > 0; --runs) {
            const char unit[] = {letter(), letter()};
            const std::size_t period = 1 + below(2);
            for (std::size_t i = below(6) == 0 ? 60 + below(30) : below(4); i > 0; --i) made += unit[i % period];
        }
        return made;
    }

private:
    std::size_t below(std::size_t bound) { return random_() % bound; }
    char letter() { return alphabet[below(below(2) == 0 ? 2 : alphabet.size() - (is_for_flex_ ? 1 : 0))]; }

    expression letters(bool ignores_case) {
        expression made;
        for (std::size_t count = 1 + below(2); count > 0; --count) {
            const char c = letter();
            made.written += c == '\n' ? "\\n" : c == '\r' ? "\\r" : std::string(1, c);
            made.takes += c;
            if (ignores_case && c >= 'A') made.takes += static_cast<char>(c ^ ('a' - 'A'));
        }
        made.written = "[" + made.written + "]";
        return made;
    }

    static expression joined(const expression& first, const expression& second) {
        return {expression::sequence, first.written + second.written, "", {first, second}};
    }

    // A star holds no choice and no other star, which keeps the backtracking quick.
    expression not_empty(int depth = 2, bool ignores_case = false) {
        const std::size_t form = depth == 0 ? 0 : below(7);
        if (form == 0) return letters(ignores_case);
        expression first = not_empty(depth - 1, ignores_case || form == 1);
        if (form == 1) {
            first.written = "(?i:" + first.written + ")";
            return first;
        }
        if (form == 2 || form == 3) {
            const expression second = not_empty(depth - 1, ignores_case);
            if (form == 2) return joined(first, second);
            return {expression::choice, "(" + first.written + "|" + second.written + ")", "", {first, second}};
        }
        expression unit = letters(ignores_case);
        if (below(3) == 0) unit = joined(unit, letters(ignores_case));
        const expression run{expression::star, "(" + unit.written + ")*", "", {unit}};
        return form == 4 ? joined(first, run) : joined(run, first);
    }

    std::mt19937 random_;
    bool is_for_flex_;
};

// The first token wins a tie.
built_lexer lexer_for(const std::vector<token>& tokens) {
    std::vector<lexer_entry> entries;
    for (int rank = 0; const token& each : tokens) entries.push_back({.text = each.written, .rank = rank++});
    return built_lexer(entries);
}

pieces split_by_backtracking(const std::vector<token>& tokens, std::string_view text) {
    pieces all;
    for (std::size_t from = 0; from < text.size(); from = all.back().end) {
        piece best{-1, from};
        for (int entry = 0; const token& each : tokens) {
            if (const std::size_t end = each.longest_match(text, from); end > best.end) best = {entry, end};
            ++entry;
        }
        all.push_back(best.entry < 0 ? piece{-1, from + 1} : best);
    }
    return all;
}

TEST_CASE("random lexers with conditions agree with a backtracking matcher") {
    std::size_t matched = 0;
    for (unsigned seed = 0; seed < 500; ++seed) {
        CAPTURE(seed);
        generator random(seed, false);
        const std::vector<token> tokens = random.tokens();
        const built_lexer lexer = lexer_for(tokens);
        REQUIRE_FALSE(lexer.fault);
        for (int round = 0; round < 6; ++round) {
            const std::string text = random.text();
            CAPTURE(text);
            const pieces expected = split_by_backtracking(tokens, text);
            REQUIRE(lexer.split(text) == expected);
            REQUIRE(lexer.split<1>(text) == expected); // with too little memory
            for (const piece each : expected) matched += each.entry >= 0 ? 1 : 0;
        }
    }
    CHECK(matched > 10'000);
}

std::string in_quotes(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) quoted += c == '\n' ? "\\n" : std::string(1, c);
    return quoted + "\"";
}

TEST_CASE("random lexers with ^ agree with flex") {
    using ctlr::test::output_of;
    if (ctlr::test::is_skipped_without(!output_of("command -v flex || true").empty(), "flex is not installed")) return;
    // Each lexer is one start condition of a single program.
    std::string declarations = "%option noyywrap\n";
    std::string rules;
    std::string calls;
    std::string expected;
    for (unsigned seed = 0; seed < 150; ++seed) {
        generator random(seed, true);
        const std::vector<token> tokens = random.tokens();
        const std::string name = "L" + std::to_string(seed);
        declarations += "%x " + name + "\n";
        for (int entry = 0; const token& each : tokens)
            rules += "<" + name + ">" + each.written + " found(" + std::to_string(entry++) + ", yyleng);\n";
        const built_lexer lexer = lexer_for(tokens);
        for (int round = 0; round < 4; ++round) {
            const std::string text = random.text();
            calls += "scan(" + name + ", " + in_quotes(text) + ");\n";
            for (const piece each : lexer.split(text))
                expected += std::to_string(each.entry) + ":" + std::to_string(each.end) + "\n";
        }
    }
    const ctlr::test::temporary_directory folder;
    std::ofstream(folder.path() + "/lexers.l") << declarations << R"(%{
static int offset;
static void found(int entry, int length) { printf("%d:%d\n", entry, offset += length); }
%}
%%
)" << rules << R"(<*>.|\n found(-1, 1);
%%
static void scan(int lexer, const char* text) {
    YY_BUFFER_STATE buffer = yy_scan_string(text);
    offset = 0;
    BEGIN lexer;
    yylex();
    yy_delete_buffer(buffer);
}
int main(void) {
)" << calls << "}\n";
    const std::string script = " && flex -w lexers.l && cc lex.yy.c && ./a.out";
    const bool agrees = output_of("cd " + ctlr::test::shell_quoted(folder.path()) + script) == expected;
    CHECK(agrees);
}

TEST_CASE("look-aheads of any length take linear time") {
    const auto steps_for = [](const std::vector<lexer_entry>& entries, std::string_view unit, int count) {
        std::string text;
        for (int i = 0; i < count; ++i) text += unit;
        const built_lexer lexer(entries);
        lexer.split(text + "b");
        return lexer.steps + lexer.look_aheads->steps;
    };
    const std::vector<lexer_entry> lexers[] = {
        {{"a(?=a*b)"}},      {{"a(?!a*b)"}, {"a"}},          {{"a+(?=a*c)"}, {"a"}},
        {{"a+(?=(aaa)*b)"}}, {{"a{1,50}(?=(aa)*c)"}, {"a"}}, {{"[ac]+(?=a*cc|[ac]*d)"}, {"[ac]"}}};
    const std::string units[] = {"a", std::string(100, 'a') + "c"};
    for (const auto& entries : lexers) {
        CAPTURE(entries[0].text);
        for (const std::string& unit : units) {
            const int count = static_cast<int>(1000 / unit.size());
            CHECK(steps_for(entries, unit, 8 * count) < 10 * steps_for(entries, unit, count));
        }
    }
}

TEST_CASE("a condition decides a tie") {
    const lexer_entry dash{"-", spelling::literal};
    CHECK(built_lexer({dash, {"-(?=1)"}, {"1"}}).split("--1") == pieces{{0, 1}, {1, 2}, {2, 3}});
    CHECK(built_lexer({dash, {"^-+"}}).split("-\n -") == pieces{{1, 1}, {-1, 2}, {-1, 3}, {0, 4}});
    CHECK(built_lexer({dash, {.text = "^-+", .rank = 0}}).split("-") == pieces{{0, 1}});

    const built_lexer calls({{"if", spelling::literal}, {"[a-z]+"}, {"[a-z]+(?=:)"}, {"[: ]"}});
    CHECK(calls.split("if:in:in") == pieces{{0, 2}, {3, 3}, {2, 5}, {3, 6}, {1, 8}});
    CHECK(built_lexer({{"a(?=b)"}, {"a(?=c)"}}).fault.problem == lexer_problem::tie);
    for (const char* empty : {"^", "(?=a)", "a*(?!b)"})
        CHECK(built_lexer(empty).fault.problem == lexer_problem::matches_empty);
}

} // namespace
} // namespace lex_tests
