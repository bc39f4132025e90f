#pragma once

// The built-in lexer's tables, from a grammar's tokens and `skip`.

#include <ctlr/compile/declaration.hpp>
#include <ctlr/compile/names.hpp>
#include <ctlr/compile/stages.hpp>
#include <ctlr/lex/backup.hpp>
#include <ctlr/lex/minimise.hpp>
#include <ctlr/lex/pattern.hpp>

namespace ctlr::detail {

template <class S>
concept has_text = S::ctlr_text.size > 0 || S::ctlr_form != spelling::pattern;
template <class S>
concept extends = requires(std::string_view text) { S::extend(text, text); };
template <class S>
concept converts = requires(std::string_view text) { S::convert(text); };
template <class S>
concept is_contextual = requires { requires S::contextual; };

// Does a match need more than a look in a table to become a lexeme?
template <class S>
concept needs_code = !std::is_void_v<typename S::ctlr_value> || extends<S> || converts<S>;

template <bool WithCode, class... S>
auto lexed_tokens(mp_list<S...>)
    -> mp::mp_append<mp::mp_if_c<has_text<S> && needs_code<S> == WithCode, mp_list<S>, mp_list<>>...>;

// Entries are the skips, then the tokens that need code, then the others.
template <class G>
struct lexicon {
    using coded = mp::mp_append<skips_of<G>, decltype(lexed_tokens<true>(terminals_of<G>{}))>;
    using all = mp::mp_append<coded, decltype(lexed_tokens<false>(terminals_of<G>{}))>;
    static constexpr int skips = static_cast<int>(mp::mp_size<skips_of<G>>::value);
    static constexpr int with_code = static_cast<int>(mp::mp_size<coded>::value);
    static constexpr int size = static_cast<int>(mp::mp_size<all>::value);

    template <int Entry>
    using at = mp::mp_at_c<all, static_cast<std::size_t>(Entry)>;
};

template <class G, class... S, int... Entry>
constexpr filled<lexer_entry, sizeof...(S)> describe_entries(mp_list<S...>, std::integer_sequence<int, Entry...>) {
    // The terminals that `order` lists are numbered first.
    [[maybe_unused]] constexpr int ranked =
        static_cast<int>(mp::mp_size<decltype(with_role<role::terminal>(order_of<G>{}))>::value);
    return {{{text_of<S>(), S::ctlr_form,
              Entry >= lexicon<G>::skips && symbol_number<G, S> < ranked ? symbol_number<G, S> : unranked,
              Entry >= lexicon<G>::skips && is_contextual<S>, Entry < lexicon<G>::skips}...}};
}

template <class G>
inline constexpr auto entries_of =
    describe_entries<G>(typename lexicon<G>::all{}, std::make_integer_sequence<int, lexicon<G>::size>{});

template <class G>
struct pattern_job {
    static constexpr auto start() { return pattern_phase<storage::staged>({entries_of<G>.at, lexicon<G>::size}); }
};
template <class G>
struct byte_class_job {
    static constexpr auto start() { return byte_classes_phase(result_of<pattern_job<G>>); }
};
template <class G>
struct subset_job {
    static constexpr auto start() {
        return subsets_phase({entries_of<G>.at, lexicon<G>::size}, result_of<pattern_job<G>>,
                             result_of<byte_class_job<G>>);
    }
};
template <class G>
struct minimise_job {
    static constexpr auto start() { return minimise_phase(result_of<subset_job<G>>); }
};
template <class G>
inline constexpr const auto& dfa_of = result_of<minimise_job<G>>;
template <class G>
struct backup_job {
    static constexpr auto start() { return backup_phase(dfa_of<G>); }
};

// The members of a dfa, frozen.
template <class G>
struct lexer_tables {
    static constexpr int entries = lexicon<G>::size, classes = dfa_of<G>.classes, states = dfa_of<G>.outcome.size;
    static constexpr int choices = dfa_of<G>.choice_entry.size, memory = result_of<backup_job<G>>.memory();
    static constexpr bool has_choices = choices > 0;

    using outcome_type = narrowest<entries + choices>;
    static constexpr frozen<unsigned char, 256> class_of{result_of<byte_class_job<G>>.class_of};
    static constexpr frozen<narrowest<states>, states * classes> next{dfa_of<G>.next};
    static constexpr frozen<outcome_type, states> outcome{dfa_of<G>.outcome};
    static constexpr frozen<outcome_type, choices> choice_entry{dfa_of<G>.choice_entry};
    static constexpr frozen<outcome_type, choices> choice_otherwise{dfa_of<G>.choice_otherwise};
    static constexpr frozen<unsigned char, choices> choice_bit{dfa_of<G>.choice_bit};
    static constexpr frozen<narrowest<token_count<G>>, entries> terminal{item_codes<G>(typename lexicon<G>::all{})};

    static constexpr int after(int state, char c) {
        return next.at[state * classes + class_of.at[static_cast<unsigned char>(c)]];
    }
};

} // namespace ctlr::detail
