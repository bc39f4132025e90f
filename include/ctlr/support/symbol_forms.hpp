#pragma once

namespace ctlr::detail {

// How a token's text is matched, in the order in which they win a text that several match.
enum class spelling { literal, caseless, pattern };

// When a nonterminal is written out in the rules that use it; see lr/write_out/.
enum class placement {
    apart,       // never
    at_conflict, // where that removes a conflict
    at_choice,   // also where precedence would otherwise have to choose for or against one of its rules
    inlined      // always
};

} // namespace ctlr::detail
