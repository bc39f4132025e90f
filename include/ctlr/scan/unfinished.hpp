#pragma once

// What a token that did not come to its end was going to be. Only `render` asks, so a scanner pays nothing for this.

#include <ctlr/compile/lexing/lexer_tables.hpp>

namespace ctlr::detail {

struct unfinished_token {
    entry_id entry = none;                  // the nearest that it could have become
    bool has_rivals = false;                // could it have become another?
    bool is_alive = true;                   // did the automaton take all the text?
    std::size_t matched_size = 0;           // of the longest start of it that is a whole token
    std::size_t opening_size = 0;           // of what comes before free text, as in a string or a comment; or 0
    std::size_t unmatched_opening_size = 0; // the same, but beyond the whole token

    constexpr bool is_open() const { return opening_size > 0; }
};

// `Tables` is a lexer_tables.
template <class Tables>
class unfinished_reader {
public:
    // With `may_be_choice` false, entries that are contextual or have a condition do not count.
    CTLR_COLD static constexpr unfinished_token read(std::string_view text, bool may_be_choice) {
        unfinished_token found;
        dfa_state state = start_state;
        for (std::size_t size = 1; size <= text.size(); ++size) {
            found.is_alive = Tables::after(state, text[size - 1]) != dead_state;
            if (!found.is_alive) break;
            state = Tables::after(state, text[size - 1]);
            if (Tables::outcome.at[state] != outcome_codes::nothing) found.matched_size = size;
            if (!found.is_open() && takes_free_text(state)) found.opening_size = size;
            if (found.matched_size == size)
                found.unmatched_opening_size = 0;
            else if (found.unmatched_opening_size == 0 && takes_free_text(state))
                found.unmatched_opening_size = size;
        }
        find_entries(found, state, may_be_choice);
        return found;
    }

private:
    static constexpr bool takes_free_text(dfa_state state) {
        return Tables::after(state, ' ') != dead_state && Tables::after(state, 'x') != dead_state;
    }

    // States are numbered breadth-first, so sweeps meet the nearest entry first, and few are needed.
    static constexpr void find_entries(unfinished_token& found, dfa_state first, bool may_be_choice) {
        enum class progress : unsigned char { unreached, reached, followed };
        progress marks[static_cast<std::size_t>(Tables::state_count)]{};
        marks[dead_state] = progress::followed;
        marks[first] = progress::reached;
        for (bool has_news = true; has_news && !found.has_rivals;) {
            has_news = false;
            for (dfa_state state = start_state; state < Tables::state_count; ++state) {
                if (marks[state] != progress::reached) continue;
                marks[state] = progress::followed;
                has_news = true;
                note(found, entry_in(state, may_be_choice));
                for (class_id next = 0; next < Tables::class_count; ++next)
                    if (progress& target = marks[Tables::next.at[state * Tables::class_count + next]];
                        target == progress::unreached)
                        target = progress::reached;
            }
        }
    }

    static constexpr entry_id entry_in(dfa_state state, bool may_be_choice) {
        const outcome_code outcome = Tables::outcome.at[state];
        if (!Tables::codes.is_choice(outcome)) return outcome_codes::entry_of(outcome);
        return may_be_choice ? Tables::choice_entry.at[Tables::codes.choice_of(outcome)] : none;
    }

    static constexpr void note(unfinished_token& found, entry_id entry) {
        if (found.entry == none)
            found.entry = entry;
        else if (entry != none && entry != found.entry)
            found.has_rivals = true;
    }
};

} // namespace ctlr::detail
