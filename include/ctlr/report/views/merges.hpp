#pragma once

// The LR(1) states that LALR merges.

#include <ctlr/report/output/document.hpp>
#include <ctlr/report/state_items.hpp>

namespace ctlr::detail {

// By state of a stronger method, the LALR state that is its core. The same symbols lead to both, and states are
// numbered breadth first, so the core of each is known by the time that its turn comes.
inline ints<storage::heap> cores_of(const analysis& merged, const analysis& split) {
    buffer<state_id, storage::heap> core_of;
    core_of.extend(split.automaton.states.size);
    for (state_id initial = 0; initial < merged.grammar.start_rules.size; ++initial) core_of.at[initial] = initial;

    buffer<state_id, storage::heap> core_on; // by symbol, from the state at hand
    core_on.extend(merged.grammar.symbols.size);
    for (state_id state = 0; state < split.automaton.states.size; ++state) {
        for (const transition& each : transitions_of(merged, core_of.at[state])) core_on.at[each.symbol] = each.target;
        for (const transition& each : transitions_of(split, state)) core_of.at[each.target] = core_on.at[each.symbol];
    }
    return core_of;
}

inline std::vector<std::vector<state_id>> states_by_core(const analysis& merged, const analysis& canonical) {
    const ints<storage::heap> core_of = cores_of(merged, canonical);
    std::vector<std::vector<state_id>> members(static_cast<std::size_t>(merged.automaton.states.size));
    for (state_id state = 0; state < core_of.size; ++state)
        members[static_cast<std::size_t>(core_of.at[state])].push_back(state);
    return members;
}

inline std::string kernel_text(const named_grammar& g, const automaton<storage::heap>& a, state_id state) {
    std::string items;
    const range kernel = a.states.at[state].kernel;
    for (int k = kernel.begin; k < kernel.end; ++k) append_word(items, g.item_text(a.kernel_items.at[k]), ";  ");
    return items;
}

inline void write_merges(document& out, const named_grammar& g, const report_limits& limits) {
    const analysis merged = construct(g, method::lalr, limits);
    const analysis canonical = construct(g, method::lr1, limits);
    out.paragraph(summary_line(canonical));
    out.paragraph(summary_line(merged));

    const auto members_by_core = states_by_core(merged, canonical);
    grid cells{"LALR(1) state", "LR(1) states", "Kernel"};
    for (state_id core = 0; core < merged.automaton.states.size; ++core) {
        const std::vector<state_id>& members = members_by_core[static_cast<std::size_t>(core)];
        if (members.size() < 2) continue;
        std::string numbers;
        for (const state_id member : members) append_word(numbers, std::to_string(member));
        cells.add_row({std::to_string(core), numbers, kernel_text(g, merged.automaton, core)});
    }
    if (cells.has_only_heading())
        out.paragraph("No states are merged.");
    else
        out.table(cells);
}

} // namespace ctlr::detail
