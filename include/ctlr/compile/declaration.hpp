#pragma once

// The last that construction sees of the user's types: they become arrays of numbers here.

#include <ctlr/compile/load.hpp>
#include <ctlr/compile/symbols.hpp>
#include <ctlr/support/phase.hpp>

namespace ctlr::detail {

template <int... Number>
struct numbers {
    static constexpr int size = sizeof...(Number);
    static constexpr int at[sizeof...(Number) + 1] = {Number...};
};

template <class Level>
struct level_traits {
    using tags = mp_list<>;
    static constexpr int side = declaration::malformed_level;
};
template <int Side, class... Tags>
struct level_with {
    using tags = mp_list<Tags...>;
    static constexpr int side = Side;
};
template <class... Tags>
struct level_traits<level<Tags...>> : level_with<no_associativity, Tags...> {};
template <class... Tags>
struct level_traits<left<Tags...>> : level_with<left_associative, Tags...> {};
template <class... Tags>
struct level_traits<right<Tags...>> : level_with<right_associative, Tags...> {};
template <class... Tags>
struct level_traits<nonassoc<Tags...>> : level_with<non_associative, Tags...> {};

template <class Levels>
struct precedence_table;
template <class... Levels>
struct precedence_table<levels<Levels...>> {
    using tags = mp::mp_append<mp_list<>, typename level_traits<Levels>::tags...>;
    using sides = numbers<level_traits<Levels>::side...>;
    using sizes = numbers<static_cast<int>(mp::mp_size<typename level_traits<Levels>::tags>::value)...>;
};
template <class Malformed>
struct precedence_table : precedence_table<levels<Malformed*>> {};

template <class G>
using tags_of = typename precedence_table<levels_of<G>>::tags;
template <class G, class Tag>
inline constexpr int tag_number = static_cast<int>(mp::mp_find<tags_of<G>, Tag>::value);

template <class G, class Item>
inline constexpr int item_code = symbol_number<G, Item>;
template <class G>
inline constexpr int item_code<G, rule_end> = declaration::end_of_rule;
template <class G, class T>
inline constexpr int item_code<G, self<T>> = declaration::own_head;
template <class G, class Tag>
inline constexpr int item_code<G, prec<Tag>> = declaration::prec_code(tag_number<G, Tag>);
template <class G, class Token>
inline constexpr int item_code<G, prefer_shift<Token>> = declaration::prefer_shift_code(symbol_number<G, Token>);

// Each nonterminal's items, and an end marker: it is never in a sound rule, so it can close a nonterminal.
template <class... N>
auto join_items(mp_list<N...>) -> mp::mp_append<mp_list<>, mp::mp_push_back<typename contents<N>::items, end>...>;
template <class G>
using items_of = decltype(join_items(nonterminals_of<G>{}));

template <class G, class... Items>
auto item_codes(mp_list<Items...>) -> numbers<item_code<G, Items>...>;
template <class G, class... Tags>
auto first_mentions(mp_list<Tags...>) -> numbers<tag_number<G, Tags>...>;

template <int Tokens, int Nonterminals, int Error, class Items, class Starts, class Sides, class Sizes, class Tags,
          class Mentions>
struct declared_numbers {
    static constexpr declaration data{.tokens = Tokens,
                                      .nonterminals = Nonterminals,
                                      .error_terminal = Error,
                                      .items = Items::at,
                                      .starts = Starts::at,
                                      .start_count = Starts::size,
                                      .level_side = Sides::at,
                                      .level_size = Sizes::at,
                                      .level_count = Sides::size,
                                      .tag_symbol = Tags::at,
                                      .tag_first_mention = Mentions::at};
};

template <class G>
struct declaration_of {
    using ranks = precedence_table<levels_of<G>>;
    using type = declared_numbers<token_count<G>, static_cast<int>(mp::mp_size<nonterminals_of<G>>::value),
                                  symbol_number<G, error>, decltype(item_codes<G>(items_of<G>{})),
                                  decltype(item_codes<G>(starts_of<G>{})), typename ranks::sides, typename ranks::sizes,
                                  decltype(item_codes<G>(tags_of<G>{})), decltype(first_mentions<G>(tags_of<G>{}))>;
};

// A type that mentions none of the user's; see compile/stages.hpp for why.
template <class G>
using declared = typename declaration_of<G>::type;

// The grammar as data, for run time or for one constant expression.
template <class G>
constexpr grammar_data<storage::heap> load_grammar() {
    return finish(load_phase<storage::heap>(declared<G>::data)).grammar;
}

} // namespace ctlr::detail
