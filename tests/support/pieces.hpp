#pragma once

#include <string_view>
#include <vector>

namespace ctlr::test {

// Cuts a text up for a stream. `next_size` is asked once for each piece.
std::vector<std::string_view> split(std::string_view text, auto next_size) {
    std::vector<std::string_view> pieces;
    while (!text.empty()) {
        pieces.push_back(text.substr(0, next_size()));
        text.remove_prefix(pieces.back().size());
    }
    return pieces;
}

} // namespace ctlr::test
