#pragma once

// The messages for what can be wrong with a grammar. check/grammar.hpp decides which one applies.

#include <ctlr/check/fail.hpp>
#include <ctlr/compile/actions.hpp>
#include <ctlr/compile/construction.hpp>
#include <ctlr/lr/explain/diagnosis.hpp>

namespace ctlr::detail {

template <class S>
constexpr prose& write_name(prose& out) {
    symbol_name<S>::write(out);
    return out;
}

template <class G>
constexpr prose& write_rule_of(prose& out, int rule) {
    write_rule(out, built<G>::grammar, names_of<G>.at, rule);
    return out;
}

template <class G>
struct no_start {
    static constexpr void write(prose& out) {
        write_name<G>(out) << " has no start symbol\n  fix:    add `using start = a_nonterminal;`";
    }
};

template <class G>
struct stray_type {
    using stray = mp::mp_front<typename symbol_lists<G>::strays>;

    template <class... N>
    static constexpr void write_user(prose& out, mp_list<N...>) {
        bool found = false;
        [[maybe_unused]] const bool each[] = {
            false, (!found && is_in<typename contents<N>::items, stray> &&
                    (write_name<N>(out << "  in:     a rule of ") << '\n', found = true))...};
    }
    static constexpr void write(prose& out) {
        out << type_name<stray>() << " is not a symbol\n";
        write_user(out, nonterminals_of<G>{});
        out << (std::is_same_v<stray, end>
                    ? "  fix:    leave it out: the input ends after the start symbol"
                    : "  fix:    define it as a token or a nonterminal; a precedence tag goes inside prec<>");
    }
};

// A struct that derives from list<X> asks for value_of<X> at once, and the answer sticks even if X was only declared.
template <class S>
using was_used_too_early = mp::mp_bool<!std::is_same_v<typename S::ctlr_value, value_of<S>>>;
template <class G>
using used_too_early = mp::mp_copy_if<mp::mp_append<terminals_of<G>, nonterminals_of<G>>, was_used_too_early>;

template <class G>
struct late_definition {
    static constexpr void write(prose& out) {
        write_name<mp::mp_front<used_too_early<G>>>(out << "the value type of ")
            << " is needed before its definition\n"
            << "  fix:    define it above the struct that derives from an opt or a list of it";
    }
};

template <class G>
struct bad_declaration {
    static constexpr const auto& loaded = built<G>::loaded;
    template <class List>
    using culprit = mp::mp_at_c<List, static_cast<std::size_t>(loaded.place)>;

    static constexpr void write(prose& out) {
        using enum load_problem;
        if constexpr (loaded.problem == malformed_levels) {
            out << "the precedence is malformed\n  fix:    write levels<...> of left, right, nonassoc and level";
        } else if constexpr (loaded.problem == tag_twice) {
            write_name<culprit<tags_of<G>>>(out) << " is on two precedence levels, or twice on one\n  fix:    list it "
                                                    "once; for a second use, give the rule prec<a_tag>";
        } else if constexpr (loaded.problem == nonterminal_tag) {
            write_name<culprit<tags_of<G>>>(out) << " is a nonterminal and cannot have a precedence\n  fix:    list "
                                                    "terminals or tags, and give a rule prec<a_tag>";
        } else if constexpr (loaded.problem == start_twice) {
            write_name<culprit<starts_of<G>>>(out) << " is listed twice as a start symbol";
        } else if constexpr (loaded.problem == start_is_no_rule) {
            write_name<culprit<starts_of<G>>>(out << "the start symbol ")
                << " is not a nonterminal\n  fix:    start from a nonterminal with that one rule";
        } else {
            write_name<culprit<items_of<G>>>(out) << " in a rule of " << names_of<G>.at[loaded.head];
            out << (loaded.problem == prec_of_nothing
                        ? " names something with no level\n  fix:    list it in `using precedence`"
                    : loaded.problem == prec_twice ? " is that rule's second prec\n  fix:    keep one"
                                                   : " settles nothing: no rule uses that token\n  fix:    remove it");
        }
    }
};

template <class G>
struct unsound_rules {
    static constexpr void write(prose& out) {
        const auto& g = built<G>::grammar;
        const auto& found = built<G>::properties;
        if (found.barren_symbol >= 0 && g.first_rule.at[found.barren_symbol] < 0) {
            out << names_of<G>.at[found.barren_symbol] << " has no rules()\n  fix:    give it a public "
                << "`static constexpr auto rules() { return one_of(rule<...>, ...); }`";
        } else if (found.barren_symbol >= 0) {
            out << names_of<G>.at[root_of(found.barren_symbol)]
                << " derives no sentence: none of its rules comes to an end\n"
                << "  fix:    add a rule that does not lead back to it";
        } else if (found.duplicate_rule >= 0) {
            write_rule_of<G>(out << "a rule is written twice\n  rule:   ", found.duplicate_rule)
                << "\n  fix:    remove one";
        } else {
            out << names_of<G>.at[g.rule_head.at[found.cyclic_rule]]
                << " derives itself, so some input has endless parses\n";
            write_rule_of<G>(out << "  by:     ", found.cyclic_rule)
                << "\n  fix:    make each step of the cycle take a token; a repeated symbol must not be empty";
        }
    }

