#pragma once

// How an action is called, and how its result becomes a value.

#include <ctlr/compile/actions/default_action.hpp>
#include <ctlr/declare/control.hpp>
#include <ctlr/declare/member_action.hpp>
#include <ctlr/declare/outcomes.hpp>
#include <ctlr/types/traits.hpp>

namespace ctlr::detail {

template <class Action, class... Arguments>
using result_of_call = decltype(std::declval<Action>()(std::declval<Arguments>()...));

template <action_form Form, class Callee, class Result, class... Leading>
struct call_shape {
    static constexpr action_form form = Form;
    using callee = Callee; // the action's type, as the reference through which it is called
    using result = Result;
    using leading = mp_list<Leading...>; // the arguments before the values
};

template <class Result, class... Parameters>
mp_list<Parameters...> parameters_in(Result (*)(Parameters...));
template <class Result, class Class, class... Parameters>
mp_list<Parameters...> parameters_in(Result (Class::*)(Parameters...) const);
template <class Result, class Class, class... Parameters>
mp_list<Parameters...> parameters_in(Result (Class::*)(Parameters...));
template <class Result, class Class, class... Parameters>
mp_list<Parameters...> parameters_in(Result (Class::*)(Parameters...) const&);
template <class Result, class Class, class... Parameters>
mp_list<Parameters...> parameters_in(Result (Class::*)(Parameters...) &);
template <class Result, class Class, class... Parameters>
mp_list<Parameters...> parameters_in(Result (Class::*)(Parameters...) &&);

// An action's parameters, or void if it is generic or overloaded. The object of a member stands as void.
template <class Action>
auto parameters_of(const Action*) -> decltype(detail::parameters_in(&Action::operator()));
template <class Function>
auto parameters_of(Function* const* action) -> decltype(detail::parameters_in(*action));
template <class Member>
auto parameters_of(const member_action<Member>*) -> mp::mp_push_front<decltype(detail::parameters_in(Member{})), void>;
void parameters_of(const void*);

// What a grammar offers its actions besides values: its context or void, and a control for each of these types.
template <class Context, class... StartValues>
struct call_setting {
    using context = std::add_lvalue_reference_t<Context>;
    using controls = mp_list<control<>, control<StartValues>...>;
};

template <class Callee>
concept has_known_parameters =
    !same<decltype(detail::parameters_of(static_cast<std::remove_reference_t<Callee>*>(nullptr))), void>;

// The braces keep the control from a generic parameter, and so from the body of a lambda that has too many.
template <class Callee, class Before, class Control, class After, class Values>
struct controlling_call {
    using shapes = mp_list<>;
};
template <class Callee, class... Before, class Control, class... After, class... Values>
    requires(has_known_parameters<Callee> ||
             requires(Control& control) {
                 std::declval<Callee>()(std::declval<Before>()..., {control}, std::declval<After>()...,
                                        std::declval<Values>()...);
             }) &&
            requires { typename result_of_call<Callee, Before..., Control&, After..., Values...>; }
struct controlling_call<Callee, mp_list<Before...>, Control, mp_list<After...>, mp_list<Values...>> {
    using result = result_of_call<Callee, Before..., Control&, After..., Values...>;
    using shapes = mp_list<call_shape<action_form::controlling, Callee, result, Before..., Control&, After...>>;
};

template <class Callee, class Context, class Values, class... Control>
auto controlling_shapes(mp_list<Control...>)
    -> join<typename controlling_call<Callee, mp_list<>, Control, mp_list<>, Values>::shapes...,
            typename controlling_call<Callee, mp_list<>, Control, mp_list<span>, Values>::shapes...,
            typename controlling_call<Callee, mp_list<Context>, Control, mp_list<>, Values>::shapes...,
            typename controlling_call<Callee, mp_list<Context>, Control, mp_list<span>, Values>::shapes...>;

template <class Setting, class Callee, class Values>
using shapes_with_control =
    decltype(detail::controlling_shapes<Callee, typename Setting::context, Values>(typename Setting::controls{}));

// The first that fits, or else the one that is unfit.
template <class Setting, class Action, class Values>
using last_resort = mp::mp_front<
    join<shapes_with_control<Setting, const Action&, Values>, shapes_with_control<Setting, Action&, Values>,
         shapes_with_control<Setting, Action&&, Values>, mp_list<call_shape<action_form::unfit, Action&&, void>>>>;

// Never called: the result's type is the answer. An action that cannot be called as a constant is called on a copy.
template <class Setting, class Callee, class... Others, class... Values>
constexpr auto shape_of_call(mp_list<Values...> values) {
    using enum action_form;
    using context = typename Setting::context;
    if constexpr (requires { typename result_of_call<Callee, Values...>; })
        return call_shape<plain, Callee, result_of_call<Callee, Values...>>{};
    else if constexpr (requires { typename result_of_call<Callee, span, Values...>; })
        return call_shape<with_span, Callee, result_of_call<Callee, span, Values...>, span>{};
    else if constexpr (requires { typename result_of_call<Callee, context, Values...>; })
        return call_shape<with_context, Callee, result_of_call<Callee, context, Values...>, context>{};
    else if constexpr (requires { typename result_of_call<Callee, context, span, Values...>; })
        return call_shape<with_context_and_span, Callee, result_of_call<Callee, context, span, Values...>, context,
                          span>{};
    else if constexpr (sizeof...(Others) > 0)
        return shape_of_call<Setting, Others...>(values);
    else
        return last_resort<Setting, std::remove_cvref_t<Callee>, mp_list<Values...>>{};
}

template <class... Arguments>
struct calls_with {
    template <class Action>
    static auto of(const Action& action) -> decltype(action(std::declval<Arguments>()...));
};
template <class Action, class... Parameters>
concept has_default_argument = requires(const Action& action) {
    mp::mp_apply<calls_with, sublist<mp_list<Parameters...>, 0, size_of<mp_list<Parameters...>> - 1>>::of(action);
};

template <class Action, class Result, class... Parameters>
    requires(!has_default_argument<Action, Parameters...>)
auto pointer_like(Result (Action::*)(Parameters...) const) -> Result (*)(Parameters...);

template <stateless Action>
auto stand_in_for(Action*, int) -> decltype(detail::pointer_like(&Action::operator()));
template <class Action>
Action stand_in_for(Action*, long);

// A type that is called just as the action is. Each lambda has a type of its own, but most are called like a pointer to
// a function, and so can share all that is worked out about the call.
template <class Action>
using stand_in = decltype(detail::stand_in_for(static_cast<Action*>(nullptr), 0));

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

// What a function gives towards a value: its result, or the content of a checked. A reference stays one.
template <class Result, class Plain = std::remove_cvref_t<Result>>
struct content_of {
    using type = std::conditional_t<std::is_reference_v<Result>, Result, Plain>;
    static constexpr bool is_checked = false;
};
template <class Result, class Value>
struct content_of<Result, checked<Value>> {
    using held = std::remove_reference_t<decltype(*std::declval<Result>())>;
    using type = std::conditional_t<std::is_lvalue_reference_v<Result>, held&, held&&>;
    static constexpr bool is_checked = true;
};
template <class Result>
struct content_of<Result, checked<void>> {
    using type = void;
    static constexpr bool is_checked = true;
};

// How the result of an action, or of a token's convert(), yields a value of type T.
template <class Result, class T>
struct yield {
    using content = typename content_of<Result>::type;
    // A reference is copied only for a T that cannot be made from it as it is.
    static constexpr bool is_direct = std::is_convertible_v<content, T>;
    using given = std::conditional_t<is_direct, content, std::remove_cvref_t<content>>;
    using passed = std::conditional_t<is_direct, std::add_rvalue_reference_t<content>, given>; // to cast it to
    using conversion = detail::conversion<given, T>;

