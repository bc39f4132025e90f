#pragma once

// How an action is called.

#include <ctlr/compile/actions/facts.hpp>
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

} // namespace ctlr::detail
