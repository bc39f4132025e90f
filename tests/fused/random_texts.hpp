#pragma once

// Seeded texts of the languages in languages.hpp.

#include <support/parsing.hpp>
#include <support/random_grammar.hpp>

namespace fused_tests {

using ctlr::test::dice;
using ctlr::test::repeat;
using spellings = std::vector<std::string>;

inline std::string any_of(dice& random, const spellings& choices) {
    return choices[static_cast<std::size_t>(random.below(static_cast<int>(choices.size())))];
}

// Mostly short, but also longer than a word and a vector.
inline std::string digits(dice& random) {
    constexpr int few = 4;
    constexpr int many = 24;
    std::string made;
    for (int count = 1 + random.below(random.one_in(3) ? many : few); count > 0; --count)
        made += static_cast<char>('0' + random.below(10));
    return made;
}

inline std::string any_number(dice& random) {
    std::string made = any_of(random, {"", "", "-"});
    made += digits(random);
    if (random.one_in(2)) made += "." + digits(random);
    if (random.one_in(4)) made += any_of(random, {"e5", "e-7", "E+22", "e38", "e309", "e-400", "e00000000001", "e"});
    return made;
}

inline std::string expression(dice& random, int depth) {
    std::string made = any_of(random, {"", "", " ", "   "});
    if (depth == 0 || random.one_in(3)) return made + digits(random);
    if (random.one_in(3)) return made + "(" + expression(random, depth - 1) + ")";
    made += expression(random, depth - 1);
    made += any_of(random, {"+", " +", "<<", " <"});
    return made + expression(random, depth - 1);
}

inline std::string record(dice& random, int depth) {
    const spellings gaps{"", "", " ", "\n", "\n" + repeat(" ", random.below(40)), " \t ", "/* a */", " # note\n"};
    std::string made = any_of(random, gaps);
    if (depth > 0 && random.one_in(2)) {
        const bool has_fields = random.one_in(2);
        made += has_fields ? "{" : "[";
        for (int count = random.below(4); count > 0; --count) {
            const std::string inner = record(random, depth - 1);
            made += has_fields ? "key/" + inner + ";" : inner + (count > 1 ? "," : "");
        }
        made += has_fields ? "}" : "]";
    } else if (random.one_in(3)) {
        made += any_number(random);
    } else {
        made += any_of(random, {"nil", "nils", "ni", "x!", "x?", "\"a\"", '"' + repeat("long ", 9) + '"', "@2]]"});
    }
    return made + any_of(random, gaps);
}

inline std::string some_numbers(dice& random) {
    const std::string first = random.one_in(2) ? any_number(random) : std::to_string(random.below(300));
    return first + any_of(random, {"", "", " ", repeat(" ", 20), " 0x1f", "..2", "-1 12345678 1234567890123456"});
}

// Half the texts stay as they are.
inline std::string damaged(dice& random, std::string text) {
    const spellings strays{"(", ")", "<", "+",  "1",  "[",    "]",     "{", "}",
                           ",", ";", "/", "/*", "\"", "\"\"", " bad ", "-", "$"};
    while (random.one_in(2)) {
        const auto place = static_cast<std::size_t>(random.below(static_cast<int>(text.size()) + 1));
        if (random.one_in(3))
            text.erase(place, random.one_in(4) ? std::string::npos : 1);
        else
            text.insert(place, any_of(random, strays));
    }
    return text;
}

// `check` says whether its text was valid. Both kinds must be common.
void check_damaged_texts(int rounds, const auto& make, const auto& check) {
    dice random(1);
    int valid = 0;
    for (int round = 0; round < rounds; ++round) valid += check(random, damaged(random, make(random)));
    CHECK(valid > rounds / 10);
    CHECK(valid < rounds - rounds / 10);
}

} // namespace fused_tests
