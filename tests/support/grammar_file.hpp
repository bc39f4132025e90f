#pragma once

// The real grammars in the `grammars` folder of CTLR_SHARED_DIR, read through tests/flatten_grammar.py.

#include <ctlr/support/method.hpp>
#include <support/command.hpp>
#include <support/skipping.hpp>

#include <map>
#include <sstream>
#include <string>

namespace ctlr::test {

inline bool lacks_grammar_files() { return lacks_folder(CTLR_SHARED_DIR); }

struct figures {
    int states = 0;
    int shift_reduce = 0;
    int reduce_reduce = 0;
};

struct grammar_file {
    std::string text;                // for read_grammar
    std::map<method, figures> known; // Bison's, for some methods
};

inline method method_named(std::string_view name) {
    if (name == "lalr") return method::lalr;
    return name == "ielr" ? method::ielr : method::lr1;
}

// The script's first line has the figures, and the rest is the grammar.
inline grammar_file load_grammar_file(const std::filesystem::path& path) {
    const std::string output =
        output_of(shell_quoted(CTLR_PYTHON) + ' ' + shell_quoted(CTLR_SOURCE_DIR "/tests/flatten_grammar.py") + ' ' +
                  shell_quoted(path.string()));
    const std::size_t line_end = output.find('\n');
    grammar_file file{output.substr(line_end + 1), {}};
    std::istringstream line(output.substr(0, line_end));
    std::string name;
    for (figures read; line >> name >> read.states >> read.shift_reduce >> read.reduce_reduce;)
        file.known[method_named(name)] = read;
    return file;
}

// By name, without the extension.
inline const std::map<std::string, grammar_file>& grammar_files() {
    static const auto files = [] {
        std::map<std::string, grammar_file> loaded;
        for (const auto& entry : std::filesystem::directory_iterator(CTLR_SHARED_DIR "/grammars"))
            if (entry.path().extension() == ".json")
                loaded[entry.path().stem().string()] = load_grammar_file(entry.path());
        return loaded;
    }();
    return files;
}

} // namespace ctlr::test
