#pragma once

#include <workbench/reader/yacc_syntax.hpp>

#include <common/input.hpp>
#include <common/terminal.hpp>

namespace workbench {

// The text of a file, without a byte-order mark and with each line ended by LF alone.
inline ctlr::source source_file(std::string_view name, std::string_view bytes) {
    bytes.remove_prefix(examples::start_of(bytes));
    std::string text;
    text.reserve(bytes.size());
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (bytes.substr(i).starts_with("\r\n")) continue;
        text += bytes[i] == '\r' ? '\n' : bytes[i];
    }
    return ctlr::source(std::move(text), name);
}

// The grammar file, and the directives that options stand for.
struct sources {
    ctlr::source file;
    ctlr::source options;

    // "name:line:column: message", then the line and a caret.
    std::string describe(const remark& said, ctlr::severity severity = ctlr::severity::error) const {
        const bool is_in_file = std::less_equal()(file.text().data(), said.where.data()) &&
                                std::less_equal()(said.where.data(), file.text().data() + file.text().size());
        const ctlr::source& own = is_in_file ? file : options;
        const auto begin = static_cast<std::size_t>(said.where.data() - own.text().data());
        const ctlr::span where{begin, begin + said.where.size()};
        if (severity != ctlr::severity::error)
            return examples::rendered(ctlr::diagnostic{severity, where, said.message}, own);
        return examples::rendered(syntax_error(ctlr::error_kind::rejected, where, {}, {}, said.message), own);
    }
};

} // namespace workbench
