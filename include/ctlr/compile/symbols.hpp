#pragma once

// Finds a grammar's symbols, by a walk from its start symbols through their rules, and numbers them.

#include <ctlr/compile/settings.hpp>
#include <ctlr/support/buffer.hpp>
#include <ctlr/types/walk.hpp>

namespace ctlr::detail {

struct rule_end : marker {};

template <class Action, class... Items>
mp_list<Items..., rule_end> items_in(const rule_with<Action, Items...>&);
template <class Indices, class... Rules>
join<decltype(detail::items_in(std::declval<Rules>()))...> items_in(const alternatives<Indices, Rules...>&);

// All that the rules of S mention, with a rule_end after each rule. It is empty unless S has proper rules.
template <class S>
struct contents {
    using items = mp_list<>;
};
template <class S>
    requires(role_of<S> == role::nonterminal) && requires { items_in(S::rules()); }
struct contents<S> {
    using items = decltype(items_in(S::rules()));
};

template <role Role, class... S>
auto with_role(mp_list<S...>) -> join<only_if<role_of<S> == Role, S>...>;

// In the order of lr/grammar.hpp, but without the end marker and the added start symbol.
template <class G>
struct symbol_lists {
    using roots = mp::mp_append<order_of<G>, starts_of<G>>;
    using everything = typename finish_walk<contents, typename admit<walk_without<rule_end>, roots>::type>::type;

    using terminals = decltype(with_role<role::terminal>(everything{}));
    using nonterminals = decltype(with_role<role::nonterminal>(everything{}));
    using strays = decltype(with_role<role::stranger>(everything{})); // types that are no symbols, which is a fault
};

template <class G>
using terminals_of = typename symbol_lists<G>::terminals;
template <class G>
using nonterminals_of = typename symbol_lists<G>::nonterminals;

// Terminals without the end marker; so this is also the end marker's number.
template <class G>
inline constexpr int token_count = size_of<terminals_of<G>>;

template <class... S, std::size_t... Number>
constexpr type_set<no_members, S...> number_them(mp_list<S...>, std::index_sequence<Number...>) {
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
    return none;
}

// The number of a symbol or of `end`, or none for a type that is not in the grammar.
template <class G, class S>
inline constexpr int symbol_number = detail::number_in<S>(&numbering<G>::numbers);

} // namespace ctlr::detail
