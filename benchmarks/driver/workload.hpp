#pragma once

// The sentences on which drivers are timed.

#include <driver/tokens.hpp>
#include <support/contest.hpp>

#include <cstring>
#include <string>
#include <vector>

struct workload {
    std::vector<ready_token> tokens;
    std::vector<std::size_t> starts;

    long parse_all(token_parser parse) const {
        long total = 0;
        long value = 0;
        for (const std::size_t start : starts) total += parse(tokens.data() + start, value) ? value : -1;
        return total;
    }
};

// The sentences that the judge accepts; precedence, settled conflicts and ambiguity rule some out.
// The file starts with the end token, which also ends each sentence.
inline workload load_workload(const std::string& path, token_parser judge) {
    const std::string bytes = contest::read(path);
    std::vector<ready_token> all(bytes.size() / sizeof(ready_token));
    std::memcpy(all.data(), bytes.data(), bytes.size());
    workload kept;
    for (auto first = all.begin() + 1, last = first; first != all.end(); first = last) {
        while (last++->terminal != all[0].terminal) {
        }
        long value = 0;
        if (!judge(&*first, value)) continue;
        kept.starts.push_back(kept.tokens.size());
        kept.tokens.insert(kept.tokens.end(), first, last);
    }
    return kept;
}
