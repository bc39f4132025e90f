#pragma once

#include <stdexcept>
#include <string_view>

namespace workbench {

inline constexpr std::string_view usage = R"(usage: workbench COMMAND [OPTIONS] FILE.y [TOKEN...]

Reads a yacc or Bison file and shows what an LR parser for it is made of.

commands:
  sets         nullable, FIRST and FOLLOW
  items        the item sets, with their lookaheads
  merges       the LR(1) states that LALR(1) merges
  table        ACTION and GOTO, and each choice that precedence made
  conflicts    the counts of states and conflicts, and each conflict explained
  classify     whether the grammar is LR(0), SLR(1), LALR(1), LR(1) or LL(1)
  dot          the automaton, for Graphviz
  nfa          the item NFA, for Graphviz
  railroad     railroad diagrams as SVG; with a name after the file, only that one
  trace        the steps of parsing the TOKENs, and their rightmost derivation
  tree         the parse tree of the TOKENs, for Graphviz
  convert      the grammar as a ctlr header; with --actions, a whole parser

options:
  --method M         lr0, slr, lalr, ielr or lr1 (default: the file's lr.type, or lalr)
  --markdown         write Markdown instead of aligned text
  --backtrack        trace, tree: parse without tables, undoing moves at dead ends
  --name NAME        convert: the name of the struct (default: FILE_grammar)
  --actions          convert: write a C++ source that stands in for Bison's parser
  --header           convert: write that source's header instead, for the scanner
  --c-linkage        with those two: link with a scanner and a program that stay C
  --accept NAME      with those two: accept the difference from Bison of that name
  -o FILE            convert: write this file, whole or not at all
  -l                 convert: write no #line
  -p PREFIX, -t, -D NAME[=VALUE]
                     convert: as in Bison, %name-prefix, %debug and %define
  --max-states N     give up on a larger automaton (default: 100000)
  --max-steps N      give up on a longer trace (default: 100000)
  --max-conflicts N  explain no more conflicts (default: 1000)
  --help             show this text
  --version          show the version

A TOKEN is a name, an alias or a character; one argument may hold several:
  workbench trace calc.y 'NUM + NUM * NUM'
FILE may be - for standard input. Nothing after -- is an option.

exit status: 0 fine, 1 faulty grammar or rejected tokens, 2 usage or file error,
3 something that the file asks for is not carried over (then -o writes nothing)
)";

inline constexpr int exit_fine = 0;
inline constexpr int exit_bad_input = 1;
inline constexpr int exit_usage = 2;
inline constexpr int exit_incomplete = 3;

// A mistake on the command line, or a file that cannot be read or written.
struct usage_error : std::runtime_error {
    using std::runtime_error::runtime_error;
};

} // namespace workbench