    // A symbol may be barren only by using another. As many steps as there are symbols end inside the culprit's cycle.
    static constexpr int root_of(int symbol) {
        const auto& g = built<G>::grammar;
        for (int step = 0; step < g.symbols; ++step) {
            int item = g.rule_item.at[g.first_rule.at[symbol]];
            while (built<G>::properties.productive.at[g.item_symbol.at[item]]) ++item;
            symbol = g.item_symbol.at[item];
        }
        return symbol;
    }
};

template <class G>
struct too_many_states {
    static constexpr void write(prose& out) {
        out << "the automaton is too large\n  limit:  limits.states is " << limits_of<G>.states
            << ", and one table holds a million cells\n  fix:    "
            << (method_of<G> == method::lr1
                    ? "use method::ielr, which accepts the same grammars with far fewer states, or "
                    : "split the grammar, or ")
            << "raise limits.states";
    }
};

template <class G>
struct bad_limits {
    static constexpr void write(prose& out) {
        out << "limits.depth, limits.errors and limits.quiet must each be at least 1";
    }
};

template <class G>
struct conflicts {
    static constexpr int found_sr = built<G>::table.shift_reduce, found_rr = built<G>::table.reduce_reduce;
    static constexpr bool expects_some = expect_of<G>.shift_reduce != 0 || expect_of<G>.reduce_reduce != 0;

    // A terminal on a level that no rule mentions is often a misspelling of the one in conflict.
    template <class Tag>
    using is_idle =
        mp::mp_bool < role_of<Tag> == role::terminal&& symbol_number<G, Tag><0 && !is_in<items_of<G>, prec<Tag>>>;
    using idle_tags = mp::mp_copy_if<tags_of<G>, is_idle>;
    static constexpr bool has_idle_tag = !expects_some && !mp::mp_empty<idle_tags>::value;

    static constexpr auto start() {
        return diagnosis_phase<storage::staged>(built<G>::grammar, built<G>::properties, built<G>::states,
                                                built<G>::table, method_of<G>, names_of<G>.at,
                                                most_explained - (expects_some || has_idle_tag ? 1 : 0));
    }
    static constexpr void write(prose& out) {
        if constexpr (found_sr + found_rr > 0) out << result_of<conflicts>.message.view();
        if constexpr (has_idle_tag)
            write_name<mp::mp_front<idle_tags>>(out << "note: ") << " has a precedence, but is in no rule";
        if (expects_some)
            out << "expect is off: it says " << expect_of<G>.shift_reduce << " and " << expect_of<G>.reduce_reduce
                << ", but the grammar has " << found_sr << " shift/reduce and " << found_rr
                << " reduce/reduce conflicts";
    }
};

template <class G>
constexpr int first_idle_preference() {
    const auto& used = built<G>::table.preference_used;
    for (int i = 0; i < used.size; ++i)
        if (!used.at[i]) return i;
    return -1;
}

template <class G>
struct idle_preference {
    static constexpr void write(prose& out) {
        constexpr int idle = first_idle_preference<G>();
        out << "prefer_shift of " << names_of<G>.at[built<G>::grammar.yielding_terminal.at[idle]]
            << " settles nothing: the rule has no conflict with shifting it\n  rule:   ";
        write_rule_of<G>(out, built<G>::grammar.yielding_rule.at[idle]) << "\n  fix:    remove it";
    }
};

template <class G>
struct endless_reductions {
    static constexpr void write(prose& out) {
        constexpr endless_reduction loop = built<G>::loop;
        out << "the way that conflicts are settled makes the parser reduce forever\n  before: "
            << (loop.terminal < built<G>::grammar.terminals ? names_of<G>.at[loop.terminal] : "an invalid token");
        write_rule_of<G>(out << "\n  rule:   ", loop.rule)
            << "\n  fix:    rewrite the left recursion that hides behind this empty rule";
    }
};

template <class G>
struct unfit_action {
    static constexpr int rule = actions_of<G>.first_unfit;
    using plan = mp::mp_at_c<plans_of<G>, static_cast<std::size_t>(rule - 1)>;
    using head = typename plan::signature::head;
    static constexpr bool has_action = requires { typename plan::call; };

    template <class... Values>
    static constexpr void write_values(prose& out, mp_list<Values...>) {
        [[maybe_unused]] const char* separator = "";
        out << "\n  gets:   (";
        ((write_type<Values>(out << separator) << "&&", separator = ", "), ...);
        out << ")\n";
    }
    static constexpr prose& write_problem(prose& out, const char* problem) {
        write_rule_of<G>(out << problem << "\n  rule:   ", rule);
        write_values(out, typename plan::signature::values{});
        return out;
    }
    static constexpr prose& write_result(prose& out) {
        if constexpr (has_action) write_type<typename plan::call::result>(out << "  gives:  ") << '\n';
        return out;
    }

    static constexpr void write(prose& out) {
        const std::string_view head_name = names_of<G>.at[built<G>::grammar.rule_head.at[rule]];
        if constexpr (plan::facts.problem == action_problem::no_default) {
            write_problem(out, "a rule without an action cannot make its value");
            write_type<head>(out << "  fix:    add an action that returns ");
        } else if constexpr (plan::facts.problem == action_problem::wrong_parameters) {
            write_problem(out, "an action has the wrong parameters");
            out << "  fix:    take one parameter for each, by value or as T&&, after "
                << (std::is_void_v<context_of<G>> ? "an optional ctlr::span" : "an optional context& and ctlr::span");
        } else if constexpr (plan::facts.problem == action_problem::wrong_result) {
            write_result(write_problem(out, "an action has the wrong result"));
            write_type<head>(out << "  fix:    return ") << ", the value type of " << head_name;
        } else {
            write_result(write_problem(out, "a rule's value would refer to a temporary that is then destroyed"));
            write_type<head>(out << "  makes:  ");
            out << "\n  fix:    let the value of " << head_name
                << " own its content, or make it from something that lasts";
        }
    }
};

} // namespace ctlr::detail
