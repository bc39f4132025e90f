#pragma once

#include <ctlr/lex/dfa.hpp>
#include <ctlr/lex/entry.hpp>
#include <ctlr/support/hash_index.hpp>

namespace ctlr::detail {

// Decides between the entries that match in one state.
template <storage S>
class outcome_chooser {
public:
    int tied = -1, tied_with = -1;

    constexpr explicit outcome_chooser(lexer_entries entries) : entries_(entries) {}

    // Returns the statements that it took.
    constexpr int offer(int entry) {
        const int priority = entries_.at[entry].priority();
        int i = matches_.size;
        matches_.push(0);
        for (; i > 0 && comes_after(matches_.at[i - 1], priority, entry); --i) matches_.at[i] = matches_.at[i - 1];
        matches_.at[i] = entry;
        return 12 * (matches_.size - i);
    }

    // The outcome of what was offered since the last call.
    constexpr int choose(dfa<S>& d) {
        int contextual = 0;
        while (contextual < matches_.size && entries_.at[matches_.at[contextual]].contextual) ++contextual;
        for (int i = 1; i < matches_.size && tied < 0; ++i) {
            const int rival = matches_.at[i <= contextual ? i - 1 : contextual];
            const lexer_entry &a = entries_.at[rival], &b = entries_.at[matches_.at[i]];
            // Skips are ranked by the order in which they are listed.
            if (a.priority() == b.priority() && !(a.skipped && b.skipped)) tied = rival, tied_with = matches_.at[i];
        }
        int outcome = contextual < matches_.size ? 1 + matches_.at[contextual] : 0;
        while (contextual > 0) outcome = 1 + d.entries + choice(d, matches_.at[--contextual], outcome);
        matches_.size = 0;
        return outcome;
    }

private:
    constexpr bool comes_after(int other, int priority, int entry) const {
        const int others = entries_.at[other].priority();
        return others > priority || (others == priority && other > entry);
    }

    constexpr int choice(dfa<S>& d, int entry, int otherwise) {
        const auto hash = static_cast<unsigned>(entry * 31 + otherwise);
        for (int c = choices_.first(hash); c >= 0; c = choices_.next(c))
            if (d.choice_entry.at[c] == entry && d.choice_otherwise.at[c] == otherwise) return c;
        choices_.add(hash);
        d.choice_entry.push(entry), d.choice_otherwise.push(otherwise), d.choice_bit.push(bit_of(entry));
        return d.choice_entry.size - 1;
    }

    constexpr int bit_of(int entry) {
        if (entries_.at[entry].form != spelling::pattern) return max_contextual_patterns;
        for (int bit = 0; bit < patterns_.size; ++bit)
            if (patterns_.at[bit] == entry) return bit;
        patterns_.push(entry);
        return patterns_.size - 1;
    }

    lexer_entries entries_;
    ints<S> matches_;  // best first
    ints<S> patterns_; // the contextual ones, by bit
    hash_index<S> choices_{251};
};

} // namespace ctlr::detail
