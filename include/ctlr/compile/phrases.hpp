#pragma once

// The nonterminals that have `expected_as`, and the tables with which an error names them (lr/words/phrases.hpp).

#include <ctlr/compile/names.hpp>
#include <ctlr/lr/words/phrases.hpp>

namespace ctlr::detail {

// A replaced symbol has its successor's number, and lends it its phrase unless that has one of its own.
template <class G, class... N, class... Old>
auto with_phrases(mp_list<N...>, mp_list<Old...>)
    -> join<only_if<has_expected_as<N>, N>...,
            only_if<has_expected_as<Old> && !has_expected_as<mp::mp_front<replaced_in<G, mp_list<Old>>>>, Old>...>;
template <class G>
using phrases_of = decltype(detail::with_phrases<G>(nonterminals_of<G>{}, replaced_symbols<G>{}));

template <class G>
inline constexpr int phrase_count = size_of<phrases_of<G>>;
template <class G>
concept has_phrases = phrase_count<G> > 0;

template <class G>
using phrase_set = small_set<phrase_count<G>>;

template <class Built, class Heads>
struct opening_job {
    static constexpr auto start() {
        return opening_phase(Built::grammar, Built::automaton, Heads::cells.at, Heads::size);
    }
};
template <class Built>
struct lone_token_job {
    static constexpr auto start() { return lone_token_phase(Built::grammar, Built::properties); }
};

template <class G, class Phrases = phrases_of<G>>
class phrase_tables;
template <class G, class... N>
class phrase_tables<G, mp_list<N...>> {
public:
    static constexpr std::string_view words[] = {expected_as_of<N>...};

    static constexpr bool opens(state_id state, int phrase) { return openings.at[state].contains(phrase); }
    static constexpr bool starts(int phrase, symbol_id terminal) { return tokens.at[phrase].first.contains(terminal); }
    // Is this token alone such a phrase?
    static constexpr bool is_all_of(int phrase, symbol_id terminal) {
        return tokens.at[phrase].lone.contains(terminal);
    }

private:
    using heads = numbers<symbol_number<G, N>...>;
    static constexpr int terminal_count = token_count<G> + 1;

    static constexpr auto openings = [] {
        const auto& found = result_of<opening_job<built<G>, heads>>;
        frozen<phrase_set<G>, built<G>::automaton.states.size> all;
        for (state_id state = 0; state < all.size; ++state)
            for (int phrase = found.sets.next(found.set_of.at[state], 0); phrase != none;
                 phrase = found.sets.next(found.set_of.at[state], phrase + 1))
                all.at[state].insert(phrase);
        return all;
    }();

    struct token_sets {
        small_set<terminal_count> first, lone;
    };
    template <symbol_id Head>
    static constexpr token_sets tokens_of = [] {
        const auto& first_sets = result_of<typename as_declared<G>::first_follow_job>;
        token_sets found;
        for (symbol_id terminal = 0; terminal < terminal_count; ++terminal) {
            if (first_sets.sets.contains(first_sets.first(Head), terminal)) found.first.insert(terminal);
            if (result_of<lone_token_job<as_declared<G>>>.contains(Head, terminal)) found.lone.insert(terminal);
        }
        return found;
    }();
    struct by_phrase {
        token_sets at[sizeof...(N)];
    };
    static constexpr by_phrase tokens{{tokens_of<symbol_number<G, N>>...}};
};

} // namespace ctlr::detail