    static constexpr bool is_reject = std::is_same_v<std::remove_cvref_t<Result>, reject>;
    static constexpr bool is_checked = content_of<Result>::is_checked;
    static constexpr bool fits =
        is_reject || is_direct || (std::is_convertible_v<content, given> && std::is_convertible_v<given, T>);
    static constexpr bool dangles = conversion::risk == hazard::dangles;
    static constexpr bool may_refuse = is_reject || is_checked || conversion::risk == hazard::narrows;
};

// A result that does not convert makes the value as the one value of a rule without an action would.
template <class Result, class T>
struct default_yield {
    using content = typename content_of<Result>::type;
    using value = std::remove_cvref_t<content>;
    using found = decltype(find_default_way<T>(mp_list<value>{}));

    static constexpr bool fits = found::form != action_form::unfit && std::is_convertible_v<content, value>;
    static constexpr bool dangles = risk_of<typename found::conversions> == hazard::dangles;
    static constexpr bool may_refuse = content_of<Result>::is_checked || may_narrow<typename found::conversions>;
};

template <class Result, class T>
concept yields_by_default =
    !yield<Result, T>::fits && !same<T, void> && !same<typename yield<Result, T>::content, void>;

template <class Result, class T>
using action_yield = either<yields_by_default<Result, T>, default_yield<Result, T>, yield<Result, T>>;

// With MayRefuse, something other than the result may make the reduction fail.
template <action_form Form, class Yield, bool MayRefuse, bool HasSources>
inline constexpr action_facts facts_of_call{
    .form = Form,
    .problem = Form == action_form::unfit ? action_problem::wrong_parameters
               : !Yield::fits             ? action_problem::wrong_result
               : Yield::dangles           ? action_problem::dangling_value
                                          : action_problem::sound,
    .may_refuse = Yield::may_refuse || MayRefuse || Form == action_form::controlling,
    .takes_span = Form == action_form::with_span || Form == action_form::with_context_and_span || HasSources};

} // namespace ctlr::detail
