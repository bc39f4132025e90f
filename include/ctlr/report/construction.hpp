#pragma once

// Builds the tables of a report at run time, and refuses what cannot be built.

#include <ctlr/lr/analysis.hpp>
#include <ctlr/report/names.hpp>

namespace ctlr {

struct report_limits {
    int states = 100'000;  // of any automaton that a report builds
    int steps = 100'000;   // of a trace on the tables or by backtracking
    int conflicts = 1'000; // that are explained; the rest are only listed
};

namespace detail {

constexpr std::string_view method_title(method how) {
    constexpr std::string_view titles[] = {"LR(0)", "SLR(1)", "LALR(1)", "IELR(1)", "LR(1)"};
    return titles[static_cast<int>(how)];
}

// A parser can be built in spite of these, but would be of no use.
constexpr void refuse_cycles_and_twins(const named_grammar& g, const grammar_properties<storage::heap>& found) {
    if (found.cyclic_rule != none)
        refuse(g.name(g.data.rules.at[found.cyclic_rule].head),
               " derives itself, so a parser could loop: ", g.rule_text(found.cyclic_rule));
    // Copies that are alike are a conflict.
    if (found.duplicate_rule != none && !g.data.is_written_out())
        refuse("this rule is written twice: ", g.rule_text(found.duplicate_rule));
}

enum class cycles_and_twins { refused, allowed };

constexpr analysis construct(const named_grammar& g, method how, const report_limits& limits,
                             cycles_and_twins faults = cycles_and_twins::refused) {
    const auto found = finish(properties_phase(g.data));
    if (found.barren_symbol != none)
        refuse(g.name(found.barren_symbol), " derives no sentence: give it a rule that ends the recursion");
    if (faults == cycles_and_twins::refused) refuse_cycles_and_twins(g, found);
    analysis built(g.data, how, limits.states);
    if (built.automaton.too_large)
        refuse("the ", method_title(how), " automaton is too large for the limit of ", limits.states,
               " states: raise the limit, or use a weaker method");
    return built;
}

// "1 state", "2 states"
inline std::string counted(int count, std::string_view noun) { return concat(count, ' ', noun, count == 1 ? "" : "s"); }

inline std::string action_text(const named_grammar& g, action move) {
    if (move.kind == action::shift) return concat("shift ", move.number);
    if (move.kind == action::reduce) return "reduce " + g.rule_text(move.number);
    return move.kind == action::accept ? "accept" : "error";
}

inline std::string summary_line(const analysis& built) {
    return concat(method_title(built.method), ": ", counted(built.automaton.states.size, "state"), ", ",
                  built.table.shift_reduce, " shift/reduce and ", built.table.reduce_reduce,
                  " reduce/reduce conflicts");
}

} // namespace detail
} // namespace ctlr
