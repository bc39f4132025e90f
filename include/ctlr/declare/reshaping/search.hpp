#pragma once

// Finds the way (ways.hpp) from values to a type. No function here is ever called: the result's type is the answer.
//
// The search ends because each step takes the given value apart, or goes into a box, an optional or a variant. It goes
// into no struct but one that only wraps a variant, and from a variant no further than a box of the value itself.

#include <ctlr/declare/reshaping/ways.hpp>
#include <ctlr/types/members.hpp>

namespace ctlr::detail {

struct no_way {};
struct several_ways {};

template <class Way>
concept is_way = !same<Way, no_way> && !same<Way, several_ways>;

// The Result is not instantiated unless all that it is made of are ways.
template <class Result, class... Ways>
using if_all_are_ways =
    either<any_of<same<Ways, no_way>...>, no_way, either<any_of<same<Ways, several_ways>...>, several_ways, Result>>;

template <class... Ways>
using the_one_way = either<(sizeof...(Ways) > 1), several_ways, mp::mp_front<mp_list<Ways..., no_way>>>;

template <class... Ways>
using one_way_among = mp::mp_apply<the_one_way, join<only_if<!same<Ways, no_way>, Ways>...>>;

// A std::unique_ptr with the usual deleter, or a std::shared_ptr.
template <class T>
concept owning_box = box_type<T> && same<T, mp::mp_assign<T, mp_list<typename T::element_type>>> &&
                     (requires(T box) { box.release(); } || requires(T box) { box.use_count(); });

template <class T>
inline constexpr bool is_vector = false;
template <class T>
inline constexpr bool is_vector<std::vector<T>> = true;

template <class T>
inline constexpr bool is_tuple = false;
template <class... T>
inline constexpr bool is_tuple<std::tuple<T...>> = true;

// Also of a class that derives from a variant.
template <class... Alternatives>
mp_list<Alternatives...> alternatives_in(const std::variant<Alternatives...>*);
template <class T>
using alternatives_of_variant = decltype(detail::alternatives_in(static_cast<T*>(nullptr)));
template <class T>
concept like_a_variant = requires { typename alternatives_of_variant<T>; };

template <class T>
using members_of =
    either<pair_or_tuple<T>, mp::mp_eval_or<mp_list<>, parts_of, T>, mp::mp_eval_or<mp_list<>, member_types, T>>;

template <class T>
concept starts_with_span = std::is_aggregate_v<T> && requires {
    T{exactly<span>{}};
    requires same<mp::mp_front<member_types<T>>, span>;
};

// The members that values go to, if the span of the whole takes the first.
template <class T>
using members_after_span = sublist<members_of<T>, (starts_with_span<T> ? 1 : 0)>;

template <class T>
concept wraps_variant = size_of<members_after_span<T>> == 1 && like_a_variant<mp::mp_front<members_after_span<T>>>;

template <class From, class To>
struct way_between;
template <class From, class To>
using way_from = typename way_between<From, std::remove_cv_t<To>>::type;

template <class Way>
concept way_with_span = Way::needs_span;

// For a value that has no span of its own.
template <class Way>
using without_span = either<way_with_span<Way>, no_way, Way>;

template <class To, bool StartsWithSpan, class... Ways>
using members_by = if_all_are_ways<by_member<To, StartsWithSpan, Ways...>, Ways...>;

template <class To, bool StartsWithSpan, bool HaveSpans, class... Values, class... Members>
auto find_way_to_each(mp_list<Values...>, mp_list<Members...>)
    -> members_by<To, StartsWithSpan,
                  either<HaveSpans, way_from<Values, Members>, without_span<way_from<Values, Members>>>...>;

template <class To, bool HaveSpans, class Values>
constexpr auto find_way_to_members() {
    if constexpr (size_of<Values> == size_of<members_of<To>>)
        return decltype(detail::find_way_to_each<To, false, HaveSpans>(Values{}, members_of<To>{})){};
    else if constexpr (size_of<Values> == size_of<members_after_span<To>>)
        return decltype(detail::find_way_to_each<To, true, HaveSpans>(Values{}, members_after_span<To>{})){};
    else
        return no_way{};
}

// A class is boxed as itself, since its base would hold only a slice of it.
template <class From, class Box, class Content = std::remove_cv_t<typename Box::element_type>>
constexpr auto find_way_into_box() {
    if constexpr (same<From, Content> || std::is_base_of_v<Content, From>) {
        using boxed = then_boxed<by_conversion<From, From>, From, Box>;
        return either<same<From, Content> || std::has_virtual_destructor_v<Content>, boxed, no_way>{};
    } else {
        return if_all_are_ways<then_boxed<way_from<From, Content>, Content, Box>, way_from<From, Content>>{};
    }
}

template <class From, class Box>
concept is_box_for = owning_box<Box> && std::is_convertible_v<From*, typename Box::element_type*>;

template <class From, class Variant, class Alternative>
constexpr auto find_way_into_alternative() {
    if constexpr (suits<From, Alternative> || is_box_for<From, Alternative> ||
                  (is_vector<From> && is_vector<Alternative>)) {
        using inner = way_from<From, Alternative>;
        return if_all_are_ways<then_converted<inner, Variant>, inner>{};
    } else {
        return no_way{};
    }
}

template <class From, class Variant, class... Alternatives>
auto find_way_into_variant(mp_list<Alternatives...>)
    -> one_way_among<decltype(detail::find_way_into_alternative<From, Variant, Alternatives>())...>;

template <class From, class To>
constexpr auto find_way_into() {
    if constexpr (is_optional<To>) {
        using inner = way_from<From, typename To::value_type>;
        return if_all_are_ways<then_converted<inner, To>, inner>{};
    } else if constexpr (owning_box<To>) {
        return find_way_into_box<From, To>();
    } else if constexpr (like_a_variant<To>) {
        return decltype(detail::find_way_into_variant<From, To>(alternatives_of_variant<To>{})){};
    } else if constexpr (wraps_variant<To>) {
        using members = decltype(find_way_to_members<To, true, mp_list<From>>());
        return if_all_are_ways<from_one_value<members>, members>{};
    } else {
        return no_way{};
    }
}

template <class To, class... Alternatives>
auto find_way_from_each(std::variant<Alternatives...>*)
    -> if_all_are_ways<by_alternative<std::variant<Alternatives...>, To, way_from<Alternatives, To>...>,
                       way_from<Alternatives, To>...>;

template <class From, class To>
constexpr auto find_way_from_parts() {
    if constexpr (is_optional<From> && (is_optional<To> || owning_box<To>)) {
        using inner = way_from<typename From::value_type, To>;
        return if_all_are_ways<if_present<typename From::value_type, inner, To>, inner>{};
    } else if constexpr (variant_type<From>) {
        return decltype(detail::find_way_from_each<To>(static_cast<From*>(nullptr))){};
    } else if constexpr (is_vector<From> && is_vector<To>) {
        using inner = without_span<way_from<typename From::value_type, typename To::value_type>>;
        return if_all_are_ways<by_element<typename From::value_type, inner, To>, inner>{};
    } else if constexpr (is_tuple<From>) {
        using members = decltype(find_way_to_members<To, false, parts_of<From>>());
        return if_all_are_ways<from_tuple<members>, members>{};
    } else {
        return no_way{};
    }
}

// Both searches pass through the wrappers, and would find the same way twice. Only a variant gives a real choice.
template <class From, class To>
constexpr auto find_way() {
    using by_parts = decltype(find_way_from_parts<From, To>());
    if constexpr (same<by_parts, no_way> || is_box_for<From, To>)
        return find_way_into<From, To>();
    else if constexpr (like_a_variant<To>)
        return one_way_among<by_parts, decltype(find_way_into<From, To>())>{};
    else
        return by_parts{};
}

template <class From, class To>
struct way_between {
    using type = decltype(find_way<From, To>());
};
template <class From, class To>
    requires suits<From, To>
struct way_between<From, To> {
    using type = by_conversion<From, To>;
};

template <class T>
constexpr auto find_reshaping(mp_list<>) {
    return by_member<T, true>{};
}

// From the values of a whole rule.
template <class T, class First, class... Others>
constexpr auto find_reshaping(mp_list<First, Others...> values) {
    using whole = typename either<sizeof...(Others) == 0, way_between<First, T>, std::type_identity<no_way>>::type;
    if constexpr (!same<whole, no_way>) {
        return if_all_are_ways<as_a_whole<whole>, whole>{};
    } else if constexpr (owning_box<T>) {
        using content = std::remove_cv_t<typename T::element_type>;
        using members = decltype(find_way_to_members<content, true, decltype(values)>());
        return if_all_are_ways<then_boxed<members, content, T>, members>{};
    } else {
        return find_way_to_members<T, true, decltype(values)>();
    }
}

template <class T, class... Values>
using reshaping = decltype(detail::find_reshaping<std::remove_cv_t<T>>(mp_list<Values...>{}));

} // namespace ctlr::detail
