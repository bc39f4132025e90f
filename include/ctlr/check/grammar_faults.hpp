#pragma once

// The messages for what can be wrong with a grammar's symbols, rules and tables. grammar.hpp decides which one applies.

#include <ctlr/check/fail.hpp>
#include <ctlr/check/uses.hpp>

namespace ctlr::detail {

template <class G>
constexpr void write_rule_of(prose& out, rule_id rule) {
    write_rule(out, declared<G>::grammar, names_of<G>.at, rule);
}

template <class G>
struct no_start {
    static constexpr void write(prose& out) {
        out << named<G>{} << " has no start symbol";
        out << "\n  fix:    add `using start = a_nonterminal;`";
    }
};

template <class G, class Stray = mp::mp_front<typename symbol_lists<G>::strays>>
struct stray_type {
    static constexpr void write(prose& out) {
        out << type_name<Stray>() << " is not a symbol";
        write_use<G, Stray>(out);
        if constexpr (role_of<Stray> == role::wrapper)
            out << "\n  fix:    use it only in a rule";
        else
            out << "\n  fix:    define it as a token or a nonterminal; a precedence tag goes inside prec<>";
    }
};
template <class G, class Separator>
struct stray_type<G, trailing<Separator>> {
    static constexpr void write(prose& out) {
        out << named<trailing<Separator>>{} << " is misused: it can only be the separator of a list or a list1";
        write_use<G, trailing<Separator>>(out);
    }
};
template <class G, class Word, fixed_string Why>
struct stray_type<G, misused<Word, Why>> {
    static constexpr void write(prose& out) {
        out << named<Word>{} << " is misused: " << Why.text;
        write_use<G, misused<Word, Why>>(out);
    }
};

// The answer of value_of<X> sticks, even if X was only declared.
template <class S>
using was_used_too_early = mp::mp_bool<!same<present_value_of<S>, value_of<S>>>;
template <class G>
using used_too_early = those_that<mp::mp_append<terminals_of<G>, nonterminals_of<G>>, was_used_too_early>;

template <class G>
struct late_definition {
    static constexpr void write(prose& out) {
        out << "the value type of " << named<mp::mp_front<used_too_early<G>>>{} << " is needed before its definition";
        out << "\n  fix:    define it above whatever asks for a value_of that depends on it";
    }
};

template <class G>
struct bad_declaration {
    static constexpr const auto& loaded = declared<G>::loaded;
    template <class List>
    using culprit_among = named<type_at<List, loaded.place>>;

    static constexpr void write(prose& out) {
        if constexpr (loaded.problem == load_problem::malformed_levels) {
            out << "the precedence is malformed";
            out << "\n  fix:    write levels<...> of left, right, nonassoc and level";
        } else if constexpr (loaded.problem == load_problem::tag_twice) {
            out << culprit_among<tags_of<G>>{} << " is on two precedence levels, or twice on one";
            out << "\n  fix:    list it once; for a second use, give the rule prec<a_tag>";
        } else if constexpr (loaded.problem == load_problem::nonterminal_tag) {
            out << culprit_among<tags_of<G>>{} << " is a nonterminal and cannot have a precedence";
            out << "\n  fix:    list terminals or tags, and give a rule prec<a_tag>";
        } else if constexpr (loaded.problem == load_problem::start_twice) {
            out << culprit_among<starts_of<G>>{} << " is listed twice as a start symbol";
        } else if constexpr (loaded.problem == load_problem::start_is_no_rule) {
            out << "the start symbol " << culprit_among<starts_of<G>>{} << " is not a nonterminal";
            out << "\n  fix:    start from a nonterminal with that one rule";
        } else {
            out << culprit_among<items_of<G>>{} << " in a rule of " << names_of<G>.at[loaded.head];
            write_problem_of_marker(out);
            write_use_if_built_in<G, loaded.head>(out);
        }
    }

    static constexpr void write_problem_of_marker(prose& out) {
        if (loaded.problem == load_problem::prec_of_nothing)
            out << " names something with no level\n  fix:    list it in `using precedence`";
        else if (loaded.problem == load_problem::prec_twice)
            out << " is that rule's second prec\n  fix:    keep one";
        else
            out << " settles nothing: it names no token that a rule uses\n  fix:    remove it";
    }
};

template <class G>
struct unsound_rules {
    static constexpr void write(prose& out) {
        constexpr symbol_id barren = as_declared<G>::properties.barren_symbol;
        constexpr rule_id duplicate = as_declared<G>::properties.duplicate_rule;
        if constexpr (barren != none)
            write_barren(out, barren);
        else if constexpr (duplicate != none)
            write_duplicate<duplicate>(out);
        else
            write_cyclic<as_declared<G>::properties.cyclic_rule>(out);
    }

