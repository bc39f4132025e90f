#pragma once

// Shows a rule word for word as the user wrote it, and finds the one that an option, a list or the like stands in. This
// goes by types, and so works also for a grammar that has no numbers.

#include <ctlr/compile/names.hpp>
#include <ctlr/lr/explain/spelling.hpp>

namespace ctlr::detail {

template <class Head, class Item>
inline constexpr auto item_writer = &named<Item>::write;
template <class Head, class T>
inline constexpr auto item_writer<Head, self<T>> = &named<Head>::write;
template <class Head, class Separator>
inline constexpr auto item_writer<Head, dropped<Separator>> = &named<Separator>::write;
template <class Head>
inline constexpr auto item_writer<Head, end> = &named<end_matcher>::write;

// The rule of this number among the head's own, counting from 0.
template <class Head, class... Items>
constexpr void write_as_written(prose& out, int number, mp_list<Items...>) {
    constexpr void (*writers[])(prose&) = {item_writer<Head, Items>...};
    constexpr bool ends_rule[] = {same<Items, rule_end>...};
    out << named<Head>{} << " ->";
    for (std::size_t i = 0; i < sizeof...(Items); ++i) {
        if (ends_rule[i])
            --number;
        else if (number == 0)
            writers[i](out << ' ');
    }
}

template <class G, rule_id Rule>
constexpr void write_declared_rule(prose& out) {
    constexpr symbol_id head = declared<G>::grammar.rules.at[Rule].head;
    constexpr rule_id first = declared<G>::grammar.symbols.at[head].first_rule;
    using head_type = type_at<typename numbering<G>::all, head>;
    write_as_written<head_type>(out, Rule - first, typename contents<head_type>::items{});
}

template <class Item, class... Items>
constexpr int first_rule_with(mp_list<Items...>) {
    constexpr bool ends_rule[] = {same<Items, rule_end>...};
    int number = 0;
    for (int i = 0; i < index_in<mp_list<Items...>, Item>; ++i)
        if (ends_rule[i]) ++number;
    return number;
}

template <class S>
constexpr bool is_built_in() {
    prose name;
    name << named<S>{};
    return role_of<S> == role::wrapper || is_built_in_name(name.view());
}

template <class Item>
struct mentioning {
    template <class S>
    using fn = mp::mp_bool<is_in<typename contents<S>::items, Item>>;
};

// Adds a line with the first of the user's rules that the item stands in, however deep.
template <class G, class Item>
constexpr void write_use([[maybe_unused]] prose& out) {
    using holders = those_that<reached_in<contents, G>, mentioning<Item>::template fn>;
    if constexpr (size_of<holders> > 0) {
        using holder = mp::mp_front<holders>;
        using items = typename contents<holder>::items;
        if constexpr (is_built_in<holder>())
            write_use<G, holder>(out);
        else
            write_as_written<holder>(out << "\n  in:     ", first_rule_with<Item>(items{}), items{});
    }
}

// The same for a declared symbol, if its rules are the library's.
template <class G, symbol_id Symbol>
constexpr void write_use_if_built_in([[maybe_unused]] prose& out) {
    using type = type_at<typename numbering<G>::all, Symbol>;
    if constexpr (is_built_in<type>()) write_use<G, type>(out);
}

} // namespace ctlr::detail
