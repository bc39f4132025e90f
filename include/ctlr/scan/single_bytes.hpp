#pragma once

// The bytes that need no automaton. Most tokens of most texts are one such byte, and so is most of what is skipped.

#include <ctlr/compile/lexing/lexer_tables.hpp>
#include <ctlr/lex/byte_ranges.hpp>

namespace ctlr::detail {

template <class Scope>
class single_bytes {
    using G = grammar_of<Scope>;
    using t = lexer_tables<Scope>;
    using entries = lexicon<Scope>;

public:
    // What a byte is, wherever it starts a token: the terminal that is just that byte, or one of these.
    static constexpr int blank = token_count<G>; // it can be skipped alone
    static constexpr int needs_automaton = blank + 1;
    // Plus the entry: it is a whole token, which changes the mode and needs nothing else.
    static constexpr int changing = needs_automaton + 1;

    CTLR_INLINE static constexpr int classify(char c) { return table.at[static_cast<unsigned char>(c)]; }
    // The same by way of the automaton's table, which spares a small program one of its own.
    CTLR_INLINE static constexpr int classify_by_class(char c) {
        return by_class.at[t::class_of.at[static_cast<unsigned char>(c)]];
    }
    CTLR_INLINE static constexpr bool is_terminal(int meaning) { return meaning < blank; }

private:
    using meaning_type = narrowest<has_modes<G> ? changing + entries::size : needs_automaton>;
    static constexpr meaning_type unmatched = needs_automaton; // which then makes the error

    template <class... S>
    static constexpr bool calls_code(entry_id skip, mp_list<S...>) {
        constexpr bool calling[] = {skip_needs_code<G, S>..., false};
        return calling[skip];
    }

    template <class... S>
    static constexpr bool only_changes_mode(entry_id token, mp_list<S...>) {
        constexpr bool answers[] = {changes_mode<S> && !has_content_code<G, S>..., false};
        return answers[token - entries::first_coded];
    }

    // Is the longest match from this state a run of the bytes that lead to it from the start?
    static constexpr bool repeats(dfa_state state) {
        for (class_id next = 0; next < t::class_count; ++next) {
            const bool is_alike = t::next.at[start_state * t::class_count + next] == state;
            if (t::next.at[state * t::class_count + next] != (is_alike ? state : dead_state)) return false;
        }
        return true;
    }

    // Of the bytes that lead from the start to this state.
    static constexpr int meaning_of(dfa_state state) {
        if (!t::codes.is_entry(t::outcome.at[state])) return needs_automaton;
        const entry_id entry = outcome_codes::entry_of(t::outcome.at[state]);

        const range onward = t::built::automaton.transitions_of.at[state];
        const bool ends = onward.empty(); // the longest match is this byte alone
        if (entries::is_plain_token(entry)) return ends ? t::terminal.at[entry] : needs_automaton;
        if constexpr (has_modes<G>)
            if (ends && entries::is_token(entry) && only_changes_mode(entry, typename entries::coded_tokens{}))
                return changing + entry;
        const bool is_plain_skip = entries::is_skip(entry) && !calls_code(entry, typename entries::skips{});
        return is_plain_skip && (ends || repeats(state)) ? blank : needs_automaton;
    }

    static constexpr auto by_class = [] {
        frozen<meaning_type, t::class_count> meanings;
        const range all = t::built::automaton.transitions_of.at[start_state];
        class_id next = 0;
        for (int i = all.begin; i < all.end; ++i) {
            const dfa_transition each = t::built::automaton.transitions.at[i];
            const auto meaning = static_cast<meaning_type>(meaning_of(each.target));
            for (; next <= each.high; ++next) meanings.at[next] = next < each.low ? unmatched : meaning;
        }
        for (; next < t::class_count; ++next) meanings.at[next] = unmatched;
        return meanings;
    }();

    static constexpr auto table = [] {
        frozen<meaning_type, byte_count> by_byte;
        for (int byte = 0; byte < byte_count; ++byte) by_byte.at[byte] = by_class.at[t::class_of.at[byte]];
        return by_byte;
    }();

public:
    // For runs.hpp.
    struct blanks {
        static constexpr byte_ranges set = [] {
            byte_ranges all;
            for (int byte = 0; byte < byte_count; ++byte)
                if (table.at[byte] == blank) all.add(byte, byte);
            return all;
        }();
    };

    // For unrolling.hpp.
    static constexpr bool handles(int byte) { return table.at[byte] < needs_automaton; }
};

} // namespace ctlr::detail
