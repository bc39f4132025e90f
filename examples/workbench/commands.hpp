#pragma once

#include "convert.hpp"
#include "input_tokens.hpp"
#include "options.hpp"
#include "reader.hpp"
#include "source_file.hpp"

#include <iostream>

namespace workbench {

// Runs one command on one file. A faulty grammar throws a syntax_error, a remark or a report_error.
class command_runner {
public:
    command_runner(const options& chosen, const source_file& source)
        : chosen_(chosen), source_(source), grammar_(read_and_warn()), method_(chosen.method.value_or(grammar_.method)),
          report_(grammar_.as_data(), method_, chosen.limits) {}

    int run() const {
        const std::string& command = chosen_.command;
        if (method_ == grammar_.method) check_expectation();
        if (command == "trace" || command == "tree") return show_parse();
        if (command == "sets") std::cout << report_.sets(chosen_.format);
        if (command == "items") std::cout << report_.items(chosen_.format);
        if (command == "merges") std::cout << report_.merges(chosen_.format);
        if (command == "table") std::cout << report_.table(chosen_.format);
        if (command == "conflicts") std::cout << report_.conflicts(chosen_.format);
        if (command == "classify") std::cout << report_.classes(chosen_.format);
        if (command == "dot") std::cout << report_.automaton_graph();
        if (command == "nfa") std::cout << report_.nfa_graph();
        if (command == "convert") std::cout << converted();
        return exit_fine;
    }

private:
    void warn(const remark& said) const {
        std::cerr << source_.describe({said.where, "warning: " + said.message}) + '\n';
    }

    yacc_grammar read_and_warn() const {
        yacc_grammar grammar = read_grammar(source_.text());
        constexpr std::size_t most_shown = 100;
        for (std::size_t i = 0; i < std::min(grammar.warnings.size(), most_shown); ++i) warn(grammar.warnings[i]);
        if (grammar.warnings.size() > most_shown)
            std::cerr << "workbench: and " << grammar.warnings.size() - most_shown << " more warnings\n";
        return grammar;
    }

    std::string conflict_counts() const {
        return std::to_string(report_.summary().shift_reduce) + " shift/reduce and " +
               std::to_string(report_.summary().reduce_reduce) + " reduce/reduce conflicts";
    }

    void check_expectation() const {
        const auto& expected = grammar_.expected;
        if (!expected) return;
        const auto found = report_.summary();
        if (expected->shift_reduce != found.shift_reduce || expected->reduce_reduce != found.reduce_reduce)
            warn({expected->where, "this is not what the grammar has: " + conflict_counts()});
    }

    int show_parse() const {
        const std::vector<std::string> tokens = input_tokens(grammar_, chosen_.tokens);
        const ctlr::trace trace = chosen_.backtrack ? report_.backtrack(tokens) : report_.parse(tokens);
        if (chosen_.command == "trace") std::cout << trace.steps(chosen_.format);
        if (!trace.accepted()) {
            std::cerr << "workbench: the tokens are not accepted: " << trace.failure() << '\n';
            return exit_bad_input;
        }
        if (chosen_.command == "tree")
            std::cout << trace.tree_graph();
        else
            show_derivation(trace);
        return exit_fine;
    }

    void show_derivation(const ctlr::trace& trace) const {
        std::cout << "\nReductions:";
        for (const int rule : trace.reductions()) std::cout << ' ' << rule;
        std::cout << "\n\n" << trace.derivation(chosen_.format);
    }

    std::string converted() const {
        const std::string file_name = source_.name().substr(source_.name().rfind('/') + 1);
        const std::string stem = file_name.substr(0, file_name.rfind('.'));
        header_writer writer(grammar_, chosen_.name.empty() ? stem + "_grammar" : chosen_.name);
        const auto found = report_.summary();
        warn_of_differences(writer);
        return writer.write(file_name, method_, found.shift_reduce, found.reduce_reduce);
    }

    void warn_of_differences(const header_writer& writer) const {
        const auto found = report_.summary();
        if (!grammar_.expected && found.shift_reduce + found.reduce_reduce > 0)
            warn({grammar_.rules[0].where, "the file has no %expect, but the header expects its " + conflict_counts()});
        const yacc_grammar::rule* const moved = writer.first_moved_rule();
        if (moved && found.reduce_reduce > 0)
            warn({moved->where, "the header keeps the rules of " + moved->head->name() +
                                    " together: check that the same rules win the reduce/reduce conflicts"});
    }

    const options& chosen_;
    const source_file& source_;
    yacc_grammar grammar_;
    ctlr::method method_;
    ctlr::report report_;
};

} // namespace workbench
