#pragma once

// The built-in lexer's tables, from a grammar's tokens and `skip`.

#include <ctlr/compile/declaration.hpp>
#include <ctlr/compile/names.hpp>
#include <ctlr/compile/stages.hpp>
#include <ctlr/lex/backup.hpp>
#include <ctlr/lex/byte_ranges.hpp>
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

template <fixed_string Text, spelling Form, int Rank, bool Contextual, bool Skipped>
struct entry_with {
    static constexpr lexer_entry data{
        {Text.text, static_cast<std::size_t>(Text.size)}, Form, Rank, Contextual, Skipped};
};

// The phases of lex/ as jobs for compile/stages.hpp.
template <class... Entries>
struct lexer_construction {
    static constexpr storage staged = storage::staged;
    static constexpr lexer_entry entries[sizeof...(Entries) + 1] = {Entries::data...};

    struct pattern_job {
        static constexpr auto start() { return pattern_phase<staged>({entries, sizeof...(Entries)}); }
    };
    struct byte_class_job {
        static constexpr auto start() { return byte_classes_phase(result_of<pattern_job>); }
    };
    struct subset_job {
        static constexpr auto start() {
            return subsets_phase({entries, sizeof...(Entries)}, result_of<pattern_job>, classes);
        }
    };
    struct minimise_job {
        static constexpr auto start() { return minimise_phase(result_of<subset_job>); }
    };
    struct backup_job {
        static constexpr auto start() { return backup_phase(automaton); }
    };

    static constexpr const byte_classes<staged>& classes = result_of<byte_class_job>;
    static constexpr const dfa<staged>& automaton = result_of<minimise_job>;
    static constexpr const backup_facts& backup = result_of<backup_job>;
};

template <class G>
struct lexer_declaration {
    static constexpr int skips = lexicon<G>::skips;
    // The terminals that `order` lists are numbered first.
    static constexpr int ranked =
        static_cast<int>(mp::mp_size<decltype(with_role<role::terminal>(order_of<G>{}))>::value);

    template <class... S, int... Entry>
    static auto describe(mp_list<S...>, std::integer_sequence<int, Entry...>) -> lexer_construction<entry_with<
        S::ctlr_text, S::ctlr_form, (Entry >= skips && symbol_number<G, S> < ranked ? symbol_number<G, S> : unranked),
        (Entry >= skips && is_contextual<S>), (Entry < skips)>...>;
    using type = decltype(describe(typename lexicon<G>::all{}, std::make_integer_sequence<int, lexicon<G>::size>{}));
};

template <class G>
using built_lexer = typename lexer_declaration<G>::type;

// The members of a dfa, frozen.
template <class G>
struct lexer_tables {
    static constexpr int entries = lexicon<G>::size, classes = built_lexer<G>::automaton.classes,
                         states = built_lexer<G>::automaton.outcome.size;
    static constexpr int choices = built_lexer<G>::automaton.choice_entry.size,
                         memory = built_lexer<G>::backup.memory();
    static constexpr bool has_choices = choices > 0;

    using outcome_type = narrowest<entries + choices>;
    static constexpr frozen<unsigned char, 256> class_of{built_lexer<G>::classes.class_of};
    static constexpr frozen<narrowest<states>, states * classes> next{built_lexer<G>::automaton.next};
    static constexpr frozen<outcome_type, states> outcome{built_lexer<G>::automaton.outcome};
    static constexpr frozen<outcome_type, choices> choice_entry{built_lexer<G>::automaton.choice_entry};
    static constexpr frozen<outcome_type, choices> choice_otherwise{built_lexer<G>::automaton.choice_otherwise};
    static constexpr frozen<unsigned char, choices> choice_bit{built_lexer<G>::automaton.choice_bit};
    static constexpr frozen<narrowest<token_count<G>>, entries> terminal{
        decltype(item_codes<G>(typename lexicon<G>::all{})){}};

    static constexpr int after(int state, char c) {
        return next.at[state * classes + class_of.at[static_cast<unsigned char>(c)]];
    }
};

// By byte: the terminal that is just that byte, wherever it starts a token; or `blank` for a byte that can be skipped
// alone; or else one more than that.
template <class G>
struct single_bytes {
    using t = lexer_tables<G>;
    static constexpr int blank = token_count<G>;

    template <class... S>
    static constexpr bool is_plain_skip(int entry, mp_list<S...>) {
        constexpr bool plain[] = {!extends<S>..., false};
        return static_cast<std::size_t>(entry) < sizeof...(S) + 1 && plain[entry];
    }
    static constexpr int classify(int state) {
        const int entry = t::outcome.at[state] - 1;
        bool ends = true, repeats = true; // is the longest match this byte alone, or a run of bytes like it?
        for (int c = 0; c < t::classes; ++c) {
            const int to = t::next.at[state * t::classes + c];
            ends = ends && to == dead_state;
            repeats = repeats && to == (t::next.at[start_state * t::classes + c] == state ? state : dead_state);
        }
        if (ends && entry >= lexicon<G>::with_code && entry < t::entries) return t::terminal.at[entry];
        return (ends || repeats) && is_plain_skip(entry, skips_of<G>{}) ? blank : blank + 1;
    }

    static constexpr frozen<narrowest<blank + 1>, 256> table = [] {
        frozen<narrowest<blank + 1>, 256> by_class, by_byte;
        for (int c = 0; c < t::classes; ++c)
            by_class.at[c] = static_cast<narrowest<blank + 1>>(classify(t::next.at[start_state * t::classes + c]));
        for (int byte = 0; byte < 256; ++byte) by_byte.at[byte] = by_class.at[t::class_of.at[byte]];
        return by_byte;
    }();
    constexpr bool operator()(int byte) const { return table.at[byte] <= blank; }

    // The blanks.
    static constexpr byte_ranges set = [] {
        byte_ranges all;
        for (int byte = 0; byte < 256; ++byte)
            if (table.at[byte] == blank) all.add(byte);
        return all;
    }();
};

} // namespace ctlr::detail
