#pragma once

namespace ctlr::detail {

inline constexpr char nowhere = 0;

// What the fused driver and the built-in lexer both know of the text. It lies inside the parser, so that one register
// reaches it and the stack. Only a fused parse sets its members.
template <class Scanner>
struct shared_text {
    const char* begin;
    const char* end;
    // Of the last token that was looked at. It is &nowhere if the parser has been told that token's span.
    const char* token_start;
    const char* token_end; // of the lookahead, if the parser holds one
    Scanner* lexer;
    // Before this place, only the scanner may read a long token, as it knows which runs have failed. It is set only if
    // the scanner has such a memory.
    const char* horizon;
};

template <>
struct shared_text<void> {};

} // namespace ctlr::detail
