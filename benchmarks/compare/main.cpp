// Two versions of ctlr in one program, each built in a namespace of its own. The argument is the folder of inputs.

#include <driver/workload.hpp>
#include <json/digest.hpp>
#include <latency/expressions.hpp>
#include <support/contest.hpp>

#include <deque>
#include <map>

// compare.py gives each contender's entry point these names.
long expression_before(std::string_view text);
long expression_after(std::string_view text);
digest json_before(const std::string& text);
digest json_after(const std::string& text);
std::size_t lua_errors_before(std::string_view text);
std::size_t lua_errors_after(std::string_view text);
std::size_t lua_tree_before(std::string_view text);
std::size_t lua_tree_after(std::string_view text);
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

    enter_both("calculator, repeated", 1, expression_before, expression_after,
               [](auto evaluate) { return evaluate(repeated_expression); });
    const std::vector<std::string> expressions = varied_expressions();
    enter_both("calculator, varied", expressions.size(), expression_before, expression_after, [&](auto evaluate) {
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
    enter_both("Lua, tree", lua.size(), lua_tree_before, lua_tree_after, [&](auto parse) { return parse(lua); });

    std::deque<workload> inputs;
    for (const auto& [grammar, driver] : drivers()) {
        const std::string path = std::string(folder).append("/" + grammar + ".tokens");
        const workload& input = inputs.emplace_back(load_workload(path, driver.before));
        enter_both(grammar + ", tokens", input.tokens.size(), driver.before, driver.after,
                   [&input](token_parser parse) { return input.parse_all(parse); });
    }
    return contest::run();
}
