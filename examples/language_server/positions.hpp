#pragma once

// The protocol counts lines and columns from 0, and columns in units of UTF-16.

#include <ctlr/source.hpp>
#include <language_server/transport.hpp>

namespace lsp {

inline ctlr::position position_at(const ctlr::source& file, std::size_t offset) {
    const ctlr::position found = file.locate(offset, ctlr::column_unit::utf16);
    return {found.line - 1, found.column - 1};
}

inline json range_of(const ctlr::source& file, ctlr::span where) {
    const auto spelled = [&](std::size_t offset) {
        const auto [line, column] = position_at(file, offset);
        return json{{"line", line}, {"character", column}};
    };
    return {{"start", spelled(where.begin)}, {"end", spelled(where.end)}};
}

// One beyond its line stands for the line's end, and one beyond the text for that.
inline std::size_t offset_of(const ctlr::source& file, const json& position) {
    const auto counted = [&](const char* name) {
        const json& number = position.at(name);
        if (!number.is_number_unsigned())
            throw protocol_error(error_code::invalid_params, std::string(name) + " must be a whole number from 0");
        return std::min(number.get<std::size_t>(), file.text().size() + 1) + 1;
    };
    return file.offset({counted("line"), counted("character")}, ctlr::column_unit::utf16);
}

} // namespace lsp
