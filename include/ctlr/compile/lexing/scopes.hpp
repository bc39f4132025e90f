#pragma once

// Each mode has a lexer of its own. A scope names one: it is the grammar itself for the main mode, and else a mode_of.

#include <ctlr/compile/symbols.hpp>

namespace ctlr::detail {

template <class G, class Mode>
struct mode_of;

// The tokens and the skips that match in a scope.
template <class G>
struct scope {
    using grammar = G;
    using mode = main_mode;
    using tokens = terminals_of<G>;
    using skips = skips_of<G>;

    template <class Token>
    static constexpr bool lists = true; // itself, and not by way of another mode
};

template <class S>
using kept_in_main = either<is_mode<S>, mp_list<>, typename listing<S>::items>;

template <class G>
    requires has_modes<G>
struct scope<G> {
    using listed = typename symbol_lists<G>::lexed::listed;
    template <class... S>
    static auto kept_among(mp_list<S...>) -> replaced_in<G, join<kept_in_main<S>...>>;
    template <class S>
    using is_in_main = mp::mp_bool<!is_in<listed, S> || is_in<decltype(kept_among(listed{})), S>>;

    using grammar = G;
    using mode = main_mode;
    using tokens = those_that<terminals_of<G>, is_in_main>;
    using skips = skips_of<G>;

    template <class Token>
    static constexpr bool lists = true;
};

template <class Token, class... Others>
constexpr bool is_spelled_like_any(mp_list<Others...>) {
    return any_of<(Token::ctlr_form == Others::ctlr_form && text_of<Token>() == text_of<Others>())...>;
}

// A token that the mode lists itself takes the place of one that is spelled alike in a mode that it lists.
template <class G, class M>
struct scope<mode_of<G, M>> {
    template <class... S>
    static auto own_among(mp_list<S...>) -> replaced_in<G, join<mp_list<S...>, kept_in_main<S>...>>;
    using own = those_that<decltype(own_among(typename M::ctlr_listed{})), is_terminal_type>;
    using of_main = either<is_in<listed_in<G, M>, main_mode>, typename scope<G>::tokens, mp_list<>>;
    using offered = without_repeats<join<those_that<listed_in<G, M>, is_terminal_type>, of_main>>;

    template <class Token>
    static constexpr bool lists = is_in<own, Token>;
    template <class Token>
    using stays = mp::mp_bool<lists<Token> || !detail::is_spelled_like_any<Token>(own{})>;

    using grammar = G;
    using mode = M;
    using tokens = those_that<offered, stays>;
    using skips = skips_of<M>;
};

template <class Scope>
using grammar_of = typename scope<Scope>::grammar;

template <class G, class Modes = modes_of<G>>
struct all_scopes {
    using type = mp_list<G>;
};
template <class G, class... Others>
struct all_scopes<G, mp_list<main_mode, Others...>> {
    using type = mp_list<G, mode_of<G, Others>...>;
};
// In the order of modes_of.
template <class G>
using scopes_of = typename all_scopes<G>::type;

template <class Token, class... Scopes>
auto scopes_with(mp_list<Scopes...>) -> join<only_if<is_in<typename scope<Scopes>::tokens, Token>, Scopes>...>;

} // namespace ctlr::detail
