#pragma once

// The messages for values that cannot be held, and for rules that cannot make theirs.

#include <ctlr/check/grammar_faults.hpp>
#include <ctlr/compile/actions/plans.hpp>

namespace ctlr::detail {

template <class T>
concept can_be_held = same<T, void> || (std::is_object_v<T> && !std::is_array_v<T>);

template <class... S>
constexpr bool has_unfit_value(mp_list<S...>) {
    return any_of<!can_be_held<value_of<S>>...>;
}
template <class... N>
constexpr bool has_self_containing_value(mp_list<N...>) {
    return any_of<same<value_of<N>, self_containing>...>;
}

template <class G>
struct unfit_value {
    template <class S>
    using is_unfit = mp::mp_bool<!can_be_held<value_of<S>>>;
    using symbol = mp::mp_front<those_that<mp::mp_append<terminals_of<G>, nonterminals_of<G>>, is_unfit>>;
    using value = value_of<symbol>;

    static constexpr void write(prose& out) {
        out << "the value of " << named<symbol>{} << " cannot be "
            << (std::is_reference_v<value> ? "a reference"
                : std::is_array_v<value>   ? "an array"
                                           : "a function");
        out << "\n  holds:  " << spelled<value>{};
        out << "\n  fix:    let it hold " << (std::is_array_v<value> ? "a std::array" : "a pointer");
    }
};

template <class N>
using is_self_containing = mp::mp_bool<same<value_of<N>, self_containing>>;
template <class S>
using closes_cycle = mp::mp_bool<awaited_symbol<S>::contains_itself>;

template <class G>
struct value_without_type {
    using word = mp::mp_front<those_that<nonterminals_of<G>, is_self_containing>>;
    using symbol = named<mp::mp_front<those_that<typename word::ctlr_awaited, closes_cycle>>>;

    static constexpr void write(prose& out) {
        out << "the value of " << symbol{} << " is made from itself, so it needs a type";
        out << "\n  fix:    write `struct " << symbol{} << " : ctlr::as<a_type, ...> {};` around its word";
        out << "\n  or:     use parse_tree, which needs no values";
    }
};

template <class G, rule_id Rule>
struct unfit_action {
    static constexpr rule_id rule = Rule;
    using plan = mp::mp_first<type_at<plans_of<G>, rule - first_declared_rule>>;
    using head = spelled<typename plan::signature::head>;

    static constexpr void write(prose& out) {
        const std::string_view head_name = names_of<G>.at[declared<G>::grammar.rules.at[rule].head];
        if constexpr (plan::facts.problem == action_problem::no_default) {
            write_problem(out, "a rule without an action cannot make its value");
            out << "\n  fix:    add an action that returns " << head{};
            out << "\n  or:     put ctlr::as<a_type, ...> around the symbols that make one struct or container";
        } else if constexpr (plan::facts.problem == action_problem::unfilled_members) {
            write_problem(out, "a rule without an action must have one value for each member");
            out << "\n  fix:    give each symbol that counts a value, or add an action that returns " << head{};
        } else if constexpr (plan::facts.problem == action_problem::value_as_count) {
            write_problem(out, "a rule without an action would have a value read as a count or a position");
            out << "\n  fix:    add an action that returns " << head{};
        } else if constexpr (plan::facts.problem == action_problem::several_ways) {
            write_problem(out, "a rule without an action has a value that fits several alternatives of a variant");
            out << "\n  fix:    choose one with ctlr::as<that_type, ...>, or add an action that returns " << head{};
        } else if constexpr (plan::facts.problem == action_problem::context_as_value) {
            write_problem(out, "an action takes the context as if it were a value");
            out << "\n  fix:    write that parameter as `context&`; if it is for a symbol, give that symbol a value";
        } else if constexpr (plan::facts.problem == action_problem::changes_itself) {
            write_problem(out, "an action may change what it holds, but is made afresh for each call");
            out << "\n  fix:    keep what changes in a `using context`; then drop `mutable`, or make operator() const";
        } else if constexpr (plan::facts.problem == action_problem::wrong_parameters) {
            write_problem(out, "an action has the wrong parameters");
            out << "\n  fix:    take one parameter for each, by value or as shown, after an optional ";
            if (!std::is_void_v<context_of<G>>) out << "context&, ";
            out << "ctlr::control<";
            using start_value = value_of<mp::mp_front<starts_of<G>>>;
            if (!std::is_void_v<start_value>) out << spelled<start_value>{};
            out << ">& and ctlr::span";
        } else if constexpr (plan::facts.problem == action_problem::wrong_result) {
            write_problem(out, "an action has the wrong result");
            write_result(out);
            out << "\n  fix:    return " << head{} << ", the value type of " << head_name;
        } else {
            write_problem(out, "a rule's value would refer to a temporary that is then destroyed");
            write_result(out);
            out << "\n  makes:  " << head{};
            out << "\n  fix:    let the value of " << head_name
                << " own its content, or make it from something that lasts";
        }
    }

    static constexpr void write_problem(prose& out, const char* problem) {
        out << problem << "\n  rule:   ";
        if constexpr (plan::signature::has_sources)
            write_declared_rule<G, rule>(out);
        else
            write_rule_of<G>(out, rule);
        write_use_if_built_in<G, declared<G>::grammar.rules.at[rule].head>(out);
        out << "\n  gets:   (";
        write_values(out, typename plan::signature::values{});
        out << ')';
    }

