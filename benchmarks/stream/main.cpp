// The speed of a stream beside that of the same text in memory, and of names in any script beside names in ASCII.

#include <ctlr/stream.hpp>
#include <ctlr/unicode.hpp>
#include <json/checker.hpp>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <string>
#include <utility>

namespace {

constexpr int rounds = 20;

template <ctlr::fixed_string Name>
struct sums : ctlr::grammar {
    struct name : token<void, Name> {};
    struct number : token<void, "[0-9]+"> {};
    using start = list<ctlr::choice<name, number>, lit<"+">>;
    using skip = pattern<R"(\s+)">;
};

// In MB/s.
double speed_of(std::size_t bytes, auto parse) {
    const auto start = std::chrono::steady_clock::now();
    if (!parse()) std::abort();
    const std::chrono::duration<double, std::micro> taken = std::chrono::steady_clock::now() - start;
    return static_cast<double>(bytes) / taken.count();
}

// The two take turns, so that a slow spell of the machine hits both alike.
std::pair<double, double> best_speeds(std::size_t bytes, auto parse_first, auto parse_second) {
    std::pair<double, double> best;
    for (int round = 0; round < rounds; ++round) {
        best.first = std::max(best.first, speed_of(bytes, parse_first));
        best.second = std::max(best.second, speed_of(bytes, parse_second));
    }
    return best;
}

void compare_names() {
    constexpr int lines = 1'000'000;
    std::string text = "0";
    for (int i = 0; i < lines; ++i) text += " + total_" + std::to_string(i) + " + x + 42 + firstName\n";
    using ascii = sums<"[A-Za-z_][A-Za-z0-9_]*">;
    using any_script = sums<R"([\p{XID_Start}_]\p{XID_Continue}*)">;
    const auto parse_ascii = [&] { return ctlr::parse<ascii>(text); };
    const auto parse_any_script = [&] { return ctlr::parse<any_script>(text); };
    const auto [in_ascii, in_any_script] = best_speeds(text.size(), parse_ascii, parse_any_script);
    std::printf("names in ASCII       %5.0f MB/s\n", in_ascii);
    std::printf("names in any script  %5.0f MB/s\n", in_any_script);
}

void compare_json(const char* path) {
    std::string text;
    std::getline(std::ifstream(path, std::ios::binary), text, '\0');
    const auto parse_whole = [&] { return ctlr::parse<json::checker>(text); };
    const auto parse_stream = [&] {
        if (std::freopen(path, "rb", stdin) == nullptr) std::abort();
        std::cin.clear();
        return ctlr::parse<json::checker>(std::cin);
    };
    const auto [whole, streamed] = best_speeds(text.size(), parse_whole, parse_stream);
    std::printf("%s: %.0f MB/s in memory, and %.0f MB/s from standard input\n", path, whole, streamed);
}

} // namespace

// The arguments are JSON files.
int main(int argc, char** argv) {
    compare_names();
    for (int i = 1; i < argc; ++i) compare_json(argv[i]);
}
