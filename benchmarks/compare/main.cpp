// Two versions of ctlr in one program, each built in a namespace of its own. The argument is the folder of inputs.

#include <driver/tokens.hpp>
#include <json/digest.hpp>
#include <latency/expressions.hpp>
#include <support/contest.hpp>

#include <cstring>
#include <deque>
#include <map>

// compare.py gives each contender's entry point these names.
long expression_before(std::string_view text);
long expression_after(std::string_view text);
digest json_before(const std::string& text);
digest json_after(const std::string& text);
std::size_t lua_errors_before(std::string_view text);
std::size_t lua_errors_after(std::string_view text);
bool enrol_before(const char* grammar, const char* contender, token_parser parse);
bool enrol_after(const char* grammar, const char* contender, token_parser parse);

namespace {

struct versions {
    token_parser before = nullptr;
    token_parser after = nullptr;
};

std::map<std::string, versions>& drivers() {
    static std::map<std::string, versions> all;
    return all;
}

template <class Function, class Work>
void enter_both(const std::string& input, std::size_t items, Function before, Function after, Work work) {
    const auto right = work(before);
    contest::enter(input, "ctlr before", items, right, [=] { return work(before); });
    contest::enter(input, "ctlr after", items, right, [=] { return work(after); });
}

// The file starts with the end token, which also ends each sentence.
long parse_sentences(const std::vector<ready_token>& tokens, token_parser parse) {
    long total = 0;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        long value = 0;
        if (tokens[i].terminal == tokens[0].terminal) total += parse(&tokens[i + 1], value) ? value : -1;
    }
    return total;
}

} // namespace

bool enrol_before(const char* grammar, const char*, token_parser parse) {
    drivers()[grammar].before = parse;
    return true;
}
bool enrol_after(const char* grammar, const char*, token_parser parse) {
    drivers()[grammar].after = parse;
    return true;
}

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (argc != 2) return examples::bad_usage;
    const std::string folder = argv[1];

    const std::vector<std::string> expressions = varied_expressions();
    enter_both("calculator, text", expressions.size(), expression_before, expression_after, [&](auto evaluate) {
        long total = 0;
        for (const std::string& text : expressions) total += evaluate(text);
        return total;
    });

    std::deque<std::string> texts;
    for (const std::string name : {"indented", "numbers", "strings"}) {
        const std::string& text = texts.emplace_back(contest::read(std::string(folder).append("/" + name + ".json")));
        enter_both("JSON, " + name, text.size(), json_before, json_after, [&](auto parse) { return parse(text); });
    }

    const std::string lua = contest::read(folder + "/joined.lua");
    enter_both("Lua, text", lua.size(), lua_errors_before, lua_errors_after, [&](auto parse) { return parse(lua); });

    std::deque<std::vector<ready_token>> inputs;
    for (const auto& [grammar, driver] : drivers()) {
        const std::string bytes = contest::read(std::string(folder).append("/" + grammar + ".tokens"));
        std::vector<ready_token>& tokens = inputs.emplace_back(bytes.size() / sizeof(ready_token));
        std::memcpy(tokens.data(), bytes.data(), bytes.size());
        enter_both(grammar + ", tokens", tokens.size(), driver.before, driver.after,
                   [&](token_parser parse) { return parse_sentences(tokens, parse); });
    }
    return contest::run();
}
