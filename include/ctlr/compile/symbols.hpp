#pragma once

// Finds a grammar's symbols, by a walk from its start symbols through their rules, and numbers them.

#include <ctlr/compile/lexing/mode_walk.hpp>
#include <ctlr/support/buffer.hpp>

namespace ctlr::detail {

struct rule_end : marker {};

template <class Action, class... Items>
mp_list<Items..., rule_end> items_in(const rule_with<Action, Items...>&);
template <class Indices, class... Rules>
join<decltype(detail::items_in(*static_cast<Rules*>(nullptr)))...> items_in(const alternatives<Indices, Rules...>&);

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

template <class S>
    requires(role_of<S> == role::wrapper)
struct contents<S> {
    using items = typename S::ctlr_items;
};

// Its `type` is the items as the tables see them.
template <class Item>
struct unwrapped {
    using type = mp_list<Item>;
};
template <class... Items>
struct unwrapped<mp_list<Items...>> {
    using type = join<typename unwrapped<Items>::type...>;
};
template <class Wrapper>
    requires(role_of<Wrapper> == role::wrapper)
struct unwrapped<Wrapper> : unwrapped<typename Wrapper::ctlr_items> {};

template <class S>
struct plain_contents {
    using items = typename unwrapped<either<role_of<S> == role::wrapper, mp_list<>, typename contents<S>::items>>::type;
};

template <role Role, class... S>
auto with_role(mp_list<S...>) -> join<only_if<role_of<S> == Role, S>...>;
template <class... S>
auto no_symbols_or_markers(mp_list<S...>) -> join<only_if<role_of<S> <= role::wrapper, S>...>;

template <template <class> class Contents, class Roots>
using reached_from = typename finish_walk<Contents, typename admit<walk_without<rule_end>, Roots>::type>::type;

template <template <class> class Contents, class G, class Replacements = replacements_of<G>>
struct reach {
    template <class S>
    struct replaced_contents {
        using items = replaced_in<G, typename Contents<S>::items>;
    };
    using type = reached_from<replaced_contents, replaced_in<G, mp::mp_append<order_of<G>, starts_of<G>>>>;
};
template <template <class> class Contents, class G>
struct reach<Contents, G, mp_list<>> {
    using type = reached_from<Contents, mp::mp_append<order_of<G>, starts_of<G>>>;
};
template <template <class> class Contents, class G>
using reached_in = typename reach<Contents, G>::type;

// Most grammars have no wrappers, and the first walk is all that they need.
template <class G, class Oddities = decltype(no_symbols_or_markers(reached_in<contents, G>{}))>
struct symbol_walk {
    using everything = reached_in<contents, G>;
    using strays = mp_list<>;
    using typed_keywords = no_members;
    template <class S>
    using items = typename contents<S>::items;
};

template <class Wrapper>
using typed_keyword_in = mp_list<typename Wrapper::ctlr_typed>;

// The second passes over the wrappers, so that they change no number.
template <class G, class First, class... Others>
struct symbol_walk<G, mp_list<First, Others...>> {
    using everything = reached_in<plain_contents, G>;
    using strays = decltype(no_symbols_or_markers(everything{}));
    // A set of the keywords whose lexemes say how they were typed.
    using typed_keywords = mp::mp_first<
        typename admit<walk_without<>, join<mp::mp_eval_or<mp_list<>, typed_keyword_in, First>,
                                            mp::mp_eval_or<mp_list<>, typed_keyword_in, Others>...>>::type>;
    template <class S>
    using items = typename plain_contents<S>::items;
};

// In the order of lr/grammar.hpp, but without the end marker and the added start symbol. A stray is a fault.
template <class G>
struct symbol_lists : symbol_walk<G> {
    using lexed = mode_walk<G, decltype(with_role<role::terminal>(typename symbol_lists::everything{}))>;
    using terminals = typename lexed::terminals;
    using nonterminals = decltype(with_role<role::nonterminal>(typename symbol_lists::everything{}));
};

template <class G, class Token>
concept keeps_typing = derives_from<typename symbol_lists<G>::typed_keywords, member<Token>>;

// What the lexeme of a terminal holds.
template <class G, class Token>
using held_by = typename either<keeps_typing<G, Token>, typed_keyword<Token>, Token>::ctlr_value;

template <class G>
using terminals_of = typename symbol_lists<G>::terminals;
template <class G>
using nonterminals_of = typename symbol_lists<G>::nonterminals;

// Without modes this is empty, and else it starts with the main one.
template <class G>
using modes_of = typename symbol_lists<G>::lexed::modes;
template <class G>
concept has_modes = !same<modes_of<G>, mp_list<>>;
// Of all modes.
template <class G>
using all_skips_of = typename symbol_lists<G>::lexed::skips;

// Terminals without the end marker; so this is also the end marker's number.
template <class G>
inline constexpr int token_count = size_of<terminals_of<G>>;

template <class G, class... S, std::size_t... Number, class... Old>
constexpr type_set<no_members, S..., Old...> number_them(mp_list<S...>, std::index_sequence<Number...>,
                                                         mp_list<Old...>) {
    return {
        {}, {static_cast<int>(Number)}..., {index_in<mp_list<S...>, mp::mp_front<replaced_in<G, mp_list<Old>>>>}...};
}

template <class G>
struct numbering {
    using all = mp::mp_append<terminals_of<G>, mp_list<end>, nonterminals_of<G>>;
    static constexpr auto numbers =
        detail::number_them<G>(all{}, std::make_index_sequence<mp::mp_size<all>::value>{}, replaced_symbols<G>{});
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