    static constexpr void write_barren(prose& out, symbol_id barren) {
        out << names_of<G>.at[root_of(barren)] << " derives no sentence: none of its rules comes to an end";
        out << "\n  fix:    add a rule that does not lead back to it";
    }

    template <rule_id Rule>
    static constexpr void write_duplicate(prose& out) {
        write_rule_of<G>(out << "a rule is written twice\n  rule:   ", Rule);
        write_use_if_built_in<G, declared<G>::grammar.rules.at[Rule].head>(out);
        out << "\n  fix:    remove one";
    }

    template <rule_id Rule>
    static constexpr void write_cyclic(prose& out) {
        constexpr symbol_id head = declared<G>::grammar.rules.at[Rule].head;
        out << names_of<G>.at[head] << " derives itself, so some input has endless parses";
        write_rule_of<G>(out << "\n  by:     ", Rule);
        write_use_if_built_in<G, head>(out);
        out << "\n  fix:    make each step of the cycle take a token; a repeated symbol must not be empty";
    }

    // A symbol may be barren only by using another. As many steps as there are symbols end inside the culprit's cycle.
    static constexpr symbol_id root_of(symbol_id symbol) {
        const auto& g = declared<G>::grammar;
        for (int step = 0; step < g.symbols.size; ++step) {
            item_id item = g.rules.at[g.symbols.at[symbol].first_rule].first_item;
            while (as_declared<G>::properties.productive.at[g.items.at[item].after_dot]) ++item;
            symbol = g.items.at[item].after_dot;
        }
        return symbol;
    }
};

template <class G>
struct too_many_states {
    static constexpr void write(prose& out) {
        const char* const advice = method_of<G> == method::lr1
                                       ? "use method::ielr, which accepts the same grammars with far fewer states"
                                       : "split the grammar";
        out << "the automaton is too large";
        out << "\n  limit:  limits.states is " << limits_of<G>.states << ", and one table holds a million cells";
        out << "\n  fix:    " << advice << ", or raise limits.states";
    }
};

// The name of the first that is below 1, or null.
constexpr const char* low_limit(const limits& given) {
    const struct {
        int value;
        const char* name;
    } all[] = {{given.depth, "depth"},         {given.errors, "errors"},         {given.quiet, "quiet"},
               {given.undecided, "undecided"}, {given.token_size, "token_size"}, {given.edits, "edits"},
               {given.search, "search"},       {given.read_ahead, "read_ahead"}, {given.indents, "indents"},
               {given.modes, "modes"},         {given.opening, "opening"}};
    for (const auto& each : all)
        if (each.value < 1) return each.name;
    return nullptr;
}

template <class G>
struct bad_limits {
    static constexpr void write(prose& out) { out << "limits." << low_limit(limits_of<G>) << " must be at least 1"; }
};

// Or none.
template <class G>
constexpr int first_idle_preference() {
    const auto& used = built<G>::table.preference_used;
    for (int i = 0; i < used.size; ++i)
        if (!used.at[i]) return i;
    return none;
}

template <class G>
struct idle_preference {
    static constexpr void write(prose& out) {
        constexpr preference idle = declared<G>::grammar.preferences.at[first_idle_preference<G>()];
        out << "prefer_shift of " << names_of<G>.at[idle.terminal]
            << " settles nothing: the rule has no conflict with shifting it";
        out << "\n  rule:   ";
        write_rule_of<G>(out, idle.rule);
        write_use_if_built_in<G, declared<G>::grammar.rules.at[idle.rule].head>(out);
        out << "\n  fix:    remove it";
    }
};

template <class G>
struct endless_reductions {
    static constexpr void write(prose& out) {
        constexpr endless_reduction loop = loop_in<built<G>>();
        constexpr bool is_terminal = loop.column < built<G>::grammar.terminal_count;
        if constexpr (loop.column == built<G>::grammar.end_terminal() && built<G>::grammar.end_matching_rule != none)
            out << "the parser would go on forever at the end of the input, since `end` takes no text";
        else
            out << "the way that conflicts are settled makes the parser reduce forever";
        out << "\n  before: " << (is_terminal ? names_of<G>.at[loop.column] : "an invalid token");
        write_rule(out << "\n  rule:   ", built<G>::grammar, built_names_of<G>.at, loop.rule);
        write_use_if_built_in<G, declared<G>::grammar.rules.at[built<G>::grammar.original_of(loop.rule)].head>(out);
        if constexpr (built<G>::grammar.rule_length(loop.rule) == 0)
            out << "\n  fix:    rewrite the left recursion that hides behind this empty rule";
        else
            out << "\n  fix:    let this rule take a token before it comes back to itself";
    }
};

} // namespace ctlr::detail
