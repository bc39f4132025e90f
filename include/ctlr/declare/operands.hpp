#pragma once

// Words that change what an action gets, and leave the tables as they are.

#include <ctlr/declare/outcomes.hpp>
#include <ctlr/declare/symbols.hpp>
#include <ctlr/types/views.hpp>

namespace ctlr {

// Of a value: that value, with the place of its symbol in the input.
template <class T>
struct located {
    T value;
    ctlr::span span;
};

namespace detail {

template <class T>
using located_value = either<same<T, void>, span, located<T>>;

// A source says how an action's argument is made from a cell of the stack. It has
//
//     stored        the type of the cell's value, or void;
//     given         the type of the argument;
//     fetch(cell)   which makes it.
struct operand_source {};

template <class T>
concept is_source = derives_from<T, operand_source>;

// T is a reference if the value must stay where it is, and so is Held unless the action gets a copy.
template <class T, class Held = T>
struct with_span : operand_source {
    using stored = std::remove_reference_t<T>;
    using given = located_value<Held>;

    template <class Cell>
    static constexpr given fetch(Cell& cell) {
        if constexpr (std::is_void_v<T>)
            return cell.span();
        else
            return {static_cast<T&&>(cell.value.template get<stored>()), cell.span()};
    }
};

template <class S>
concept has_span = requires { typename S::ctlr_located; };

// The symbol stands on the stack before the rule.
template <class Symbol>
struct inherits : marker {};

template <class X>
inline constexpr role role_of<located<X>> = role_of<X> == role::stranger ? role::stranger : role::wrapper;

// This asks nothing of X, which may be only declared so far.
template <class X>
struct value_in<located<X>> {
    using type = located_value<value_of<X>>;
};

} // namespace detail

// In a rule: the symbol X, whose span the action gets too.
template <class X>
    requires(detail::role_of<X> != detail::role::stranger)
struct located<X> {
    using ctlr_located = X;
    using ctlr_value = detail::marker;
    using ctlr_given = detail::located_value<value_of<X>>;
    using ctlr_stacked = detail::with_span<value_of<X>>;
    using ctlr_items = detail::mp_list<detail::either<detail::one_symbol<X> && !detail::has_span<X>, X,
                                                      detail::misused<located, "it takes a plain symbol">>>;
    static constexpr detail::role ctlr_role = detail::role::wrapper;
    static constexpr bool ctlr_is_symbol = true;
};

// First in a rule: these symbols stand just before it, and the action gets their values.
template <class... Symbols>
struct inherited {
    using ctlr_value = detail::marker;
    using ctlr_inherited = detail::mp_list<Symbols...>;
    using ctlr_items = detail::either<sizeof...(Symbols) == 0 || detail::any_of<!detail::one_symbol<Symbols>...>,
                                      detail::mp_list<detail::misused<inherited, "it takes one or more symbols">>,
                                      detail::mp_list<detail::inherits<Symbols>...>>;
    static constexpr detail::role ctlr_role = detail::role::wrapper;
    static constexpr bool ctlr_is_symbol = false;
};

} // namespace ctlr
