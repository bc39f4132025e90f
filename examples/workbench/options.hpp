#pragma once

#include "convert.hpp"

#include <span>

namespace workbench {

inline constexpr std::string_view usage = R"(usage: workbench COMMAND [OPTIONS] FILE.y [TOKEN...]

Reads a yacc or Bison file and shows what an LR parser for it is made of.

commands:
  sets         nullable, FIRST and FOLLOW
  items        the item sets, with their lookaheads
  merges       the LR(1) states that LALR(1) merges
  table        ACTION and GOTO, and each choice that precedence made
  conflicts    the counts of states and conflicts, and each conflict explained
  classify     whether the grammar is LR(0), SLR(1), LALR(1), LR(1) or LL(1)
  dot          the automaton, for Graphviz
  nfa          the item NFA, for Graphviz
  trace        the steps of parsing the TOKENs, and their rightmost derivation
  tree         the parse tree of the TOKENs, for Graphviz
  convert      the grammar as a ctlr header

options:
  --method M         lr0, slr, lalr, ielr or lr1 (default: the file's lr.type, or lalr)
  --markdown         write Markdown instead of aligned text
  --backtrack        trace, tree: parse without tables, undoing moves at dead ends
  --name NAME        convert: the name of the struct (default: FILE_grammar)
  --max-states N     give up on a larger automaton (default: 100000)
  --max-steps N      give up on a longer trace (default: 100000)
  --max-conflicts N  explain no more conflicts (default: 1000)
  --help             show this text

A TOKEN is a name, an alias or a character; one argument may hold several:
  workbench trace calc.y 'NUM + NUM * NUM'
FILE may be - for standard input. Nothing after -- is an option.

exit status: 0 fine, 1 faulty grammar or rejected tokens, 2 usage or file error
)";

// A mistake on the command line, or a file that cannot be read or written.
struct usage_error : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct options {
    bool help = false, backtrack = false;
    std::string command, file, name;
    std::vector<std::string> tokens;
    std::optional<ctlr::method> method;
    ctlr::report_format format = ctlr::report_format::text;
    ctlr::report_limits limits;

    explicit options(std::span<char*> arguments) {
        std::vector<std::string> operands;
        bool options_ended = false;
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            const std::string argument = arguments[i];
            const std::size_t equals = argument.find('=');
            if (options_ended || (!argument.starts_with("--") && argument != "-h"))
                operands.push_back(argument);
            else if (argument == "--")
                options_ended = true;
            else if (!set_flag(argument))
                set(argument.substr(0, equals), equals != std::string::npos ? argument.substr(equals + 1)
                                                : ++i < arguments.size()    ? arguments[i]
                                                                            : "");
        }
        if (!help) take_operands(operands);
    }

private:
    bool set_flag(const std::string& flag) {
        if (flag == "--help" || flag == "-h")
            help = true;
        else if (flag == "--backtrack")
            backtrack = true;
        else if (flag == "--markdown")
            format = ctlr::report_format::markdown;
        else
            return false;
        return true;
    }

    void set(const std::string& option, const std::string& value) {
        if (option == "--method") {
            const auto* const found = std::find(std::begin(method_names), std::end(method_names), value);
            if (found == std::end(method_names)) throw usage_error("--method needs lr0, slr, lalr, ielr or lr1");
            method = static_cast<ctlr::method>(found - method_names);
        } else if (option == "--name") {
            if (value != snake_case(value) || value.empty() || is_digit(value[0]) || is_reserved(value))
                throw usage_error("--name needs a snake_case name that is no word of C++ or ctlr");
            name = value;
        } else if (option == "--max-states") {
            limits.states = count(option, value);
        } else if (option == "--max-steps") {
            limits.steps = count(option, value);
        } else if (option == "--max-conflicts") {
            limits.conflicts = count(option, value);
        } else {
            throw usage_error("unknown option " + option);
        }
    }

    static int count(const std::string& option, const std::string& digits) {
        int value = 0;
        const auto [end, fault] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        if (fault != std::errc{} || end != digits.data() + digits.size() || value < 0)
            throw usage_error(option + " needs a number from 0 to 2147483647");
        return value;
    }

    void take_operands(const std::vector<std::string>& operands) {
        if (operands.empty()) throw usage_error("a command is missing");
        command = operands[0];
        const bool parses = command == "trace" || command == "tree";
        const bool draws = command == "dot" || command == "nfa" || command == "tree";
        if (!parses && !draws && !is_listed(" sets items merges table conflicts classify convert ", command))
            throw usage_error("unknown command " + command);
        if (operands.size() < 2) throw usage_error("the grammar file is missing");
        file = operands[1];
        tokens.assign(operands.begin() + 2, operands.end());
        if (!parses && !tokens.empty()) throw usage_error(command + " takes one file and no tokens");
        if (!parses && backtrack) throw usage_error("--backtrack is for trace and tree");
        if (command != "convert" && !name.empty()) throw usage_error("--name is for convert");
        if ((draws || command == "convert") && format == ctlr::report_format::markdown)
            throw usage_error(command + " writes no Markdown");
    }
};

} // namespace workbench
