// Checks the syntax of Python 3.11 files. To read the grammar, start at grammar/grammar.hpp.

#include <common/checker.hpp>
#include <common/terminal.hpp>
#include <python/grammar/grammar.hpp>

#include <ctlr/source.hpp>

namespace {

// The nodes of a tree hold no text, only where it is.
struct source_tree {
    std::string_view text;
    ctlr::result<python::grammar, ctlr::tree<python::grammar>> result;
};

struct parsed {
    source_tree tree;
    std::vector<std::string> errors; // each with its place and source line
};

parsed parse(std::string_view text, std::string_view file_name) {
    parsed outcome{{text, ctlr::parse_tree<python::grammar>(text)}, {}};
    outcome.errors = examples::rendered_errors(outcome.tree.result, text, file_name);
    return outcome;
}

std::string print(const source_tree& source) { return ctlr::render(*source.result, source.text); }

} // namespace

int main(int argc, char** argv) { return examples::checker{"python", "Python 3.11", parse, print}.run(argc, argv); }
