// real_texts edit|damage COUNT FILE..., in Lua or, with IN_PYTHON, in Python. It prints what goes wrong.
//
//     edit      makes so many edits to each file, as a document;
//     damage    checks the tree of each file, and of so many cuts and mutations of them in all.

#include <common/input.hpp>
#include <documents/editing.hpp>

#ifdef IN_PYTHON
#include <python/grammar/grammar.hpp>
using grammar = python::grammar;
#else
#include <lua/grammar/grammar.hpp>
using grammar = lua::grammar;
#endif

#include <iostream>

namespace {

using namespace document_tests;

// Marks that open or close something, and parts of the text itself.
std::vector<std::string> pieces_for(const std::string& text, dice& random) {
    std::vector<std::string> all{" ",  "\n",     "\t", "    ", "\r\n", "(",    ")", "[",   "]",
                                 "{",  "}",      ":",  ",",    "=",    "\"",   "'", "#",   "\\",
                                 "f'", "\"\"\"", "--", "[[",   "]]",   "end ", "$", "if ", "\xff"};
    for (int i = 0; i < 40; ++i) all.push_back(text.substr(below(random, text.size() + 1), 1 + below(random, 30)));
    return all;
}

std::string damaged(std::string text, dice& random) {
    const std::vector<std::string> pieces = pieces_for(text, random);
    if (random.one_in(3)) text.resize(below(random, text.size() + 1));
    if (random.one_in(6)) text.erase(0, below(random, text.size() + 1));
    for (int count = random.below(random.one_in(10) ? 100 : 4); count > 0; --count)
        text.replace(below(random, text.size() + 1), below(random, 8), pick(random, pieces));
    return text;
}

std::string fault_in_tree_of(const std::string& text) {
    const auto parsed = ctlr::parse_tree<grammar>(text);
    const std::string fault = parsed.has_value() ? fault_in(*parsed, text) : "there is no tree";
    return fault.empty() ? fault : fault + " in " + ctlr::detail::in_quotes(text);
}

} // namespace

int main(int argc, char** argv) {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    const int count = std::stoi(arguments.at(1));
    std::vector<std::string> texts;
    for (std::size_t i = 2; i < arguments.size(); ++i) texts.push_back(examples::read_file(arguments[i]).value());

    dice random(1);
    const auto report = [](const std::string& fault) { std::cout << fault << (fault.empty() ? "" : "\n"); };
    for (int seed = 0; const std::string& text : texts) {
        if (arguments[0] == "edit")
            report(editing<grammar>(seed++, text, pieces_for(text, random)).run(count));
        else
            report(fault_in_tree_of(text));
    }
    for (int i = 0; i < count && arguments[0] == "damage"; ++i)
        report(fault_in_tree_of(damaged(pick(random, texts), random)));
    std::cout << "done\n";
}
