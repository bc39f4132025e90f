#pragma once

// Reads a grammar's settings. A symbol that happens to be called `order` or `method` leaves that one at its default.

#include <ctlr/declare/grammar.hpp>
#include <ctlr/types/lists.hpp>

namespace ctlr::detail {

template <class T>
concept is_no_symbol = role_of<T> == role::stranger;

template <class T>
struct as_list {
    using type = mp_list<T>;
};
template <class... T>
struct as_list<symbols<T...>> {
    using type = mp_list<T...>;
};

template <class T>
using unless_symbol = std::enable_if_t<is_no_symbol<T>, T>;

template <class G>
using declared_starts = typename as_list<typename G::start>::type;
template <class G>
using declared_order = typename as_list<unless_symbol<typename G::order>>::type;
template <class G>
using declared_skips = typename as_list<unless_symbol<typename G::skip>>::type;
template <class G>
using declared_levels = unless_symbol<typename G::precedence>;
template <class G>
using declared_context = unless_symbol<typename G::context>;

template <class G>
using starts_of = mp::mp_eval_or<mp_list<>, declared_starts, G>;
template <class G>
using order_of = mp::mp_eval_or<mp_list<>, declared_order, G>;
template <class G>
using skips_of = mp::mp_eval_or<mp_list<>, declared_skips, G>;
template <class G>
using levels_of = mp::mp_eval_or<levels<>, declared_levels, G>;
template <class G>
using context_of = mp::mp_eval_or<void, declared_context, G>;

// Defines `name_of<G>`: the grammar's own value of a setting, or else the default.
#define CTLR_SETTING(name)                                                                                             \
    template <class G>                                                                                                 \
    inline constexpr auto name##_of = grammar::name;                                                                   \
    template <class G>                                                                                                 \
        requires requires { static_cast<void>(G::name); }                                                              \
    inline constexpr decltype(grammar::name) name##_of<G> = G::name

CTLR_SETTING(method);
CTLR_SETTING(driver);
CTLR_SETTING(expect);
CTLR_SETTING(limits);

#undef CTLR_SETTING

template <class G>
inline constexpr warnings warnings_of{};
template <class G>
    requires same<decltype(G::warnings), const warnings>
inline constexpr warnings warnings_of<G> = G::warnings;

template <class G>
concept is_glr = requires { requires same<decltype(G::glr), const bool> && G::glr; };

template <class G>
concept is_repaired = requires { requires same<decltype(G::repair), const bool> && G::repair; };

template <class G>
using declared_never_inserted = typename as_list<typename G::never_inserted>::type;
template <class G>
using never_inserted_of = mp::mp_eval_or<mp_list<>, declared_never_inserted, G>;

template <class Setting>
struct indentation_words;
template <class Newline, class Indent, class Dedent, class Opening, class Closing>
struct indentation_words<indentation<Newline, Indent, Dedent, Opening, Closing>> {
    using line_end = Newline;
    using indent = Indent;
    using dedent = Dedent;
    using opening = typename as_list<Opening>::type;
    using closing = typename as_list<Closing>::type;
};
template <class G>
using indentation_of = indentation_words<typename G::indentation>;
template <class G>
concept is_indented = requires { typename indentation_of<G>::line_end; };

// Of a nonterminal.
template <class N>
concept has_phrase = requires { typename std::bool_constant<std::string_view{N::expected_as}.empty()>; };

template <class N, class T = typename N::ctlr_value>
concept merges_values = requires(T&& one, T&& other) {
    requires same<decltype(N::merge(static_cast<T&&>(one), static_cast<T&&>(other))), T>;
};

// Of a nonterminal, under GLR. In any other grammar the name is the user's own.
template <class N>
concept has_merge =
    merges_values<N> || (same<typename N::ctlr_value, void> && requires { requires same<decltype(N::merge()), void>; });

} // namespace ctlr::detail
