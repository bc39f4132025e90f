#pragma once

// The last that construction sees of the user's types: they become arrays of numbers here.

#include <ctlr/compile/load.hpp>
#include <ctlr/compile/stages.hpp>
#include <ctlr/compile/symbols.hpp>
#include <ctlr/types/nickname.hpp>

namespace ctlr::detail {

// An array whose type is its content.
template <int... Number>
struct numbers {
    static constexpr int size = sizeof...(Number);

    struct array {
        int at[sizeof...(Number) + 1]; // with a spare cell, as an array cannot be empty
    };
#if defined(__clang__)
    // As C++23, clang 19 would lose a temporary that is first needed in the range of a for loop.
    static constexpr array cells{{Number...}};
#else
    // A temporary, because on each read of a member g++ would go through all the arguments of this template.
    static constexpr const array& cells = static_cast<const array>(array{{Number...}});
#endif

    static constexpr fingerprint make_fingerprint() {
        const array copy = cells;
        fingerprint print = 0;
        for (int i = 0; i < int{sizeof...(Number)}; ++i) print = mixed_into(print, copy.at[i]);
        return print;
    }
};

template <class G, class... S>
auto symbol_numbers(mp_list<S...>) -> numbers<symbol_number<G, S>...>;

// Precedence

template <int Side, class... Tags>
struct level_with {
    using tags = mp_list<Tags...>;
    static constexpr int side = Side;
};

template <class Level>
struct level_traits : level_with<malformed_level> {};
template <class... Tags>
struct level_traits<level<Tags...>> : level_with<no_associativity, Tags...> {};
template <class... Tags>
struct level_traits<left<Tags...>> : level_with<left_associative, Tags...> {};
template <class... Tags>
struct level_traits<right<Tags...>> : level_with<right_associative, Tags...> {};
template <class... Tags>
struct level_traits<nonassoc<Tags...>> : level_with<non_associative, Tags...> {};

template <class Levels>
struct level_table;
template <class... Levels>
struct level_table<mp_list<Levels...>> {
    using tags = mp::mp_append<mp_list<>, typename level_traits<Levels>::tags...>;
    using sides = numbers<level_traits<Levels>::side...>;
    using sizes = numbers<size_of<typename level_traits<Levels>::tags>...>;
};

// Anything but levels<...> counts as one malformed level.
template <class Malformed>
struct precedence_table : level_table<mp_list<void>> {};
template <class... Levels>
struct precedence_table<levels<Levels...>> : level_table<typename flattened<levels, levels<Levels...>>::type> {};

template <class G>
using tags_of = typename precedence_table<levels_of<G>>::tags;

template <class G, class... Tags>
auto first_mentions(mp_list<Tags...>) -> numbers<index_in<tags_of<G>, Tags>...>;

// Rules

struct nonterminal_end {};

template <class Walk, class... N>
auto join_items(mp_list<N...>)
    -> mp::mp_append<mp_list<>, mp::mp_push_back<typename Walk::template items<N>, nonterminal_end>...>;
template <class G>
using items_of = decltype(join_items<symbol_walk<G>>(nonterminals_of<G>{}));

template <class G, class Item>
inline constexpr int item_code = declared_item{declared_item::symbol, symbol_number<G, Item>}.encoded();
template <class G, class T>
inline constexpr int item_code<G, self<T>> = declared_item{declared_item::own_head}.encoded();
template <class G, class Tag>
inline constexpr int item_code<G, prec<Tag>> = declared_item{declared_item::prec, index_in<tags_of<G>, Tag>}.encoded();
template <class G, class Token>
inline constexpr int item_code<G, prefer_shift<Token>> =
    declared_item{declared_item::prefer_shift, symbol_number<G, Token>}.encoded();
template <class G, class Symbol>
inline constexpr int item_code<G, inherits<Symbol>> =
    declared_item{declared_item::inherits, symbol_number<G, mp::mp_front<typename unwrapped<Symbol>::type>>}.encoded();
template <class G, class Token>
inline constexpr int item_code<G, stands_for<Token>> =
    declared_item{declared_item::stands_for, symbol_number<G, Token>}.encoded();
template <class G, int Rank>
inline constexpr int item_code<G, rank<Rank>> = declared_item{declared_item::rank}.encoded();
template <class G>
inline constexpr int item_code<G, end_marker> = declared_item{declared_item::end_marker}.encoded();
template <class G>
inline constexpr int item_code<G, rule_end> = declared_item{declared_item::end_of_rule}.encoded();
template <class G>
inline constexpr int item_code<G, nonterminal_end> = declared_item{declared_item::end_of_nonterminal}.encoded();

template <class G, class... Items>
auto item_codes(mp_list<Items...>) -> numbers<item_code<G, Items>...>;

// The whole

template <int Tokens, int Nonterminals, int Error, class Items, class Starts, class Sides, class Sizes, class Tags,
          class Mentions>
struct declared_numbers {
    static constexpr declaration data{.token_count = Tokens,
                                      .nonterminal_count = Nonterminals,
                                      .error_terminal = Error,
                                      .items = Items::cells.at,
                                      .starts = Starts::cells.at,
                                      .start_count = Starts::size,
                                      .level_side = Sides::cells.at,
                                      .level_size = Sizes::cells.at,
                                      .level_count = Sides::size,
                                      .tag_symbol = Tags::cells.at,
                                      .tag_first_mention = Mentions::cells.at};

    struct load_job {
        static constexpr auto start() { return load_phase<storage::staged>(data); }
    };
    static constexpr const loaded_grammar<storage::staged>& loaded = result_of<load_job>;
    static constexpr const grammar_data<storage::staged>& grammar = loaded.grammar;

    struct inheritance_job {
        static constexpr auto start() { return inheritance_phase(grammar, loaded.inherited); }
    };
};

template <class G>
struct declaration_of {
    using items = nicknamed<decltype(item_codes<G>(items_of<G>{}))>;
    using starts = decltype(symbol_numbers<G>(starts_of<G>{}));
    using ranks = precedence_table<levels_of<G>>;
    using tags = decltype(symbol_numbers<G>(tags_of<G>{}));
    using mentions = decltype(first_mentions<G>(tags_of<G>{}));

    using type = declared_numbers<token_count<G>, size_of<nonterminals_of<G>>, symbol_number<G, error>, items, starts,
                                  typename ranks::sides, typename ranks::sizes, tags, mentions>;
};

// A type that mentions none of the user's; stages.hpp says why.
template <class G>
using declared = typename declaration_of<G>::type;

} // namespace ctlr::detail
