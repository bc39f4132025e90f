#pragma once

// Decides whether a scanner has seen enough of a token, when more text may follow.

#include <ctlr/scan/scanner.hpp>

namespace ctlr::detail {

template <std::ptrdiff_t LongestToken>
class piece_edge {
public:
    static constexpr bool is_piece = true;
    static constexpr std::ptrdiff_t longest_token = LongestToken;

    std::size_t base = 0;
    bool is_last = false;
    const char* bookmark = nullptr; // where the search for the next token began, if that was in an earlier piece

    bool is_waiting = false;
    bool is_too_long = false;          // then no text will help
    dfa_state open_state = dead_state; // of the automaton at the end of the text, if that is what it waits for
    std::size_t awaited = 0;           // the size that an extend() wants its token to reach

    constexpr void recall_bookmark(const char*& place) {
        if (bookmark != nullptr) place = std::exchange(bookmark, nullptr);
    }

    constexpr void wait_unless_last() { is_waiting = !is_last; }

    // It is a copy of the scanner that waits, further on.
    constexpr void wait_like(const piece_edge& ahead) {
        open_state = ahead.open_state;
        awaited = ahead.awaited;
        wanted_ = ahead.wanted_;
    }

    constexpr void stop_waiting() {
        bookmark = nullptr;
        is_waiting = false;
        is_too_long = false;
        open_state = dead_state;
        awaited = 0;
    }

    // The scanner never looks further than this, so where the pieces end makes no difference to what is too long.
    static constexpr const char* horizon(const char* start, const char* end) {
        return end - start > longest_token ? start + longest_token + 1 : end;
    }

    // For a token that has read up to its horizon.
    constexpr bool waits_at_horizon(const char* start, const char* end) {
        is_too_long = end - start > longest_token;
        is_waiting = is_too_long || !is_last;
        return is_waiting;
    }

    constexpr bool is_whole(const char* start, const char* end) const { return is_last && horizon(start, end) == end; }

    // For a token whose extend() wants it to be this long, or does not know.
    constexpr bool waits_for(std::size_t size, const char* start, const char* end) {
        if (size <= static_cast<std::size_t>(end - start) && size <= longest_token) return false;
        awaited = size == std::string_view::npos ? 0 : size;
        return waits_at_horizon(start, end);
    }

    // Did the quick match from `start` stop before its horizon for certain?
    template <class Tables>
    CTLR_INLINE static constexpr bool is_clear_of(const char* start, const char* matched_end, const char* end) {
        constexpr int overrun = Tables::memory > 0 ? short_lookahead : Tables::built::backup.tentative_states;
        return end - matched_end > overrun && matched_end - start <= longest_token - overrun;
    }

    template <class Tables>
    CTLR_INLINE static constexpr bool is_sure_of(match quick, const char* start, const char* end) {
        return quick.entry != none && is_clear_of<Tables>(start, quick.end, end);
    }

    // longest_match, which sets is_waiting if more text could change its answer.
    template <class Scope, bool HasConditions, class Parser>
    CTLR_NOINLINE constexpr match walk(std::string_view text, const char* start, auto& failed,
                                       condition_keeper<Scope, HasConditions>& conditions, Parser parser) {
        using t = lexer_tables<Scope>;
        const char* const end = text.data() + text.size();
        const char* const furthest = horizon(start, end);
        const auto judge = conditions.judge_for(parser, start, furthest);
        dfa_state last_state = dead_state;
        const watched<Scope, decltype(judge)> watch{judge, last_state, wanted_};
        const match found = longest_match(t{}, start, furthest, failed, watch);

        // An error reaches as far as any pattern does.
        if (found.entry == none) wanted_ = all_bits;
        if (can_go_on<Scope>(last_state)) open_state = last_state;
        const bool is_open = open_state != dead_state || conditions.has_run_out;
        if (may_bar_skips<Scope>) open_state = dead_state; // the automaton alone cannot tell where that happens
        if (is_open || found.end - start > longest_token)
            waits_at_horizon(start, end);
        else if (found.entry == none)
            look_at_mismatch(text, start, found.end);
        return found;
    }

    // Follows the open state through further text, and says whether yet more could change the match.
    template <class Scope>
    constexpr bool stays_open(std::string_view more) {
        for (std::size_t i = 0; i < more.size() && open_state != dead_state; ++i)
            open_state = lexer_tables<Scope>::after(open_state, more[i]);
        return can_go_on<Scope>(open_state);
    }

private:
    // Could more text change the match of the token that `walk` has left in this state?
    template <class Scope>
    constexpr bool can_go_on(dfa_state state) const {
        using t = lexer_tables<Scope>;
        if constexpr (t::has_choices) {
            return (prospects<typename t::built>.at[state] & wanted_) != 0;
        } else {
            for (class_id next = 0; next < t::class_count; ++next)
                if (t::next.at[state * t::class_count + next] != dead_state) return true;
            return false;
        }
    }

    template <class Scope, class Judge>
    struct watched : Judge {
        using t = lexer_tables<Scope>;

        dfa_state& last_state;
        word& wanted;

        constexpr context_mask meets_end(dfa_state state) const {
            last_state = state;
            wanted = other_prospect;
            if constexpr (t::has_choices) {
                const word ahead = prospects<typename t::built>.at[state];
                word unasked = ahead & ~other_prospect;
                for (int choice = 0; unasked != 0; ++choice) {
                    const word pattern = unasked & word{1} << t::choice_bit.at[choice];
                    if (pattern != 0 && this->may_start(t::choice_entry.at[choice])) wanted |= pattern;
                    unasked &= ~pattern;
                }
                return static_cast<context_mask>(ahead & ~wanted);
            } else {
                return 0;
            }
        }
    };

    // Its message and its span may depend on what follows.
    constexpr void look_at_mismatch(std::string_view text, const char* start, const char* reached) {
        const char* const begin = text.data();
        const char* const end = begin + text.size();
        const bool is_early = base == 0 && static_cast<std::size_t>(start - begin) < utf16_unit;
        if (is_early && looks_like_utf16(text.substr(0, utf16_evidence)))
            waits_at_horizon(start, end);
        else if ((is_early && text.size() < utf16_evidence) || find_mismatch(begin, start, reached, end).end == end)
            wait_unless_last();
    }

    word wanted_ = 0; // the prospects that matter to the token at hand
};

} // namespace ctlr::detail
