#pragma once

// Which tokens a repair may insert and with what value, and which it would rather leave alone.

#include <ctlr/check/lexicon.hpp>
#include <ctlr/text/ascii.hpp>
#include <ctlr/token/token_value.hpp>

namespace ctlr::detail {

// Such a token is inserted as if its shortest text had been read.
template <class G, class Token>
concept has_sample = !same<typename Token::ctlr_value, void> && has_text<Token> && same<lexicon_fault<G, false>, void>;

template <class Scope>
struct sample_texts {
    using job = sample_job_of<Scope>;
    static constexpr frozen<char, result_of<job>.bytes.size> bytes{result_of<job>.bytes};

    // It is empty if other tokens take all the texts of this one.
    template <class Token>
    static constexpr std::string_view of() {
        constexpr range found = result_of<job>.shortest.at[index_in<typename lexicon<Scope>::all, Token>];
        return view_of(bytes.at + found.begin, static_cast<std::size_t>(found.size()));
    }
};

template <class G, class Token>
constexpr std::string_view sample_of() {
    using homes = decltype(scopes_with<Token>(scopes_of<G>{}));
    if constexpr (size_of<homes> == 0)
        return {};
    else
        return sample_texts<mp::mp_front<homes>>::template of<Token>();
}

template <class G, class Token, class Held = held_by<G, Token>>
constexpr bool can_be_made_up() {
    if constexpr (has_sample<G, Token>)
        return !has_extend<Token> && !sample_of<G, Token>().empty();
    else if constexpr (same<Held, void>)
        return !same<Token, error>;
    else // No lexer gives a pointer to nothing.
        return std::is_default_constructible_v<Held> && !requires(Held value) { *value; };
}

// As a name or a number has, and a keyword or punctuation has not.
template <class Token>
inline constexpr bool has_content =
    !same<typename Token::ctlr_value, void> || (Token::ctlr_form == spelling::pattern && has_text<Token>);

template <class Token>
inline constexpr bool is_spelled_in_letters =
    Token::ctlr_form != spelling::pattern && is_ascii_letter(Token::ctlr_text.text[0]);

template <class G>
using terminal_set = small_set<invalid_kind<G> + 1>;

template <class G>
constexpr terminal_set<G> terminals_where(std::initializer_list<bool> answers) {
    terminal_set<G> all;
    int terminal = 0;
    for (const bool answer : answers) {
        if (answer) all.insert(terminal);
        ++terminal;
    }
    return all;
}

template <class G, class Terminals = terminals_of<G>, class Barred = never_inserted_of<G>>
class token_traits;
template <class G, class... S, class... Barred>
class token_traits<G, mp_list<S...>, mp_list<Barred...>> {
    template <class Token>
    static constexpr bool is_allowed = can_be_made_up<G, Token>() && !is_in<mp_list<Barred...>, Token>;

public:
    static constexpr terminal_set<G> with_content = terminals_where<G>({has_content<S>...});
    static constexpr terminal_set<G> keywords = terminals_where<G>({is_spelled_in_letters<S>...});

    // A token's `convert` need not be constexpr, so only a run shows whether it takes the sample.
    static constexpr terminal_set<G> insertable() {
        constexpr terminal_set<G> allowed = terminals_where<G>({is_allowed<S>...});
        terminal_set<G> all = allowed;
        constexpr auto samples = list_samples(sampled{});
        for (int i = 0; i < samples.size; ++i)
            if (!is_taken(samples.at[i])) all.erase(samples.at[i].terminal);
        return all;
    }

    static constexpr lexeme<G> made_up(kind<G> token, span where, context_of<G>* context) {
        constexpr auto samples = list_samples(sampled{});
        for (int i = 0; i < samples.size; ++i)
            if (samples.at[i].terminal == token.index()) return samples.at[i].make(where, context);
        return {token, where};
    }

private:
    using sampled = join<only_if<has_sample<G, S> && is_allowed<S>, S>...>;

    struct sample {
        symbol_id terminal;
        lexeme<G> (*make)(span, context_of<G>*);
    };

    template <class Token>
    static constexpr lexeme<G> read_sample(span where, context_of<G>* context) {
        constexpr std::string_view text = sample_of<G, Token>();
        return make_lexeme<G, Token>(text, text.data() + text.size(), where, context_view<G>{context});
    }

    template <class... Token>
    static constexpr frozen<sample, sizeof...(Token)> list_samples(mp_list<Token...>) {
        frozen<sample, sizeof...(Token)> all;
        [[maybe_unused]] int count = 0;
        ((all.at[count++] = {symbol_number<G, Token>, read_sample<Token>}), ...);
        return all;
    }

    // What `convert` throws is about no text of the user's.
    static constexpr bool is_taken(const sample& tried) {
#if __cpp_exceptions
        try {
#endif
            return tried.make(span{}, nullptr).kind() != kind<G>{};
#if __cpp_exceptions
        } catch (...) {
            return false;
        }
#endif
    }

    // This fails the build for what is no token of the grammar.
    static_assert(((kind_of<G, Barred>.index() != none) && ...));
};

} // namespace ctlr::detail
