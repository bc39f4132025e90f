#pragma once

#include <ctlr/types/lists.hpp>

namespace ctlr {

// Derive from it. Where it is the lexer's mode, only these tokens match, and the struct's own `skip`.
// Another mode in the list stands for that one's tokens, and `end` lets the input end there.
template <class... Tokens>
struct mode {
    using ctlr_listed = detail::mp_list<Tokens...>;
};

// The mode in which a text starts. It has the grammar's `skip`, and the tokens that no mode lists.
struct main_mode : mode<> {};

// In a mode's list: the main mode keeps these tokens too.
template <class... Tokens>
struct also_in_main {};

} // namespace ctlr
