#pragma once

// The messages for a misuse of `inherited`, `inlined` or `end`. grammar.hpp decides which one applies.

#include <ctlr/check/fail.hpp>
#include <ctlr/check/uses.hpp>

namespace ctlr::detail {

template <class G>
struct misplaced_inheritance {
    static constexpr void write(prose& out) {
        constexpr bool is_late = declared<G>::loaded.problem == load_problem::late_inheritance;
        out << (is_late ? "inherited must come first in its rule"
                        : "a rule inherits something that is no symbol in any rule");
        write_declared_rule<G, declared<G>::loaded.place>(out << "\n  rule:   ");
        out << "\n  fix:    list in it the symbols that stand just before the rule where it is used";
    }
};

template <class G>
constexpr rule_id unproved_inheritor() {
    if constexpr (declared<G>::loaded.inherited.all.size == 0)
        return none;
    else
        return result_of<typename declared<G>::inheritance_job>.rule;
}

template <class G>
struct unproved_inheritance {
    static constexpr void write(prose& out) {
        const auto& g = declared<G>::grammar;
        const auto& path = result_of<typename declared<G>::inheritance_job>.path;
        out << "the symbols that a rule inherits do not always stand before it";
        write_declared_rule<G, unproved_inheritor<G>()>(out << "\n  rule:   ");
        out << "\n  not in: ";
        for (int i = 0; i < path.size; ++i) {
            if (i > 0) out << ", then ";
            if (g.head_of_item(path.at[i]) == g.accept_symbol())
                out << "the start of the input";
            else
                write_item(out, g, names_of<G>.at, path.at[i]);
        }
        out << "\n  fix:    put those symbols before the dot, or use another nonterminal there";
    }
};

// The first rule that inherits an inlined symbol, or none.
template <class G>
constexpr rule_id inheritor_of_inlined() {
    const auto& [all, symbols] = declared<G>::loaded.inherited;
    for (int i = 0; i < all.size; ++i) {
        for (int place = all.at[i].symbols.begin; place < all.at[i].symbols.end; ++place) {
            const int column = symbols.at[place] - declared<G>::grammar.terminal_count;
            if (column >= 0 && placements_of<G>::cells.at[column] == static_cast<int>(placement::inlined))
                return all.at[i].rule;
        }
    }
    return none;
}

template <class G>
struct inherited_and_inlined {
    static constexpr void write(prose& out) {
        out << "a rule inherits an inlined symbol, which is never on the stack";
        write_declared_rule<G, inheritor_of_inlined<G>()>(out << "\n  rule:   ");
        out << "\n  fix:    do not inline it";
    }
};

template <class G>
inline constexpr rule_id recursive_inlined_rule = result_of<inlining_job<first_draft_of<G>>>.recursive_rule;

template <class G>
struct endless_inlining {
    static constexpr void write(prose& out) {
        out << names_of<G>.at[declared<G>::grammar.rules.at[recursive_inlined_rule<G>].head]
            << " is inlined, but leads back to itself";
        write_declared_rule<G, recursive_inlined_rule<G>>(out << "\n  rule:   ");
        out << "\n  fix:    let one nonterminal of the recursion not be inlined";
    }
};

template <class G>
struct too_many_copies {
    static constexpr rule_id rule = inlined_draft_of<G>::rules.overgrown_rule;

    static constexpr void write(prose& out) {
        out << "to write out what is inlined would make too many copies of a rule";
        write_declared_rule<G, rule>(out << "\n  rule:   ");
        write_use_if_built_in<G, declared<G>::grammar.rules.at[rule].head>(out);
        out << "\n  limit:  limits.copies is " << limits_of<G>.copies;
        out << "\n  fix:    inline fewer of its symbols, or raise limits.copies";
    }
};

template <class G>
struct endless_ending {
    static constexpr rule_id rule = as_declared<G>::final_properties.cyclic_rule;
    static constexpr symbol_id head = declared<G>::grammar.rules.at[rule].head;

    static constexpr void write(prose& out) {
        out << "`end` takes no text, so " << names_of<G>.at[head] << " could repeat forever at the end of the input";
        write_rule(out << "\n  by:     ", declared<G>::grammar, names_of<G>.at, rule);
        write_use_if_built_in<G, head>(out);
        out << "\n  fix:    let what is repeated take a token besides `end`";
    }
};

} // namespace ctlr::detail
