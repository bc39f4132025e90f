#pragma once

// Room for one value of any of some types, with nothing to say which. std::variant would cost far more to compile, and
// would keep a tag also where the parser's state already tells the type.
//
// It is a chain of blocks. A block has no functions but its constructors and its destructor, as each would be compiled
// for every block and would spell all the types in its name. value_slot.hpp reaches into it.

#include <ctlr/types/selection.hpp>

namespace ctlr::detail {

struct nothing {};

inline constexpr int types_in_a_block = 8;

// With IsPlain, all the types can be copied as bytes and need no destroying.
template <bool IsPlain, class Rest, class T0, class T1 = nothing, class T2 = nothing, class T3 = nothing,
          class T4 = nothing, class T5 = nothing, class T6 = nothing, class T7 = nothing>
union value_block {
    nothing unset;
    T0 v0;
    T1 v1;
    T2 v2;
    T3 v3;
    T4 v4;
    T5 v5;
    T6 v6;
    T7 v7;
    Rest rest;

    constexpr value_block() noexcept : unset{} {}
    value_block(const value_block&) = default;
    value_block& operator=(const value_block&) = default;
    // Up to clang 14, the first destructor is taken whatever the constraints say.
    constexpr ~value_block() {}
    ~value_block()
        requires IsPlain
    = default;
};

// Its `type` is blocks for these types, which end in Last.
template <bool IsPlain, class Last, class... Few>
struct chain_of_blocks {
    using type = value_block<IsPlain, Last, Few...>;
};
template <bool IsPlain, class Last>
struct chain_of_blocks<IsPlain, Last> {
    using type = Last;
};
template <bool IsPlain, class Last, class T0, class T1, class T2, class T3, class T4, class T5, class T6, class T7,
          class Next, class... Others>
struct chain_of_blocks<IsPlain, Last, T0, T1, T2, T3, T4, T5, T6, T7, Next, Others...> {
    using rest = typename chain_of_blocks<IsPlain, Last, Next, Others...>::type;
    using type = value_block<IsPlain, rest, T0, T1, T2, T3, T4, T5, T6, T7>;
};

template <bool IsPlain, class Last, class... Types>
typename chain_of_blocks<IsPlain, Last, Types...>::type blocks_for(mp_list<Types...>);

template <bool IsPlain, class Types, class Last = nothing>
using union_of = decltype(detail::blocks_for<IsPlain, Last>(Types{}));

} // namespace ctlr::detail
