#pragma once

// What the server must be told of a language. lua.hpp is an example of such a struct, which has
//
//     name, grammar
//     highlight_of(leaf)               how to colour it, unless it is a keyword or punctuation;
//     folds(node)                      whether an editor may hide its lines;
//     definitions_in(tree, node)       the names that this very node defines.

#include <ctlr/ctlr.hpp>

#include <array>

namespace lsp {

// In the order of their names.
enum class highlight { keyword, variable, number, string, comment, punctuation, none };
inline constexpr std::array highlight_names{"keyword", "variable", "number", "string", "comment", "operator"};

// As the protocol numbers them.
enum class symbol_kind { method = 6, function = 12, variable = 13 };

struct definition {
    ctlr::span name;
    symbol_kind kind;
};

} // namespace lsp
