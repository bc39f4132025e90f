#pragma once

#include <cstddef>

namespace ctlr::detail {

// A scanner's text is whole, unless stream/piece_edge.hpp takes the place of this.
struct whole_text {
    static constexpr bool is_piece = false;
    static constexpr bool is_waiting = false;
    static constexpr std::size_t base = 0; // the offset of the text's first byte

    // How far a token may reach.
    static constexpr const char* horizon(const char*, const char* end) { return end; }
    static constexpr bool is_whole(const char*, const char*) { return true; }
    static constexpr bool waits_for(std::size_t, const char*, const char*) { return false; }
};

} // namespace ctlr::detail
