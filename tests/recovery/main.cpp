// Reads lines of a grammar's number and tokens, and prints the log of each of that grammar's parsers.

#include <recovery/run_log.hpp>

#include <iostream>
#include <map>
#include <sstream>

namespace {

std::map<std::string, recovery::parser>& parsers_of(int grammar) {
    static std::map<int, std::map<std::string, recovery::parser>> all;
    return all[grammar];
}

} // namespace

bool recovery::enrol(int grammar, const char* name, parser parse) {
    return parsers_of(grammar).emplace(name, parse).second;
}

int main() {
    unsigned line_number = 0;
    for (std::string line; std::getline(std::cin, line); ++line_number) {
        std::istringstream words(line);
        int grammar = 0;
        words >> grammar;
        recovery::run_log fresh;
        fresh.luck = line_number;
        for (int token = 0; words >> token;) fresh.input.push_back(token);

        for (const auto& [name, parse] : parsers_of(grammar)) {
            recovery::run_log log = fresh;
            const bool has_value = parse(log);
            const char* const ending = log.is_endless() ? "endless" : has_value ? "value" : "none";
            std::cout << line_number << '\t' << name << '\t' << ending << " /" << log.actions << " /" << log.errors
                      << '\n';
        }
    }
}
