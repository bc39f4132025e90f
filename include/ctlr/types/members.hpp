#pragma once

// The members of an aggregate, which C++ shows only through braces and structured bindings.

#include <ctlr/types/lists.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace ctlr::detail {

// A stand-in for the initialiser of one member. It converts to a whole one, so no braces are left out for it. It is
// never evaluated.
struct any_member {
    template <class Member>
    operator Member() const;
};
// To expand a pack of places by. All get one type, as a std::variant takes long to consider each new one.
any_member member_at(std::size_t place);

template <class T, class Places>
inline constexpr bool takes_members = false;
template <class T, std::size_t... Place>
    requires requires { T{member_at(Place)...}; }
inline constexpr bool takes_members<T, std::index_sequence<Place...>> = true;

template <class T, std::size_t Count>
concept has_at_least = takes_members<T, std::make_index_sequence<Count>>;

// Does each of these initialise one member, and does each member get one?
template <class T, class... Initialisers>
concept fills_members = has_at_least<T, sizeof...(Initialisers)> && !requires {
    T{std::declval<Initialisers>()..., {}};
} && !requires { T{std::declval<Initialisers>()..., any_member{}}; };

inline constexpr std::size_t most_visible_members = 16;

// A stand-in for a member of a type for which Wanted::fn holds.
template <class Wanted>
struct member_that {
    template <class Member>
        requires(Wanted::template fn<std::remove_cv_t<Member>>)
    operator Member() const;
};

struct no_member {};

// Is any member from this place on Wanted? One such as std::any takes whatever it is given, which proves nothing.
template <class T, class Wanted, std::size_t... Earlier>
constexpr bool any_member_is(std::index_sequence<Earlier...>) {
    constexpr std::size_t next = sizeof...(Earlier) + 1;
    if constexpr (next > most_visible_members || !has_at_least<T, next>)
        return false;
    else if constexpr (
        requires { T{member_at(Earlier)..., member_that<Wanted>{}}; } &&
        !requires { T{member_at(Earlier)..., no_member{}}; })
        return true;
    else
        return detail::any_member_is<T, Wanted>(std::make_index_sequence<next>{});
}

template <class T, std::size_t Count = 0>
inline constexpr std::size_t member_count = Count;
template <class T, std::size_t Count>
    requires(Count <= most_visible_members && has_at_least<T, Count + 1>)
inline constexpr std::size_t member_count<T, Count> = member_count<T, Count + 1>;

// A C array takes one initialiser for each element, and so spoils the count. It also takes one pair of braces.
template <class T, std::size_t... Before, std::size_t... After>
constexpr bool is_one_member(std::index_sequence<Before...>, std::index_sequence<After...>) {
    return requires { T{member_at(Before)..., {}, member_at(After)...}; };
}

template <class T, std::size_t... Place>
constexpr bool has_no_array(std::index_sequence<Place...>) {
    return (
        is_one_member<T>(std::make_index_sequence<Place>{}, std::make_index_sequence<sizeof...(Place) - Place - 1>{}) &&
        ...);
}

template <class T>
struct base_or_union_in {
    template <class Member>
    static constexpr bool fn = std::is_union_v<Member> || (std::is_base_of_v<Member, T> && !std::is_same_v<Member, T>);
};

// A structured binding that is wrong is a hard error, so this allows one only where it is sure to be right.
template <class T>
concept has_visible_members =
    std::is_class_v<T> && std::is_aggregate_v<T> && !requires { std::tuple_size<T>::value; } && member_count<T> > 0 &&
    member_count<T> <= most_visible_members && !any_member_is<T, base_or_union_in<T>>(std::index_sequence<>{}) &&
    has_no_array<T>(std::make_index_sequence<member_count<T>>{});

// Returns `use(members...)`.
template <has_visible_members T, class Use>
constexpr auto with_members(const T& whole, const Use& use) {
#define CTLR_WITH(count, ...)                                                                                          \
    if constexpr (member_count<T> == count) {                                                                          \
        const auto& [__VA_ARGS__] = whole;                                                                             \
        return use(__VA_ARGS__);                                                                                       \
    }
    CTLR_WITH(1, a)
    CTLR_WITH(2, a, b)
    CTLR_WITH(3, a, b, c)
    CTLR_WITH(4, a, b, c, d)
    CTLR_WITH(5, a, b, c, d, e)
    CTLR_WITH(6, a, b, c, d, e, f)
    CTLR_WITH(7, a, b, c, d, e, f, g)
    CTLR_WITH(8, a, b, c, d, e, f, g, h)
    CTLR_WITH(9, a, b, c, d, e, f, g, h, i)
    CTLR_WITH(10, a, b, c, d, e, f, g, h, i, j)
    CTLR_WITH(11, a, b, c, d, e, f, g, h, i, j, k)
    CTLR_WITH(12, a, b, c, d, e, f, g, h, i, j, k, l)
    CTLR_WITH(13, a, b, c, d, e, f, g, h, i, j, k, l, m)
    CTLR_WITH(14, a, b, c, d, e, f, g, h, i, j, k, l, m, n)
    CTLR_WITH(15, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
    CTLR_WITH(16, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
#undef CTLR_WITH
}

struct list_types {
    template <class... Members>
    constexpr mp_list<Members...> operator()(const Members&...) const {
        return {};
    }
};
// A reference or a const member would show as a plain one, so a struct that has any is left out.
template <class T>
    requires has_visible_members<T> && std::is_move_assignable_v<T>
using member_types = decltype(detail::with_members(std::declval<const T&>(), list_types{}));

} // namespace ctlr::detail
