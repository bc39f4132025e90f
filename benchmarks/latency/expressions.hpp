#pragma once

// Inputs for the calculators.

#include <random>
#include <string>
#include <vector>

inline constexpr std::string_view repeated_expression = "2 * (3 + 4) - 10 / 5";

inline std::string expression(std::mt19937& dice, unsigned operands) {
    if (operands == 1) return std::to_string(1 + dice() % (dice() % 2 == 0 ? 9 : 999));
    const auto left = static_cast<unsigned>(1 + dice() % (operands - 1));
    // Only a number divides, so never zero.
    const char operation = "+-*/"[dice() % (operands - left == 1 ? 4 : 3)];
    std::string text = expression(dice, left);
    text.append({' ', operation, ' '}).append(expression(dice, operands - left));
    return dice() % 4 == 0 ? text.insert(0, dice() % 4 == 0 ? "-(" : "(").append(")") : text;
}

inline std::vector<std::string> varied_expressions() {
    std::mt19937 dice(1);
    std::vector<std::string> all(50'000);
    for (std::string& text : all) text = expression(dice, static_cast<unsigned>(3 + dice() % 3));
    return all;
}
