#pragma once

#include <ctlr/lr/explain/example_wording.hpp>
#include <ctlr/lr/explain/explanation.hpp>

namespace ctlr::detail {

// What the advice depends on, beyond the tables.
struct advice_facts {
    bool inlining_helps = false; // see inlining_trial.hpp
    bool is_glr = false;
};

// Words one explanation in at most six lines, as compilers show little more.
template <storage S>
struct explanation_writer {
    prose& out;
    const grammar_data<S>& g;
    const std::string_view* names;
    const buffer<example_move, S>& moves;
    const explanation& e;
    advice_facts facts = {};

    constexpr void write() {
        out << (e.shifts ? "shift" : "reduce") << "/reduce conflict on " << token() << conclusion();
        write_side(0);
        write_side(1);
        out << "\n  fix:    ";
        write_remedy();
        out << '\n';
    }

private:
    constexpr std::string_view token() const { return names[e.terminal]; }
    // The terminal that the second rule takes its precedence from, or none.
    constexpr symbol_id ranking_terminal() const { return g.last_terminal_of(g.items.at[e.sides[1].item].rule); }

    constexpr const char* conclusion() const {
        if (e.found == evidence::ambiguous) return ": the grammar is ambiguous";
        if (e.found == evidence::shared) return ": one token of lookahead cannot decide it";
        if (e.found == evidence::unreachable) return ": no input meets it, as precedence has removed every way there";
        return e.found == evidence::unknown ? "" : ": the method is too weak for it";
    }

    constexpr void write_side(int side) {
        const example& shown = e.sides[side];
        if (side == 0 && e.shifts && g.head_of_item(shown.item) == g.accept_symbol()) {
            out << "\n  accept: " << names[g.items.at[shown.item - 1].after_dot] << " .";
            return;
        }
        write_item(out << (side == 0 && e.shifts ? "\n  shift:  " : "\n  reduce: "), g, names, shown.item);
        if (shown.enclosing != none) write_item(out << " in ", g, names, shown.enclosing);
        if (shown.moves.empty()) return;

        out << "\n  as in:  ";
        example_writer<S> writer{out, g, names, moves, shown.moves};
        if (e.found == evidence::ambiguous)
            writer.write_tree();
        else
            writer.write_symbols();
        const bool is_sentence = g.rules.at[moves.at[shown.moves.end - 1].number].head == g.accept_symbol();
        if (is_sentence && shown.start != 0) out << " (parsing " << names[g.start_symbol(shown.start)] << ')';
    }

    constexpr void write_remedy() {
        switch (e.fix) {
        case remedy::stronger_method: return advise_method();
        case remedy::count_it: out << "count it in expect, or remove the rules that cannot be used"; return;
        case remedy::associativity:
            out << token()
                << " and the second rule share a level with no associativity: make it left, right or nonassoc";
            return;
        case remedy::token_precedence: out << "give " << token() << " a precedence; the second rule has one"; return;
        case remedy::rule_precedence: return advise_rule_precedence();
        case remedy::both_precedences: return advise_both_precedences();
        case remedy::prefer_shift: return advise_preference();
        case remedy::prefer_shift_around: return advise_preference_around();
        case remedy::choose_a_reading: return advise_choosing();
        case remedy::or_keyword:
        case remedy::look_further:
        default: return advise_looking_further();
        }
    }

    constexpr void advise_method() {
        out << "use method::" << method_name(e.method);
        if (e.found == evidence::separate) {
            out << ", which keeps the contexts of these rules apart";
            return;
        }
        const char* const spurious = e.is_possible[0]   ? "the second rule"
                                     : e.is_possible[1] ? "the first rule"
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
        else if (ranking_terminal() == none && e.sides[0].enclosing != none)
            out << " and the other operators there a precedence";
        else if (ranking_terminal() != none)
            out << " and " << names[ranking_terminal()] << " a precedence";
        else
            out << " a precedence, and the second rule one with prec<...>";
    }

    constexpr void advise_preference() {
        write_preference();
        out << "the second rule";
        advise_keeping_both();
    }
    constexpr void advise_preference_around() {
        write_preference();
        out << "the rule of " << names[g.rules.at[e.fixed_rule].head];
        advise_keeping_both();
    }
    constexpr void advise_keeping_both() {
        if (facts.is_glr) out << "; if not, count it in expect, and choose with a rank or a merge";
    }
    constexpr void write_preference() {
        out << "if the first reading is always the right one, add prefer_shift<";
        write_as_type(e.terminal);
        out << "> to ";
    }

    constexpr void write_as_type(symbol_id terminal) {
        if (terminal == g.end_terminal())
            out << "ctlr::end";
        else if (has_prefix(names[terminal], "\""))
            out << "lit<" << names[terminal] << '>';
        else
            out << names[terminal];
    }

    constexpr void advise_choosing() {
        out << "rewrite the rules so that only one reads this text; or ";
        advise_glr();
        out << ", and choose with a rank or a merge";
    }

    constexpr void advise_looking_further() {
        if (facts.inlining_helps) {
            out << "make ";
            for (int i = 0; i < e.inlinable_count; ++i)
                out << (i == 0 ? "" : i + 1 == e.inlinable_count ? " and " : ", ") << names[e.inlinable[i]];
            out << " inlined, so that the choice can wait";
        } else if (e.fix == remedy::or_keyword) {
            out << "write " << names[g.rules.at[e.fixed_rule].head] << " as an or_keyword, so that the keyword wins";
        } else {
            out << "rewrite the rules so that the choice can wait";
        }
        out << "; or ";
        advise_glr();
    }

    constexpr void advise_glr() {
        out << (facts.is_glr ? "count it in expect" : "set glr = true and count it in expect");
    }
};

// For the conflicts of a diagnosis that are not explained.
constexpr void write_count_of_others(prose& out, int count, int repeats) {
    if (count == 0) return;
    out << "and " << count << (count == 1 ? " more conflict" : " more conflicts");
    if (repeats == count)
        out << " with the same cause";
    else if (repeats > 0)
        out << ", at least " << repeats << " of them with the same cause";
    out << '\n';
}

} // namespace ctlr::detail
