#pragma once

#include <ctlr/lr/explain/explanation.hpp>
#include <ctlr/lr/explain/spelling.hpp>

namespace ctlr::detail {

// Words one explanation in five lines, as compilers show little more.
template <storage S>
struct explanation_writer {
    text<S>& out;
    const grammar_data<S>& g;
    const std::string_view* names;
    const ints<S>& symbols;
    const explanation& e;

    constexpr void write() {
        out << (e.shifts ? "shift" : "reduce") << "/reduce conflict on " << names[e.terminal] << "\n  after:  ";
        write_examples();
        if (e.shifts && e.terminal == g.end_terminal())
            out << "\n  accept: " << names[g.item_symbol.at[e.first.item - 1]] << " .";
        else
            write_item(out << (e.shifts ? "\n  shift:  " : "\n  reduce: "), g, names, e.first.item);
        write_item(out << "\n  reduce: ", g, names, e.second.item);
        out << "\n  fix:    ";
        write_remedy();
        out << '\n';
    }

private:
    // The end of an example says more than its beginning.
    static constexpr int shown_first = 4, shown_last = 9;

    constexpr void write_example(const reading& r) {
        const bool elided = r.prefix_end - r.prefix_begin > shown_first + shown_last + 1;
        for (int i = r.prefix_begin; i < r.prefix_end; ++i) {
            if (elided && i == r.prefix_begin + shown_first) out << "... ", i = r.prefix_end - shown_last;
            out << names[symbols.at[i]] << ' ';
        }
        out << ". " << names[e.terminal];
        if (r.start != 0)
            out << " (parsing " << names[g.item_symbol.at[g.rule_item.at[g.start_rule.at[r.start]]]] << ')';
    }

    constexpr void write_examples() {
        write_example(e.second.possible && !e.first.possible ? e.second : e.first);
        if (e.examples == evidence::unknown) out << " (reaches the state; the search for a full example gave up)";
        if (e.examples != evidence::separate) return;
        out << " for the first rule, but ";
        write_example(e.second);
        out << " for the second";
    }

    constexpr void write_remedy() {
        const std::string_view token = names[e.terminal];
        const int last = last_terminal();
        if (e.fix != remedy::stronger_method && reduces_a_repetition()) {
            out << "write your rule with and without " << names[g.rule_head.at[g.item_rule.at[e.second.item]]]
                << ", or use list1, so that the choice can wait or take a prefer_shift";
            return;
        }
        switch (e.fix) {
        case remedy::stronger_method: return write_method();
        case remedy::associativity:
            out << token << " and the second rule share a level with no associativity: make it left, right or nonassoc";
            return;
        case remedy::token_precedence: out << "give " << token << " a precedence; the second rule has one"; return;
        case remedy::rule_precedence:
            out << "give the second rule a precedence with prec<...>";
            if (last >= 0) out << ", or give " << names[last] << " one";
            out << "; " << token << " has one";
            return;
        case remedy::both_precedences:
            out << "give " << token;
            if (last == e.terminal)
                out << " a precedence level: left, right or nonassoc";
            else if (last >= 0)
                out << " and " << names[last] << " a precedence";
            else
                out << " a precedence, and the second rule one with prec<...>";
            return;
        case remedy::prefer_shift:
            write_preference();
            out << (g.terminal_level.at[e.terminal] == 0 ? ", or give both a precedence"
                                                         : ", or give that rule a precedence with prec<...>");
            return;
        case remedy::rewrite: return write_rewriting();
        }
    }

    // The rules of opt and the lists are the library's, so the user can add nothing to them.
    constexpr bool reduces_a_repetition() const {
        const std::string_view head = names[g.rule_head.at[g.item_rule.at[e.second.item]]];
        for (const char* prefix : {"opt<", "list<", "list1<"}) {
            std::size_t i = 0;
            while (prefix[i] != 0 && i < head.size() && head.data()[i] == prefix[i]) ++i;
            if (prefix[i] == 0) return true;
        }
        return false;
    }

    constexpr void write_method() {
        out << "use method::"
            << (e.method == method::slr    ? "slr"
                : e.method == method::lalr ? "lalr"
                : e.method == method::ielr ? "ielr"
                                           : "lr1");
        if (e.first.possible && e.second.possible)
            out << ", which keeps the contexts of these rules apart";
        else
            out << ", which sees that " << names[e.terminal] << " cannot follow "
                << (e.first.possible    ? "the second rule"
                    : e.second.possible ? "the first rule"
                                        : "either rule")
                << " here";
    }

    constexpr void write_rewriting() {
        if (e.shifts) {
            out << "rewrite the rules so that the choice can wait; if the shift is always right, ";
            return write_preference();
        }
        out << "rewrite the rules so that only one fits here; precedence cannot choose between reductions";
    }

    constexpr void write_preference() {
        const bool literal = *names[e.terminal].data() == '"';
        out << "add prefer_shift<" << (literal ? "lit<" : "") << names[e.terminal] << (literal ? ">" : "")
            << "> to the second rule";
    }

    // The terminal that the second rule takes its precedence from, or -1.
    constexpr int last_terminal() const {
        for (int item = e.second.item - 1; item >= 0 && g.item_symbol.at[item] >= 0; --item)
            if (g.item_symbol.at[item] < g.terminals) return g.item_symbol.at[item];
        return -1;
    }
};

} // namespace ctlr::detail
