#pragma once

// What each rule does with values, worked out from the types.

#include <ctlr/compile/actions/call.hpp>
#include <ctlr/compile/actions/default_action.hpp>
#include <ctlr/compile/symbols.hpp>
#include <ctlr/types/views.hpp>

namespace ctlr::detail {

// In a signature, the value of a list's separator. Nothing reads it, so recovery can assume a separator without one.
struct dropped_value {};

template <class T>
concept passed_on = !std::is_void_v<T> && !std::is_same_v<T, dropped_value>;

// The value types of a rule's head and symbols. Many rules share one.
template <class T, class Symbols>
struct rule_signature;
template <class T, class... Symbols>
struct rule_signature<T, mp_list<Symbols...>> {
    using head = T;
    static constexpr int length = sizeof...(Symbols);
    static constexpr bool drops_separator = is_in<mp_list<Symbols...>, dropped_value>;

    template <std::size_t... Place>
    static auto valued(std::index_sequence<Place...>)
        -> mp::mp_append<mp_list<>,
                         mp::mp_if_c<passed_on<Symbols>, mp_list<mp_list<Symbols, mp::mp_int<Place>>>, mp_list<>>...>;
    // Pairs of a value's type and its place in the rule.
    using operands = decltype(valued(std::index_sequence_for<Symbols...>{}));
    using values = mp::mp_transform<mp::mp_first, operands>;

    // The head's value is already where it belongs.
    static constexpr bool in_place =
        std::is_same_v<operands, mp::mp_if<std::is_void<T>, mp_list<>, mp_list<mp_list<T, mp::mp_int<0>>>>>;

    // An action could return a view of one of the values, which only its address would show.
    static constexpr bool may_view_operand = shows_view<T> && sum_of({std::size_t{shows_owner<Symbols>}...}) > 0;
};

// A plan has the rule's `signature`, its `facts`, and the `conversions` of its values; with an action, also its `call`.

template <action_form Form, class Outcome, class Conversions, bool MayViewOperand>
inline constexpr action_facts facts_of_call{.form = Form,
                                            .problem = Form == action_form::unfit ? action_problem::wrong_parameters
                                                       : !Outcome::fits           ? action_problem::wrong_result
                                                       : Outcome::dangles         ? action_problem::dangling_value
                                                                                  : action_problem::sound,
                                            .may_refuse = Outcome::may_refuse ||
                                                          worst_of(Conversions{}) == hazard::narrows || MayViewOperand};

template <class Context, class Signature, class Action>
struct rule_plan {
    using signature = Signature;
    using call = decltype(shape_of_call<Context, const Action&, Action&, Action&&>(typename Signature::values{}));
    using conversions = argument_conversions<Action, call, typename Signature::values>;
    static constexpr bool checks_operands = worst_of(conversions{}) == hazard::narrows;
    static constexpr bool is_called_as_constant =
        std::is_same_v<typename call::callee, const Action&> && requires(const Action& action) { Action(action); };
    static constexpr action_facts facts =
        facts_of_call<call::form, yield<typename call::result, typename Signature::head>, conversions,
                      Signature::may_view_operand>;
};
template <class Context, class Signature>
struct rule_plan<Context, Signature, default_action> {
    using signature = Signature;
    using way = decltype(find_default_way<typename Signature::head>(typename Signature::values{}));
    using conversions = typename way::conversions;
    static constexpr hazard risk = worst_of(conversions{});
    static constexpr bool checks_operands = risk == hazard::narrows;
    static constexpr action_facts facts{.form = way::form,
                                        .problem = way::form == action_form::unfit ? action_problem::no_default
                                                   : risk == hazard::dangles       ? action_problem::dangling_value
                                                                                   : action_problem::sound,
                                        .may_refuse = risk == hazard::narrows,
                                        .transparent = Signature::length == 1 && Signature::in_place};
};

template <class Context, class T, class Action, class... Items>
auto plan_for(const rule_with<Action, Items...>&)
    -> rule_plan<Context, rule_signature<T, mp::mp_remove<mp_list<typename Items::ctlr_value...>, marker>>, Action>;

// The rule by which a built-in list grows, if its separator has a value.
template <class Context, class T, class Action, class Separator, class X>
    requires passed_on<typename Separator::ctlr_value>
auto plan_for(const rule_with<Action, self<T>, Separator, X>&)
    -> rule_plan<Context, rule_signature<T, mp_list<T, dropped_value, typename X::ctlr_value>>, Action>;

template <class Context, class T, class Indices, class... Rules>
auto plans_for(const alternatives<Indices, Rules...>&)
    -> mp_list<decltype(plan_for<Context, T>(std::declval<Rules>()))...>;

template <class Nonterminal>
inline constexpr auto rules_of = detail::as_group(Nonterminal::rules());

template <class Context, class... N>
auto all_plans(mp_list<N...>)
    -> mp::mp_append<mp_list<>, decltype(plans_for<Context, typename N::ctlr_value>(detail::as_group(N::rules())))...>;
// From rule 1 on.
template <class G>
using plans_of = decltype(all_plans<context_of<G>>(nonterminals_of<G>{}));

struct action_survey {
    int first_unfit = none; // rule
    bool any_needs_span = false;
};

template <class... Plans>
constexpr action_survey survey(mp_list<Plans...>) {
    action_survey all;
    int rule = 1;
    for (const action_facts& facts : {Plans::facts...}) {
        if (facts.problem != action_problem::sound && all.first_unfit == none) all.first_unfit = rule;
        if (facts.needs_span()) all.any_needs_span = true;
        ++rule;
    }
    return all;
}

template <class G>
inline constexpr action_survey actions_of = survey(plans_of<G>{});

} // namespace ctlr::detail
