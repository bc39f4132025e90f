#pragma once

// The last that construction sees of the user's types: they become arrays of numbers here.

#include <ctlr/compile/load.hpp>
#include <ctlr/compile/symbols.hpp>
#include <ctlr/support/phase.hpp>

namespace ctlr::detail {

template <class Level>
struct level_traits {
    using tags = mp_list<>;
    static constexpr int side = declared_level::malformed;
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
    static constexpr int count = sizeof...(Levels);
    static constexpr declared_level rows[sizeof...(Levels) + 1] = {
        {level_traits<Levels>::side, static_cast<int>(mp::mp_size<typename level_traits<Levels>::tags>::value)}...};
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

template <class T, std::size_t Size>
struct filled {
    T at[Size + 1];
};
template <class G, class... Items>
constexpr filled<int, sizeof...(Items)> item_codes(mp_list<Items...>) {
    return {{item_code<G, Items>...}};
}
template <class G, class... Tags>
constexpr filled<declared_tag, sizeof...(Tags)> tag_facts(mp_list<Tags...>) {
    return {{{symbol_number<G, Tags>, tag_number<G, Tags>}...}};
}

template <class G>
struct declared {
    static constexpr auto items = item_codes<G>(items_of<G>{});
    static constexpr auto starts = item_codes<G>(starts_of<G>{});
    static constexpr auto tags = tag_facts<G>(tags_of<G>{});

    static constexpr declaration data{
        .tokens = token_count<G>,
        .nonterminals = static_cast<int>(mp::mp_size<nonterminals_of<G>>::value),
        .error_terminal = symbol_number<G, error>,
        .items = items.at,
        .starts = starts.at,
        .start_count = static_cast<int>(mp::mp_size<starts_of<G>>::value),
        .levels = precedence_table<levels_of<G>>::rows,
        .level_count = precedence_table<levels_of<G>>::count,
        .tags = tags.at,
    };
};

// The grammar as data, for run time or for one constant expression.
template <class G>
constexpr grammar_data<storage::heap> load_grammar() {
    return finish(load_phase<storage::heap>(declared<G>::data)).grammar;
}

} // namespace ctlr::detail
