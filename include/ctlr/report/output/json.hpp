#pragma once

#include <ctlr/report/error.hpp>

#include <string>

namespace ctlr::detail {

// Writes JSON, and sees to its commas. Strings are printable text, and may have line breaks.
class json_writer {
public:
    // The name of the next value in an object.
    json_writer& key(std::string_view name) {
        text(name);
        out_ += ':';
        is_first_ = true;
        return *this;
    }

    void number(int value) { begin_value() += std::to_string(value); }
    void number_or_null(int value) { begin_value() += value == none ? "null" : std::to_string(value); }
    void truth(bool value) { begin_value() += value ? "true" : "false"; }

    void text(std::string_view value) {
        begin_value() += '"';
        for (const char c : value) {
            if (c == '"' || c == '\\') out_ += '\\';
            if (c == '\n')
                out_ += "\\n";
            else if (c == '<') // so that it cannot end a script element
                out_ += "\\u003c";
            else
                out_ += c;
        }
        out_ += '"';
    }

    void object(const auto& write_members) { enclose('{', write_members, '}'); }
    void array(const auto& write_values) { enclose('[', write_values, ']'); }

    // An array with an object for each number below the count.
    void objects(int count, const auto& write_members) {
        array([&] {
            for (int i = 0; i < count; ++i) object([&] { write_members(i); });
        });
    }
    void numbers(const auto& all) {
        array([&] {
            for (const int each : all) number(each);
        });
    }

    std::string take() { return std::move(out_); }

private:
    std::string& begin_value() {
        if (!is_first_) out_ += ',';
        is_first_ = false;
        return out_;
    }

    void enclose(char opening, const auto& write_inside, char closing) {
        begin_value() += opening;
        is_first_ = true;
        write_inside();
        out_ += closing;
        is_first_ = false;
    }

    std::string out_;
    bool is_first_ = true;
};

} // namespace ctlr::detail
