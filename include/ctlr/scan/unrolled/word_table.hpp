#pragma once

// Takes a name or a keyword in one step. Byte by byte, the processor would mispredict where each name parts from the
// keywords. So the whole run of a name's bytes is skipped at once, and a perfect hash gives the state that it leads to.
// `Tables` is a lexer_tables.

#include <ctlr/scan/runs.hpp>
#include <ctlr/scan/unrolled/edges.hpp>

#include <bit>

namespace ctlr::detail {

// The state of a name that can be no keyword any more, or the dead one if the lexer has no such names.
template <class Tables>
inline constexpr dfa_state name_state = [] {
    constexpr char rare_letter = 'q';
    dfa_state state = start_state;
    for (int i = 0; i < word_bytes; ++i) state = Tables::after(state, rare_letter);
    const bool is_name = Tables::after(state, rare_letter) == state && Tables::after(state, '\0') != state &&
                         Tables::codes.is_entry(Tables::outcome.at[state]);
    return is_name && bytes_between<Tables>(state, state).fits() ? state : dead_state;
}();

// Finds the *special* words: the runs of up to eight bytes after which the automaton is not as good as in that state.
template <class Tables>
class special_words {
public:
    static constexpr int capacity = 127;

    struct entry {
        word text; // padded with zeros
        dfa_state state;
    };

    entry at[capacity]{};
    int count = 0;
    frozen<bool, byte_count> starts_word; // are all of this byte's special words listed?

    constexpr special_words() {
        for (int byte = 0; byte < byte_count && name != dead_state; ++byte)
            if (Tables::after(name, static_cast<char>(byte)) == name) letters_[letter_count_++] = byte;
        for (int i = 0; i < letter_count_; ++i) {
            const int earlier = count;
            const int byte = letters_[i];
            starts_word.at[byte] = after_first(byte) == name ||
                                   (is_worth_visiting(byte) && visit(after_first(byte), static_cast<word>(byte), 1));
            if (!starts_word.at[byte]) count = earlier;
        }
    }

private:
    static constexpr dfa_state name = name_state<Tables>;
    // In cells of the table. It keeps this within one constant expression.
    static constexpr int most_effort = 60'000;

    static constexpr dfa_state after_first(int byte) { return Tables::after(start_state, static_cast<char>(byte)); }

    // Numbers and caseless keywords have too many spellings.
    static constexpr bool is_worth_visiting(int byte) {
        return byte == '_' || (is_ascii_letter(byte) && after_first(byte) != after_first(byte ^ small_letter_bit));
    }

    // Returns false if a run from here might end without a match, or if there are too many.
    constexpr bool visit(dfa_state state, word text, int size) {
        effort_ += letter_count_ + Tables::class_count;
        if (!Tables::codes.is_entry(Tables::outcome.at[state]) || effort_ > most_effort) return false;
        if (size == word_bytes || !ends_like_name(state)) {
            if (count == capacity) return false;
            at[count++] = {text, state};
        }
        const auto* const row = Tables::next.at + state * Tables::class_count;
        for (int i = 0, end = size < word_bytes ? letter_count_ : 0; i < end; ++i) {
            const dfa_state next = row[Tables::class_of.at[letters_[i]]];
            if (next == name) continue;
            if (next == state || !visit(next, text | static_cast<word>(letters_[i]) << size * byte_bits, size + 1))
                return false;
        }
        return true;
    }

    // Does it make no difference, if the run ends here?
    static constexpr bool ends_like_name(dfa_state state) {
        if (Tables::outcome.at[state] != Tables::outcome.at[name]) return false;
        const int to_state = (state - name) * Tables::class_count;
        for (int cell = name * Tables::class_count, end = cell + Tables::class_count; cell < end; ++cell)
            if (const dfa_state usual = Tables::next.at[cell];
                usual != name && usual != Tables::next.at[cell + to_state])
                return false;
        return true;
    }

    int letters_[byte_count]{};
    int letter_count_ = 0;
    int effort_ = 0;
};

template <class Tables>
class word_table {
    static constexpr special_words<Tables> words{};

    static constexpr int slots_for_a_word = 16;
    static constexpr int slot_bits =
        static_cast<int>(std::bit_width(static_cast<unsigned>(words.count * slots_for_a_word + 1)));
    static constexpr int slot_count = 1 << slot_bits;

    CTLR_INLINE static constexpr unsigned slot_of(word text, word multiplier) {
        return static_cast<unsigned>(text * multiplier >> (word_bits - slot_bits));
    }

    // One that gives each word a slot of its own, or else 0.
    static constexpr word factor = [] {
        constexpr word golden_ratio = 0x9e3779b97f4a7c15;
        constexpr int most_tries = 200;
        int taken_in_try[static_cast<std::size_t>(slot_count)]{};
        word tried = golden_ratio;
        for (int tries = 1; tries <= most_tries; ++tries, tried *= golden_ratio) {
            int i = 0;
            while (i < words.count && std::exchange(taken_in_try[slot_of(words.at[i].text, tried)], tries) != tries)
                ++i;
            if (i == words.count) return tried;
        }
        return word{0};
    }();

    // An unused slot has the index of a word that no run is.
    struct arrays {
        frozen<unsigned char, slot_count> index;
        frozen<word, words.count + 1> text;
        frozen<narrowest<Tables::state_count>, words.count + 1> state;
        frozen<bool, byte_count> starts_word = words.starts_word;

        constexpr arrays() {
            for (int i = 0; i < words.count; ++i) {
                index.at[slot_of(words.at[i].text, factor)] = static_cast<unsigned char>(i + 1);
                text.at[i + 1] = words.at[i].text;
                state.at[i + 1] = static_cast<narrowest<Tables::state_count>>(words.at[i].state);
            }
        }
    };
    static constexpr arrays all{};

    struct letters {
        static constexpr byte_ranges set = bytes_between<Tables>(name_state<Tables>, name_state<Tables>);
    };

public:
    static constexpr bool exists = name_state<Tables> != dead_state && factor != 0;

    struct step {
        dfa_state state; // it has a match
        const char* place;
    };

    CTLR_INLINE static constexpr bool starts(const char* place, const char* end) {
        return all.starts_word.at[static_cast<unsigned char>(*place)] && end - place >= word_bytes;
    }

    // It passes the whole run, or else the first eight bytes of a long keyword.
    CTLR_INLINE static constexpr step pass(const char* place, const char* end) {
        const char* const last = runs_of<letters>::skip(place, end);
        const std::ptrdiff_t size = last - place < word_bytes ? last - place : word_bytes;
        const word text = eight_bytes(place) & all_bits >> (word_bytes - size) * byte_bits;
        const int index = all.index.at[slot_of(text, factor)];
        if (all.text.at[index] == text) return {all.state.at[index], place + size};
        return {name_state<Tables>, last};
    }
};

} // namespace ctlr::detail
