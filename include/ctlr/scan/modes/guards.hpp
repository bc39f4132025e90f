#pragma once

// A guard is the `matches_opening` of a token or a skip. It compares a match with the text that opened the mode.

#include <ctlr/compile/lexing/lexer_tables.hpp>
#include <ctlr/compile/lexing/mode_plan.hpp>
#include <ctlr/support/dispatch.hpp>

namespace ctlr::detail {

template <class Scope>
class guards {
    using t = lexer_tables<Scope>;
    // Without this bound, a pattern that fails its guard could read the same long text again and again.
    static constexpr std::ptrdiff_t longest = limits_of<grammar_of<Scope>>.opening;

public:
    // It is true for an entry that has none. The view is a mode_view.
    static constexpr bool pass(entry_id entry, const char* start, const char* end, const auto& view) {
        const std::string_view matched = view_of(start, static_cast<std::size_t>(end - start));
        return dispatch<lexicon<Scope>::size>(entry, caller{matched, view.opening()});
    }

    // The patterns that cannot pass if they match this text or more.
    static constexpr context_mask outgrown(const char* start, const char* end) {
        return end - start > longest ? guarded_patterns : 0;
    }

private:
    struct caller {
        std::string_view matched, opening;

        template <entry_id Entry>
        constexpr bool on() const {
            using found = typename lexicon<Scope>::template at<Entry>;
            if constexpr (has_matches_opening<found>)
                return matched.size() <= std::size_t{longest} && found::matches_opening(matched, opening);
            else
                return true;
        }
    };

    static constexpr context_mask guarded_patterns = [] {
        context_mask all = 0;
        for (int choice = 0; choice < t::choice_count; ++choice) {
            const int bit = t::choice_bit.at[choice];
            if (t::built::all.at[t::choice_entry.at[choice]].guarded && bit != no_context_bit)
                all |= context_mask{1} << bit;
        }
        return all;
    }();
};

} // namespace ctlr::detail
