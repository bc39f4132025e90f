#pragma once

#include <ctlr/lex/warnings/witness.hpp>
#include <ctlr/text/utf8.hpp>

namespace ctlr::detail {

template <storage S>
struct token_samples {
    buffer<char, S> bytes;
    buffer<range, S> shortest;     // by entry: a text that it wins, or an empty one if it wins none
    flags<S> takes_two_characters; // by entry: does it win a text of more than one?
};

// Searches the automaton breadth first. Each state is met twice: within the first character, and beyond it.
template <storage S>
class sample_phase {
public:
    token_samples<S> result;
    long long work = 0;

    // Only the entries below `wanted` get a text.
    constexpr sample_phase(const dfa<S>& automaton, const byte_classes<S>& classes, entry_id wanted)
        : d_(automaton), classes_(classes), wanted_(wanted) {
        result.shortest.extend(d_.codes.entry_count);
        result.takes_two_characters.extend(d_.codes.entry_count);
        is_seen_.extend(2 * d_.state_count());
        starters_below_.extend(classes.count + 1);
        for (int byte = 0; byte < byte_count; ++byte)
            if (!is_continuation(static_cast<char>(byte))) starters_below_.at[classes.class_of.at[byte] + 1] = 1;
        for (class_id each = 0; each < classes.count; ++each) starters_below_.at[each + 1] += starters_below_.at[each];
        visits_.push({start_state, false, none});
    }

    constexpr bool step() {
        const visit here = visits_.at[next_];
        outcome_code code = d_.outcome.at[here.state];
        for (; d_.codes.is_choice(code); code = d_.choice_otherwise.at[d_.codes.choice_of(code)])
            note(d_.choice_entry.at[d_.codes.choice_of(code)]);
        if (code != outcome_codes::nothing) note(outcome_codes::entry_of(code));

        const range all = d_.transitions_of.at[here.state];
        for (int i = all.begin; i < all.end; ++i) {
            const dfa_transition each = d_.transitions.at[i];
            const bool starts_character = starters_below_.at[each.high + 1] > starters_below_.at[each.low];
            const bool is_beyond = here.is_beyond || (here.parent != none && starts_character);
            if (is_seen_.at[2 * each.target + int{is_beyond}]) continue;
            is_seen_.at[2 * each.target + int{is_beyond}] = true;
            visits_.push({each.target, is_beyond, next_});
        }
        work += (1 + all.size()) * per_transition;
        return ++next_ < visits_.size;
    }

private:
    enum price { per_transition = 20, per_byte = 3000 };

    struct visit {
        dfa_state state;
        bool is_beyond;
        int parent;
    };

    constexpr void note(entry_id entry) {
        if (visits_.at[next_].is_beyond) result.takes_two_characters.at[entry] = true;
        if (entry >= wanted_ || !result.shortest.at[entry].empty()) return;
        const int begin = result.bytes.size;
        for (int each = next_; visits_.at[each].parent != none; each = visits_.at[each].parent) result.bytes.push(0);
        result.shortest.at[entry] = {begin, result.bytes.size};
        for (int each = next_, place = result.bytes.size; place > begin; each = visits_.at[each].parent) {
            const dfa_state from = visits_.at[visits_.at[each].parent].state;
            result.bytes.at[--place] = byte_between<S>(d_, classes_, from, visits_.at[each].state);
            work += per_byte;
        }
    }

    const dfa<S>& d_;
    const byte_classes<S>& classes_;
    entry_id wanted_;
    ints<S> starters_below_; // by class: how many before it have a byte that starts a character
    flags<S> is_seen_;
    buffer<visit, S> visits_;
    int next_ = 0;
};

} // namespace ctlr::detail
