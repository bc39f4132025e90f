// Checks the syntax of Lua 5.4 files. To see how a large grammar is organised, start at grammar/grammar.hpp.

#include <common/input.hpp>
#include <common/output.hpp>
#include <lua/parse.hpp>
#include <lua/print.hpp>

#include <algorithm>

namespace {

constexpr const char* usage = "usage: lua [--tree] FILE...\n"
                              "Checks the syntax of Lua 5.4 files; - is standard input.\n"
                              "  --tree  print the syntax tree of each file that parses\n"
                              "Exits with 0 if all parse, 1 if one does not, and 2 if one cannot be read.\n";

examples::exit_code check(const std::string& path, bool prints_tree) {
    const auto text = examples::read_file(path);
    if (!text) return examples::bad_usage;

    const lua::parsed parsed = lua::parse(*text, examples::name_of(path));
    for (const std::string& error : parsed.errors) std::fprintf(stderr, "%s\n", error.c_str());
    if (!parsed.errors.empty()) return examples::bad_input;

    if (!prints_tree) return examples::success;
    return examples::print_line(lua::print(parsed.tree)) ? examples::success : examples::bad_usage;
}

examples::exit_code check_all(const std::vector<std::string>& paths, bool prints_tree) {
    examples::exit_code worst = examples::success;
    for (const std::string& path : paths) worst = std::max(worst, check(path, prints_tree));
    return worst;
}

} // namespace

int main(int argc, char** argv) {
    bool prints_tree = false;
    std::vector<std::string> paths;
    for (const std::string& argument : std::vector<std::string>(argv + 1, argv + argc)) {
        if (argument == "--help") {
            std::fputs(usage, stdout);
            return examples::success;
        }
        if (argument == "--tree") {
            prints_tree = true;
        } else if (argument.starts_with('-') && argument != "-") {
            std::fprintf(stderr, "unknown option %s\n%s", argument.c_str(), usage);
            return examples::bad_usage;
        } else {
            paths.push_back(argument);
        }
    }
    if (paths.empty()) {
        std::fputs(usage, stderr);
        return examples::bad_usage;
    }
    return check_all(paths, prints_tree);
}
