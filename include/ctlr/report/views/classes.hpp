#pragma once

#include <ctlr/report/construction.hpp>
#include <ctlr/report/output/document.hpp>
#include <ctlr/report/views/ll1.hpp>

namespace ctlr {

// The classes that a grammar belongs to by its rules alone: a conflict counts even if precedence settles it.
struct classification {
    bool lr0 = false, slr = false, lalr = false, lr1 = false, ll1 = false;
    bool left_recursive = false, common_prefix = false; // each rules out LL(1)
};

namespace detail {

struct conflict_tally {
    int shift_reduce = 0, reduce_reduce = 0, settled = 0;

    constexpr bool none() const { return shift_reduce + reduce_reduce + settled == 0; }
};

struct class_evidence {
    conflict_tally lr0, slr, lalr;
    bool lr1 = false;
    ll1_obstacles obstacles;

    constexpr classification verdict() const {
        const bool left_recursive = obstacles.left_recursive_rule >= 0;
        return {.lr0 = lr0.none(),
                .slr = slr.none(),
                .lalr = lalr.none(),
                .lr1 = lr1,
                .ll1 = !left_recursive && obstacles.any_clash.rule < 0,
                .left_recursive = left_recursive,
                .common_prefix = obstacles.common_prefix.rule >= 0};
    }
};

constexpr conflict_tally tally(const action_table<storage::heap>& table) {
    return {table.shift_reduce, table.reduce_reduce, table.settled_state.size};
}

constexpr class_evidence gather_class_evidence(const named_grammar& g, const report_limits& limits) {
    const analysis lalr = construct(g, method::lalr, limits);
    const auto tally_under = [&](method how) {
        const auto sets = finish(plain_lookahead_phase(g.data, lalr.states, how, &lalr.sets));
        return tally(finish(table_phase(g.data, lalr.states, sets)));
    };
    class_evidence found{tally_under(method::lr0), tally_under(method::slr), tally(lalr.table), false,
                         find_ll1_obstacles(lalr)};
    // Canonical LR(1) can have millions of states and is never needed: merging states makes no shift/reduce
    // conflict, and IELR(1) is free of conflicts exactly when LR(1) is.
    const bool merging_may_be_at_fault = found.lalr.shift_reduce + found.lalr.settled == 0;
    found.lr1 =
        found.lalr.none() || (merging_may_be_at_fault && tally(construct(g, method::ielr, limits).table).none());
    return found;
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
    if (found.left_recursive_rule >= 0) return "left recursion in  " + g.rule_text(found.left_recursive_rule);
    if (found.common_prefix.rule >= 0) return "a common prefix in  " + both(found.common_prefix);
    if (found.any_clash.rule < 0) return "";
    return concat("the token ", g.name(found.any_clash.terminal), " predicts both  ", both(found.any_clash));
}

inline void write_classes(document& out, const named_grammar& g, const report_limits& limits) {
    const class_evidence found = gather_class_evidence(g, limits);
    grid cells{"Class", "Member", "Reason"};
    const auto add = [&](const char* title, const std::string& reason) {
        cells.add_row({title, reason.empty() ? "yes" : "no", reason});
    };
    add("LR(0)", lr_reason(found.lr0));
    add("SLR(1)", lr_reason(found.slr));
    add("LALR(1)", lr_reason(found.lalr));
    add("LR(1)", found.lr1 ? "" : "conflicts remain when no states are merged");
    add("LL(1)", ll1_reason(g, found.obstacles));
    out.table(cells);
}

} // namespace detail
} // namespace ctlr
