#pragma once

// Picks types out of a list. Mp11 has the like in <boost/mp11/algorithm.hpp>, which every user would have to
// compile in full.

#include <ctlr/types/lists.hpp>

#include <utility>

namespace ctlr::detail {

// By their index

template <int Index, class T>
struct numbered {};
template <class List, class Indices>
struct all_numbered;
template <class... T, int... Index>
struct all_numbered<mp_list<T...>, std::integer_sequence<int, Index...>> : numbered<Index, T>... {};

template <int Index, class T>
mp_list<T> find_numbered(const numbered<Index, T>*);

template <class List, int Index>
using type_at = mp::mp_front<decltype(detail::find_numbered<Index>(
    static_cast<all_numbered<List, std::make_integer_sequence<int, size_of<List>>>*>(nullptr)))>;

template <class List>
using last_of = type_at<List, size_of<List> - 1>;

template <class List, int Begin, int... Offset>
mp_list<type_at<List, Begin + Offset>...> types_from(std::integer_sequence<int, Offset...>);

// From Begin up to End, which is not among them.
template <class List, int Begin, int End = size_of<List>>
    requires(Begin <= End)
using sublist = decltype(detail::types_from<List, Begin>(std::make_integer_sequence<int, End - Begin>{}));

// By a question

template <class List, template <class...> class Predicate>
struct selection;
template <class... T, template <class...> class Predicate>
struct selection<mp_list<T...>, Predicate> {
    using type = join<only_if<Predicate<T>::value, T>...>;
};

template <class List, template <class...> class Predicate>
using those_that = typename selection<List, Predicate>::type;

template <class List, template <class...> class Predicate>
inline constexpr bool holds_for_all = same<those_that<List, Predicate>, List>;

} // namespace ctlr::detail
