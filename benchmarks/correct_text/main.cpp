// What repair costs a real text without mistakes. The arguments are a file of Lua and one of Python.

#include <correct_text/contenders.hpp>
#include <support/contest.hpp>

namespace {

void enter(const std::string& input, const contenders& both, const std::string& text) {
    const std::size_t right = both.without_repair(text);
    contest::all_agree = contest::all_agree && right > 0;
    contest::enter(input, "ctlr", text.size(), right, [&] { return both.without_repair(text); });
    contest::enter(input, "ctlr with repair", text.size(), right, [&] { return both.with_repair(text); });
}

} // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (argc != 3) return examples::bad_usage;
    const std::string lua = contest::read(argv[1]);
    const std::string python = contest::read(argv[2]);
    enter("Lua, values", lua_values, lua);
    enter("Lua, tree", lua_tree, lua);
    enter("Python, tree", python_tree, python);
    return contest::run();
}
