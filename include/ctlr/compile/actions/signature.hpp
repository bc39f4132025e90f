#pragma once

// The value types of a rule's head and symbols. Many rules share a signature, and all that is made from it.

#include <ctlr/compile/actions/sources.hpp>
#include <ctlr/declare/repetition.hpp>
#include <ctlr/types/views.hpp>
#include <ctlr/types/views_at_run_time.hpp>

namespace ctlr::detail {

template <class T>
concept passed_on = !same<T, void> && !same<T, dropped_value>;

// A value that a rule gets, and the place of its symbol. T may also be a source (sources.hpp), and the place
// of an inherited symbol is negative.
template <class T, int Place>
struct operand;

template <class Operands>
struct operand_values;
template <class... T, int... Place>
struct operand_values<mp_list<operand<T, Place>...>> {
    using type = mp_list<T...>;
};

template <class Places, class... Symbols>
struct find_operands;
template <int... Place, class... Symbols>
struct find_operands<std::integer_sequence<int, Place...>, Symbols...> {
    using type = join<only_if<passed_on<Symbols>, operand<Symbols, Place>>...>;
};

struct without_sources {
    static constexpr bool has_sources = false;
};

template <class T, class... Symbols>
struct rule_signature : without_sources {
    using head = T;
    static constexpr int length = sizeof...(Symbols);
    static constexpr bool drops_separator = any_of<same<Symbols, dropped_value>...>;

    using operands = typename find_operands<std::make_integer_sequence<int, length>, Symbols...>::type;
    using values = typename operand_values<operands>::type;
    using owned = operands; // the values that the reduction destroys

    // The head's value is already where it belongs.
    static constexpr bool in_place = same<operands, only_if<!same<T, void>, operand<T, 0>>>;
    // An action could return a view of one of the values, which only its address would show.
    static constexpr bool may_view_operand() { return may_view_one_of<T, Symbols...>; }
};

template <int Place, class... Source>
mp_list<operand<Source, Place>...> at_place(mp_list<Source...>);

template <bool Copies, class... Symbols, int... Index>
auto inherited_operands(mp_list<Symbols...>, std::integer_sequence<int, Index...>)
    -> join<decltype(detail::at_place<Index - static_cast<int>(sizeof...(Symbols))>(
        find_inherited_source<Symbols, Copies>()))...>;

template <class Plain, class Inherited, class Own = typename Plain::operands>
struct signature_with_sources;
template <class Plain, class... Inherited, int... Depth, class... Own, int... Place>
struct signature_with_sources<Plain, mp_list<operand<Inherited, Depth>...>, mp_list<operand<Own, Place>...>> : Plain {
    static constexpr bool has_sources = true;

    using operands = mp_list<operand<Inherited, Depth>..., operand<Own, Place>...>;
    using values = mp_list<typename Inherited::given..., typename source_for<Own>::given...>;
    using owned = join<
        only_if<!same<typename source_for<Own>::stored, void>, operand<typename source_for<Own>::stored, Place>>...>;

    static constexpr bool in_place = false;
    static constexpr bool may_view_operand() {
        return may_view_one_of<typename Plain::head, typename source_for<Own>::given...>;
    }
};

template <class Item>
using stacked_source = mp_list<typename Item::ctlr_stacked>;
// What the item puts on the stack: one type, or none.
template <class Item>
using stacked_by =
    mp::mp_eval_or<only_if<!same<typename Item::ctlr_value, marker>, value_of<Item>>, stacked_source, Item>;
template <class Item>
using inherited_by = typename Item::ctlr_inherited;

// Never called: the result's type is the answer.
template <class T, bool HasAction, class... Stacked, class... Inherited>
constexpr auto find_marked_signature(mp_list<Stacked...>, mp_list<Inherited...> inherited) {
    using plain = rule_signature<T, Stacked...>;
    using places = std::make_integer_sequence<int, sizeof...(Inherited)>;
    if constexpr (sizeof...(Inherited) == 0 && !any_of<is_source<Stacked>...>)
        return plain{};
    else if constexpr (std::is_void_v<T> && !HasAction)
        return signature_with_sources<plain, mp_list<>>{};
    else
        return signature_with_sources<plain, decltype(inherited_operands<!HasAction>(inherited, places{}))>{};
}

// Few rules have markers or wrappers, so only they pay for a closer look.
template <bool HasMarkers>
struct signatures {
    template <class T, class Action, class... Items>
    using of = rule_signature<T, value_of<Items>...>;
};
template <>
struct signatures<true> {
    template <class T, class Action, class... Items>
    using of = decltype(detail::find_marked_signature<T, !same<Action, default_action>>(
        join<stacked_by<Items>...>{}, join<mp::mp_eval_or<mp_list<>, inherited_by, Items>...>{}));
};

// Never called: the result is the signature of this rule, if its head has a value of type T.
template <class T, class Action, class... Items>
auto signature_in(const rule_with<Action, Items...>*) ->
    typename signatures<any_of<same<typename Items::ctlr_value, marker>...>>::template of<T, Action, Items...>;

template <class T, class Rule>
using signature_of = decltype(detail::signature_in<T>(static_cast<Rule*>(nullptr)));

} // namespace ctlr::detail
