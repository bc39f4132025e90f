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

namespace {

constexpr int rounds = 5;

template <ctlr::fixed_string Name>
struct sums : ctlr::grammar {
    struct name : token<void, Name> {};
    struct number : token<void, "[0-9]+"> {};
    using start = list<ctlr::choice<name, number>, lit<"+">>;
    using skip = pattern<R"(\s+)">;
};

// The best of some rounds, in MB/s.
double speed_of(std::size_t bytes, auto parse) {
    double best = 0;
    for (int round = 0; round < rounds; ++round) {
        const auto start = std::chrono::steady_clock::now();
        if (!parse()) std::abort();
        const std::chrono::duration<double, std::micro> taken = std::chrono::steady_clock::now() - start;
        best = std::max(best, static_cast<double>(bytes) / taken.count());
    }
    return best;
}

void compare_names() {
    constexpr int lines = 1'000'000;
    std::string text = "0";
    for (int i = 0; i < lines; ++i) text += " + total_" + std::to_string(i) + " + x + 42 + firstName\n";
    using ascii = sums<"[A-Za-z_][A-Za-z0-9_]*">;
    using any_script = sums<R"([\p{XID_Start}_]\p{XID_Continue}*)">;
    std::printf("names in ASCII       %5.0f MB/s\n", speed_of(text.size(), [&] { return ctlr::parse<ascii>(text); }));
    std::printf("names in any script  %5.0f MB/s\n",
                speed_of(text.size(), [&] { return ctlr::parse<any_script>(text); }));
}

void compare_json(const char* path) {
    std::string text;
    std::getline(std::ifstream(path, std::ios::binary), text, '\0');
    const double whole = speed_of(text.size(), [&] { return ctlr::parse<json::checker>(text); });
    const double streamed = speed_of(text.size(), [&] {
        if (std::freopen(path, "rb", stdin) == nullptr) std::abort();
        std::cin.clear();
        return ctlr::parse<json::checker>(std::cin);
    });
    std::printf("%s: %.0f MB/s in memory, and %.0f MB/s from standard input\n", path, whole, streamed);
}

} // namespace

// The arguments are JSON files.
int main(int argc, char** argv) {
    compare_names();
    for (int i = 1; i < argc; ++i) compare_json(argv[i]);
}
