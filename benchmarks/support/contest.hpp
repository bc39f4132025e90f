#pragma once

// Times contenders with Google Benchmark, after checking that each gets the right result.

#include <benchmark/benchmark.h>
#include <common/input.hpp>

#include <cstdlib>
#include <string>
#include <vector>

namespace contest {

inline bool all_agree = true;

inline std::string read(const std::string& path) {
    auto text = examples::read_file(path);
    if (!text) std::exit(examples::bad_usage);
    return std::move(*text);
}

// `items` is how many tokens, bytes or parses one call of `work` handles.
template <class Result, class Work>
void enter(const std::string& input, const std::string& contender, std::size_t items, const Result& right, Work work) {
    const std::string name = input + "/" + contender;
    if (!(work() == right)) {
        std::fprintf(stderr, "%s gives another result, and is not timed\n", name.c_str());
        all_agree = all_agree && !contender.starts_with("ctlr");
        return;
    }
    benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
        for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(work());
        state.counters["items"] = static_cast<double>(items);
    });
}

inline int run() { return benchmark::RunSpecifiedBenchmarks() > 0 && all_agree ? 0 : 1; }

} // namespace contest
