#pragma once

#include <workbench/reader/yacc_syntax.hpp>

#include <common/input.hpp>
#include <common/terminal.hpp>

namespace workbench {

// The text of a file, without a byte-order mark and with each line ended by LF alone.
class source_file {
public:
    source_file(std::string name, std::string_view bytes) : name_(std::move(name)) {
        bytes.remove_prefix(examples::start_of(bytes));
        text_.reserve(bytes.size());
        for (std::size_t i = 0; i < bytes.size(); ++i) {
            if (bytes.substr(i).starts_with("\r\n")) continue;
            text_ += bytes[i] == '\r' ? '\n' : bytes[i];
        }
    }

    const std::string& name() const { return name_; }
    std::string_view text() const { return text_; }
    bool holds(std::string_view piece) const {
        return std::less_equal()(text_.data(), piece.data()) &&
               std::less_equal()(piece.data(), text_.data() + text_.size());
    }

    // "name:line:column: message", then the line and a caret.
    std::string describe(const syntax_error& error) const {
        return ctlr::render(error, text_, name_, {.colour = examples::wants_colour()}).c_str();
    }

    std::string describe(const remark& said) const {
        syntax_error error;
        error.kind = ctlr::error_kind::rejected;
        error.span.begin = static_cast<std::size_t>(said.where.data() - text_.data());
        error.span.end = error.span.begin + said.where.size();
        error.message = said.message.c_str();
        return describe(error);
    }

private:
    std::string name_;
    std::string text_;
};

} // namespace workbench
