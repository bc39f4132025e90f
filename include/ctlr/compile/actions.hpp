#pragma once

// What each rule does with values, worked out from the types.

#include <ctlr/compile/symbols.hpp>

namespace ctlr::detail {

enum class action_form {
    unfit,   // nothing below applies
    discard, // no action, and the head has no value
    pass,    // no action: the one value becomes the head's
    brace,   // no action: T{values...}
    // An action, by what it takes before the values.
    plain,
    with_span,
    with_context,
    with_context_and_span,
};

struct action_facts {
    action_form form = action_form::discard;
    bool fits = true; // the parameters and the result are right
    bool rejects = false;
    bool transparent = false; // a unit rule that leaves the value as it is
};

template <class Action, class... Arguments>
using result_of_call = decltype(std::declval<const Action&>()(std::declval<Arguments>()...));

// How an action's result yields a value of type T.
template <class Result, class T>
struct yield {
    static constexpr bool fits = std::is_convertible_v<Result, T>, rejects = false;
};
template <class Value, class T>
struct yield<checked<Value>, T> {
    static constexpr bool fits = std::is_convertible_v<Value, T>, rejects = true;
};
template <class T>
struct yield<reject, T> {
    static constexpr bool fits = true, rejects = true;
};

// Conversions that C++ allows but that lose the value's meaning do not count.
template <class Given, class T>
inline constexpr bool suits =
    std::is_convertible_v<Given, T> &&
    !(std::is_integral_v<T> && !std::is_integral_v<std::decay_t<Given>> &&
      (std::is_floating_point_v<std::decay_t<Given>> || std::is_pointer_v<std::decay_t<Given>>));

template <class T, class... Values>
constexpr action_form default_form() {
    if constexpr (std::is_void_v<T>)
        return action_form::discard;
    else if constexpr (sizeof...(Values) == 1 && (suits<Values, T> && ...))
        return action_form::pass;
    else if constexpr (requires { T{std::declval<Values>()...}; })
        return action_form::brace;
    else
        return action_form::unfit;
}

template <action_form Form, class Result>
struct call_shape {
    static constexpr action_form form = Form;
    using result = Result;
};

// Never called: the result's type is the answer.
template <class Context, class Action, class... Values>
constexpr auto shape_of_call(mp_list<Values...>) {
    using context = std::add_lvalue_reference_t<Context>;
    if constexpr (requires { typename result_of_call<Action, Values...>; })
        return call_shape<action_form::plain, result_of_call<Action, Values...>>{};
    else if constexpr (requires { typename result_of_call<Action, span, Values...>; })
        return call_shape<action_form::with_span, result_of_call<Action, span, Values...>>{};
    else if constexpr (requires { typename result_of_call<Action, context, Values...>; })
        return call_shape<action_form::with_context, result_of_call<Action, context, Values...>>{};
    else if constexpr (requires { typename result_of_call<Action, context, span, Values...>; })
        return call_shape<action_form::with_context_and_span, result_of_call<Action, context, span, Values...>>{};
    else
        return call_shape<action_form::unfit, void>{};
}

// The value types of a rule's head and symbols. Many rules share one.
template <class T, class Symbols>
struct rule_signature;
template <class T, class... Symbols>
struct rule_signature<T, mp_list<Symbols...>> {
    using head = T;
    static constexpr int length = sizeof...(Symbols);

    template <std::size_t... Place>
    static auto valued(std::index_sequence<Place...>)
        -> mp::mp_append<mp_list<>,
                         mp::mp_if<std::is_void<Symbols>, mp_list<>, mp_list<mp_list<Symbols, mp::mp_int<Place>>>>...>;
    // Pairs of a value's type and its place in the rule.
    using operands = decltype(valued(std::index_sequence_for<Symbols...>{}));
    using values = mp::mp_transform<mp::mp_first, operands>;

    // The head's value is already where it belongs.
    static constexpr bool in_place =
        std::is_same_v<operands, mp::mp_if<std::is_void<T>, mp_list<>, mp_list<mp_list<T, mp::mp_int<0>>>>>;
};

template <class Context, class Signature, class Action>
struct rule_plan {
    using signature = Signature;
    using call = decltype(shape_of_call<Context, Action>(typename Signature::values{}));
    using outcome = yield<std::remove_cvref_t<typename call::result>, typename Signature::head>;
    static constexpr action_facts facts{call::form, call::form != action_form::unfit&& outcome::fits, outcome::rejects};
};
template <class Context, class Signature>
struct rule_plan<Context, Signature, default_action> {
    using signature = Signature;
    template <class... Values>
    static constexpr action_form form_for(mp_list<Values...>) {
        return default_form<typename Signature::head, Values...>();
    }
    static constexpr action_form form = form_for(typename Signature::values{});
    static constexpr action_facts facts{form, form != action_form::unfit, false,
                                        Signature::length == 1 && Signature::in_place};
};

template <class Context, class T, class Action, class... Items>
auto plan_for(const rule_with<Action, Items...>&)
    -> rule_plan<Context, rule_signature<T, mp::mp_remove<mp_list<typename Items::ctlr_value...>, marker>>, Action>;

template <class Context, class T, class Indices, class... Rules>
auto plans_for(const alternatives<Indices, Rules...>&)
    -> mp_list<decltype(plan_for<Context, T>(std::declval<Rules>()))...>;

template <class Nonterminal>
inline constexpr auto rules_of = as_alternatives(Nonterminal::rules());

template <class Context, class... N>
auto all_plans(mp_list<N...>)
    -> mp::mp_append<mp_list<>, decltype(plans_for<Context, typename N::ctlr_value>(as_alternatives(N::rules())))...>;
// From rule 1 on.
template <class G>
using plans_of = decltype(all_plans<context_of<G>>(nonterminals_of<G>{}));

// By rule, leaving out the rules of further start symbols.
template <int Count>
struct action_survey {
    action_facts at[static_cast<std::size_t>(Count)];
    int first_unfit = -1;
    bool any_rejects = false, any_needs_span = false;
};

template <class... Plans>
constexpr auto survey(mp_list<Plans...>) {
    constexpr int count = sizeof...(Plans) + 1;
    action_survey<count> all{{{}, Plans::facts...}};
    for (int rule = count - 1; rule > 0; --rule) {
        if (!all.at[rule].fits) all.first_unfit = rule;
        if (all.at[rule].rejects) all.any_rejects = all.any_needs_span = true;
        if (all.at[rule].form == action_form::with_span || all.at[rule].form == action_form::with_context_and_span)
            all.any_needs_span = true;
    }
    return all;
}

template <class G>
inline constexpr auto actions_of = survey(plans_of<G>{});

template <std::size_t Index, class Rule>
constexpr const Rule& pick(const alternative<Index, Rule>& chosen) {
    return chosen.rule;
}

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
