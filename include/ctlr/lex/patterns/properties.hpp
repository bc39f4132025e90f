#pragma once

// What a pattern needs to know for \p{...}, and of letters beyond ASCII. The data comes with <ctlr/unicode.hpp>.

#include <ctlr/text/utf8.hpp>

namespace ctlr::detail {

// The code points from `first` up to the next run's have this value.
struct property_run {
    int first;
    int value;
};

// A set of values, with one bit for each.
using value_mask = unsigned long;

enum property_table { category_table, role_table, no_table };
inline constexpr int property_table_count = no_table;

// The characters that have one of these values in one table. A script has no table, but ranges.
struct character_property {
    const char* name;
    property_table table;
    value_mask values;
    int first_range = 0;
    int range_count = 0;
};

// From `first` to `last` by steps, each character has the same simple case folding as the one that is `distance` away.
struct case_run {
    int first, last, step, distance;
};

struct character_properties {
    const character_property* named = nullptr;
    int count = 0;
    const property_run* tables[property_table_count]{}; // each ends with a run that starts after the last code point
    const code_range* script_ranges = nullptr;
    const case_run* other_cases = nullptr; // in the order of their starts; the last starts after the last code point
    value_mask cased_letters = 0;          // in the table of categories

    // Under its sanitizer, g++ cannot compare the pointers with null in a constant expression.
    constexpr bool has_data() const { return count > 0; }
};

// <ctlr/unicode.hpp> adds a better overload for properties_tag, which a lexer finds when it is instantiated.
struct without_properties {};
template <class Lexer>
struct properties_tag : without_properties {};

constexpr character_properties known_properties(without_properties) { return {}; }

} // namespace ctlr::detail
