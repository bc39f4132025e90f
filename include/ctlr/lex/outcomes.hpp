#pragma once

#include <ctlr/lex/condition.hpp>
#include <ctlr/lex/dfa.hpp>
#include <ctlr/support/hash_index.hpp>

namespace ctlr::detail {

// Decides between the entries that match in one state. Call `offer` for each, and then `choose`.
template <storage S>
class outcome_chooser {
public:
    // The first two entries that nothing could decide between.
    entry_id tied = none;
    entry_id tied_with = none;

    // The conditions are by entry.
    constexpr outcome_chooser(lexer_entries entries, const buffer<pattern_condition, S>& conditions)
        : entries_(entries), conditions_(conditions) {}

    constexpr void offer(entry_id entry) {
        const pattern_condition condition = conditions_.at[entry];
        const bool is_choice = entries_.at[entry].contextual || condition.exists();
        const match fresh{entry, priority_of(entries_.at[entry], condition), is_choice};
        int place = matches_.size;
        matches_.push(fresh);
        for (; place > 0 && comes_after(matches_.at[place - 1], fresh); --place)
            matches_.at[place] = matches_.at[place - 1];
        matches_.at[place] = fresh;
    }

    constexpr int offer_count() const { return matches_.size; }

    // Each choice falls back on the next, and in the end on the best of the other entries.
    constexpr outcome_code choose(dfa<S>& d) {
        if (matches_.size == 0) return outcome_codes::nothing;
        int choices = 0;
        while (choices < matches_.size && matches_.at[choices].is_choice) ++choices;
        look_for_a_tie(choices);

        outcome_code outcome =
            choices < matches_.size ? outcome_codes::of_entry(matches_.at[choices].entry) : outcome_codes::nothing;
        for (int i = choices - 1; i >= 0; --i)
            outcome = d.codes.of_choice(find_choice(d, matches_.at[i].entry, outcome));
        matches_.size = 0;
        return outcome;
    }

private:
    struct match {
        entry_id entry;
        int priority;
        bool is_choice;
    };

    static constexpr bool comes_after(match one, match other) {
        return one.priority > other.priority || (one.priority == other.priority && one.entry > other.entry);
    }

    // Each of the leading choices may come to win, but of the others only the best.
    constexpr void look_for_a_tie(int choices) {
        for (int i = 1; i < matches_.size && tied == none; ++i) {
            // A choice is compared with the one before it, and any other with the best of the others.
            const int rival = i <= choices ? i - 1 : choices;
            const match better = matches_.at[rival];
            const match worse = matches_.at[i];
            // Skips are ranked by the order in which they are listed.
            const bool are_skips = entries_.at[better.entry].skipped && entries_.at[worse.entry].skipped;
            if (better.priority != worse.priority || are_skips) continue;
            tied = better.entry;
            tied_with = worse.entry;
        }
    }

    // A known one, or else a new one.
    constexpr int find_choice(dfa<S>& d, entry_id entry, outcome_code otherwise) {
        const unsigned hash = static_cast<unsigned>(entry) * hash_factor + static_cast<unsigned>(otherwise);
        for (int known = choices_.first(hash); known != none; known = choices_.next(known))
            if (d.choice_entry.at[known] == entry && d.choice_otherwise.at[known] == otherwise) return known;
        choices_.add(hash);
        d.choice_entry.push(entry);
        d.choice_otherwise.push(otherwise);
        d.choice_bit.push(bit_of(entry));
        return d.choice_entry.size - 1;
    }

    constexpr int bit_of(entry_id entry) {
        const bool depends_on_start = entries_.at[entry].contextual || conditions_.at[entry].depends_on_start();
        if (entries_.at[entry].form != spelling::pattern || !depends_on_start) return no_context_bit;
        for (int bit = 0; bit < patterns_.size; ++bit)
            if (patterns_.at[bit] == entry) return bit;
        patterns_.push(entry);
        return patterns_.size - 1;
    }

    lexer_entries entries_;
    const buffer<pattern_condition, S>& conditions_;
    buffer<match, S> matches_;     // best first
    buffer<entry_id, S> patterns_; // by bit
    hash_index<S> choices_{few_buckets};
};

} // namespace ctlr::detail
