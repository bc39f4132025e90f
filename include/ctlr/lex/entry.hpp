#pragma once

// What a lexer is built from, and what can be wrong with it. The phases are
//
//     patterns/pattern.hpp  the patterns -> a nondeterministic automaton (patterns/nfa.hpp);
//     trie.hpp              the literals -> trees;
//     byte_classes.hpp      which bytes all entries treat alike;
//     patterns/subsets.hpp  -> a deterministic automaton for the patterns;
//     product.hpp           -> one automaton for both, which knows what matches in each state (dfa.hpp);
//     minimise.hpp          -> the smallest such, which table.hpp lays out;
//     surveys/backup.hpp    how far a scanner may have to go back.
//
// A result with a `fault` may be unfinished, and then no later phase may run.

#include <ctlr/support/buffer.hpp>
#include <ctlr/support/symbol_forms.hpp>

#include <string_view>

namespace ctlr::detail {

using entry_id = int;

inline constexpr int unranked = (1 << 20) - 1;

// A token, or something to skip.
struct lexer_entry {
    std::string_view text;
    spelling form = spelling::pattern;
    int rank = unranked;     // its place in `order`
    bool contextual = false; // matched only where the parser can take it
    bool skipped = false;
    bool guarded = false; // by a `matches_opening`
    int selector = none;  // for a look-ahead; see condition.hpp
};

struct lexer_entries {
    const lexer_entry* at = nullptr;
    int size = 0;
};

enum class lexer_problem { sound, malformed, matches_empty, tie, too_large };

struct lexer_fault {
    lexer_problem problem = lexer_problem::sound;
    const char* reason = ""; // for `malformed` and `too_large`
    entry_id entry = none;
    entry_id other = none; // the second entry of a tie
    int position = none;   // the offset in a malformed pattern

    constexpr explicit operator bool() const { return problem != lexer_problem::sound; }
};

// These keep every table within a staged buffer, and every phase within its stages. The messages repeat the numbers.
inline constexpr int max_repeat_count = 1000;
inline constexpr int max_nfa_size = 30'000;
inline constexpr int max_dfa_states = 10'000;
inline constexpr int max_dfa_cells = 800'000;
inline constexpr int max_subset_records = 800'000; // threads and moves together, and also choices
inline constexpr long long max_subset_work = 64'000'000;
inline constexpr int max_contextual_patterns = 32; // with those that have `^` or a guard
inline constexpr int max_look_aheads = 256;
inline constexpr const char* too_many_dfa_states = "the automaton has more than 10,000 states";
inline constexpr const char* too_much_overlap = "the patterns overlap in too many ways";
inline constexpr const char* too_many_dfa_cells = "the table has more than 800,000 cells";

// A set of the patterns that may match only from some places, with one bit for each.
using context_mask = unsigned long;

} // namespace ctlr::detail
