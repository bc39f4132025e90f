#pragma once

#include <ctlr/compile/lexing/lexicon.hpp>
#include <ctlr/support/optional_member.hpp>

namespace ctlr::detail {

// What a scanner needs to go on from a token. Two are equal if they give the same tokens for the same text, wherever
// that lies.
struct scanner_state {
    std::size_t offset = 0;

    friend constexpr bool operator==(scanner_state, scanner_state) { return true; }
};

// What one scanner passes to the next when the mode changes.
template <class G, class Edge>
struct scanner_turn {
    const char* place;
    CTLR_NO_UNIQUE_ADDRESS optional_member<keeps_skips<G>, std::size_t, 1> kept_until;
    CTLR_NO_UNIQUE_ADDRESS Edge edge;
};

} // namespace ctlr::detail
