#pragma once

#include <ctlr/parse/position.hpp>
#include <ctlr/report/error.hpp>

#include <string_view>

namespace ctlr::detail {

// Writes `source` as one line of valid UTF-8, with an octal escape for each byte that is unfit for that.
constexpr void write_printable(prose& out, std::string_view source) {
    while (!source.empty()) {
        const auto [code, bytes] = character_at(source, 0);
        if (!disturbs_layout(code)) {
            out << source.substr(0, bytes);
            source.remove_prefix(bytes);
        } else {
            const auto byte = static_cast<unsigned char>(source[0]);
            out << '\\' << (byte >> 6) << (byte >> 3 & 7) << (byte & 7);
            source.remove_prefix(1);
        }
    }
}

inline std::string printable(std::string_view source) {
    prose out;
    write_printable(out, source);
    return std::string(out.view());
}

// The columns that printable text takes in a terminal.
inline std::size_t columns_taken(std::string_view source) {
    std::size_t width = 0;
    while (!source.empty()) {
        const auto [c, bytes] = character_at(source, 0);
        width += static_cast<std::size_t>(cells_taken(c));
        source.remove_prefix(bytes);
    }
    return width;
}

} // namespace ctlr::detail
