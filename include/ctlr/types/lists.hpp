#pragma once

// Mp11, and helpers for lists of thousands. Clang refuses a fold over more than 256 items, and some versions of Mp11
// use a fold to count or to search. So these helpers do both by themselves.

#include <ctlr/types/traits.hpp>

#include <boost/mp11/list.hpp>
#include <boost/mp11/utility.hpp>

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

template <bool... Answers>
struct answers;
// Only a row of falses stays the same when it is shifted.
template <bool... Answers>
concept any_of = !same<answers<false, Answers...>, answers<Answers..., false>>;

template <bool First>
struct chooser {
    template <class A, class B>
    using choose = A;
};
template <>
struct chooser<false> {
    template <class A, class B>
    using choose = B;
};
// Like std::conditional_t, but it instantiates no class.
template <bool First, class A, class B>
using either = typename chooser<First>::template choose<A, B>;

// A list of T or of nothing, to be joined with others.
template <bool Wanted, class T>
using only_if = either<Wanted, mp_list<T>, mp_list<>>;

// Like mp_append, but it instantiates only one class for the few short lists that a rule has.
template <class L0 = mp_list<>, class L1 = mp_list<>, class L2 = mp_list<>, class L3 = mp_list<>, class L4 = mp_list<>,
          class L5 = mp_list<>, class L6 = mp_list<>, class L7 = mp_list<>>
struct join_few;
template <class... T0, class... T1, class... T2, class... T3, class... T4, class... T5, class... T6, class... T7>
struct join_few<mp_list<T0...>, mp_list<T1...>, mp_list<T2...>, mp_list<T3...>, mp_list<T4...>, mp_list<T5...>,
                mp_list<T6...>, mp_list<T7...>> {
    using type = mp_list<T0..., T1..., T2..., T3..., T4..., T5..., T6..., T7...>;
};
template <bool AreFew>
struct joiner {
    template <class... Lists>
    using join = typename join_few<Lists...>::type;
};
template <>
struct joiner<false> {
    template <class... Lists>
    using join = mp::mp_append<Lists...>;
};
inline constexpr std::size_t few_lists = 8;
template <class... Lists>
using join = typename joiner<sizeof...(Lists) <= few_lists>::template join<Lists...>;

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
inline constexpr int index_in<mp_list<Items...>, T> = place_of_first({same<Items, T>...});

template <class List, class T>
inline constexpr bool is_in = index_in<List, T> < size_of<List>;

} // namespace ctlr::detail
