#pragma once

// The workbench of the first release includes this file by name, so it must stay where it is.

#include <ctlr/report/error.hpp>
#include <ctlr/text/display.hpp>

#include <string_view>

namespace ctlr::detail {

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

inline std::string printable(std::string_view source) {
    prose out;
    write_printable(out, source);
    return std::string(out.view());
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

} // namespace ctlr::detail
