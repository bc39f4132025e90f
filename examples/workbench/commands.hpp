#pragma once

#include <workbench/convert/header.hpp>
#include <workbench/input_tokens.hpp>
#include <workbench/options.hpp>
#include <workbench/output_file.hpp>
#include <workbench/reader/reader.hpp>
#include <workbench/source_file.hpp>
#include <workbench/stand_in/stand_in.hpp>

#include <iostream>

namespace workbench {

// Runs one command on one file. A faulty grammar throws a syntax_error, a remark or a report_error.
class command_runner {
public:
    command_runner(const options& chosen, const sources& source)
        : chosen_(chosen), source_(source), grammar_(read_and_warn()), method_(chosen.method.value_or(grammar_.method)),
          report_(grammar_.as_data(), method_, chosen.limits) {}

    int run() {
        const std::string& command = chosen_.command;
        if (method_ == grammar_.method) check_expectation();
        if (stands_in()) return write_stand_in();
        if (command == "trace" || command == "tree") return show_parse();
        if (command == "sets") std::cout << report_.sets(chosen_.format);
        if (command == "items") std::cout << report_.items(chosen_.format);
        if (command == "merges") std::cout << report_.merges(chosen_.format);
        if (command == "table") std::cout << report_.table(chosen_.format);
        if (command == "conflicts") std::cout << report_.conflicts(chosen_.format);
        if (command == "classify") std::cout << report_.classes(chosen_.format);
        if (command == "dot") std::cout << report_.automaton_graph();
        if (command == "nfa") std::cout << report_.nfa_graph();
        if (command == "railroad")
            std::cout << (chosen_.tokens.empty() ? report_.railroad() : report_.railroad(chosen_.tokens[0]));
        if (command == "convert") write(converted());
        return exit_fine;
    }

private:
    void warn(const remark& said) const { std::cerr << source_.describe(said, ctlr::severity::warning) + '\n'; }

    void warn_of(std::span<const remark> all) const {
        constexpr std::size_t most_shown = 100;
        for (const remark& each : all.first(std::min(all.size(), most_shown))) warn(each);
        if (all.size() > most_shown) std::cerr << "workbench: and " << all.size() - most_shown << " more warnings\n";
    }

    bool stands_in() const { return chosen_.actions || chosen_.header; }

    yacc_grammar read_and_warn() const {
        yacc_grammar grammar = read_grammar(source_.file.text(), source_.options.text());
        if (stands_in()) return grammar;
        for (const word& each : grammar.end_in_rules)
            grammar.warn(each.text, "the end marker in a rule is not honoured: " + (*grammar.symbols)[each].name() +
                                        " counts as an ordinary token, which the lexer must give before the end");
        warn_of(grammar.warnings);
        warn_of(grammar.omissions);
        return grammar;
    }

    static std::string in_words(ctlr::conflict_count found) {
        return std::to_string(found.shift_reduce) + " shift/reduce and " + std::to_string(found.reduce_reduce) +
               " reduce/reduce conflicts";
    }

    table_choices choices() const { return {method_, chosen_.limits.states, stands_in()}; }

    void check_expectation() const {
        const auto& expected = grammar_.expected;
        if (!expected) return;
        const auto found = survey_of(grammar_, grammar_.rules_as_written(), choices()).reachable_conflicts();
        if (expected->shift_reduce != found.shift_reduce || expected->reduce_reduce != found.reduce_reduce)
            warn({expected->where, "this is not what the grammar has: " + in_words(found)});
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

    std::string file_name() const { return std::filesystem::path(source_.file.name()).filename().string(); }

    grammar_outline outline() {
        grammar_outline made = outline_of(grammar_, choices());
        if (!grammar_.expected && made.conflicts.shift_reduce + made.conflicts.reduce_reduce > 0)
            warn({grammar_.rules[0].where,
                  "the file has no %expect, but the output expects its " + in_words(made.conflicts)});
        return made;
    }

    std::string converted() {
        const std::size_t known_omissions = grammar_.omissions.size();
        const grammar_outline made = outline();
        omit_choices_of_recovery(grammar_);
        warn_of(std::span(grammar_.omissions).subspan(known_omissions));

        const std::string stem = file_name().substr(0, file_name().rfind('.'));
        return header_writer(grammar_, made, chosen_.name.empty() ? stem + "_grammar" : chosen_.name)
            .write(file_name());
    }

    int write_stand_in() {
        const std::string unnamed = std::string(source_.file.name()) + " (converted)";
        const conversion file(grammar_, source_.file,
                              {chosen_.output.empty() ? unnamed : chosen_.output, chosen_.c_linkage});
        if (file.shape.is_cpp && chosen_.c_linkage) throw usage_error("--c-linkage is for a parser in C");
        const std::string text = chosen_.header ? stand_in_header(file) : stand_in_source(file, outline());

        std::vector<remark>& differences = grammar_.omissions;
        std::erase_if(differences, [this](const remark& each) { return chosen_.accepted.contains(each.name); });
        for (remark& each : differences) each.message += " [--accept=" + each.name + ']';
        warn_of(grammar_.warnings);
        warn_of(differences);
        // A build that found the file would not fail again.
        if (differences.empty() || chosen_.output.empty()) write(text);
        return differences.empty() ? exit_fine : exit_incomplete;
    }

    void write(const std::string& text) const {
        if (std::error_code fault; std::filesystem::equivalent(chosen_.output, chosen_.file, fault))
            throw usage_error("the output would replace the grammar");
        if (chosen_.output.empty())
            std::cout << text;
        else
            write_whole(chosen_.output, text);
    }

    const options& chosen_;
    const sources& source_;
    yacc_grammar grammar_;
    ctlr::method method_;
    ctlr::report report_;
};

} // namespace workbench
