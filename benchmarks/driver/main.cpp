// The driver alone, on ready tokens.

#include <driver/tokens.hpp>
#include <support/contest.hpp>

#include <cstring>
#include <map>

namespace {

using contenders = std::map<std::string, token_parser>;

std::map<std::string, contenders>& grammars() {
    static std::map<std::string, contenders> all;
    return all;
}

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
workload load(const std::string& grammar, token_parser judge) {
    const std::string bytes = contest::read(INPUTS "/" + grammar + ".tokens");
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

} // namespace

bool enrol(const char* grammar, const char* contender, token_parser parse) {
    return grammars()[grammar].emplace(contender, parse).second;
}

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    std::map<std::string, workload> inputs;
    for (auto& [grammar, parsers] : grammars()) {
        const token_parser judge = parsers.at(parsers.contains("judge") ? "judge" : "Bison C");
        parsers.erase("judge");
        workload& input = inputs[grammar];
        input = load(grammar, judge);
        std::fprintf(stderr, "%s: %zu sentences, %zu tokens\n", grammar.c_str(), input.starts.size(),
                     input.tokens.size());
        for (const auto& [name, parse] : parsers)
            contest::enter(grammar, name, input.tokens.size(), input.parse_all(judge),
                           [&input, chosen = parse] { return input.parse_all(chosen); });
    }
    return contest::run();
}
