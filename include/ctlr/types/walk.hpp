#pragma once

// Lists of distinct types, and a breadth-first walk that makes one. Nothing here recurs once for each type, so that
// thousands of them stay within the compilers' depth of instantiation.

#include <ctlr/types/selection.hpp>

#include <type_traits>

namespace ctlr::detail {

// A set is a class with a base for each member, because the compiler searches bases far faster than we could a list.
template <class T>
struct member {
    int number; // for a set that numbers its members
};
template <class Earlier, class... Members>
struct type_set : Earlier, member<Members>... {};
struct no_members {};

// Its `type` is those of the candidates that are not in the set. Often that is none, which is quicker to see.
template <class Set, class Candidates>
struct outside {
    using type = mp_list<>;
};
template <class Set, class... Candidates>
    requires any_of<!derives_from<Set, member<Candidates>>...>
struct outside<Set, mp_list<Candidates...>> {
    using type = join<only_if<!derives_from<Set, member<Candidates>>, Candidates>...>;
};

// Its `type` is Kept, and then each of the others where it first comes. This takes quadratic time.
template <class Kept, class Others>
struct distinct {
    using type = Kept;
};
template <class... Kept, class Next, class... Others>
struct distinct<mp_list<Kept...>, mp_list<Next, Others...>> {
    using kept = either<any_of<same<Kept, Next>...>, mp_list<Kept...>, mp_list<Kept..., Next>>;
    using type = typename distinct<kept, mp_list<Others...>>::type;
};

// What a walk has found so far. Found is in Set, and Fresh is the end of Found whose neighbours are still to be seen.
template <class Set, class Found, class Fresh>
struct walk;

// A walk that has found nothing, and will pass over these.
template <class... Ignored>
using walk_without = walk<type_set<no_members, Ignored...>, mp_list<>, mp_list<>>;

template <class Walk>
using found_by = mp::mp_second<Walk>;

// Its `type` is the walk with the new ones among the candidates appended.
template <class Walk, class Candidates>
struct admit;

template <class Set, class... Found, class... Fresh, class... New>
auto admit_distinct(walk<Set, mp_list<Found...>, mp_list<Fresh...>>*, mp_list<New...>*)
    -> walk<either<sizeof...(New) == 0, Set, type_set<Set, New...>>, mp_list<Found..., New...>,
            mp_list<Fresh..., New...>>;

template <class Set, class Found, class Fresh, class... Few>
struct admit<walk<Set, Found, Fresh>, mp_list<Few...>> {
    using unknown = typename distinct<mp_list<>, typename outside<Set, mp_list<Few...>>::type>::type;
    using type = decltype(detail::admit_distinct(static_cast<walk<Set, Found, Fresh>*>(nullptr),
                                                 static_cast<unknown*>(nullptr)));
};

// A long list is admitted a dozen at a time, so that `distinct` sees only short ones.
template <class Set, class Found, class Fresh, class T1, class T2, class T3, class T4, class T5, class T6, class T7,
          class T8, class T9, class T10, class T11, class T12, class Next, class... Rest>
struct admit<walk<Set, Found, Fresh>, mp_list<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, Next, Rest...>>
    : admit<typename admit<walk<Set, Found, Fresh>, mp_list<T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12>>::type,
            mp_list<Next, Rest...>> {};

template <class Types>
using without_repeats = found_by<typename admit<walk_without<>, Types>::type>;

// `Neighbours<T>::items` lists the types that T leads to. Those that are known are dropped wholesale before the rest
// are admitted.
template <template <class> class Neighbours, class Walk>
struct next_level;
template <template <class> class Neighbours, class Set, class Found, class... Fresh>
struct next_level<Neighbours, walk<Set, Found, mp_list<Fresh...>>>
    : admit<walk<Set, Found, mp_list<>>, join<typename outside<Set, typename Neighbours<Fresh>::items>::type...>> {};

template <template <class> class Neighbours, class Walk>
using two_levels = typename next_level<Neighbours, typename next_level<Neighbours, Walk>::type>::type;
template <template <class> class Neighbours, class Walk>
using four_levels = two_levels<Neighbours, two_levels<Neighbours, Walk>>;

// Its `type` is all that the walk finds. Eight levels to a recursion leave room for very deep grammars.
template <template <class> class Neighbours, class Walk>
struct finish_walk : finish_walk<Neighbours, four_levels<Neighbours, four_levels<Neighbours, Walk>>> {};
template <template <class> class Neighbours, class Set, class Found>
struct finish_walk<Neighbours, walk<Set, Found, mp_list<>>> {
    using type = Found;
};

} // namespace ctlr::detail
