#pragma once

// Writes the named skips of one scope to a skip_log, however the scanner has found them.

#include <ctlr/scan/single_bytes.hpp>
#include <ctlr/token/skip_log.hpp>

namespace ctlr::detail {

template <class Scope>
class skip_logger {
    using G = grammar_of<Scope>;
    using t = lexer_tables<Scope>;

public:
    // The offset is that of the text's first byte.
    CTLR_INLINE static constexpr void add(skip_log<G>& log, entry_id skip, std::string_view text, std::size_t offset) {
        if (single_bytes<Scope>::classify(text[0]) == single_bytes<Scope>::blank)
            add_blanks(log, text, offset);
        else if (labels.at[skip] != none)
            log.add(labels.at[skip], {offset, offset + text.size()});
    }

    // They were passed without the automaton, and may be several skips.
    CTLR_INLINE static constexpr void add_blanks(skip_log<G>& log, std::string_view text, std::size_t offset) {
        if constexpr (only_run != dead_state) {
            constexpr int label = label_in(only_run);
            if (label != none && !text.empty()) log.add(label, {offset, offset + text.size()}, only_run);
            return;
        }
        for (std::size_t begin = 0, end = 1; begin < text.size(); begin = end++) {
            const dfa_state state = t::after(start_state, text[begin]);
            const bool repeats = t::after(state, text[begin]) != dead_state;
            while (end < text.size() && repeats && t::after(state, text[end]) != dead_state) ++end;
            const int label = label_in(state);
            if (label != none) log.add(label, {offset + begin, offset + end}, repeats ? state : log.no_run);
        }
    }

private:
    template <class... S>
    static auto labels_of(mp_list<S...>) -> numbers<(is_bare_terminal<S> ? none : label_of<G, S>)..., none>;

    using label_numbers = decltype(labels_of(typename lexicon<Scope>::skips{}));
    static constexpr frozen<int, label_numbers::size> labels{label_numbers::cells};

    static constexpr int label_in(dfa_state state) { return labels.at[outcome_codes::entry_of(t::outcome.at[state])]; }

    // Mostly all blanks lead to one state, which repeats. Otherwise this is the dead one.
    static constexpr dfa_state only_run = [] {
        dfa_state only = dead_state;
        for (int byte = 0; byte < byte_count; ++byte) {
            const char next = static_cast<char>(byte);
            if (single_bytes<Scope>::classify(next) != single_bytes<Scope>::blank) continue;
            const dfa_state state = t::after(start_state, next);
            if (t::after(state, next) == dead_state || (only != dead_state && only != state)) return dead_state;
            only = state;
        }
        return only;
    }();
};

} // namespace ctlr::detail
