#pragma once

// Mp11, and helpers for lists of thousands. Clang refuses a fold over more than 256 items, and some versions of Mp11
// use a fold to count or to search. So these helpers do both by themselves.

#include <boost/mp11/algorithm.hpp>

#include <cstddef>
#include <initializer_list>
#include <type_traits>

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

constexpr int place_of_first(std::initializer_list<bool> answers) {
    int place = 0;
    for (const bool answer : answers) {
        if (answer) break;
        ++place;
    }
    return place;
}

// The size of the list if T is not in it.
template <class List, class T>
inline constexpr int index_in = index_in<mp::mp_rename<List, mp_list>, T>;
template <class... Items, class T>
inline constexpr int index_in<mp_list<Items...>, T> = place_of_first({std::is_same_v<Items, T>...});

template <class List, class T>
inline constexpr bool is_in = index_in<List, T> < size_of<List>;

template <class List, template <class...> class Predicate>
inline constexpr bool holds_for_all = mp::mp_empty<mp::mp_remove_if<List, Predicate>>::value;

template <class List, int Index>
using type_at = mp::mp_at_c<List, static_cast<std::size_t>(Index)>;

} // namespace ctlr::detail
