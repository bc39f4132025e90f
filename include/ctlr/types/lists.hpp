#pragma once

// Mp11, and helpers for lists of thousands. Clang refuses a fold over more than 256 items, and older versions of Mp11
// use a fold to count. So these helpers avoid both folds and Mp11's counting.

#include <boost/mp11/algorithm.hpp>

#include <cstddef>
#include <initializer_list>

namespace ctlr::detail {

namespace mp = boost::mp11;
using mp::mp_list;

constexpr std::size_t sum_of(std::initializer_list<std::size_t> numbers) {
    std::size_t sum = 0;
    for (const std::size_t number : numbers) sum += number;
    return sum;
}

template <class List>
inline constexpr int size_of = static_cast<int>(mp::mp_size<List>::value);

// The size of the list if T is not in it.
template <class List, class T>
inline constexpr int index_in = static_cast<int>(mp::mp_find<List, T>::value);

template <class List, class T>
inline constexpr bool is_in = index_in<List, T> < size_of<List>;

template <class List, template <class...> class Predicate>
inline constexpr bool holds_for_all = mp::mp_empty<mp::mp_remove_if<List, Predicate>>::value;

template <class List, int Index>
using type_at = mp::mp_at_c<List, static_cast<std::size_t>(Index)>;

} // namespace ctlr::detail
