#pragma once

#include <ctlr/support/buffer.hpp>
#include <ctlr/text/view.hpp>

#include <string_view>

namespace ctlr::detail {

// A message under construction. std::string will not do, as clang cannot use libstdc++ 12's in a constant expression.
//
// Most functions of std::string_view call is_constant_evaluated(), which g++ 12 refuses inside a stage. So this file
// uses only data(), size(), begin() and end(), and takes a literal as a pointer.
template <storage S>
struct text : buffer<char, S> {
    constexpr text& operator<<(char c) {
        this->push(c);
        return *this;
    }
    constexpr text& operator<<(std::string_view piece) {
        this->append(piece.data(), static_cast<int>(piece.size()));
        return *this;
    }
    constexpr text& operator<<(const char* piece) {
        while (*piece != 0) this->push(*piece++);
        return *this;
    }
    constexpr text& operator<<(int number) {
        if (number < 0) *this << '-';
        // Negated digit by digit, since the least int has no opposite.
        const int sign = number < 0 ? -1 : 1;
        if (number / 10 != 0) *this << number / 10 * sign;
        return *this << static_cast<char>('0' + number % 10 * sign);
    }

    // Writes `piece` between double quotes, escaped as in C++ source.
    constexpr text& quote(std::string_view piece) {
        *this << '"';
        for (const char c : piece) write_escaped(c);
        return *this << '"';
    }

    // A backslash and three digits.
    constexpr void write_octal(char c) {
        constexpr int octal = 8;
        const int byte = static_cast<unsigned char>(c);
        *this << '\\' << byte / (octal * octal) << byte / octal % octal << byte % octal;
    }

    constexpr std::string_view view() const { return view_of(this->at, static_cast<std::size_t>(this->size)); }

private:
    constexpr void write_escaped(char c) {
        if (c == '"' || c == '\\')
            *this << '\\' << c;
        else if (c == '\n')
            *this << "\\n";
        else if (c == '\t')
            *this << "\\t";
        else if (c == '\r')
            *this << "\\r";
        else if (static_cast<unsigned char>(c) < ' ' || c == '\x7f')
            write_octal(c);
        else
            *this << c;
    }
};

using prose = text<storage::heap>;

constexpr bool has_prefix(std::string_view whole, const char* prefix) {
    std::size_t i = 0;
    while (prefix[i] != 0 && i < whole.size() && whole.data()[i] == prefix[i]) ++i;
    return prefix[i] == 0;
}

} // namespace ctlr::detail
