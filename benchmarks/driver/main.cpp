// The driver alone, on ready tokens.

#include <driver/workload.hpp>
#include <support/contest.hpp>

#include <map>

namespace {

using contenders = std::map<std::string, token_parser>;

std::map<std::string, contenders>& grammars() {
    static std::map<std::string, contenders> all;
    return all;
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
        input = load_workload(INPUTS "/" + grammar + ".tokens", judge);
        std::fprintf(stderr, "%s: %zu sentences, %zu tokens\n", grammar.c_str(), input.starts.size(),
                     input.tokens.size());
        for (const auto& [name, parse] : parsers)
            contest::enter(grammar, name, input.tokens.size(), input.parse_all(judge),
                           [&input, chosen = parse] { return input.parse_all(chosen); });
    }
    return contest::run();
}
