#pragma once

// To inline a nonterminal may only move its conflict further on. So before that is advised it is tried: the tables are
// built again, and must have fewer conflicts. This phase makes the draft for the phases of write_out/ to start from.

#include <ctlr/lr/explain/explanation.hpp>
#include <ctlr/lr/write_out/draft.hpp>

namespace ctlr::detail {

template <storage S>
struct inlining_wish {
    grammar_data<S> grammar; // as if its rules had been declared so
    ints<S> placements;      // by nonterminal
    buffer<symbol_id, S> twins;
    buffer<rule_id, S> rules_with_prec;

    // The symbols in `inherited` cannot be inlined.
    constexpr auto first_draft(const buffer<symbol_id, S>& inherited) const {
        return first_draft_phase(grammar, placements.at, twins.at, inherited, rules_with_prec);
    }
};

template <storage S>
class inlining_wish_phase {
public:
    inlining_wish<S> result;
    long long work = 0;

    constexpr inlining_wish_phase(const grammar_data<S>& grammar, const explanation& e) : result{grammar, {}, {}, {}} {
        grammar_data<S>& g = result.grammar;
        g.origins.size = 0;
        g.steps.size = 0;
        g.declared_rules.size = 0;
        g.declared_bodies.size = 0;
        result.placements.extend(g.nonterminal_count());
        while (result.twins.size < g.nonterminal_count()) result.twins.push(none);
        for (int i = 0; i < e.inlinable_count; ++i)
            result.placements.at[e.inlinable[i] - g.terminal_count] = static_cast<int>(placement::inlined);
    }

    constexpr bool step() {
        const grammar_data<S>& g = result.grammar;
        const symbol_id last = g.last_terminal_of(rule_);
        if (g.rules.at[rule_].level != (last == none ? no_level : g.symbols.at[last].level))
            result.rules_with_prec.push(rule_);
        work += per_rule;
        return ++rule_ < g.rules.size;
    }

private:
    enum price { per_rule = 30 };

    rule_id rule_ = 0;
};

// One that precedence has come to settle is not gone, and may now lose input.
template <storage S>
constexpr bool has_fewer_conflicts(const action_table<S>& table, const action_table<S>& before) {
    const int gain = before.shift_reduce + before.reduce_reduce - table.shift_reduce - table.reduce_reduce;
    return gain > 0 && gain > table.settlements.size - before.settlements.size;
}

} // namespace ctlr::detail
