#pragma once

#include <ctlr/declare/rules.hpp>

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

template <class X, class T = value_of<X>>
using optional_of = std::conditional_t<std::is_void_v<T>, void, std::optional<T>>;
template <class X, class T = value_of<X>>
using vector_of = std::conditional_t<std::is_void_v<T>, void, std::vector<T>>;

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

} // namespace detail

// opt -> ε | X
template <class X>
struct opt : nonterminal<detail::optional_of<X>> {
    static constexpr auto rules() {
        using value = value_of<X>;
        return one_of(
            rule<>,
            rule<X>(std::conditional_t<std::is_void_v<value>, detail::default_action, detail::engage<value>>{}));
    }
};

// list1 -> X | list1 Separator X
template <class X, class Separator = void>
struct list1 : nonterminal<detail::vector_of<X>> {
    static constexpr auto rules() {
        using earlier = detail::self<detail::vector_of<X>>;
        constexpr detail::gathering<X> add{};
        if constexpr (std::is_void_v<Separator>)
            return one_of(rule<X>(add), rule<earlier, X>(add));
        else
            return one_of(rule<X>(add), rule<earlier, Separator, X>(add));
    }
};

// list -> ε | list X, or with a separator list -> ε | list1
template <class X, class Separator = void>
struct list : nonterminal<detail::vector_of<X>> {
    static constexpr auto rules() {
        using earlier = detail::self<detail::vector_of<X>>;
        if constexpr (std::is_void_v<Separator>)
            return one_of(rule<>, rule<earlier, X>(detail::gathering<X>{}));
        else
            return one_of(rule<>, rule<list1<X, Separator>>);
    }
};

} // namespace ctlr
