#pragma once

// Sequences, alternatives and options that stand in a rule, as in EBNF.

#include <ctlr/declare/repetition.hpp>
#include <ctlr/types/walk.hpp>

#include <tuple>
#include <variant>

namespace ctlr {
namespace detail {

// Nothing, the one type, or all of them in a Holder.
template <template <class...> class Holder, class Types>
struct held_together {
    using type = mp::mp_apply<Holder, Types>;
};
template <template <class...> class Holder>
struct held_together<Holder, mp_list<>> {
    using type = void;
};
template <template <class...> class Holder, class T>
struct held_together<Holder, mp_list<T>> {
    using type = T;
};

template <class... Values>
using given_values = join<only_if<!same<Values, void> && !same<Values, marker>, Values>...>;

template <class... Values>
using group_value = typename held_together<std::tuple, given_values<Values...>>::type;

template <class Value>
using alternative_for = either<same<Value, void>, std::monostate, Value>;

template <class... Values>
using choice_value =
    either<!any_of<!same<Values, void>...>, void,
           typename held_together<std::variant,
                                  typename distinct<mp_list<>, mp_list<alternative_for<Values>...>>::type>::type>;

// It names the alternative, as a variant might choose another that the value converts to.
template <class Variant, class Value>
struct choose {
    constexpr Variant operator()(Value&& value) const {
        return Variant(std::in_place_type<Value>, static_cast<Value&&>(value));
    }
};
template <class Variant>
struct choose<Variant, void> {
    constexpr Variant operator()() const { return Variant(std::in_place_type<std::monostate>); }
};

template <class Head, class Value>
using choosing = either<same<Head, Value>, default_action, choose<Head, Value>>;

template <class Value>
struct raise_flag {
    constexpr bool operator()(Value&&) const { return true; }
};
template <>
struct raise_flag<void> {
    constexpr bool operator()() const { return true; }
};

} // namespace detail

// group -> Items...
template <class... Items>
struct group : detail::word_of<detail::group_value, Items...> {
    using ctlr_unnamed = group;
    static constexpr detail::placement ctlr_placement = detail::placement::at_choice;
    static constexpr auto rules() {
        if constexpr (detail::any_of<(!detail::one_symbol<Items> && detail::role_of<Items> != detail::role::marker)...>)
            return rule<detail::misused<group, "an inherited must be first in the rule itself">>;
        else
            return rule<Items...>;
    }
};

// choice -> one of the Symbols
template <class... Symbols>
struct choice : detail::word_of<detail::choice_value, Symbols...> {
    using ctlr_unnamed = choice;
    static constexpr detail::placement ctlr_placement = detail::placement::at_choice;
    static constexpr auto rules() {
        using head = value_of<choice>;
        if constexpr (sizeof...(Symbols) == 0)
            return rule<detail::misused<choice, "it needs at least one symbol">>;
        else if constexpr (detail::any_of<!detail::one_symbol<Symbols>...>)
            return detail::needs_symbols<choice>{};
        else
            return one_of(rule<Symbols>(detail::choosing<head, value_of<Symbols>>{})...);
    }
};

// flag -> ε | X
template <class X>
struct flag : nonterminal<bool> {
    static constexpr detail::placement ctlr_placement = detail::placement::at_choice;
    static constexpr auto rules() {
        if constexpr (!detail::one_symbol<X>)
            return detail::needs_symbols<flag>{};
        else
            return one_of(rule<>, rule<X>(detail::raise_flag<value_of<X>>{}));
    }
};

} // namespace ctlr
