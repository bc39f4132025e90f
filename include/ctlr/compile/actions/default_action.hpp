#pragma once

// How a rule without an action makes its value, and what can go wrong on the way.

#include <ctlr/compile/actions/facts.hpp>
#include <ctlr/declare/reshaping/search.hpp>
#include <ctlr/support/attributes.hpp>
#include <ctlr/types/conversion.hpp>
#include <ctlr/types/members.hpp>
#include <variant>

namespace ctlr::detail {

// A stand-in for a value, which converts to just the types that it can become with this risk. It is never evaluated.
template <class Value, hazard Risk>
struct converting {
    template <class Member>
        requires std::is_convertible_v<Value, Member> && (conversion<Value, Member>::risk == Risk)
    operator Member() const;
};

// A stand-in for a number. It converts to any type that the number can, even where braces would refuse to narrow.
template <class Value>
struct narrowing_freely {
    template <class Member>
        requires std::is_convertible_v<Value, Member>
    operator Member() const;
};

// While one member is being probed, this stands for each other value, so that their narrowing cannot fail the probe.
template <class Value>
using neighbour = mp::mp_if_c<converts_as_number<Value>, narrowing_freely<Value>, Value>;

// An aggregate does not tell the types of its members, so a value that may narrow is checked as it converts.
struct checked_as_member : unchecked_conversion<hazard::narrows> {};

CTLR_BEGIN_CHECKED_CONVERSIONS

template <class Value>
struct member_initialiser {
    Value& value;
    int place;
    int& culprit; // the place of the first misfit

