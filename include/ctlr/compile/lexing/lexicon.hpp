#pragma once

// What the built-in lexer of a grammar is made from: its tokens and its `skip`.

#include <ctlr/compile/lexing/scopes.hpp>
#include <ctlr/support/frozen.hpp>
#include <ctlr/text/number_form.hpp>

#include <string_view>

namespace ctlr::detail {

template <class S>
concept has_text = (S::ctlr_text.size > 0) || (S::ctlr_form != spelling::pattern);
template <class... S>
auto contextual_among(mp_list<S...>) -> join<only_if<is_contextual<S>, S>...>;

template <class G>
inline constexpr int contextual_count = size_of<decltype(contextual_among(terminals_of<G>{}))>;
template <class G>
concept has_contextual_tokens = contextual_count<G> > 0;

template <int Count, class... S>
constexpr auto contextual_places(mp_list<S...>) {
    constexpr bool contextual[] = {is_contextual<S>..., false, false};
    frozen<narrowest<Count>, sizeof...(S) + 2> all;
    for (int terminal = 0, next = 0; terminal < all.size; ++terminal)
        all.at[terminal] = static_cast<narrowest<Count>>(contextual[terminal] ? next++ : Count);
    return all;
}

// By terminal, with the end marker and the invalid token: its place among the contextual ones, or else their count.
template <class G>
inline constexpr auto contextual_place = contextual_places<contextual_count<G>>(terminals_of<G>{});

// Does this skip hand its text to the context?
template <class G, class S>
concept keeps = has_keep<S, context_of<G>>;

template <class G, class... S>
constexpr bool any_keeps(mp_list<S...>) {
    return (keeps<G, S> || ...);
}
template <class G>
inline constexpr bool keeps_skips = any_keeps<G>(all_skips_of<G>{});

// Must something be called when this skip has matched?
template <class G, class S>
concept skip_needs_code = has_extend<S> || keeps<G, S> || changes_mode<S>;

// Is its value made by the built-in conversion to a number?
template <class S, class T = typename S::ctlr_value>
concept reads_number =
    std::is_arithmetic_v<T> && number_type<T> && !character_type<T> && !has_convert<S> && has_text<S>;

template <class S>
constexpr number_form number_form_of() {
    number_form form{.is_floating = std::is_floating_point_v<typename S::ctlr_value>};
    if constexpr (has_base<S>) form.base = base_of<S>;
    if constexpr (has_digit_separator<S>) form.separator = digit_separator_of<S>;
    return form;
}

template <class G, class S>
concept has_content_code = !std::is_void_v<held_by<G, S>> || has_extend<S> || has_convert<S>;
// Does a match need more than a look in a table to become a lexeme?
template <class G, class S>
concept needs_code = has_content_code<G, S> || changes_mode<S>;

template <class G, bool WithCode, class... S>
auto lexed_tokens(mp_list<S...>) -> join<only_if<has_text<S> && needs_code<G, S> == WithCode, S>...>;

// The entries come in three runs, so that a scanner can tell them by a comparison and dispatch over the second alone.
template <class Scope>
struct lexicon {
    using skips = typename scope<Scope>::skips;
    using coded_tokens = decltype(lexed_tokens<grammar_of<Scope>, true>(typename scope<Scope>::tokens{}));
    using plain_tokens = decltype(lexed_tokens<grammar_of<Scope>, false>(typename scope<Scope>::tokens{}));
    using all = mp::mp_append<skips, coded_tokens, plain_tokens>;

    static constexpr int first_coded = size_of<skips>;
    static constexpr int first_plain = first_coded + size_of<coded_tokens>;
    static constexpr int size = size_of<all>;

    static constexpr bool is_skip(int entry) { return entry != none && !is_token(entry); }
    CTLR_INLINE static constexpr bool is_token(int entry) { return entry >= first_coded; }
    CTLR_INLINE static constexpr bool is_plain_token(int entry) { return entry >= first_plain; }

    template <int Entry>
    using at = type_at<all, Entry>;
};

} // namespace ctlr::detail
