#pragma once

#include <cerrno>
#include <streambuf>
#include <string>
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

// It gives one piece for each read. An empty one is a read that fails with this errno.
struct peer : std::streambuf {
    std::vector<std::string> pieces;
    int error = 0;
    std::size_t reads = 0;

    int_type underflow() override {
        if (reads == pieces.size()) return traits_type::eof();
        std::string& piece = pieces[reads++];
        if (piece.empty()) errno = error;
        setg(piece.data(), piece.data(), piece.data() + piece.size());
        return piece.empty() ? traits_type::eof() : traits_type::to_int_type(piece[0]);
    }
};

} // namespace ctlr::test
