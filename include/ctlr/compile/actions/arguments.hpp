#pragma once

// What could be lost as the values become an action's parameters.

#include <ctlr/compile/actions/call.hpp>

namespace ctlr::detail {

// One parameter of a generic lambda. Braces keep the stand-in from any that is itself generic, and so from the body.
template <class Callee, class Before, class After>
struct lambda_parameter;
template <class Callee, class... Before, class... After>
struct lambda_parameter<Callee, mp_list<Before...>, mp_list<After...>> {
    template <class StandIn>
    static constexpr bool takes = requires {
        std::declval<Callee>()(std::declval<Before>()..., {std::declval<StandIn>()}, std::declval<After>()...);
    };
    template <class Number>
    using fn = mp::mp_bool<takes<exactly<Number>>>;
};

struct any_number {
    template <number_type Number>
    operator Number() const;
};

template <class Callee, class Arguments, std::size_t Place>
constexpr auto conversion_to_lambda_parameter() {
    using value = std::remove_reference_t<type_at<Arguments, Place>>;
    if constexpr (converts_as_number<value>) {
        using parameter = lambda_parameter<Callee, sublist<Arguments, 0, Place>, sublist<Arguments, Place + 1>>;
        if constexpr (parameter::template takes<any_number>)
            return conversion_by_asking<value, parameter>();
        else
            return harmless_conversion{};
    } else {
        return harmless_conversion{};
    }
}

template <class Callee, class... Leading, class... Values, std::size_t... Place>
auto conversions_to_lambda(mp_list<Leading...>, mp_list<Values...>, std::index_sequence<Place...>) -> mp_list<
    decltype(conversion_to_lambda_parameter<Callee, mp_list<Leading..., Values...>, sizeof...(Leading) + Place>())...>;

// A value outlives the call, so a parameter may view it.
template <class... Values, class... Parameters>
auto conversions_to_parameters(mp_list<Values...>, mp_list<Parameters...>)
    -> mp_list<conversion<Values&, std::remove_cvref_t<Parameters>>...>;

// The conversions of the values to an action's parameters: one for each, or none if nothing is known against them.
template <class Parameters, class Leading, class Values>
struct declared_conversions {
    using wanted = sublist<Parameters, size_of<Leading>, size_of<Leading> + size_of<Values>>;
    using type = decltype(detail::conversions_to_parameters(Values{}, wanted{}));
};
template <class Values>
struct declared_conversions<Values, mp_list<>, Values> {
    using type = mp_list<>;
};

// Of the actions whose parameters cannot be read, only a lambda surely has no overloads that would mislead.
template <class Action>
concept like_a_lambda = std::is_empty_v<Action> && !std::is_aggregate_v<Action>;

template <class Action, class Call, class Values>
constexpr auto find_undeclared_conversions() {
    using places = std::make_index_sequence<mp::mp_size<Values>::value>;
    if constexpr (Call::form != action_form::unfit && like_a_lambda<Action>)
        return decltype(conversions_to_lambda<typename Call::callee>(typename Call::leading{}, Values{}, places{})){};
    else
        return mp_list<>{};
}

// An alias in a class that actions share, so that nothing more is instantiated for each ordinary one.
template <class Parameters>
struct given_parameters {
    template <class Action, class Call, class Values>
    using conversions = typename declared_conversions<Parameters, typename Call::leading, Values>::type;
};
template <>
struct given_parameters<void> {
    template <class Action, class Call, class Values>
    using conversions = decltype(find_undeclared_conversions<Action, Call, Values>());
};

template <class Action, class Call>
using parameters_called = std::conditional_t<Call::form == action_form::unfit, void,
                                             decltype(detail::parameters_of(static_cast<const Action*>(nullptr)))>;
template <class Action, class Call, class Values>
using argument_conversions =
    typename given_parameters<parameters_called<Action, Call>>::template conversions<Action, Call, Values>;

} // namespace ctlr::detail
