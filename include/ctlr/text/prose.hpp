#pragma once

#include <ctlr/support/buffer.hpp>

#include <string_view>

namespace ctlr::detail {

// A message under construction; std::string is not usable in clang's constant expressions with libstdc++ 12.
template <storage S>
struct text : buffer<char, S> {
    constexpr text& operator<<(char c) {
        this->push(c);
        return *this;
    }
    constexpr text& operator<<(std::string_view piece) {
        const char* const end = piece.data() + piece.size();
        for (const char* c = piece.data(); c != end; ++c) this->push(*c);
        return *this;
    }
    // Spares the conversion to string_view, which calls is_constant_evaluated(): g++ 12 refuses that inside a stage.
    constexpr text& operator<<(const char* piece) {
        while (*piece != 0) this->push(*piece++);
        return *this;
    }
    constexpr text& operator<<(int number) {
        if (number < 0) *this << '-';
        const int rest = number / 10, digit = number % 10;
        if (rest != 0) *this << (rest < 0 ? -rest : rest);
        return *this << static_cast<char>('0' + (digit < 0 ? -digit : digit));
    }
    // Writes `piece` between double quotes, escaped as in C++ source.
    constexpr text& quote(std::string_view piece) {
        *this << '"';
        for (const char c : piece) {
            const auto byte = static_cast<unsigned char>(c);
            if (c == '"' || c == '\\')
                *this << '\\' << c;
            else if (c == '\n' || c == '\t' || c == '\r')
                *this << '\\' << (c == '\n' ? 'n' : c == '\t' ? 't' : 'r');
            else if (byte < 0x20 || byte == 0x7f)
                *this << '\\' << (byte >> 6) << (byte >> 3 & 7) << (byte & 7);
            else
                *this << c;
        }
        return *this << '"';
    }
    constexpr std::string_view view() const { return {this->at, static_cast<std::size_t>(this->size)}; }
};

} // namespace ctlr::detail
