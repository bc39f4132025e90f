#pragma once

// Asks Bison, at CTLR_BISON, for its tables of a grammar that has one start symbol and no prefer_shift.

#include <ctlr/lr/table.hpp>
#include <ctlr/support/method.hpp>
#include <support/command.hpp>
#include <support/grammar_text.hpp>
#include <support/skipping.hpp>

#include <algorithm>
#include <charconv>
#include <fstream>
#include <sstream>
#include <vector>

namespace ctlr::test {

inline bool lacks_bison() { return is_skipped_without(*CTLR_BISON != 0, "bison is not installed"); }

// With a space in front. Symbol n is spelled sn.
inline std::string bison_name(const heap_grammar& g, symbol_id symbol) {
    return symbol == g.error_terminal ? " error" : " s" + std::to_string(symbol);
}

inline void write_bison_level(std::ostream& out, const heap_grammar& g, int level) {
    static constexpr const char* directives[] = {"%precedence", "%left", "%right", "%nonassoc"};
    bool is_first = true;
    for (symbol_id terminal = 0; terminal < g.terminal_count; ++terminal) {
        if (g.symbols.at[terminal].level != level) continue;
        if (is_first) out << directives[g.symbols.at[terminal].side];
        out << bison_name(g, terminal) << '\n';
        is_first = false;
    }
}

// The rules keep their numbers.
inline void write_bison_file(const named_grammar<>& grammar, const std::string& path) {
    const heap_grammar& g = grammar.data;
    std::ofstream out(path);
    for (symbol_id terminal = 0; terminal < g.end_terminal(); ++terminal)
        out << "%token" << bison_name(g, terminal) << '\n';
    for (int level = 1; level < g.terminal_count; ++level) write_bison_level(out, g, level);
    out << "%start" << bison_name(g, g.start_symbol(0)) << "\n%%\n";
    for (rule_id rule = 1; rule < g.rules.size; ++rule) {
        out << bison_name(g, g.rules.at[rule].head) << ':';
        for (int place = 0; place < g.rule_length(rule); ++place) out << bison_name(g, g.body_symbol(rule, place));
        if (grammar.precedence_token.at[rule] != none)
            out << " %prec" << bison_name(g, grammar.precedence_token.at[rule]);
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
    int shift_reduce = 0;
    int reduce_reduce = 0;

    bison_tables(const named_grammar<>& grammar, method how) : g_(grammar.data) {
        const temporary_directory folder;
        const std::string report = folder.path() + "/report.xml";
        // An empty skeleton saves the time of writing a parser.
        const std::string skeleton = folder.path() + "/empty.m4";
        std::ofstream(skeleton).flush();

        const std::string options = "-Dlr.type=" + bison_name_of(how) +
                                    " -Dlr.default-reduction=accepting -Dlr.keep-unreachable-state=true -S " +
                                    shell_quoted(skeleton) + " --xml=" + shell_quoted(report);
        const std::string warnings = run_bison(grammar, folder, options);
        shift_reduce = count_before(warnings, " shift/reduce");
        reduce_reduce = count_before(warnings, " reduce/reduce");
        std::ifstream lines(report);
        for (std::string line; std::getline(lines, line);) read_line(line);
    }

    // Without the state that Bison adds after the end marker.
    int states() const { return static_cast<int>(rows_.size()) - 1; }
    detail::action at(state_id state, symbol_id symbol) const {
        return rows_[static_cast<std::size_t>(state)][static_cast<std::size_t>(symbol)];
    }

private:
    static std::string bison_name_of(method how) {
        return how == method::lr1 ? "canonical-lr" : detail::method_name(how);
    }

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

    symbol_id symbol_in(std::string_view line) const {
        const std::string_view name = after(line, "symbol=\"");
        if (name.starts_with("$end")) return g_.end_terminal();
        if (name.starts_with("error")) return g_.error_terminal;
        return number_in(name.substr(1));
    }

    // The report has one element on a line. A state lists its errors before its reductions, and they prevail.
    void read_line(std::string_view line) {
        line.remove_prefix(std::min(line.find('<'), line.size()));
        if (line.starts_with("<state "))
            begin_state();
        else if (line.starts_with("<transition "))
            read_transition(line);
        else if (line.starts_with("<error "))
            forbidden_.push_back(symbol_in(line));
        else if (line.starts_with("<reduction "))
            read_reduction(line);
    }

    void begin_state() {
        rows_.emplace_back(static_cast<std::size_t>(g_.symbols.size));
        forbidden_.clear();
    }
    void read_transition(std::string_view line) {
        const symbol_id symbol = symbol_in(line);
        if (symbol == g_.end_terminal())
            set(symbol, {detail::action::accept, 0});
        else
            set(symbol, {detail::action::shift, number_in(after(line, "state=\""))});
    }
    void read_reduction(std::string_view line) {
        const bool is_enabled = line.ends_with("\"true\"/>");
        const std::string_view rule = after(line, "rule=\"");
        if (!is_enabled || rule.starts_with("accept")) return;
        const symbol_id symbol = symbol_in(line);
        if (std::count(forbidden_.begin(), forbidden_.end(), symbol) == 0)
            set(symbol, {detail::action::reduce, number_in(rule)});
    }
    void set(symbol_id symbol, detail::action move) { rows_.back()[static_cast<std::size_t>(symbol)] = move; }

    const heap_grammar& g_;
    std::vector<std::vector<detail::action>> rows_;
    std::vector<symbol_id> forbidden_; // in the state at hand
};

// Of the array in Bison's C parser whose name starts at `place`, just after its type.
inline long array_bytes(std::string_view source, std::size_t place) {
    const std::string_view cells = source.substr(place, source.find('}', place) - place);
    const long count = std::count(cells.begin(), cells.end(), ',') + 1;
    const std::string_view type = source.substr(0, place);
    if (type.ends_with("int8")) return count;
    return type.ends_with("int16") ? 2 * count : 4 * count;
}

// The size of the six arrays in which Bison's C parser holds ACTION and GOTO.
inline long bison_table_bytes(const named_grammar<>& grammar) {
    const temporary_directory folder;
    run_bison(grammar, folder, "");
    std::ostringstream file;
    file << std::ifstream(folder.path() + "/parser.c").rdbuf();
    const std::string source = file.str();
    long bytes = 0;
    for (const char* name : {" yypact[]", " yydefact[]", " yypgoto[]", " yydefgoto[]", " yytable[]", " yycheck[]"})
        bytes += array_bytes(source, source.find(name));
    return bytes;
}

} // namespace ctlr::test
