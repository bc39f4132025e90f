#pragma once

// The sources (declare/operands.hpp) of ordinary and of inherited values.

#include <ctlr/declare/operands.hpp>

namespace ctlr::detail {

// The source of an ordinary operand.
template <class T>
struct moved : operand_source {
    using stored = T;
    using given = T;

    template <class Cell>
    CTLR_INLINE static constexpr T&& fetch(Cell& cell) {
        return static_cast<T&&>(cell.value.template get<T>());
    }
};
template <class T>
using source_for = either<is_source<T>, T, moved<T>>;

// An inherited value stays where it is. An action gets the value itself, and a rule without one gets a copy.
template <class T, bool Copies>
struct borrowed : operand_source {
    using stored = T;
    using given = either<Copies, T, T&>;

    template <class Cell>
    static constexpr given fetch(Cell& cell) {
        return cell.value.template get<T>();
    }
};

// A container says that it can be copied even if its elements cannot.
template <class T>
inline constexpr bool can_be_copied = std::is_copy_constructible_v<T>;
template <standard_container T>
inline constexpr bool can_be_copied<T> = can_be_copied<typename T::value_type>;
template <class T>
inline constexpr bool can_be_copied<std::optional<T>> = can_be_copied<T>;

// No value can be made from it.
template <class T>
struct uncopyable : operand_source {
    using given = uncopyable;
};

// Never called: the result's type is the answer.
template <class Symbol, bool Copies>
constexpr auto find_inherited_source() {
    using value = value_of<typename either<has_span<Symbol>, Symbol, located<Symbol>>::ctlr_located>;
    if constexpr (std::is_void_v<value>)
        return only_if<has_span<Symbol>, with_span<void>>{};
    else if constexpr (Copies && !can_be_copied<value>)
        return mp_list<uncopyable<value>>{};
    else if constexpr (has_span<Symbol>)
        return mp_list<with_span<value&, either<Copies, value, value&>>>{};
    else
        return mp_list<borrowed<value, Copies>>{};
}

} // namespace ctlr::detail
