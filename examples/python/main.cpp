// Checks the syntax of Python 3.11 files. To read the grammar, start at grammar/grammar.hpp.

#include <common/checker.hpp>
#include <common/terminal.hpp>
#include <python/grammar/grammar.hpp>
#include <python/print.hpp>

namespace {

struct parsed {
    python::source_tree tree;
    std::vector<std::string> errors; // each with its place and source line
};

parsed parse(std::string_view text, std::string_view file_name) {
    parsed outcome{{text, ctlr::parse_tree<python::grammar>(text)}, {}};
    outcome.errors = examples::rendered_errors(outcome.tree.result, text, file_name);
    return outcome;
}

} // namespace

int main(int argc, char** argv) {
    return examples::checker{"python", "Python 3.11", parse, python::print}.run(argc, argv);
}
