#pragma once

// The syntax of Python 3.11, with the f-strings of 3.12. The rules have the names and the section numbers of The Python
// Language Reference. Where its chapters are looser or stricter than Python itself, they follow its full grammar
// (chapter 10).
//
// `x y` is group<x, y>, `x | y` is choice<x, y>, `[x]` is opt<x>, and `x*` is list<x>.
//
// The rules have no actions: the example asks for the parse tree. It reads UTF-8 alone.

#include <python/grammar/compound_statements.hpp>

namespace python {

struct grammar : ctlr::grammar {
    using start = syntax::file_input;
    using skip = symbols<syntax::blanks, syntax::comment, syntax::line_joining>;

    // The tree has no nodes for `opt`, `group` and the like.
    static constexpr auto in_tree = ctlr::in_tree::never;

    using opening = symbols<lit<"(">, lit<"[">, syntax::left_brace>;
    using closing = symbols<lit<")">, lit<"]">, syntax::right_brace, syntax::format_colon>;
    using indentation = ctlr::indentation<syntax::newline, syntax::indent, syntax::dedent, opening, closing>;

    // One token does not always decide. `(a, b)` is a target if `=` follows, and a comma after an argument may be the
    // last. So the parser follows both readings until one fails.
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.shift_reduce = 9, .reduce_reduce = 40};

    static constexpr bool repair = true;
    // `yield` would mend `x =`, but is seldom what was meant.
    using never_inserted = symbols<lit<"yield">, syntax::fstring_start>;
    // Of equal repairs, the one with the earlier token wins. No rule has the second, which is only a mistake.
    using order = symbols<lit<",">, syntax::bare_prefix>;
};

} // namespace python
