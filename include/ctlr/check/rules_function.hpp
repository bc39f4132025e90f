#pragma once

// Why the rules of a nonterminal could not be read.

#include <ctlr/check/members/table.hpp>

namespace ctlr::detail {

// Answers are remembered, so each time that a question is asked it has a number of its own.
template <class N, int Time>
concept gives_something = requires {
    requires Time > 0;
    N::rules();
};
template <class N>
concept gives_rules_by_now = requires { detail::items_in(N::rules()); };
template <class N>
concept has_rules_in_objects = requires(N& object) { object.rules(); };

template <class N>
struct lacks_rules {
    static constexpr void write(prose& out) {
        out << named<N>{} << " has no rules()";
        out << "\n  fix:    give it `static constexpr auto rules() { return one_of(rule<...>, ...); }`";
    }
};

template <class N>
struct rules_of_an_object {
    static constexpr void write(prose& out) {
        out << "the rules() of " << named<N>{} << " is not static";
        out << "\n  fix:    declare it as `static constexpr auto rules()`";
    }
};

template <class N>
struct no_rule_in_rules {
    using result = decltype(N::rules());

    static constexpr void write(prose& out) {
        if constexpr (rule_group<result>)
            out << "the one_of in " << named<N>{}
                << " holds something that is no rule, such as an action beside its rule";
        else
            out << "the rules() of " << named<N>{} << " gives no rule or one_of; if an error above is in it, mend that";
        out << "\n  fix:    write each alternative as rule<...>, or as rule<...>(action) with no comma between the two";
    }
};

template <class N>
struct unusable_rules {
    static constexpr void write(prose& out) {
        out << "the rules() of " << named<N>{} << " cannot be called";
        out << "\n  fix:    if an error above is in it, mend that; if not, see that it takes nothing and is not "
               "private";
    }
};

template <class G, class N>
struct rules_needed_early {
    static constexpr void write(prose& out) {
        out << named<G>{} << " is used before the rules() of " << named<N>{}
            << " is complete, as by an action that parses with its own grammar";
        out << "\n  fix:    let the action call a function that is declared before the grammar, and defined after it";
    }
};

// What stood in the way shows only in whether it has gone by the end.
template <class G, class N>
struct unreadable_rules {
    static constexpr bool waits_for_all_definitions = true;

    template <class Same = N>
    using in_the_end = either<gives_something<Same, 2>, rules_needed_early<G, N>, unusable_rules<N>>;
};

template <class G, class N>
constexpr auto find_rules_function_fault() {
    if constexpr (gives_rules_by_now<N>)
        return found_fault<rules_needed_early<G, N>>{};
    else if constexpr (gives_something<N, 1>)
        return found_fault<no_rule_in_rules<N>>{};
    else if constexpr (has_rules_in_objects<N>)
        return found_fault<rules_of_an_object<N>>{};
    else if constexpr (rules_member::is_in<N>)
        return found_fault<unreadable_rules<G, N>>{};
    else
        return found_fault<lacks_rules<N>>{};
}

} // namespace ctlr::detail
