#pragma once

// What to say of text that no token matches.

#include <ctlr/support/attributes.hpp>
#include <ctlr/text/encoding.hpp>
#include <ctlr/text/utf8.hpp>
#include <ctlr/text/view.hpp>

namespace ctlr::detail {

struct mismatch {
    const char* complaint;
    const char* end; // where to go on
};

// No token starts at `start`, and the automaton died at `reached`.
CTLR_COLD constexpr mismatch find_mismatch(const char* begin, const char* start, const char* reached, const char* end) {
    const std::string_view text = view_of(begin, static_cast<std::size_t>(end - begin));
    if (is_due_to_utf16(text, static_cast<std::size_t>(start - begin))) return {utf16_message, end};
    const char* const complaint = reached == start ? "unexpected character"
                                  : reached == end ? "unfinished token"
                                                   : "malformed token";
    // The error covers at least a byte, and does not end inside a character.
    if (reached == start) ++reached;
    for (int i = 0; i < most_continuations && reached != end && is_continuation(*reached); ++i) ++reached;
    return {complaint, reached};
}

} // namespace ctlr::detail
