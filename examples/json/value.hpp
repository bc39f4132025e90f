#pragma once

#include <string>
#include <variant>
#include <vector>

namespace json {

struct member;

// Kept as written, so that no digit is lost.
struct number {
    std::string text;
};

// Its depth is bounded by the parser's limit, so recursion over it is safe.
struct value {
    std::variant<std::nullptr_t, bool, number, std::string, std::vector<value>, std::vector<member>> content;
};

struct member {
    std::string key;
    json::value value;
};

// Appends a value as JSON, indented by two spaces.
class printer {
public:
    std::string out;

    void operator()(const value& any) { std::visit(*this, any.content); }
    void operator()(std::nullptr_t) { out += "null"; }
    void operator()(bool truth) { out += truth ? "true" : "false"; }
    void operator()(const number& digits) { out += digits.text; }
    void operator()(const member& pair) { (*this)(pair.key), out += ": ", (*this)(pair.value); }
    void operator()(const std::vector<value>& items) { enclose('[', items, ']'); }
    void operator()(const std::vector<member>& members) { enclose('{', members, '}'); }

    void operator()(const std::string& text) {
        constexpr std::string_view special = "\"\\\b\f\n\r\t", letters = "\"\\bfnrt", digits = "0123456789abcdef";
        out += '"';
        for (const char c : text) {
            const auto byte = static_cast<unsigned char>(c);
            if (const std::size_t i = special.find(c); i != std::string_view::npos)
                out += {'\\', letters[i]};
            else if (byte < 0x20)
                out += {'\\', 'u', '0', '0', digits[byte / 16U], digits[byte % 16U]};
            else
                out += c;
        }
        out += '"';
    }

private:
    template <class Item>
    void enclose(char opening, const std::vector<Item>& items, char closing) {
        out += opening, ++depth_;
        for (const Item& item : items) {
            if (&item != items.data()) out += ',';
            new_line(), (*this)(item);
        }
        --depth_;
        if (!items.empty()) new_line();
        out += closing;
    }
    // The indentation stops growing at some point, lest the output be quadratic in the depth.
    void new_line() { out.append("\n").append(2 * (depth_ < 100 ? depth_ : 100), ' '); }

    std::size_t depth_ = 0;
};

} // namespace json
