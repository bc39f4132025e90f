#pragma once

// Reads the command line.

#include <workbench/convert/cpp_names.hpp>
#include <workbench/method_names.hpp>
#include <workbench/usage.hpp>

#include <ctlr/report.hpp>

#include <charconv>
#include <optional>
#include <set>
#include <span>

namespace workbench {

struct options {
    bool help = false;
    bool version = false;
    bool backtrack = false;
    // What `convert` writes in place of Bison's output.
    bool actions = false;
    bool header = false;
    bool c_linkage = false;
    std::string directives; // that Bison's options stand for
    std::set<std::string> accepted;
    std::string output; // or empty for standard output
    std::string command;
    std::string file;
    std::string name; // of the struct that `convert` writes
    std::vector<std::string> tokens;
    std::optional<ctlr::method> method;
    ctlr::report_format format = ctlr::report_format::text;
    ctlr::report_limits limits;
};

// The first mistake is thrown, as a usage_error.
class option_reader {
public:
    explicit option_reader(std::span<char*> arguments) : unread_(arguments) {}

    options read() && {
        while (!unread_.empty()) read_argument(take_argument());
        if (!chosen_.help && !chosen_.version) {
            assign_operands();
            check_options_suit_command();
        }
        return std::move(chosen_);
    }

private:
    // Empty if there is none left, which no option accepts as its value.
    std::string take_argument() {
        if (unread_.empty()) return "";
        const char* const argument = unread_.front();
        unread_ = unread_.subspan(1);
        return argument;
    }

    void read_argument(const std::string& argument) {
        const bool is_option = argument.starts_with("--") || argument == "-h";
        // Elsewhere a token may start with a dash.
        const bool is_short =
            argument.size() > 1 && argument[0] == '-' && !is_option && !operands_.empty() && operands_[0] == "convert";
        if (is_short && !options_ended_)
            read_short_option(argument[1], argument.substr(2));
        else if (options_ended_ || !is_option)
            operands_.push_back(argument);
        else if (argument == "--")
            options_ended_ = true;
        else if (argument == "--help" || argument == "-h")
            chosen_.help = true;
        else if (argument == "--version")
            chosen_.version = true;
        else if (argument == "--actions")
            chosen_.actions = true;
        else if (argument == "--header")
            chosen_.header = true;
        else if (argument == "--c-linkage")
            chosen_.c_linkage = true;
        else if (argument == "--backtrack")
            chosen_.backtrack = true;
        else if (argument == "--markdown")
            chosen_.format = ctlr::report_format::markdown;
        else
            read_option_with_value(argument);
    }

    // Those of Bison: either `-p value` or `-pvalue`.
    void read_short_option(char letter, std::string value) {
        if (value.empty() && (letter == 't' || letter == 'l')) {
            chosen_.directives += letter == 't' ? "%debug\n" : "%no-lines\n";
            return;
        }
        const std::string option{'-', letter};
        if (!is_listed(" -o -p -D ", option)) throw usage_error("unknown option " + option + value);
        if (value.empty()) value = take_argument();
        if (value.empty()) throw usage_error(option + " needs a value");
        if (letter == 'o') chosen_.output = value;
        if (letter == 'p') chosen_.directives += "%name-prefix " + string_literal(value) + '\n';
        if (letter == 'D' && value.find('=') != std::string::npos) value[value.find('=')] = ' ';
        if (letter == 'D') chosen_.directives += "%define " + value + '\n';
    }

    // Either `--option value` or `--option=value`.
    void read_option_with_value(const std::string& argument) {
        const std::size_t equals = argument.find('=');
        const std::string option = argument.substr(0, equals);
        const std::string value = equals == std::string::npos ? take_argument() : argument.substr(equals + 1);
        if (option == "--method")
            chosen_.method = as_method(value);
        else if (option == "--accept")
            chosen_.accepted.insert(value);
        else if (option == "--name")
            chosen_.name = as_struct_name(value);
        else if (option == "--max-states")
            chosen_.limits.states = as_count(option, value);
        else if (option == "--max-steps")
            chosen_.limits.steps = as_count(option, value);
        else if (option == "--max-conflicts")
            chosen_.limits.conflicts = as_count(option, value);
        else
            throw usage_error("unknown option " + option);
    }

    static ctlr::method as_method(const std::string& name) {
        const std::optional<ctlr::method> method = method_named(name);
        if (!method) throw usage_error("--method needs lr0, slr, lalr, ielr or lr1");
        return *method;
    }

    static std::string as_struct_name(const std::string& name) {
        if (name != snake_case(name) || name.empty() || is_digit(name[0]) || is_reserved(name))
            throw usage_error("--name needs a snake_case name that is no word of C++ or ctlr");
        return name;
    }

    static int as_count(const std::string& option, const std::string& digits) {
        int value = 0;
        const auto [end, fault] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        if (fault != std::errc{} || end != digits.data() + digits.size() || value < 0)
            throw usage_error(option + " needs a number from 0 to 2147483647");
        return value;
    }

    // COMMAND FILE.y [TOKEN...]
    void assign_operands() {
        if (operands_.empty()) throw usage_error("a command is missing");
        chosen_.command = operands_[0];
        if (!is_listed(" sets items merges table conflicts classify dot nfa railroad trace tree convert ",
                       chosen_.command))
            throw usage_error("unknown command " + chosen_.command);
        if (operands_.size() < 2) throw usage_error("the grammar file is missing");
        chosen_.file = operands_[1];
        chosen_.tokens.assign(operands_.begin() + 2, operands_.end());
    }

    void check_options_suit_command() const {
        const std::string& command = chosen_.command;
        const bool parses = command == "trace" || command == "tree";
        const bool draws = command == "dot" || command == "nfa" || command == "railroad" || command == "tree";
        const bool converts = command == "convert";
        if (command == "railroad" && chosen_.tokens.size() > 1) throw usage_error("railroad takes at most one name");
        if (!parses && command != "railroad" && !chosen_.tokens.empty())
            throw usage_error(command + " takes one file and no tokens");
        if (!parses && chosen_.backtrack) throw usage_error("--backtrack is for trace and tree");
        if (!converts && !chosen_.name.empty()) throw usage_error("--name is for convert");
        const bool stands_in = chosen_.actions || chosen_.header;
        if (!converts && stands_in) throw usage_error("--actions and --header are for convert");
        if (stands_in && !chosen_.name.empty())
            throw usage_error("--name is for convert without --actions or --header");
        if (!stands_in && chosen_.c_linkage) throw usage_error("--c-linkage needs --actions or --header");
        if (!stands_in && !chosen_.accepted.empty()) throw usage_error("--accept needs --actions or --header");
        if ((draws || converts) && chosen_.format == ctlr::report_format::markdown)
            throw usage_error(command + " writes no Markdown");
    }

    std::span<char*> unread_;
    std::vector<std::string> operands_;
    bool options_ended_ = false; // by --
    options chosen_;
};

} // namespace workbench
