#pragma once

namespace ctlr::detail {

// How the text of a token is read as a number.
struct number_form {
    static constexpr int by_prefix = 0; // ten, unless 0x or 0b comes first
    static constexpr int lowest_base = 2, highest_base = 36;

    bool is_floating = false;
    int base = by_prefix;
    char separator = 0; // between digits, or 0
};

// The letter after the 0 that may come before digits in this base, or 0.
constexpr char prefix_letter_of(int base) { return base == 16 ? 'x' : base == 8 ? 'o' : base == 2 ? 'b' : '\0'; }

} // namespace ctlr::detail