    template <class... Values>
    static constexpr void write_values(prose& out, mp_list<Values...>) {
        [[maybe_unused]] const char* separator = "";
        ((out << std::exchange(separator, ", ") << spelled<std::remove_reference_t<Values>>{}
              << (std::is_reference_v<Values> ? "&" : "&&")),
         ...);
    }

    static constexpr void write_result([[maybe_unused]] prose& out) {
        if constexpr (plan::facts.has_action()) out << "\n  gives:  " << spelled<typename plan::call::result>{};
    }
};

template <class G>
struct unfit_actions {
    static constexpr int count = actions_of<G>.unfit_count;

    template <class... Plans, class... Actions>
    static constexpr rule_id find(int earlier_ones, mp_list<planned_rule<Plans, Actions>...>) {
        rule_id rule = first_declared_rule;
        for (const action_problem problem : {Plans::facts.problem...}) {
            if (problem != action_problem::sound && earlier_ones-- == 0) break;
            ++rule;
        }
        return rule;
    }

    template <int Told = 0>
    static constexpr void write(prose& out) {
        unfit_action<G, find(Told, plans_of<G>{})>::write(out);
        if constexpr (Told + 1 < count && Told + 1 < most_explained)
            write<Told + 1>(out << '\n');
        else if constexpr (Told + 1 < count)
            out << "\nand " << count - Told - 1 << " more";
    }
};

// What a rule of `error` stands for is unknown anyway. So is the value of a text that no action has accepted, where one
// can.
template <class G>
constexpr bool may_make_up_value(rule_id rule) {
    const auto& g = declared<G>::grammar;
    bool has_nonterminal = false;
    for (int place = 0; place < g.rule_length(rule); ++place) {
        if (g.body_symbol(rule, place) == g.error_terminal) return true;
        if (g.body_symbol(rule, place) >= g.terminal_count) has_nonterminal = true;
    }
    for (int start = 0; start < g.start_rules.size; ++start)
        if (g.start_symbol(start) == g.rules.at[rule].head) return has_nonterminal && actions_of<G>.any_controls;
    return false;
}

template <class G, class... Plans, class... Actions>
constexpr rule_id find_made_up_value(mp_list<planned_rule<Plans, Actions>...>) {
    rule_id rule = first_declared_rule;
    for (const bool makes_up_value : {Plans::facts.makes_up_value...}) {
        if (makes_up_value && !may_make_up_value<G>(rule)) return rule;
        ++rule;
    }
    return none;
}

template <class G>
concept makes_up_a_value = actions_of<G>.any_makes_up_value && find_made_up_value<G>(plans_of<G>{}) != none;

template <class G>
struct made_up_value {
    static constexpr void write(prose& out) {
        using rule = unfit_action<G, find_made_up_value<G>(plans_of<G>{})>;
        rule::write_problem(out, "a rule has neither an action nor a value, so it would always give zero or false");
        out << "\n  fix:    add an action that returns " << typename rule::head{};
    }
};

template <class N, std::size_t Place>
using action_at = decltype(detail::pick<Place>(detail::as_group(N::rules())).action);

#if defined(__GNUC__) && !defined(__clang__)
template <class N, std::size_t Place>
constexpr action_at<N, Place> fresh_action() {
    return detail::pick<Place>(detail::as_group(N::rules())).action;
}
template <class N, std::size_t Place>
concept is_constant_action = __builtin_constant_p(fresh_action<N, Place>()) != 0;
#else
// Other compilers cannot be asked. They show it only by failing to make the constant, with an error before ours.
template <class N, std::size_t Place>
constexpr bool copies_action() {
    [[maybe_unused]] const action_at<N, Place> copy = detail::pick<Place>(rules_of<N>).action;
    return true;
}
template <class N, std::size_t Place>
concept is_constant_action = requires { typename std::bool_constant<copies_action<N, Place>()>; };
#endif

// An action that refers to a local variable of rules() would outlive it. Only one with a reference in it is in doubt.
template <class Action>
inline constexpr bool is_inconstant = false;
template <class N, std::size_t Place>
    requires copies_as_bytes<action_at<N, Place>> && (!std::is_standard_layout_v<action_at<N, Place>>)
inline constexpr bool is_inconstant<stored_action<N, Place>> = !is_constant_action<N, Place>;

template <class... Plans, class... Actions>
constexpr int place_of_inconstant(mp_list<planned_rule<Plans, Actions>...>) {
    return place_of_first({is_inconstant<Actions>...});
}

// Its rule, or none.
template <class G>
constexpr rule_id first_inconstant_action() {
    if constexpr (actions_of<G>.any_stored)
        if (const int place = place_of_inconstant(plans_of<G>{}); place < size_of<plans_of<G>>)
            return first_declared_rule + place;
    return none;
}

template <class G>
struct inconstant_action {
    static constexpr void write(prose& out) {
        out << "an action refers to a local variable of rules(), which is gone when the action runs";
        write_declared_rule<G, first_inconstant_action<G>()>(out << "\n  rule:   ");
        out << "\n  fix:    capture by value, or keep what the actions share in a `using context`";
    }
};

} // namespace ctlr::detail
