#pragma once

// The automata, for Graphviz.

#include <ctlr/report/output/dot.hpp>
#include <ctlr/report/state_items.hpp>

namespace ctlr::detail {

inline std::string box_style(bool is_final) { return is_final ? "shape=box, peripheries=2" : "shape=box"; }

// Hundreds of tokens beside each item would hide the items, so a long set is only counted.
inline std::string lookahead_label(const named_grammar& g, const analysis& built, set_id set) {
    constexpr int most_shown = 12;
    if (set == none) return "";
    const auto& sets = item_lookahead_sets(built);
    const int count = sets.count(set);
    return concat("  [", count > most_shown ? counted(count, "token") : terminal_list(g, sets, set), ']');
}

// The lines of a state's box. Closure items are indented under the kernel.
inline std::vector<std::string> state_label(const named_grammar& g, const analysis& built, state_id state) {
    std::vector<std::string> texts{concat("State ", state)};
    const auto items = items_in_state(built, state);
    std::string lookaheads;
    for (int i = 0; i < items.size; ++i) {
        const auto [item, in_kernel, set] = items.at[i];
        if (i == 0 || set != items.at[i - 1].lookahead) lookaheads = lookahead_label(g, built, set);
        texts.push_back((in_kernel ? "" : "  ") + g.item_text(item) + lookaheads);
    }
    return texts;
}

// The conflicts on one terminal are neighbours, so each terminal is named once.
inline std::string contested_list(const named_grammar& g, const analysis& built, range conflicts) {
    std::string list;
    symbol_id last = none;
    for (int i = conflicts.begin; i < conflicts.end; ++i) {
        const symbol_id terminal = built.table.conflicts.at[i].terminal;
        if (terminal != last) append_word(list, g.name(terminal));
        last = terminal;
    }
    return list;
}

inline std::string draw_automaton(const named_grammar& g, const analysis& built) {
    dot_writer graph("automaton", "rankdir=TB");
    range conflicts{};
    for (state_id state = 0; state < built.automaton.states.size; ++state) {
        conflicts = conflicts_in_state(built, state, conflicts.end);
        auto texts = state_label(g, built, state);
        std::string style = box_style(built.automaton.states.at[state].accepts);
        if (!conflicts.empty()) {
            texts[0] += ": conflict on " + contested_list(g, built, conflicts);
            style += ", color=red, style=filled, fillcolor=mistyrose";
        }
        graph.node(state, texts, style);
        for (const transition& each : transitions_of(built, state)) graph.edge(state, each.target, g.name(each.symbol));
    }
    return graph.take();
}

// The automaton whose states are single LR(0) items. Subset construction turns it into the LR(0) collection.
inline std::string draw_item_nfa(const named_grammar& g) {
    dot_writer graph("item_nfa", "rankdir=LR");
    for (item_id item = 0; item < g.data.items.size; ++item) {
        const symbol_id next = g.data.items.at[item].after_dot;
        graph.node(item, {g.item_text(item)}, box_style(next == none));
        if (next == none) continue;
        graph.edge(item, item + 1, g.name(next));
        for (rule_id rule = g.data.symbols.at[next].first_rule; rule != none; rule = g.data.rules.at[rule].next_rule)
            graph.edge(item, g.data.rules.at[rule].first_item, epsilon, "style=dashed");
    }
    return graph.take();
}

} // namespace ctlr::detail
