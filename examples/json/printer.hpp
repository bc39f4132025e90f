#pragma once

#include <json/value.hpp>

#include <algorithm>
#include <string_view>

namespace json {

class printer {
public:
    std::string out;

    void write(const value& any) {
        std::visit([this](const auto& content) { this->write(content); }, any.content);
    }

private:
    static constexpr std::size_t spaces_per_level = 2;
    // The indentation stops growing here, lest the output be quadratic in the depth.
    static constexpr std::size_t deepest_indent = 100;

    void write(std::nullptr_t) { out += "null"; }
    void write(bool truth) { out += truth ? "true" : "false"; }
    void write(const number& digits) { out += digits.text; }
    void write(const std::vector<value>& items) { enclose('[', items, ']'); }
    void write(const std::vector<member>& members) { enclose('{', members, '}'); }

    void write(const member& pair) {
        write(pair.key);
        out += ": ";
        write(pair.value);
    }

    void write(const std::string& text) {
        out += '"';
        for (const char c : text) write_character(c);
        out += '"';
    }

    void write_character(char c) {
        constexpr std::string_view meanings = "\"\\\b\f\n\r\t";
        constexpr std::string_view letters = "\"\\bfnrt";
        constexpr std::string_view hex_digits = "0123456789abcdef";
        const std::size_t escape = meanings.find(c);
        const auto byte = static_cast<unsigned char>(c);
        if (escape != std::string_view::npos) {
            out += '\\';
            out += letters[escape];
        } else if (byte < ' ') {
            out += "\\u00";
            out += hex_digits[byte / 16U];
            out += hex_digits[byte % 16U];
        } else {
            out += c;
        }
    }

    template <class Item>
    void enclose(char opening, const std::vector<Item>& items, char closing) {
        out += opening;
        ++depth_;
        for (const Item& item : items) {
            if (&item != &items.front()) out += ',';
            new_line();
            write(item);
        }
        --depth_;
        if (!items.empty()) new_line();
        out += closing;
    }

    void new_line() {
        out += '\n';
        out.append(spaces_per_level * std::min(depth_, deepest_indent), ' ');
    }

    std::size_t depth_ = 0;
};

// The value as JSON, with a line for each item.
inline std::string print(const value& root) {
    printer writer;
    writer.write(root);
    return std::move(writer.out);
}

} // namespace json
