#pragma once

// Users' text, made fit for a terminal or for one line of a file.

#include <ctlr/report/error.hpp>
#include <ctlr/text/display.hpp>

#include <string_view>

namespace ctlr {
namespace detail {

// Writes `source` as one line of valid UTF-8, with an octal escape for each byte that is unfit for that.
constexpr void write_printable(prose& out, std::string_view source) {
    while (!source.empty()) {
        const character next = character_at(source, 0);
        if (disturbs_layout(next.code)) {
            out.write_octal(source[0]);
            source.remove_prefix(1);
        } else {
            out << source.substr(0, next.size);
            source.remove_prefix(next.size);
        }
    }
}

// The columns that printable text takes in a terminal.
inline std::size_t columns_taken(std::string_view source) {
    std::size_t width = 0;
    while (!source.empty()) {
        const character next = character_at(source, 0);
        width += static_cast<std::size_t>(cells_taken(next.code));
        source.remove_prefix(next.size);
    }
    return width;
}

} // namespace detail

inline std::string printable(std::string_view text) {
    detail::prose out;
    detail::write_printable(out, text);
    return std::string(out.view());
}

} // namespace ctlr
