#pragma once

// Finds a grammar's symbols and numbers them. Nothing here recurs once for each symbol or rule, so that thousands
// of them stay within the compilers' depth of instantiation.

#include <ctlr/compile/settings.hpp>

namespace ctlr::detail {

struct rule_end : marker {};

template <class Action, class... Items>
mp_list<Items..., rule_end> items_in(const rule_with<Action, Items...>&);

template <class Indices, class... Rules>
mp::mp_append<decltype(items_in(std::declval<Rules>()))...> items_in(const alternatives<Indices, Rules...>&);

// All that the rules of S mention, with a rule_end after each rule. Empty unless S has proper rules.
template <class S>
struct contents {
    using items = mp_list<>;
};
template <class S>
    requires(role_of<S> == role::nonterminal) && requires { items_in(S::rules()); }
struct contents<S> {
    using items = decltype(items_in(S::rules()));
};

// Sets are classes with a base for each member, which the compiler searches natively.
template <class S>
struct member {
    int number;
};
template <class Earlier, class... Members>
struct type_set : Earlier, member<Members>... {};
struct empty_set {};

template <class Set, class... Candidates>
using outside =
    mp::mp_append<mp::mp_if_c<std::is_base_of_v<member<Candidates>, Set>, mp_list<>, mp_list<Candidates>>...>;

// A breadth-first walk: Found is in Set, and Fresh is the part of it whose rules are still to be read.
template <class Set, class Found, class Fresh>
struct walk;

// Appends what is new among the candidates. It drops known ones wholesale, then admits a dozen at a time.
template <class Walk, class Candidates>
struct admit;
template <class Set, class... Found, class... Fresh, class... New>
auto admit_distinct(walk<Set, mp_list<Found...>, mp_list<Fresh...>>*, mp_list<New...>)
    -> walk<mp::mp_if_c<sizeof...(New) == 0, Set, type_set<Set, New...>>, mp_list<Found..., New...>,
            mp_list<Fresh..., New...>>;

template <class Set, class Found, class Fresh, class... Few>
struct admit<walk<Set, Found, Fresh>, mp_list<Few...>> {
    using type = decltype(detail::admit_distinct(static_cast<walk<Set, Found, Fresh>*>(nullptr),
                                                 mp::mp_unique<outside<Set, Few...>>{}));
};
template <class Set, class Found, class Fresh, class A, class B, class C, class D, class E, class F, class G, class H,
          class I, class J, class K, class L, class M, class... Rest>
struct admit<walk<Set, Found, Fresh>, mp_list<A, B, C, D, E, F, G, H, I, J, K, L, M, Rest...>>
    : admit<typename admit<walk<Set, Found, Fresh>, mp_list<A, B, C, D, E, F, G, H, I, J, K, L>>::type,
            mp_list<M, Rest...>> {};

template <class Walk>
struct next_level;
template <class Set, class Found, class... Fresh>
struct next_level<walk<Set, Found, mp_list<Fresh...>>>
    : admit<
          walk<Set, Found, mp_list<>>,
          mp::mp_append<mp_list<>, mp::mp_apply<outside, mp::mp_push_front<typename contents<Fresh>::items, Set>>...>> {
};

template <class Walk>
using two_levels = typename next_level<typename next_level<Walk>::type>::type;

template <class Walk>
struct finish_walk : finish_walk<two_levels<two_levels<two_levels<two_levels<Walk>>>>> {};
template <class Set, class Found>
struct finish_walk<walk<Set, Found, mp_list<>>> {
    using type = Found;
};

template <role Role, class... S>
auto with_role(mp_list<S...>) -> mp::mp_append<mp::mp_if_c<role_of<S> == Role, mp_list<S>, mp_list<>>...>;

// In the order of lr/grammar.hpp, but without the end marker and the added start symbol.
template <class G>
struct symbol_lists {
    using roots = mp::mp_append<order_of<G>, starts_of<G>>;
    using everything = typename finish_walk<
        typename admit<walk<type_set<empty_set, rule_end>, mp_list<>, mp_list<>>, roots>::type>::type;
    using terminals = decltype(with_role<role::terminal>(everything{}));
    using nonterminals = decltype(with_role<role::nonterminal>(everything{}));
    using strays = decltype(with_role<role::none>(everything{}));
};

template <class G>
using terminals_of = typename symbol_lists<G>::terminals;
template <class G>
using nonterminals_of = typename symbol_lists<G>::nonterminals;

// Terminals without the end marker; so this is also the end marker's number.
template <class G>
inline constexpr int token_count = static_cast<int>(mp::mp_size<terminals_of<G>>::value);

template <class... S, std::size_t... Number>
constexpr type_set<empty_set, S...> number_them(mp_list<S...>, std::index_sequence<Number...>) {
    return {{}, {static_cast<int>(Number)}...};
}

template <class G>
struct numbering {
    using all = mp::mp_append<terminals_of<G>, mp_list<end>, nonterminals_of<G>>;
    static constexpr auto numbers = number_them(all{}, std::make_index_sequence<mp::mp_size<all>::value>{});
};

template <class S>
constexpr int number_in(const member<S>* found) {
    return found->number;
}
template <class S>
constexpr int number_in(const void*) {
    return -1;
}

// The number of a symbol or of `end`, or -1 for a type that is not in the grammar.
template <class G, class S>
inline constexpr int symbol_number = detail::number_in<S>(&numbering<G>::numbers);

} // namespace ctlr::detail
