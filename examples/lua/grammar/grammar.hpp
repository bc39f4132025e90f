#pragma once

// The syntax of Lua 5.4. The symbols are plain structs in a namespace, found from `start`; only the settings are here.

#include <lua/grammar/statements.hpp>

namespace lua {

struct grammar : ctlr::grammar {
    using start = syntax::block;
    using context = ast::tree;
    using precedence = syntax::operator_levels;
    using skip = symbols<syntax::white_space, ctlr::line_comment<"--">, syntax::long_comment>;
    using order = symbols<syntax::numeral, syntax::malformed_numeral>;
    static constexpr bool repair = true;
};

} // namespace lua
