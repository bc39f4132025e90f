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
    const buffer<symbol_id, S>& symbols;
    const explanation& e;

    constexpr void write() {
        out << (e.shifts ? "shift" : "reduce") << "/reduce conflict on " << token();
        out << "\n  after:  ";
        write_examples();
        write_first_reading();
        out << "\n  reduce: ";
        write_reading(e.second);
        out << "\n  fix:    ";
        write_remedy();
        out << '\n';
    }

private:
    // The end of an example says more than its beginning.
    static constexpr int shown_first = 4;
    static constexpr int shown_last = 9;

    constexpr std::string_view token() const { return names[e.terminal]; }
    constexpr std::string_view reduced_head() const { return names[g.head_of_item(e.second.item)]; }
    // The terminal that the second rule takes its precedence from, or none.
    constexpr symbol_id ranking_terminal() const { return g.last_terminal_of(g.items.at[e.second.item].rule); }

    constexpr void write_symbols(range shown) {
        for (int i = shown.begin; i < shown.end; ++i) out << names[symbols.at[i]] << ' ';
    }

    constexpr void write_example(const reading& side) {
        const range prefix = side.prefix;
        if (prefix.size() > shown_first + shown_last + 1) {
            write_symbols({prefix.begin, prefix.begin + shown_first});
            out << "... ";
            write_symbols({prefix.end - shown_last, prefix.end});
        } else {
            write_symbols(prefix);
        }
        out << ". " << token();
        if (side.start != 0) out << " (parsing " << names[g.start_symbol(side.start)] << ')';
    }

    constexpr void write_examples() {
        write_example(e.second.possible && !e.first.possible ? e.second : e.first);
        if (e.examples == evidence::unknown) out << " (reaches the state; the search for a full example gave up)";
        if (e.examples != evidence::separate) return;
        out << " for the first rule, but ";
        write_example(e.second);
        out << " for the second";
    }

    constexpr void write_first_reading() {
        if (e.shifts && g.head_of_item(e.first.item) == g.accept_symbol()) {
            out << "\n  accept: " << names[g.items.at[e.first.item - 1].after_dot] << " .";
        } else {
            out << (e.shifts ? "\n  shift:  " : "\n  reduce: ");
            write_reading(e.first);
        }
    }

    constexpr void write_reading(const reading& side) {
        write_item(out, g, names, side.item);
        if (side.enclosing != none) write_item(out << " in ", g, names, side.enclosing);
    }

    constexpr void write_remedy() {
        if (e.fix == remedy::stronger_method)
            advise_method();
        else if (has_prefix(reduced_head(), "list1<"))
            out << "write " << reduced_head() << " as rules of your own, so that you can change them";
        else if (is_built_in_name(reduced_head()))
            advise_on_built_in();
        else if (e.fix == remedy::associativity)
            out << token()
                << " and the second rule share a level with no associativity: make it left, right or nonassoc";
        else if (e.fix == remedy::token_precedence)
            out << "give " << token() << " a precedence; the second rule has one";
        else if (e.fix == remedy::rule_precedence)
            advise_rule_precedence();
        else if (e.fix == remedy::both_precedences)
            advise_both_precedences();
        else if (e.fix == remedy::prefer_shift)
            advise_preference();
        else
            advise_rewriting();
    }

    // The user can add nothing to the library's rules. But one that ends a rule of the user's is written out for a
    // preference there.
    constexpr void advise_on_built_in() {
        const bool ends_rule = e.second.enclosing != none && g.items.at[e.second.enclosing + 1].after_dot == none;
        if (!e.shifts || !ends_rule || has_prefix(reduced_head(), "or_keyword<")) {
            out << "rewrite the rules so that only one fits here";
            return;
        }
        out << "if the shift is always right, ";
        write_preference("the rule of ");
        out << names[g.head_of_item(e.second.enclosing)];
    }

    constexpr void advise_method() {
        out << "use method::" << name_of(e.method);
        if (e.first.possible && e.second.possible) {
            out << ", which keeps the contexts of these rules apart";
            return;
        }
        const char* const spurious = e.first.possible    ? "the second rule"
                                     : e.second.possible ? "the first rule"
                                                         : "either rule";
        out << ", which sees that " << token() << " cannot follow " << spurious << " here";
    }

    constexpr void advise_rule_precedence() {
        out << "give the second rule a precedence with prec<...>";
        if (ranking_terminal() != none) out << ", or give " << names[ranking_terminal()] << " one";
        out << "; " << token() << " has one";
    }

    constexpr void advise_both_precedences() {
        out << "give " << token();
        if (ranking_terminal() == e.terminal)
            out << " a precedence level: left, right or nonassoc";
        else if (ranking_terminal() == none && e.first.enclosing != none)
            out << " and the other operators there a precedence";
        else if (ranking_terminal() != none)
            out << " and " << names[ranking_terminal()] << " a precedence";
        else
            out << " a precedence, and the second rule one with prec<...>";
    }

    constexpr void advise_preference() {
        write_preference();
        out << (g.symbols.at[e.terminal].level == no_level ? ", or give both a precedence"
                                                           : ", or give that rule a precedence with prec<...>");
    }

    constexpr void advise_rewriting() {
        if (e.shifts) {
            out << "rewrite the rules so that the choice can wait; if the shift is always right, ";
            write_preference();
        } else {
            out << "rewrite the rules so that only one fits here; precedence cannot choose between reductions";
        }
    }

    constexpr void write_preference(const char* rule = "the second rule") {
        out << "add prefer_shift<";
        if (e.terminal == g.end_terminal())
            out << "ctlr::end";
        else if (has_prefix(token(), "\""))
            out << "lit<" << token() << '>';
        else
            out << token();
        out << "> to " << rule;
    }
};

} // namespace ctlr::detail
