#pragma once

// A sequence with a value of the user's own type.

#include <ctlr/declare/grouping.hpp>
#include <ctlr/declare/reshaping/fill.hpp>

namespace ctlr {
namespace detail {

// A list whose rules are the library's, and whose elements can be located.
template <class S>
concept is_plain_list =
    same<decltype(S::rules()), decltype(S::template ctlr_over<typename S::ctlr_element>::rules())> &&
    !has_span<typename S::ctlr_element>;

// The same list, with the span of each element.
template <class List>
struct with_spans : List::template ctlr_over<located<typename List::ctlr_element>> {};

template <class T, class... Values>
concept could_be_wrapped = sizeof...(Values) == 1 && (same<Values, T> && ...) && size_of<members_after_span<T>> == 1 &&
                           is_way<way_from<T, mp::mp_front<members_after_span<T>>>>;

template <class Word, class T, class... Symbols, class... Values>
constexpr auto rule_for_type(mp_list<Symbols...>, mp_list<Values...>) {
    using list = mp::mp_front<mp_list<Values..., void>>;
    if constexpr (any_of<(!one_symbol<Symbols> && role_of<Symbols> != role::marker)...>) {
        return rule<misused<Word, "an inherited must be first in the rule itself">>;
    } else if constexpr (sizeof...(Values) == 1 && is_filled_by<T, list>) {
        using value = typename list::value_type;
        using elements = mp::mp_front<join<only_if<same<value_of<Symbols>, list>, Symbols>...>>;
        constexpr bool needs_spans = fill<T, value>::way::needs_span;
        constexpr bool may_blame_one = has_unique_keys<T> || fill<T, value>::way::risk == hazard::narrows;
        if constexpr (is_plain_list<elements> && (needs_spans || may_blame_one))
            return rule<either<same<Symbols, elements>, with_spans<elements>, Symbols>...>(
                fill<T, value, located<value>>{});
        else if constexpr (needs_spans)
            return rule<misused<Word, "its elements need their spans; put the list itself in it, not in another word">>;
        else
            return rule<Symbols...>(fill<T, value>{});
    } else if constexpr (any_of<same<value_of<Symbols>, void>...> && could_be_wrapped<T, Values...>) {
        return rule<misused<Word, "its value could pass through or go inside a new one; write a group to pass it, "
                                  "or a rule with an action to wrap it">>;
    } else {
        return rule<Symbols...>;
    }
}

} // namespace detail

// as -> Symbols..., whose values make a T as in a rule without an action. A list fills any container.
template <class T, class... Symbols>
struct as : nonterminal<T> {
    using ctlr_unnamed = as;
    static constexpr detail::placement ctlr_placement = detail::placement::at_choice;
    static constexpr auto rules() {
        return detail::rule_for_type<as, T>(detail::mp_list<Symbols...>{},
                                            detail::given_values<value_of<Symbols>...>{});
    }
};

} // namespace ctlr
