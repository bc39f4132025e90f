#pragma once

// The value types of a rule's head and symbols. Many rules share a signature, and all that is made from it.

#include <ctlr/declare/repetition.hpp>
#include <ctlr/types/views.hpp>

namespace ctlr::detail {

// In a signature, the value of a list's separator. Nothing reads it, so recovery can assume a separator without one.
struct dropped_value {};

template <class T>
concept passed_on = !same<T, void> && !same<T, dropped_value>;

// A value that a rule gets, and the place of its symbol.
template <class T, int Place>
struct operand;

template <class Operands>
struct operand_values;
template <class... T, int... Place>
struct operand_values<mp_list<operand<T, Place>...>> {
    using type = mp_list<T...>;
};

template <class Places, class... Symbols>
struct find_operands;
template <int... Place, class... Symbols>
struct find_operands<std::integer_sequence<int, Place...>, Symbols...> {
    using type = join<only_if<passed_on<Symbols>, operand<Symbols, Place>>...>;
};

template <class T, class... Symbols>
struct rule_signature {
    using head = T;
    static constexpr int length = sizeof...(Symbols);
    static constexpr bool drops_separator = any_of<same<Symbols, dropped_value>...>;

    using operands = typename find_operands<std::make_integer_sequence<int, length>, Symbols...>::type;
    using values = typename operand_values<operands>::type;

    // The head's value is already where it belongs.
    static constexpr bool in_place = same<operands, only_if<!same<T, void>, operand<T, 0>>>;
    // An action could return a view of one of the values, which only its address would show.
    static constexpr bool may_view_operand = shows_view<T> && any_of<shows_owner<Symbols>...>;
};

// Few rules have markers, so only they pay for their removal.
template <bool HasMarkers>
struct signatures {
    template <class T, class... Values>
    using of = rule_signature<T, Values...>;
};
template <>
struct signatures<true> {
    template <class T, class... Values>
    using of = mp::mp_apply<rule_signature, join<mp_list<T>, only_if<!same<Values, marker>, Values>...>>;
};

// Never called: the result is the signature of this rule, if its head has a value of type T.
template <class T, class Action, class... Items>
auto signature_in(const rule_with<Action, Items...>*) -> typename signatures<
    any_of<same<typename Items::ctlr_value, marker>...>>::template of<T, typename Items::ctlr_value...>;
// The rule by which a built-in list grows, if its separator has a value.
template <class T, class Action, class Separator, class X>
    requires passed_on<typename Separator::ctlr_value>
auto signature_in(const rule_with<Action, self<T>, Separator, X>*)
    -> rule_signature<T, T, dropped_value, typename X::ctlr_value>;

template <class T, class Rule>
using signature_of = decltype(detail::signature_in<T>(static_cast<Rule*>(nullptr)));

} // namespace ctlr::detail
