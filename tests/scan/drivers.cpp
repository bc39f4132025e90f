// The unrolled driver, and the skipping of runs that it is made of, against the table.

#include "driver_samples.hpp"

#include <doctest/doctest.h>

#include <random>

namespace lex_tests {
namespace {

using namespace std::string_view_literals;

template <class G>
void check_random_texts(const std::vector<std::string_view>& fragments) {
    std::mt19937 random(1);
    for (int round = 0; round < 5000; ++round) {
        std::string text;
        for (auto count = random() % 12; count > 0; --count) {
            const std::string_view fragment = fragments[random() % fragments.size()];
            for (auto copies = random() % 5 == 0 ? random() % 50 : 1; copies > 0; --copies) text += fragment;
        }
        CAPTURE(text);
        REQUIRE(drivers_agree<G>(text));
    }
}

TEST_CASE("both drivers give the same tokens and errors on random text") {
    check_random_texts<programming>({"if", "in", "eNd", "x",  "_", "é", "0",    "7",    "0x",
                                     "e",  "-",  ">",   ".",  "/", "*", "/*",   "*/",   " ",
                                     "\n", "\"", "\\",  "#3", "@", "€", "\xff", "\xc3", "\0"sv});
    const std::vector<std::string_view> fragments{"a", "b",  "c", "d", "ac", "0",    "01",   "2",    "3",   "g",
                                                  "4", "56", "6", "5", "8",  "\x7f", "\x80", "\xff", "\0"sv};
    check_random_texts<backtracking>(fragments);
    check_random_texts<large_backtracking>(fragments);
}

TEST_CASE("names and keywords are the same when they are taken in one step") {
    using tables = ctlr::detail::lexer_tables<wordy>;
    constexpr ctlr::detail::special_words<tables> words;
    static_assert(ctlr::detail::word_table<tables>::exists && words.starts_word.at['c'] && words.starts_word.at['r']);
    static_assert(!words.starts_word.at['n'], "it has too many spellings");
    check_random_texts<wordy>({"in",      "t",        "final", "ly", "continu", "e", "d",        "interchange",
                               "ability", "is",       "?",     "_",  "r",       "b", "'",        "eNd",
                               "NOTwith", "standing", "x",     "7",  "é",       " ", "        ", "\0"sv});
}

template <class G>
constexpr bool is_large =
    ctlr::detail::unrolling_plan<ctlr::detail::lexer_tables<G>, ctlr::detail::single_bytes<G>>::is_large;
static_assert(!is_large<programming> && !is_large<backtracking> && is_large<large_backtracking> && is_large<wordy>);

// A run of each length, ended by the end of the buffer, or by each byte at a few lengths.
template <class Finder>
void check_runs(const auto& belongs) {
    std::vector<char> members;
    for (int byte = 0; byte < 256; ++byte) {
        CHECK(Finder::holds(static_cast<char>(byte)) == belongs(byte));
        if (belongs(byte)) members.push_back(static_cast<char>(byte));
    }
    for (std::size_t size = 0; size <= 50; ++size)
        for (std::size_t run = 0; run <= size; ++run)
            for (int stop = 0; stop < 256; stop += size == 40 ? 1 : 17) {
                if (belongs(stop)) continue;
                std::vector<char> text(size);
                for (std::size_t i = 0; i < size; ++i)
                    text[i] = i == run ? static_cast<char>(stop) : members[(i + size * run) % members.size()];
                const char* const begin = text.data();
                REQUIRE(Finder::skip(begin, begin + size) == begin + run);
                REQUIRE(Finder::skip_words(begin, begin + size) == begin + std::min(run, size / 8 * 8));
            }
}

TEST_CASE("a run is skipped to its exact end, by vectors and by words") {
    using ctlr::detail::byte_range, ctlr::detail::run_finder;
    check_runs<run_finder<byte_range<' ', ' '>>>([](int c) { return c == ' '; });
    check_runs<run_finder<byte_range<'0', '9'>, byte_range<'_', '_'>, byte_range<'a', 'z'>>>(
        [](int c) { return (c >= '0' && c <= '9') || c == '_' || (c >= 'a' && c <= 'z'); });
    check_runs<run_finder<byte_range<0, 0x21>, byte_range<0x23, 0x7f>, byte_range<0x80, 0xff>>>(
        [](int c) { return c != 0x22; });
    check_runs<run_finder<byte_range<0x80, 0xbf>, byte_range<0xff, 0xff>>>(
        [](int c) { return (c >= 0x80 && c <= 0xbf) || c == 0xff; });
}

} // namespace
} // namespace lex_tests
