#pragma once

// What to say of text that no token matches.

#include <ctlr/support/attributes.hpp>
#include <ctlr/text/encoding.hpp>
#include <ctlr/text/utf8.hpp>
#include <ctlr/text/view.hpp>

namespace ctlr::detail {

// `render` knows these, and says more.
inline constexpr const char* unexpected_message = "unexpected character";
inline constexpr const char* unfinished_message = "unfinished token";
inline constexpr const char* malformed_message = "malformed token";

// An error does not end inside a character.
CTLR_NOINLINE constexpr const char* past_continuations(const char* place, const char* end) {
    for (int i = 0; i < most_continuations && place != end && is_continuation(*place); ++i) ++place;
    return place;
}

struct mismatch {
    const char* complaint;
    const char* end; // where to go on
};

// No token starts at `start`, and the automaton died at `reached`.
CTLR_COLD constexpr mismatch find_mismatch(const char* begin, const char* start, const char* reached, const char* end) {
    const std::string_view text = view_of(begin, static_cast<std::size_t>(end - begin));
    if (is_due_to_utf16(text, static_cast<std::size_t>(start - begin))) return {utf16_message, end};

    const char* const after_first = past_continuations(start + 1, end);
    const bool is_ascii = static_cast<unsigned char>(*start) <= last_ascii;
    if (is_ascii ? reached == start : reached < after_first) return {unexpected_message, after_first};
    return {reached == end ? unfinished_message : malformed_message, past_continuations(reached, end)};
}

} // namespace ctlr::detail
