#pragma once

// What each rule does with values, worked out from the types.

#include <ctlr/compile/action_call.hpp>
#include <ctlr/compile/default_action.hpp>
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
    static constexpr bool drops_separator = (std::is_same_v<Symbols, dropped_value> || ...);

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
    static constexpr bool may_view_operand = shows_view<T> && (shows_owner<Symbols> || ...);
};

template <action_form Form, class Outcome, class Conversions, bool MayViewOperand>
inline constexpr action_facts facts_of_call{.form = Form,
                                            .problem = Form == action_form::unfit ? action_problem::wrong_parameters
                                                       : !Outcome::fits           ? action_problem::wrong_result
                                                       : Outcome::dangles         ? action_problem::dangling_value
                                                                                  : action_problem::none,
                                            .may_refuse = Outcome::may_refuse ||
                                                          worst_of(Conversions{}) == hazard::narrows || MayViewOperand};

template <class Context, class Signature, class Action>
struct rule_plan {
    using signature = Signature;
    using call = decltype(shape_of_call<Context, const Action&, Action&, Action&&>(typename Signature::values{}));
    using conversions = decltype(find_argument_conversions<Action, call, typename Signature::values>());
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
                                                                                   : action_problem::none,
                                        .may_refuse = risk == hazard::narrows,
                                        .transparent = Signature::length == 1 && Signature::in_place};
};

template <class Context, class T, class Action, class... Items>
auto plan_for(const rule_with<Action, Items...>&)
    -> rule_plan<Context, rule_signature<T, mp::mp_remove<mp_list<typename Items::ctlr_value...>, marker>>, Action>;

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

// By rule, leaving out the rules of further start symbols.
template <int Count>
struct action_survey {
    action_facts at[static_cast<std::size_t>(Count)];
    int first_unfit = -1;
    bool any_needs_span = false;
};

template <class... Plans>
constexpr auto survey(mp_list<Plans...>) {
    constexpr int count = sizeof...(Plans) + 1;
    action_survey<count> all{{{}, Plans::facts...}};
    for (int rule = count - 1; rule > 0; --rule) {
        if (all.at[rule].problem != action_problem::none) all.first_unfit = rule;
        if (all.at[rule].needs_span()) all.any_needs_span = true;
    }
    return all;
}

template <class G>
inline constexpr auto actions_of = survey(plans_of<G>{});

// Not mp_at_c, which copies the list for each query: minutes, with g++ 12 and 700 nonterminals.
template <class... N, std::size_t... Index>
auto by_index(mp_list<N...>, std::index_sequence<Index...>) -> alternatives<std::index_sequence<Index...>, N*...>;
template <class G>
struct indexed_nonterminals
    : decltype(by_index(nonterminals_of<G>{}, std::make_index_sequence<mp::mp_size<nonterminals_of<G>>::value>{})){};

template <std::size_t Index, class N>
N nonterminal_in(const alternative<Index, N*>*);
template <class G, int Index>
struct nonterminal_at {
    using type = decltype(detail::nonterminal_in<Index>(static_cast<indexed_nonterminals<G>*>(nullptr)));
};

} // namespace ctlr::detail
