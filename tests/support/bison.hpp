#pragma once

// Asks Bison, at CTLR_BISON, for its tables of a grammar that has one start symbol and no prefer_shift.

#include <ctlr/lr/table.hpp>
#include <ctlr/support/method.hpp>
#include <support/command.hpp>
#include <support/grammar_text.hpp>

#include <algorithm>
#include <charconv>
#include <fstream>
#include <sstream>
#include <vector>

namespace ctlr::test {

inline constexpr bool has_bison = sizeof(CTLR_BISON) > 1;

// Symbol n is spelled sn, and the rules keep their numbers.
inline void write_bison_file(const named_grammar<>& grammar, const std::string& path) {
    static constexpr const char* directives[] = {"%precedence", "%left", "%right", "%nonassoc"};
    const auto& g = grammar.data;
    const auto name = [&](int symbol) { return symbol == g.error_terminal ? " error" : " s" + std::to_string(symbol); };
    std::ofstream out(path);
    for (int terminal = 0; terminal < g.end_terminal(); ++terminal) out << "%token" << name(terminal) << '\n';
    for (int level = 1; level < g.terminals; ++level) {
        int members = 0;
        for (int terminal = 0; terminal < g.terminals; ++terminal)
            if (g.terminal_level.at[terminal] == level)
                out << (members++ == 0 ? directives[g.terminal_associativity.at[terminal]] : "") << name(terminal)
                    << '\n';
    }
    out << "%start" << name(g.item_symbol.at[0]) << "\n%%\n";
    for (int rule = 1; rule < g.rules; ++rule) {
        out << name(g.rule_head.at[rule]) << ':';
        for (int item = g.rule_item.at[rule]; g.item_symbol.at[item] >= 0; ++item) out << name(g.item_symbol.at[item]);
        if (grammar.precedence_token.at[rule] >= 0) out << " %prec" << name(grammar.precedence_token.at[rule]);
        out << " ;\n";
    }
}

// Returns Bison's warnings about conflicts.
inline std::string run_bison(const named_grammar<>& grammar, const temporary_directory& folder,
                             const std::string& options) {
    write_bison_file(grammar, folder.path() + "/grammar.y");
    return output_of("LC_ALL=C " + shell_quoted(CTLR_BISON) + " -Wno-other " + options + " -o " +
                     shell_quoted(folder.path() + "/parser.c") + ' ' + shell_quoted(folder.path() + "/grammar.y") +
                     " 2>&1");
}

// ACTION and GOTO from Bison's XML report, in its numbering of states. A goto is held as a shift.
class bison_tables {
public:
    int shift_reduce = 0, reduce_reduce = 0;

    bison_tables(const named_grammar<>& grammar, method how) : g_(grammar.data) {
        const temporary_directory folder;
        // An empty skeleton saves the time of writing a parser.
        const std::string report = folder.path() + "/report.xml", skeleton = folder.path() + "/empty.m4";
        std::ofstream(skeleton).flush();
        const std::string type = how == method::lr1 ? "canonical-lr" : how == method::ielr ? "ielr" : "lalr";
        const std::string warnings =
            run_bison(grammar, folder,
                      "-Dlr.type=" + type + " -Dlr.default-reduction=accepting -Dlr.keep-unreachable-state=true -S " +
                          shell_quoted(skeleton) + " --xml=" + shell_quoted(report));
        shift_reduce = count_before(warnings, " shift/reduce"),
        reduce_reduce = count_before(warnings, " reduce/reduce");
        std::ifstream lines(report);
        for (std::string line; std::getline(lines, line);) read_line(line);
    }

    // Without the state that Bison adds after the end marker.
    int states() const { return static_cast<int>(rows_.size()) - 1; }
    detail::action at(int state, int symbol) const {
        return rows_[static_cast<std::size_t>(state)][static_cast<std::size_t>(symbol)];
    }

private:
    static int number_in(std::string_view digits) {
        int number = 0;
        if (std::from_chars(digits.data(), digits.data() + digits.size(), number).ec != std::errc{})
            throw std::runtime_error("no number in Bison's output at " + std::string(digits));
        return number;
    }
    static int count_before(std::string_view warnings, std::string_view words) {
        const std::size_t end = warnings.find(words);
        return end == std::string_view::npos ? 0 : number_in(warnings.substr(warnings.rfind(' ', end - 1) + 1));
    }
    static std::string_view after(std::string_view line, std::string_view key) {
        return line.substr(line.find(key) + key.size());
    }

    int symbol_in(std::string_view line) const {
        const std::string_view name = after(line, "symbol=\"");
        return name.starts_with("$end")    ? g_.end_terminal()
               : name.starts_with("error") ? g_.error_terminal
                                           : number_in(name.substr(1));
    }

    // The report has one element on a line. A state lists its errors before its reductions, and they prevail.
    void read_line(std::string_view line) {
        line.remove_prefix(std::min(line.find('<'), line.size()));
        if (line.size() < 2 || line[1] == 'i' || line[1] == '/') return;
        if (line.starts_with("<state ")) {
            rows_.emplace_back(static_cast<std::size_t>(g_.symbols)), forbidden_.clear();
        } else if (line.starts_with("<transition ")) {
            const int symbol = symbol_in(line);
            set(symbol, symbol == g_.end_terminal()
                            ? detail::action{detail::action::accept, 0}
                            : detail::action{detail::action::shift, number_in(after(line, "state=\""))});
        } else if (line.starts_with("<error ")) {
            forbidden_.push_back(symbol_in(line));
        } else if (line.starts_with("<reduction ") && line.ends_with("\"true\"/>") &&
                   !after(line, "rule=\"").starts_with("accept")) {
            const int symbol = symbol_in(line);
            if (std::count(forbidden_.begin(), forbidden_.end(), symbol) == 0)
                set(symbol, {detail::action::reduce, number_in(after(line, "rule=\""))});
        }
    }
    void set(int symbol, detail::action move) { rows_.back()[static_cast<std::size_t>(symbol)] = move; }

    const detail::grammar_data<storage::heap>& g_;
    std::vector<std::vector<detail::action>> rows_;
    std::vector<int> forbidden_;
};

// The size of the six arrays in which Bison's C parser holds ACTION and GOTO.
inline long bison_table_bytes(const named_grammar<>& grammar) {
    const temporary_directory folder;
    run_bison(grammar, folder, "");
    std::ostringstream file;
    file << std::ifstream(folder.path() + "/parser.c").rdbuf();
    const std::string source = file.str();
    long bytes = 0;
    for (const char* name : {" yypact[]", " yydefact[]", " yypgoto[]", " yydefgoto[]", " yytable[]", " yycheck[]"}) {
        const std::size_t place = source.find(name);
        const std::string_view type = std::string_view(source).substr(0, place);
        const std::string cells = source.substr(place, source.find('}', place) - place);
        bytes += (type.ends_with("int8")    ? 1
                  : type.ends_with("int16") ? 2
                                            : 4) *
                 (std::count(cells.begin(), cells.end(), ',') + 1);
    }
    return bytes;
}

} // namespace ctlr::test
