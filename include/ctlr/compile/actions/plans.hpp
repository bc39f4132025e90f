#pragma once

// What each rule does with values, worked out from the types.

#include <ctlr/compile/actions/arguments.hpp>
#include <ctlr/compile/actions/context_parameter.hpp>
#include <ctlr/compile/actions/results.hpp>
#include <ctlr/compile/actions/signature.hpp>
#include <ctlr/compile/symbols.hpp>

namespace ctlr::detail {

// A plan has the rule's `signature` and `facts`, the `way` to reduce by it, the `leading` arguments of its action and
// the `conversions` of its values; with an action, also its `call`. Action is the action's type or its stand_in.
template <class Setting, class Signature, class Action>
struct rule_plan {
    using signature = Signature;
    using call = decltype(shape_of_call<Setting, const Action&, Action&, Action&&>(typename Signature::values{}));
    using leading = typename call::leading;
    using conversions = argument_conversions<Action, call, typename Signature::values>;
    static constexpr bool checks_operands = may_narrow<conversions>;
    static constexpr bool is_called_as_constant =
        same<typename call::callee, const Action&> && requires(const Action& action) { Action(action); };

    // An action is made afresh for each call, so one that changes itself would forget.
    static constexpr action_problem problem_of_call =
        call::form == action_form::unfit                                     ? action_problem::wrong_parameters
        : !same<typename call::callee, const Action&> && !__is_empty(Action) ? action_problem::changes_itself
        : takes_context_as_value<typename Setting::context, call, Signature> ? action_problem::context_as_value
                                                                             : action_problem::sound;
    static constexpr bool checks_values = checks_operands || Signature::may_view_operand();
    static constexpr action_facts facts =
        facts_of_call<call::form, action_yield<typename call::result, typename Signature::head>, checks_values,
                      Signature::has_sources, problem_of_call>;
    static constexpr bool gives_head = same<typename call::result, typename Signature::head>;
    static constexpr reduction_way way =
        gives_head && !facts.may_refuse && !Signature::has_sources ? reduction_way::call : reduction_way::careful;
};

template <class Setting, class Signature>
struct rule_plan<Setting, Signature, default_action> {
    using signature = Signature;
    using found = decltype(find_default_way<typename Signature::head>(typename Signature::values{}));
    using leading = mp_list<>;
    using conversions = typename found::conversions;
    static constexpr bool checks_operands = may_narrow<conversions>;
    static constexpr bool is_called_as_constant = true;

    static constexpr action_facts facts{.form = found::form,
                                        .problem = found::problem,
                                        .may_refuse = checks_operands,
                                        .takes_span = Signature::has_sources || found::needs_span,
                                        .transparent = Signature::length == 1 && Signature::in_place,
                                        .makes_up_value =
                                            Signature::length > 0 &&
                                            same<typename Signature::values, mp_list<>>&&
                                                is_arbitrary_by_default<std::remove_cv_t<typename Signature::head>>};
    static constexpr reduction_way way = Signature::in_place      ? reduction_way::keep
                                         : Signature::has_sources ? reduction_way::careful
                                                                  : way_without_action(facts);
};

// An action that holds something is known by where it is written.
template <class Nonterminal, std::size_t Place>
struct stored_action {
    using head = Nonterminal;
    static constexpr std::size_t place = Place;
};
template <class Nonterminal>
inline constexpr auto rules_of = detail::as_group(Nonterminal::rules());

template <class Action>
inline constexpr bool is_stored = false;
template <class Nonterminal, std::size_t Place>
inline constexpr bool is_stored<stored_action<Nonterminal, Place>> = true;

// Action is the type of a stateless action, or else a stored_action.
template <class Plan, class Action>
struct planned_rule;

template <class Plan, class Action, class Stored>
using planned_with = planned_rule<Plan, either<stateless<Action> && Plan::is_called_as_constant, Action, Stored>>;

template <class Setting, class N, std::size_t Place, class Rule, class Action = decltype(Rule::action)>
using plan_rule = planned_with<rule_plan<Setting, signature_of<value_of<N>, Rule>, stand_in<Action>>, Action,
                               stored_action<N, Place>>;

template <class Setting, class N, class Rules>
struct plans_for {
    using type = mp_list<plan_rule<Setting, N, 0, Rules>>;
};
template <class Setting, class N, std::size_t... Place, class... Rules>
struct plans_for<Setting, N, alternatives<std::index_sequence<Place...>, Rules...>> {
    using type = mp_list<plan_rule<Setting, N, Place, Rules>...>;
};

template <class Setting, class... N>
auto all_plans(mp_list<N...>)
    -> join<typename plans_for<Setting, N, std::remove_cvref_t<decltype(N::rules())>>::type...>;

// Rule 0 is the first start rule. Any others come after the declared rules.
inline constexpr int first_declared_rule = 1;

template <class Context, class... Starts>
call_setting<Context, value_of<Starts>...> setting_for(mp_list<Starts...>);

// A planned_rule for each declared rule.
template <class G>
using plans_of = decltype(all_plans<decltype(setting_for<context_of<G>>(starts_of<G>{}))>(nonterminals_of<G>{}));

struct action_survey {
    int unfit_count = 0;
    bool any_stored = false;
    bool any_may_refuse = false;
    bool any_needs_span = false;
    bool any_controls = false;
    bool any_makes_up_value = false;
};

template <class... Plans, class... Actions>
constexpr action_survey survey(mp_list<planned_rule<Plans, Actions>...>) {
    action_survey all{.any_stored = any_of<is_stored<Actions>...>};
    for (const action_facts& facts : {Plans::facts...}) {
        if (facts.problem != action_problem::sound) ++all.unfit_count;
        if (facts.may_refuse) all.any_may_refuse = true;
        if (facts.may_refuse || facts.takes_span) all.any_needs_span = true;
        if (facts.controls()) all.any_controls = true;
        if (facts.makes_up_value) all.any_makes_up_value = true;
    }
    return all;
}

template <class G>
inline constexpr action_survey actions_of = survey(plans_of<G>{});

} // namespace ctlr::detail
