#pragma once

// Which tokens a repair may insert, and which it would rather leave alone.

#include <ctlr/compile/lexicon.hpp>
#include <ctlr/text/ascii.hpp>
#include <ctlr/token/kind.hpp>

namespace ctlr::detail {

template <class G, class Token, class Held = held_by<G, Token>>
inline constexpr bool can_be_made_up =
    !same<Token, error> && (same<Held, void> || std::is_default_constructible_v<Held>);

// As a name or a number has, and a keyword or punctuation has not.
template <class Token>
inline constexpr bool has_content =
    !same<typename Token::ctlr_value, void> || (Token::ctlr_form == spelling::pattern && has_text<Token>);

template <class Token>
inline constexpr bool is_spelled_in_letters =
    Token::ctlr_form != spelling::pattern && is_ascii_letter(Token::ctlr_text.text[0]);

template <class G>
constexpr auto terminals_where(std::initializer_list<bool> answers) {
    small_set<invalid_kind<G> + 1> all;
    int terminal = 0;
    for (const bool answer : answers) {
        if (answer) all.insert(terminal);
        ++terminal;
    }
    return all;
}

template <class G, class Terminals = terminals_of<G>, class Barred = never_inserted_of<G>>
struct token_traits;
template <class G, class... S, class... Barred>
struct token_traits<G, mp_list<S...>, mp_list<Barred...>> {
    static constexpr auto insertable = terminals_where<G>({(can_be_made_up<G, S> && !is_in<mp_list<Barred...>, S>)...});
    static constexpr auto with_content = terminals_where<G>({has_content<S>...});
    static constexpr auto keywords = terminals_where<G>({is_spelled_in_letters<S>...});

    // This fails the build for what is no token of the grammar.
    static_assert(((kind_of<G, Barred>.index() != none) && ...));
};

} // namespace ctlr::detail