    template <class Member>
        requires std::is_convertible_v<Value, Member> && (conversion<Value, Member>::risk == hazard::narrows)
    constexpr operator Member() const {
        if (!conversion<Value, Member>::fits(value)) {
            if (culprit == no_culprit) culprit = place;
            // The aggregate will be dropped, but must be completed, and some misfits cannot even be converted.
            if constexpr (std::is_default_constructible_v<Value>) return static_cast<Member>(Value{});
        }
        return static_cast<Member>(std::move(value));
    }
};

CTLR_END_CHECKED_CONVERSIONS

template <class Value, class Conversion>
using initialiser_for = mp::mp_if<std::is_same<Conversion, checked_as_member>, member_initialiser<Value>, Value&&>;

// The conversion of one value to the member of T that it initialises.
template <class T, class Value, class... Before, class... After>
constexpr auto conversion_to_member(mp_list<Before...>, mp_list<After...>) {
    constexpr auto takes = []<class StandIn>(std::type_identity<StandIn>) {
        return requires {
            T{std::declval<neighbour<Before>>()..., std::declval<StandIn>(), std::declval<neighbour<After>>()...};
        };
    };
    // A member that is a reference is the only kind that takes `{}` but cannot be left out.
    constexpr bool is_reference = requires { T{std::declval<neighbour<Before>>()..., {}}; } &&
                                  !requires { T{std::declval<neighbour<Before>>()...}; };

    if constexpr (is_reference && (std::is_scalar_v<Value> || takes(std::type_identity<exactly<Value>>{})))
        return dangling_conversion{};
    else if constexpr (takes(std::type_identity<converting<Value, hazard::harmless>>{}))
        return harmless_conversion{};
    else if constexpr (takes(std::type_identity<converting<Value, hazard::dangles>>{}))
        return dangling_conversion{};
    else if constexpr (takes(std::type_identity<converting<Value, hazard::narrows>>{}))
        return checked_as_member{};
    else
        return harmless_conversion{};
}

template <class T, class... Values, std::size_t... Place>
auto conversions_to_members(mp_list<Values...>, std::index_sequence<Place...>)
    -> mp_list<decltype(conversion_to_member<T, Values>(sublist<mp_list<Values...>, 0, Place>{},
                                                        sublist<mp_list<Values...>, Place + 1>{}))...>;

// The conversions are one for each value, or none if all are harmless.
template <action_form Form, class Conversions = mp_list<>>
struct default_way {
    static constexpr action_form form = Form;
    static constexpr action_problem problem = Form == action_form::unfit                ? action_problem::no_default
                                              : risk_of<Conversions> == hazard::dangles ? action_problem::dangling_value
                                                                                        : action_problem::sound;
    using conversions = Conversions;
    static constexpr bool needs_span = false;
};

template <class Way>
struct reshaping_way : default_way<action_form::reshape, typename Way::conversions> {
    using way = Way;
    static constexpr bool needs_span = Way::needs_span;
};

// For what C++ would allow, but not with the meaning that the rule seems to have.
template <action_problem Problem>
struct refused_way : default_way<action_form::unfit> {
    static constexpr action_problem problem = Problem;
};

template <class T, class... Values, class... Conversions>
constexpr auto aggregate_way(mp_list<Values...>, mp_list<Conversions...>) {
    // As for a single value, the library does not take it upon itself to make a floating-point number whole.
    constexpr bool narrows_floating = ((floating_type<Values> && Conversions::risk != hazard::harmless) || ...);
    if constexpr (narrows_floating && !requires { T{std::declval<Values>()...}; })
        return default_way<action_form::unfit>{};
    else if constexpr (!requires { T{std::declval<initialiser_for<Values, Conversions>>()...}; })
        return default_way<action_form::unfit>{};
    else if constexpr (!fills_members<T, initialiser_for<Values, Conversions>...>)
        return refused_way<action_problem::unfilled_members>{};
    else
        return default_way<action_form::brace, mp_list<Conversions...>>{};
}

template <class... Values, class... Elements>
auto conversions_to_elements(mp_list<Values...>, mp_list<Elements...>) -> mp_list<conversion<Values, Elements>...>;

template <class T, class... Values>
concept collects = standard_container<T> && (std::is_convertible_v<Values, typename T::value_type> && ...);

template <class T, class... Values>
concept lists_elements = std::is_constructible_v<T, std::initializer_list<typename T::value_type>> && !is_optional<T> &&
                         !view_type<T> && (std::is_convertible_v<Values, typename T::value_type> && ...);

template <class T, class... Values>
concept has_elements_for = pair_or_tuple<T> && mp::mp_size<T>::value == sizeof...(Values);

// A container or a view would take a number for a size or an offset, and a second value for the end of a range.
template <class T, class... Values>
inline constexpr bool reads_as_count = (sequence_type<T> && (converts_as_number<Values> || ...)) ||
                                       ((standard_container<T> || view_type<T>) && sizeof...(Values) > 1);
template <class T, class Value>
inline constexpr bool reads_as_count<std::optional<T>, Value> =
    !std::is_convertible_v<Value, T> && reads_as_count<T, Value>;

template <class... Values, class... Elements>
constexpr bool any_element_reads_as_count(mp_list<Values...>, mp_list<Elements...>) {
    return ((!std::is_convertible_v<Values, Elements> && reads_as_count<Elements, Values>) || ...);
}

// Never called: the result's type is the answer.
template <class T, class... Values>
constexpr auto find_way_of_the_language(mp_list<Values...> values) {
    if constexpr (std::is_void_v<T>) {
        return default_way<action_form::discard>{};
    } else if constexpr (sizeof...(Values) == 1 && (suits<Values, T> && ...)) {
        return default_way<action_form::pass, mp_list<conversion<Values, T>...>>{};
    } else if constexpr (std::is_aggregate_v<T> && sizeof...(Values) > 0) {
        // Mostly each member has just the type of its value, which one question shows.
        if constexpr (requires {
                          T{};
                          T{std::declval<exactly<Values>>()...};
                          T{std::declval<Values>()...};
                          requires fills_members<T, Values...>;
                      })
            return default_way<action_form::brace>{};
        else
            return aggregate_way<T>(
                values, decltype(conversions_to_members<T>(values, std::index_sequence_for<Values...>{})){});
    } else if constexpr (!requires { T{std::declval<Values>()...}; }) {
        return default_way<action_form::unfit>{};
    } else if constexpr (sizeof...(Values) > 0 && collects<T, Values...>) {
        // Braces would copy the elements out of a std::initializer_list.
        using element = typename T::value_type;
        constexpr bool moves = !std::is_trivially_copy_constructible_v<element> && takes_insertions<T>;
        constexpr action_form form = moves ? action_form::collect : action_form::brace;
        return default_way<form, mp_list<conversion<Values, element>...>>{};
    } else if constexpr (has_elements_for<T, Values...>) {
        return either<any_element_reads_as_count(mp_list<Values...>{}, parts_of<T>{}),
                      refused_way<action_problem::value_as_count>,
                      default_way<action_form::brace, decltype(conversions_to_elements(values, parts_of<T>{}))>>{};
    } else if constexpr (reads_as_count<T, Values...> && !lists_elements<T, Values...>) {
        return refused_way<action_problem::value_as_count>{};
    } else if constexpr (sizeof...(Values) == 1) {
        return default_way<action_form::brace, mp_list<conversion<Values, T>...>>{};
    } else {
        return default_way<action_form::brace>{};
    }
}

// Values are reshaped only if C++ has no way, so that nothing else pays for the search.
template <class T, class... Values>
constexpr auto find_default_way(mp_list<Values...> values) {
    using plain = decltype(detail::find_way_of_the_language<T>(values));
    constexpr bool has_no_values = sizeof...(Values) == 0;
    if constexpr (has_no_values ? !same<T, span> && !starts_with_span<T>
                                : plain::problem != action_problem::no_default &&
                                      plain::problem != action_problem::unfilled_members)
        return plain{};
    else if constexpr (is_way<reshaping<T, Values...>>)
        return reshaping_way<reshaping<T, Values...>>{};
    else
        return either<same<reshaping<T, Values...>, no_way>, plain, refused_way<action_problem::several_ways>>{};
}

// Is T{} a value like any other, which says nothing of the tokens that it would be made from?
template <class T>
inline constexpr bool is_arbitrary_by_default = number_type<T> || same<T, bool> || __is_enum(T);
template <class First, class... Others>
inline constexpr bool is_arbitrary_by_default<std::variant<First, Others...>> = is_arbitrary_by_default<First>;

} // namespace ctlr::detail
