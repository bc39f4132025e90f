#pragma once

// The command line of an example that checks the syntax of files: NAME [--tree] FILE...

#include <common/input.hpp>
#include <common/output.hpp>

#include <algorithm>
#include <vector>

namespace examples {

// `parse(text, file_name)` gives something with a `tree` and a list of `errors`, and `print(tree)` gives a string.
template <class Parse, class Print>
struct checker {
    const char* name;
    const char* language;
    Parse parse;
    Print print;

    exit_code run(int argc, char** argv) const {
        bool prints_tree = false;
        std::vector<std::string> paths;
        for (const std::string& argument : std::vector<std::string>(argv + 1, argv + argc)) {
            if (argument == "--help") return show_usage(stdout, success);
            if (argument == "--tree") {
                prints_tree = true;
            } else if (argument.starts_with('-') && argument != "-") {
                std::fprintf(stderr, "unknown option %s\n", argument.c_str());
                return show_usage(stderr, bad_usage);
            } else {
                paths.push_back(argument);
            }
        }
        if (paths.empty()) return show_usage(stderr, bad_usage);

        exit_code worst = success;
        for (const std::string& path : paths) worst = std::max(worst, check(path, prints_tree));
        return worst;
    }

    exit_code show_usage(std::FILE* stream, exit_code outcome) const {
        std::fprintf(stream,
                     "usage: %s [--tree] FILE...\n"
                     "Checks the syntax of %s files; - is standard input.\n"
                     "  --tree  print the syntax tree of each file that parses\n"
                     "Exits with 0 if all parse, 1 if one does not, and 2 if one cannot be read.\n",
                     name, language);
        return outcome;
    }

    exit_code check(const std::string& path, bool prints_tree) const {
        const auto text = read_file(path);
        if (!text) return bad_usage;

        const auto parsed = parse(*text, name_of(path));
        for (const std::string& error : parsed.errors) std::fprintf(stderr, "%s\n", error.c_str());
        if (!parsed.errors.empty()) return bad_input;

        if (!prints_tree) return success;
        return print_line(print(parsed.tree)) ? success : bad_usage;
    }
};

template <class Parse, class Print>
checker(const char*, const char*, Parse, Print) -> checker<Parse, Print>;

} // namespace examples
