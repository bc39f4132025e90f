#pragma once

// The built-in lexer's tables: lex/ run in stages on a grammar's lexicon, and then frozen.

#include <ctlr/compile/declaration.hpp>
#include <ctlr/compile/lexing/lexicon.hpp>
#include <ctlr/compile/stages.hpp>
#include <ctlr/lex/minimise.hpp>
#include <ctlr/lex/patterns/pattern.hpp>
#include <ctlr/lex/surveys/backup.hpp>
#include <ctlr/lex/surveys/barring.hpp>
#include <ctlr/lex/surveys/prospects.hpp>
#include <ctlr/lex/surveys/samples.hpp>
#include <ctlr/lex/table.hpp>
#include <ctlr/lex/warnings/numbers.hpp>
#include <ctlr/lex/warnings/overlaps.hpp>
#include <ctlr/support/frozen.hpp>
#include <ctlr/text/encoding.hpp>
#include <ctlr/text/view.hpp>

namespace ctlr::detail {

// An entry as a type that mentions none of the user's; stages.hpp says why.
template <fixed_string Text, spelling Form, int Rank, bool Contextual, bool Skipped, bool Guarded>
struct entry_with {
    static constexpr lexer_entry data{
        view_of(Text.text, static_cast<std::size_t>(Text.size)), Form, Rank, Contextual, Skipped, Guarded};
};

template <class... Entries>
struct entry_list {
    static constexpr lexer_entry entries[sizeof...(Entries) + 1] = {Entries::data...}; // with a spare, for none at all
    static constexpr lexer_entries all{entries, sizeof...(Entries)};

    static constexpr fingerprint make_fingerprint() {
        constexpr int unlike_any_number = none - 1;
        fingerprint print = mixed_into(0, unlike_any_number);
        for (const lexer_entry& each : entries) {
            const int facts[] = {static_cast<int>(each.text.size()),
                                 static_cast<int>(each.form),
                                 each.rank,
                                 each.contextual,
                                 each.skipped,
                                 each.guarded,
                                 each.selector};
            for (const int fact : facts) print = mixed_into(print, fact);
            for (const char c : each.text) print = mixed_into(print, static_cast<unsigned char>(c));
        }
        return print;
    }
};

template <class List>
struct lexer_construction;

// The look-aheads of a lexer_construction, as the entries of another.
template <class Built, int Selector>
struct look_ahead_entry {
    static constexpr look_ahead_source source = Built::program.look_aheads.at[Selector];
    static constexpr lexer_entry data{
        .text = Built::all.at[source.entry].text.substr(static_cast<std::size_t>(source.offset)), .selector = Selector};
};

template <class Built, int... Selector>
auto describe_look_aheads(std::integer_sequence<int, Selector...>)
    -> lexer_construction<entry_list<look_ahead_entry<Built, Selector>...>>;

template <class Built>
using built_look_aheads =
    decltype(describe_look_aheads<Built>(std::make_integer_sequence<int, Built::program.look_aheads.size>{}));

// The phases of lex/ as jobs for stages.hpp.
template <class List>
struct lexer_construction {
    static constexpr storage staged = storage::staged;
    static constexpr lexer_entries all = List::all;

    struct pattern_job {
        static constexpr auto start() {
            return pattern_phase<staged>(all, known_properties(properties_tag<pattern_job>{}));
        }
    };
    struct trie_job {
        static constexpr auto start() { return trie_phase<staged>(all, known_properties(properties_tag<trie_job>{})); }
    };
    struct byte_class_job {
        static constexpr auto start() { return byte_classes_phase(result_of<pattern_job>, result_of<trie_job>); }
    };
    struct subset_job {
        static constexpr auto start() { return subsets_phase(result_of<pattern_job>, classes); }
    };
    struct product_job {
        static constexpr auto start() {
            return product_phase(all, program, result_of<subset_job>, result_of<trie_job>, classes);
        }
    };
    struct minimise_job {
        static constexpr auto start() { return minimise_phase(result_of<product_job>); }
    };
    struct backup_job {
        static constexpr auto start() { return backup_phase(automaton); }
    };

    struct look_ahead_job {
        static constexpr auto start() { return backup_phase(automaton, true); }
    };

    struct overlap_job {
        static constexpr auto start() {
            return overlap_phase(all, program, result_of<subset_job>, result_of<trie_job>, classes,
                                 result_of<product_job>);
        }
    };
    struct prospects_job {
        static constexpr auto start() { return prospects_phase(automaton); }
    };
    struct barring_job {
        static constexpr auto start() { return barring_phase(all, automaton); }
    };
    template <entry_id Wanted>
    struct sample_job {
        static constexpr auto start() { return sample_phase(automaton, classes, Wanted); }
    };
    template <entry_id Token, number_form Form>
    struct number_job {
        static constexpr auto start() { return number_warning_phase(automaton, classes, Token, Form); }
    };

