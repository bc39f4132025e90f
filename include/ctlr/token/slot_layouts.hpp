#pragma once

// The layouts of a grammar's slots (value_slot.hpp). A layout has
//
//     types, content     what a slot can hold, and the union for it;
//     block_count        of that union;
//     place_of(index)    where in it a type is, counting through its blocks;
//     is_plain           whether all values can be copied as bytes and need no destroying.

#include <ctlr/compile/symbols.hpp>
#include <ctlr/token/value_slot.hpp>
#include <ctlr/types/traits.hpp>

namespace ctlr::detail {

constexpr int blocks_needed(int types) { return (types + types_in_a_block - 1) / types_in_a_block; }

template <class... Symbols>
auto value_types(mp_list<Symbols...>) -> mp_list<value_of<Symbols>...>;
template <class G, class... Tokens>
auto held_types(mp_list<Tokens...>) -> mp_list<held_by<G, Tokens>...>;

template <class... T>
constexpr bool are_plain(mp_list<T...>) {
    return !any_of<!copies_as_bytes<T>...>;
}

template <class G>
struct value_types_of {
    // A walk is the quickest way to drop repeats from a long list.
    using after_tokens = typename admit<walk_without<void>, decltype(held_types<G>(terminals_of<G>{}))>::type;
    using after_all = typename admit<after_tokens, decltype(value_types(nonterminals_of<G>{}))>::type;
    using of_tokens = found_by<after_tokens>;
    using all = found_by<after_all>; // those of the tokens first
    static constexpr bool are_all_plain = are_plain(all{});
};

// A token's slot holds only the tokens' types, and so is quicker to move. It is named by them, so that grammars which
// share a lexer share it.
template <class Types, bool IsPlain>
struct token_layout {
    using types = Types;
    using content = union_of<IsPlain, Types>;
    static constexpr int block_count = blocks_needed(size_of<Types>);
    static constexpr bool is_plain = IsPlain;
    static constexpr int place_of(int index) { return index; }
};

template <class G>
using token_layout_of = token_layout<typename value_types_of<G>::of_tokens, value_types_of<G>::are_all_plain>;

// It has blocks for the other types, and then those of a token's slot. It is named by the grammar, which keeps the
// names of functions short.
template <class G>
class stack_layout {
    using tokens = token_layout_of<G>;
    static constexpr int token_types = size_of<typename tokens::types>;
    using others = sublist<typename value_types_of<G>::all, token_types>;
    static constexpr int other_blocks = blocks_needed(size_of<others>);

public:
    using types = typename value_types_of<G>::all;
    using content = union_of<tokens::is_plain, others, typename tokens::content>;
    static constexpr int block_count = other_blocks + tokens::block_count;
    static constexpr bool is_plain = tokens::is_plain;
    static constexpr int place_of(int index) {
        return index < token_types ? other_blocks * types_in_a_block + index : index - token_types;
    }
};

template <class G>
using token_slot = slot_for<token_layout_of<G>>;
template <class G>
using stack_slot = slot_for<stack_layout<G>>;

// For a parse that has no use for values.
struct empty_slot {
    static constexpr void clear() {}
    static constexpr void take(const auto&) {}
};

} // namespace ctlr::detail
