#pragma once

#include <ctlr/report/construction.hpp>
#include <ctlr/report/output/document.hpp>
#include <ctlr/report/views/ll1.hpp>

namespace ctlr {

// The classes that a grammar belongs to by its rules alone: a conflict counts even if precedence settles it.
struct classification {
    bool lr0 = false;
    bool slr = false;
    bool lalr = false;
    bool lr1 = false;
    bool ll1 = false;
    // A grammar with either of these is not LL(1).
    bool left_recursive = false;
    bool common_prefix = false;
};

namespace detail {

struct conflict_tally {
    int shift_reduce = 0;
    int reduce_reduce = 0;
    int settled = 0;

    constexpr bool is_clean() const { return shift_reduce + reduce_reduce + settled == 0; }
};

struct class_evidence {
    conflict_tally lr0, slr, lalr;
    bool lr1 = false;
    ll1_obstacles obstacles;

    constexpr classification conclusion() const {
        const bool left_recursive = obstacles.left_recursive_rule != none;
        return {.lr0 = lr0.is_clean(),
                .slr = slr.is_clean(),
                .lalr = lalr.is_clean(),
                .lr1 = lr1,
                .ll1 = !left_recursive && !obstacles.any_clash.exists(),
                .left_recursive = left_recursive,
                .common_prefix = obstacles.common_prefix.exists()};
    }
};

constexpr conflict_tally tally(const action_table<storage::heap>& table) {
    return {table.shift_reduce, table.reduce_reduce, table.settlements.size};
}

// LR(0) and SLR(1) have the states of LALR(1).
constexpr conflict_tally tally_under(method weaker, const analysis& lalr) {
    const auto sets = finish(plain_lookahead_phase(lalr.grammar, lalr.automaton, weaker, &lalr.sets));
    return tally(finish(table_phase(lalr.grammar, lalr.automaton, sets)));
}

// Canonical LR(1) can have millions of states and is never needed: merging states makes no shift/reduce conflict, and
// IELR(1) is free of conflicts exactly when LR(1) is.
constexpr bool is_lr1(const named_grammar& g, conflict_tally under_lalr, const report_limits& limits) {
    if (under_lalr.is_clean()) return true;
    if (under_lalr.shift_reduce + under_lalr.settled > 0) return false;
    return tally(construct(g, method::ielr, limits).table).is_clean();
}

constexpr class_evidence gather_class_evidence(const named_grammar& g, const report_limits& limits) {
    const analysis lalr = construct(g, method::lalr, limits);
    return {.lr0 = tally_under(method::lr0, lalr),
            .slr = tally_under(method::slr, lalr),
            .lalr = tally(lalr.table),
            .lr1 = is_lr1(g, tally(lalr.table), limits),
            .obstacles = find_ll1_obstacles(lalr)};
}

inline std::string lr_reason(const conflict_tally& conflicts) {
    std::string reason;
    if (conflicts.shift_reduce > 0) append_word(reason, counted(conflicts.shift_reduce, "shift/reduce conflict"));
    if (conflicts.reduce_reduce > 0)
        append_word(reason, counted(conflicts.reduce_reduce, "reduce/reduce conflict"), ", ");
    if (conflicts.settled > 0)
        append_word(reason, counted(conflicts.settled, "conflict") + " that precedence settles", ", ");
    return reason;
}

inline std::string ll1_reason(const named_grammar& g, const ll1_obstacles& found) {
    const auto both = [&](const prediction_clash& clash) {
        return concat(g.rule_text(clash.rule), "  and  ", g.rule_text(clash.rival));
    };
    if (found.left_recursive_rule != none) return "left recursion in  " + g.rule_text(found.left_recursive_rule);
    if (found.common_prefix.exists()) return "a common prefix in  " + both(found.common_prefix);
    if (!found.any_clash.exists()) return "";
    return concat("the token ", g.name(found.any_clash.terminal), " predicts both  ", both(found.any_clash));
}

struct class_verdict {
    const char* title;
    std::string obstacle; // empty for a member
};

inline std::vector<class_verdict> class_verdicts(const named_grammar& g, const report_limits& limits) {
    const class_evidence found = gather_class_evidence(g, limits);
    return {{"LR(0)", lr_reason(found.lr0)},
            {"SLR(1)", lr_reason(found.slr)},
            {"LALR(1)", lr_reason(found.lalr)},
            {"LR(1)", found.lr1 ? "" : "conflicts remain when no states are merged"},
            {"LL(1)", ll1_reason(g, found.obstacles)}};
}

inline void write_classes(document& out, const named_grammar& g, const report_limits& limits) {
    grid cells{"Class", "Member", "Reason"};
    for (const auto& [title, obstacle] : class_verdicts(g, limits))
        cells.add_row({title, obstacle.empty() ? "yes" : "no", obstacle});
    out.table(cells);
}

} // namespace detail
} // namespace ctlr
