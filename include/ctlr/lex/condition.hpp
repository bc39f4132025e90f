#pragma once

#include <ctlr/lex/entry.hpp>

namespace ctlr::detail {

enum class look_ahead : unsigned char { absent, wanted, unwanted };

// What a pattern asks of the text around its match: `^` at its start, and `(?=...)` or `(?!...)` at its end.
// A guard, which is a function of the user's, counts as such a condition too.
//
// Such a pattern is a choice (dfa.hpp), which the scanner decides. The look-aheads form a second lexer, in which each
// is preceded by a byte of its own, its selector.
struct pattern_condition {
    bool starts_line;
    look_ahead ahead;
    unsigned char selector;
    bool has_fixed_length; // the match, without the look-ahead
    bool is_guarded;

    constexpr bool depends_on_start() const { return starts_line || is_guarded; }
    constexpr bool exists() const { return starts_line || is_guarded || ahead != look_ahead::absent; }
};

// Where a look-ahead is written.
struct look_ahead_source {
    entry_id entry;
    int offset; // of its opening bracket
};

// Of two entries that match the same text, the lower wins.
constexpr int priority_of(const lexer_entry& entry, pattern_condition condition) {
    // Otherwise `^#.*` would lose a line that is only "#" to that literal, and `-(?=\d)` could never match beside "-".
    const bool beats_literals = entry.rank == unranked && (condition.depends_on_start() || condition.has_fixed_length);
    const int form = beats_literals ? 0 : 1 + static_cast<int>(entry.form);
    constexpr int form_count = 2 + static_cast<int>(spelling::pattern);
    const int tier = (entry.contextual ? 0 : form_count) + form;
    const int place = tier * (unranked + 1) + entry.rank;
    return 2 * place + (condition.exists() ? 0 : 1);
}

} // namespace ctlr::detail
