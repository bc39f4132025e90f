#pragma once

// Adds \p{...} and \P{...} to the patterns of the grammars that follow, and lets all their letters match in either
// case.

#include <ctlr/support/enter.hpp>

#include <ctlr/lex/patterns/unicode_data.hpp>

namespace ctlr::detail {

template <class Lexer>
constexpr character_properties known_properties(properties_tag<Lexer>) {
    return unicode_data::properties;
}

} // namespace ctlr::detail

#include <ctlr/support/leave.hpp>
