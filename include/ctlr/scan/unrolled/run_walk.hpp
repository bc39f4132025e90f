#pragma once

// longest_match for a large automaton, where code for each state would take seconds to build. It reads the table, but
// skips the runs in names, numbers and strings many bytes at a time. `Tables` is a lexer_tables.

#include <ctlr/scan/longest_match.hpp>
#include <ctlr/scan/runs.hpp>
#include <ctlr/scan/unrolled/word_table.hpp>
#include <ctlr/support/dispatch.hpp>
#include <ctlr/support/frozen.hpp>

namespace ctlr::detail {

// The distinct sets of bytes on which states lead back to themselves, for as many as get code.
template <class Tables>
struct run_plan {
    static constexpr int capacity = 8;
    static constexpr int usual_capacity = 5; // the rest is for free text, as in strings, whose runs are long
    static constexpr int no_run = 0;
    static constexpr int first_run = 1;

    byte_ranges at[capacity]{};
    int count = 0;
    frozen<unsigned char, Tables::state_count> run_of; // by state: first_run plus the index of its set, or no_run

    // States are numbered breadth-first, so the runs that come early in a token are preferred.
    constexpr run_plan() {
        for (dfa_state state = start_state; state < planned_states; ++state) {
            const bool is_text = Tables::after(state, ' ') == state;
            if (state >= most_states && !is_text) continue;
            const byte_ranges loop = bytes_between<Tables>(state, state);
            if (loop.count > 0 && loop.fits())
                run_of.at[state] = static_cast<unsigned char>(find_or_add(loop, is_text ? capacity : usual_capacity));
        }
    }

private:
    // These keep the planning within one constant expression.
    static constexpr int most_states = 500;
    static constexpr int most_for_text = 2000;
    static constexpr int planned_states = Tables::state_count < most_for_text ? Tables::state_count : most_for_text;

    constexpr int find_or_add(const byte_ranges& loop, int room) {
        for (int i = 0; i < count; ++i)
            if (at[i] == loop) return first_run + i;
        if (count >= room) return no_run;
        at[count] = loop;
        return first_run + count++;
    }
};

template <class Tables>
class run_walk {
    using plan_type = run_plan<Tables>;
    using words = word_table<Tables>;

public:
    // The entry is none where longest_match must do the work. `place` is not the end.
    CTLR_INLINE static constexpr match from(const char* place, const char* end) {
        const char* matched_end = place;
        outcome_code matched = outcome_codes::nothing;
        dfa_state state = Tables::after(start_state, *place);
        if constexpr (words::exists) {
            if (words::starts(place, end)) {
                const auto passed = words::pass(place, end);
                matched = Tables::outcome.at[passed.state];
                place = matched_end = passed.place;
                state = place == end ? dead_state : Tables::after(passed.state, *place);
            }
        }
        while (state != dead_state) {
            ++place;
            if constexpr (plan.count > 0)
                if (const int run = runs.at[state]; run != plan_type::no_run)
                    place = dispatch<plan.count>(run - plan_type::first_run, skipper{place, end});
            if (const outcome_code outcome = Tables::outcome.at[state]; outcome != outcome_codes::nothing) {
                if (Tables::has_choices && Tables::codes.is_choice(outcome)) return {none, place};
                matched = outcome;
                matched_end = place;
            }
            if (place == end) [[unlikely]]
                break;
            state = Tables::after(state, *place);
        }
        if (must_be_remembered<Tables::memory>(place - matched_end)) [[unlikely]]
            return {none, place};
        return {outcome_codes::entry_of(matched), matched_end};
    }

private:
    static constexpr plan_type plan{};
    // This is a copy, so that the rest of the plan does not reach the program.
    static constexpr auto runs = plan.run_of;

    template <int Run>
    struct run_bytes {
        static constexpr byte_ranges set = plan.at[Run];
    };
    struct skipper {
        const char* place;
        const char* end;
        template <int Run>
        CTLR_INLINE constexpr const char* on() const {
            return runs_of<run_bytes<Run>>::skip(place, end);
        }
    };
};

} // namespace ctlr::detail
