#pragma once

#include <ctlr/support/method.hpp>

namespace ctlr {

template <class... Symbols>
struct symbols {};

// In `using replacements`: every use of Old is one of New.
template <class Old, class New>
struct replace {};

// Precedence levels, loosest first. Each holds terminals or tag types. A `levels` among them gives its own in place.
template <class... Levels>
struct levels {};

template <class... Tags>
struct left {};
template <class... Tags>
struct right {};
template <class... Tags>
struct nonassoc {};
// A precedence without associativity, like Bison's %precedence: a tie on this level stays a conflict.
template <class... Tags>
struct level {};

// Blocks by indentation. The built-in lexer gives an Indent where one starts and a Dedent where it ends. It drops each
// Newline that ends a blank line, or that stands between an Opening and a Closing bracket. But there too a block may
// follow a line that ends with an Introducer.
template <class Newline, class Indent, class Dedent, class Opening = symbols<>, class Closing = symbols<>,
          class Introducer = symbols<>>
struct indentation {};

struct conflict_count {
    int shift_reduce = 0;
    int reduce_reduce = 0;
};

struct limits {
    int depth = 10'000;                      // symbols on the parser's stack
    bool heap = true;                        // false puts the whole stack inside the parser
    int errors = 20;                         // errors recorded in one parse
    int quiet = 3;                           // tokens to shift after an error before the next is reported
    int states = 10'000;                     // states of the automaton
    int rejections = 1000;                   // rejections in a row that get nowhere, before recovery discards a token
    int copies = 256;                        // rules that one may become when it is written out
    int undecided = 20'000'000;              // steps that GLR takes from a split until one stack is left
    int token_size = heap ? 1'000'000 : 256; // bytes of one token in text that comes in pieces
    int edits = 8;                           // insertions and deletions in one repair
    int search = heap ? 1'000'000 : 1000;    // steps of the search for one repair
    int read_ahead = heap ? 100 : 8;         // tokens that this search may look at
    int indents = heap ? 100 : 16;           // indented blocks inside each other
    int modes = heap ? 1000 : 16;            // modes of the lexer inside each other
    int opening = heap ? 100 : 32;           // bytes in each of the two texts that a `matches_opening` gets
};

// What a build warns of. Set one to false in a grammar that means it.
struct warnings {
    bool useless_rule = true;      // precedence, or an `end` in it, keeps a rule from ever being used
    bool unmatched_token = true;   // other tokens take every text of a token
    bool swallowed_token = true;   // a skip takes a token along with the text beside it
    bool unreadable_number = true; // a pattern admits text that the built-in conversion cannot read, or would misread
    bool lone_rank = true;         // a rank has no other to be compared with
};

// Whether a nonterminal has a node in a tree. Where it has none, its children take its place.
enum class in_tree : unsigned char { always, unless_single, never };

// How the tables become code.
enum class driver {
    automatic, // unrolled if the grammar is small and the compiler optimises for speed
    table,     // one loop that reads them
    unrolled   // a function for each state
};

} // namespace ctlr
