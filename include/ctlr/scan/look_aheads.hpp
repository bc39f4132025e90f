#pragma once

// Decides whether a look-ahead matches. `Tables` is the automaton of all look-aheads (lex/condition.hpp).

#include <ctlr/scan/longest_match.hpp>

namespace ctlr::detail {

// `ran_out` fails too, but more text could change that.
enum class look_ahead_outcome : unsigned char { fails, matches, ran_out };

// A state of the automaton, at a place in the text.
struct look_ahead_cursor {
    const char* place = nullptr;
    dfa_state state = dead_state;

    template <class Tables>
    constexpr bool has_matched(const Tables& tables) const {
        return tables.outcome.at[state] != outcome_codes::nothing;
    }
    template <class Tables>
    constexpr bool is_decided(const Tables& tables, const char* end) const {
        return state == dead_state || place == end || has_matched(tables);
    }
    // Once it is decided.
    template <class Tables>
    constexpr look_ahead_outcome outcome(const Tables& tables) const {
        if (has_matched(tables)) return look_ahead_outcome::matches;
        return state == dead_state ? look_ahead_outcome::fails : look_ahead_outcome::ran_out;
    }
    template <class Tables>
    constexpr void advance_to(const Tables& tables, const char* target) {
        for (; place < target; ++place) state = tables.after(state, *place);
    }
};

// Keeps matching linear when look-aheads can be of any length, as that of `a(?=a*b)`.
//
// It remembers the long runs of the automaton, as dead_ends.hpp does. A later run that falls into the same state at the
// same place has the same outcome. So no two of them are alike at any place, and one for each state is enough.
template <int Capacity>
class look_ahead_memory {
public:
    // Follows a run to its outcome. No later call may ask about a place before `token_start`.
    template <class Tables>
    constexpr look_ahead_outcome finish(const Tables& tables, look_ahead_cursor from, const char* token_start,
                                        const char* end) {
        catch_up(tables, token_start, from.place);
        look_ahead_cursor beside[static_cast<unsigned>(Capacity)];
        for (int i = 0; i < count_; ++i) beside[i] = runs_[i].latest;

        look_ahead_cursor here = from;
        int met = none;
        while (!here.is_decided(tables, end)) {
            met = find_run_at(tables, here, beside);
            if (met != none) break;
            here.advance_to(tables, here.place + 1);
        }
        const look_ahead_outcome outcome = met != none ? runs_[met].outcome : here.outcome(tables);
        if (here.place - from.place > short_lookahead) keep({from, from, here.place, outcome});
        return outcome;
    }

private:
    struct run {
        look_ahead_cursor earliest; // that can still be needed
        look_ahead_cursor latest;   // at the last place that was asked about
        const char* end = nullptr;
        look_ahead_outcome outcome = look_ahead_outcome::fails;
    };

    template <class Tables>
    constexpr void catch_up(const Tables& tables, const char* token_start, const char* place) {
        int alive = 0;
        for (int i = 0; i < count_; ++i) {
            run each = runs_[i];
            if (each.end <= token_start) continue;
            each.earliest.advance_to(tables, token_start);
            if (each.latest.place > place) each.latest = each.earliest;
            each.latest.advance_to(tables, place < each.end ? place : each.end);
            runs_[alive++] = each;
        }
        count_ = alive;
    }

    template <class Tables>
    constexpr int find_run_at(const Tables& tables, look_ahead_cursor here, look_ahead_cursor* beside) const {
        for (int i = 0; i < count_; ++i) {
            if (here.place < beside[i].place || here.place >= runs_[i].end) continue;
            beside[i].advance_to(tables, here.place);
            if (beside[i].state == here.state) return i;
        }
        return none;
    }

    // If there is no room, some have ended inside the token at hand, and the first of those gives way.
    constexpr void keep(const run& fresh) {
        if (count_ < Capacity) {
            runs_[count_++] = fresh;
            return;
        }
        int first_to_end = 0;
        for (int i = 1; i < count_; ++i)
            if (runs_[i].end < runs_[first_to_end].end) first_to_end = i;
        runs_[first_to_end] = fresh;
    }

    run runs_[static_cast<unsigned>(Capacity)]{};
    int count_ = 0;
};

// Look-aheads of bounded length need no memory.
template <>
class look_ahead_memory<0> {};

// Tries the look-ahead with this selector at `place`, which is within the token at `token_start`.
template <class Tables, int Memory>
constexpr look_ahead_outcome try_look_ahead(const Tables& tables, [[maybe_unused]] look_ahead_memory<Memory>& memory,
                                            unsigned char selector, [[maybe_unused]] const char* token_start,
                                            const char* place, const char* end) {
    look_ahead_cursor here{place, tables.after(start_state, static_cast<char>(selector))};
    while (!here.is_decided(tables, end)) {
        if constexpr (Memory > 0)
            if (here.place - place == short_lookahead) return memory.finish(tables, here, token_start, end);
        here.advance_to(tables, here.place + 1);
    }
    return here.outcome(tables);
}

} // namespace ctlr::detail
