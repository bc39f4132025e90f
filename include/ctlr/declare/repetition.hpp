#pragma once

#include <ctlr/declare/rules.hpp>
#include <ctlr/declare/word_values.hpp>

#include <optional>
#include <type_traits>
#include <vector>

namespace ctlr {
namespace detail {

// In a rule, the rule's own head: with it, `struct arguments : list1<expr> {}` recurs on itself and not on its base.
template <class T>
struct self : marker {
    using ctlr_value = T;
};

template <class T>
using optional_for = either<same<T, void>, void, std::optional<T>>;
template <class T>
using vector_for = either<same<T, void>, void, std::vector<T>>;
template <class X>
using vector_of = vector_for<value_of<X>>;

template <class T>
struct gather {
    constexpr std::vector<T> operator()(T&& first) const { return (*this)({}, std::move(first)); }
    constexpr std::vector<T> operator()(std::vector<T>&& earlier, T&& next) const {
        earlier.push_back(std::move(next));
        return std::move(earlier);
    }
};

template <class X, class T = value_of<X>>
using gathering = std::conditional_t<std::is_void_v<T>, default_action, gather<T>>;

template <class T>
struct engage {
    constexpr std::optional<T> operator()(T&& value) const { return std::optional<T>(std::in_place, std::move(value)); }
};

// In a signature, the value of a list's separator. Nothing reads it, so recovery can assume a separator without one.
struct dropped_value {};

template <class Separator>
struct dropped {
    using ctlr_value = marker;
    using ctlr_stacked = dropped_value;
    using ctlr_items = mp_list<Separator>;
    static constexpr role ctlr_role = role::wrapper;
};

template <class Separator>
using as_separator = either<same<value_of<Separator>, void>, Separator, dropped<Separator>>;

// The rules of a word that is given something other than a symbol.
template <class Word>
using needs_symbols =
    bare_rule<misused<Word, "it takes symbols; put a prec, a prefer_shift, a rank or an inherited in the rule">>;

} // namespace detail

// As the separator of a list: it may also follow the last element.
template <class Separator>
struct trailing;

// opt -> ε | X
template <class X>
struct opt : detail::word_of<detail::optional_for, X> {
    static constexpr detail::placement ctlr_placement = detail::placement::at_conflict;
    static constexpr auto rules() {
        using value = value_of<X>;
        using action = detail::either<std::is_void_v<value>, detail::default_action, detail::engage<value>>;
        if constexpr (!detail::one_symbol<X>)
            return detail::needs_symbols<opt>{};
        else
            return one_of(rule<>, rule<X>(action{}));
    }
};

// list1 -> X | list1 Separator X
template <class X, class Separator = void>
struct list1 : detail::word_of<detail::vector_for, X> {
    using ctlr_element = X;
    template <class Other>
    using ctlr_over = list1<Other, Separator>;
    static constexpr auto rules() {
        using earlier = detail::self<detail::vector_of<X>>;
        [[maybe_unused]] constexpr detail::gathering<X> add{};
        if constexpr (!detail::one_symbol<X> || !detail::one_symbol<Separator>)
            return detail::needs_symbols<list1>{};
        else if constexpr (std::is_void_v<Separator>)
            return one_of(rule<X>(add), rule<earlier, X>(add));
        else
            return one_of(rule<X>(add), rule<earlier, detail::as_separator<Separator>, X>(add));
    }
};

// list -> ε | list X, or with a separator list -> ε | list1
template <class X, class Separator = void>
struct list : detail::word_of<detail::vector_for, X> {
    using ctlr_element = X;
    template <class Other>
    using ctlr_over = list<Other, Separator>;
    using ctlr_nonempty = list1<X, Separator>;
    static constexpr detail::placement ctlr_placement = detail::placement::at_conflict;
    static constexpr auto rules() {
        using earlier = detail::self<detail::vector_of<X>>;
        if constexpr (!detail::one_symbol<X> || !detail::one_symbol<Separator>)
            return detail::needs_symbols<list>{};
        else if constexpr (std::is_void_v<Separator>)
            return one_of(rule<>, rule<earlier, X>(detail::gathering<X>{}));
        else
            return one_of(rule<>, rule<list1<X, Separator>>);
    }
};

namespace detail {

// List -> list1 | list1 Separator, after the `Empty` rules
template <template <class, class> class List, class X, class Separator, class... Empty>
struct trailing_list : word_of<vector_for, X> {
    using ctlr_element = X;
    template <class Other>
    using ctlr_over = List<Other, trailing<Separator>>;
    static constexpr placement ctlr_placement = placement::at_choice;
    static constexpr auto rules() {
        using elements = list1<X, Separator>;
        if constexpr (!one_symbol<X> || !one_symbol<Separator> || std::is_void_v<Separator>)
            return needs_symbols<List<X, trailing<Separator>>>{};
        else
            return one_of(Empty{}..., rule<elements>, rule<elements, as_separator<Separator>>);
    }
};

} // namespace detail

template <class X, class Separator>
struct list1<X, trailing<Separator>> : detail::trailing_list<ctlr::list1, X, Separator> {};
template <class X, class Separator>
struct list<X, trailing<Separator>> : detail::trailing_list<ctlr::list, X, Separator, detail::bare_rule<>> {};

} // namespace ctlr