    // That of the first phase that has one.
    static constexpr lexer_fault fault() {
        if constexpr (result_of<pattern_job>.fault)
            return result_of<pattern_job>.fault;
        else if constexpr (result_of<trie_job>.fault)
            return result_of<trie_job>.fault;
        else if constexpr (result_of<subset_job>.fault)
            return result_of<subset_job>.fault;
        else if constexpr (result_of<product_job>.fault || program.look_aheads.size == 0)
            return result_of<product_job>.fault;
        else // They have been read once, so they can only be too large.
            return built_look_aheads<lexer_construction>::fault();
    }

    static constexpr const nfa<staged>& program = result_of<pattern_job>;
    static constexpr const byte_classes<staged>& classes = result_of<byte_class_job>;
    static constexpr const dfa<staged>& automaton = result_of<minimise_job>;
    static constexpr const backup_facts& backup = result_of<backup_job>;
};

// The terminals that `order` lists are numbered first, so a number below this count is a rank.
template <class G>
inline constexpr int ranked_count = size_of<decltype(with_role<role::terminal>(without_repeats<order_of<G>>{}))>;

template <class G, class S>
inline constexpr int rank_in = symbol_number<G, S> < ranked_count<G> ? symbol_number<G, S> : unranked;
// A mode's own `order` takes the place of the grammar's.
template <class G, class M, class S>
inline constexpr int rank_in<mode_of<G, M>, S> =
    size_of<order_of<M>> == 0               ? rank_in<G, S>
    : is_in<replaced_in<G, order_of<M>>, S> ? index_in<replaced_in<G, order_of<M>>, S>
                                            : unranked;

template <class Scope>
struct lexer_declaration {
    template <class S, bool IsToken>
    using entry_for = entry_with<S::ctlr_text, S::ctlr_form, (IsToken ? rank_in<Scope, S> : unranked),
                                 IsToken && is_contextual<S>, !IsToken, has_matches_opening<S>>;

    template <class... S, int... Entry>
    static auto describe(mp_list<S...>, std::integer_sequence<int, Entry...>)
        -> lexer_construction<nicknamed<entry_list<entry_for<S, lexicon<Scope>::is_token(Entry)>...>>>;

    using type =
        decltype(describe(typename lexicon<Scope>::all{}, std::make_integer_sequence<int, lexicon<Scope>::size>{}));
};

template <class Scope>
using built_lexer = typename lexer_declaration<Scope>::type;

template <class Built>
inline constexpr frozen<word, Built::automaton.state_count()> prospects{result_of<typename Built::prospects_job>};

// The frozen form of a dfa.
template <class Built>
struct automaton_tables {
    using built = Built; // for constant expressions only

    static constexpr outcome_codes codes = built::automaton.codes;
    static constexpr int class_count = built::classes.count;
    static constexpr int state_count = built::automaton.state_count();
    static constexpr int choice_count = built::automaton.choice_entry.size;
    static constexpr bool has_choices = choice_count > 0;
    static constexpr int memory = built::backup.memory();

    using outcome_type = narrowest<codes.entry_count + choice_count>;
    static constexpr frozen<unsigned char, byte_count> class_of{built::classes.class_of};
    static constexpr auto next = [] {
        frozen<narrowest<state_count>, state_count * class_count> cells;
        fill_table<narrowest<state_count>>(cells.at, built::automaton, class_count);
        return cells;
    }();
    static constexpr frozen<outcome_type, state_count> outcome{built::automaton.outcome};
    static constexpr frozen<outcome_type, choice_count> choice_entry{built::automaton.choice_entry};
    static constexpr frozen<outcome_type, choice_count> choice_otherwise{built::automaton.choice_otherwise};
    static constexpr frozen<unsigned char, choice_count> choice_bit{built::automaton.choice_bit};

    // Those with a bit of their own that more text could make match.
    static constexpr context_mask patterns_ahead(dfa_state state) {
        return static_cast<context_mask>(prospects<built>.at[state] & ~other_prospect);
    }

    static constexpr dfa_state after(dfa_state state, char c) {
        return next.at[state * class_count + class_of.at[static_cast<unsigned char>(c)]];
    }
};

template <class Scope>
struct lexer_tables : automaton_tables<built_lexer<Scope>> {
    // By entry. It means nothing for a skip.
    static constexpr frozen<narrowest<token_count<grammar_of<Scope>>>, lexicon<Scope>::size> terminal{
        decltype(symbol_numbers<grammar_of<Scope>>(typename lexicon<Scope>::all{}))::cells};
};

template <class Scope>
concept may_bar_skips = has_contextual_tokens<grammar_of<Scope>> && result_of<typename built_lexer<Scope>::barring_job>;

// For the tokens that have values.
template <class Scope>
using sample_job_of = typename built_lexer<Scope>::template sample_job<lexicon<Scope>::first_plain>;

// Is it a grammar of bytes rather than of text? Then a byte-order mark is data like any other.
template <class G>
concept reads_bytes =
    lexicon<G>::first_coded == 0 && !built_lexer<G>::program.has_characters &&
    built_lexer<G>::automaton.after(start_state, built_lexer<G>::classes.class_of.at[0]) != dead_state &&
    built_lexer<G>::automaton.after(start_state, built_lexer<G>::classes.class_of.at[first_byte_of_mark]) != dead_state;

} // namespace ctlr::detail
