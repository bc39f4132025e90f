#pragma once

// The bytes that need no automaton. Most tokens of most texts are one such byte, and so is most of what is skipped.

#include <ctlr/compile/lexer_tables.hpp>
#include <ctlr/lex/byte_ranges.hpp>

namespace ctlr::detail {

template <class G>
class single_bytes {
    using t = lexer_tables<G>;

public:
    // What a byte is, wherever it starts a token: the terminal that is just that byte, or one of these.
    static constexpr int blank = token_count<G>; // it can be skipped alone
    static constexpr int needs_automaton = blank + 1;

    CTLR_INLINE static constexpr int classify(char c) { return table.at[static_cast<unsigned char>(c)]; }
    CTLR_INLINE static constexpr bool is_terminal(int meaning) { return meaning < blank; }

private:
    using meaning_type = narrowest<needs_automaton>;

    template <class... S>
    static constexpr bool skip_extends(entry_id skip, mp_list<S...>) {
        constexpr bool extending[] = {extends<S>..., false};
        return extending[skip];
    }

    // Of the bytes that lead from the start to this state.
    static constexpr int meaning_of(dfa_state state) {
        if (!t::codes.is_entry(t::outcome.at[state])) return needs_automaton;
        const entry_id entry = outcome_codes::entry_of(t::outcome.at[state]);

        bool ends = true;    // the longest match is this byte alone
        bool repeats = true; // or it is a run of bytes like it
        for (class_id next = 0; next < t::class_count; ++next) {
            const dfa_state target = t::after_class(state, next);
            const bool is_alike = t::after_class(start_state, next) == state;
            if (target != dead_state) ends = false;
            if (target != (is_alike ? state : dead_state)) repeats = false;
        }

        if (lexicon<G>::is_plain_token(entry)) return ends ? t::terminal.at[entry] : needs_automaton;
        const bool is_plain_skip = lexicon<G>::is_skip(entry) && !skip_extends(entry, skips_of<G>{});
        return is_plain_skip && (ends || repeats) ? blank : needs_automaton;
    }

    static constexpr frozen<meaning_type, byte_count> table = [] {
        frozen<meaning_type, byte_count> by_class;
        for (class_id first = 0; first < t::class_count; ++first)
            by_class.at[first] = static_cast<meaning_type>(meaning_of(t::after_class(start_state, first)));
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
                if (table.at[byte] == blank) all.add(byte);
            return all;
        }();
    };

    // For unrolling.hpp.
    static constexpr bool handles(int byte) { return table.at[byte] != needs_automaton; }
};

} // namespace ctlr::detail
