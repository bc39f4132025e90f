#pragma once

// What a pattern needs to know for \p{...}. The data comes with <ctlr/unicode.hpp>.

namespace ctlr::detail {

// The code points from `first` up to the next run's have this value.
struct property_run {
    int first;
    int value;
};

// A set of values, with one bit for each.
using value_mask = unsigned long;

// The characters that have one of these values in one table.
struct character_property {
    const char* name;
    int table;
    value_mask values;
};

inline constexpr int property_table_count = 2;

struct character_properties {
    const character_property* named = nullptr;
    int count = 0;
    const property_run* tables[property_table_count]{}; // each ends with a run that starts after the last code point
};

// <ctlr/unicode.hpp> adds a better overload for properties_tag, which a lexer finds when it is instantiated.
struct without_properties {};
template <class Lexer>
struct properties_tag : without_properties {};

constexpr character_properties known_properties(without_properties) { return {}; }

} // namespace ctlr::detail
