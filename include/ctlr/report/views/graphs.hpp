#pragma once

#include <ctlr/report/output/dot.hpp>
#include <ctlr/report/state_items.hpp>

namespace ctlr::detail {

// Hundreds of tokens beside each item would hide the items, so a long set is only counted.
inline std::string lookahead_label(const named_grammar& g, const analysis& built, int set) {
    constexpr int most_shown = 12;
    if (set < 0) return "";
    const int count = item_lookahead_sets(built).count(set);
    return concat(
        "  [", count > most_shown ? counted(count, "token") : terminal_list(g, item_lookahead_sets(built), set), ']');
}

// The lines of a state's box. Closure items are indented under the kernel.
inline std::vector<std::string> state_label(const named_grammar& g, const analysis& built, int state) {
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

inline std::string draw_automaton(const named_grammar& g, const analysis& built) {
    const auto& table = built.table;
    dot_writer graph("automaton", "rankdir=TB");
    for (int state = 0, conflict = 0; state < built.states.states; ++state) {
        std::string contested;
        for (int last = -1; conflict < table.conflict_state.size && table.conflict_state.at[conflict] == state;
             last = table.conflict_terminal.at[conflict++])
            if (table.conflict_terminal.at[conflict] != last)
                append_word(contested, g.name(table.conflict_terminal.at[conflict]));
        auto texts = state_label(g, built, state);
        std::string style = built.states.accepts.at[state] ? "shape=box, peripheries=2" : "shape=box";
        if (!contested.empty()) {
            texts[0] += ": conflict on " + contested;
            style += ", color=red, style=filled, fillcolor=mistyrose";
        }
        graph.node(state, texts, style);
        const auto targets = successors_of(built, state);
        for (int i = 0; i < targets.size; ++i)
            graph.edge(state, targets.at[i], g.name(built.states.accessing_symbol.at[targets.at[i]]));
    }
    return graph.take();
}

// The automaton whose states are single LR(0) items. Subset construction turns it into the LR(0) collection.
inline std::string draw_item_nfa(const named_grammar& g) {
    dot_writer graph("item_nfa", "rankdir=LR");
    for (int item = 0; item < g.data.item_symbol.size; ++item) {
        const int next = g.data.item_symbol.at[item];
        graph.node(item, {g.item_text(item)}, next < 0 ? "shape=box, peripheries=2" : "shape=box");
        if (next < 0) continue;
        graph.edge(item, item + 1, g.name(next));
        for (int rule = g.data.first_rule.at[next]; rule >= 0; rule = g.data.next_rule.at[rule])
            graph.edge(item, g.data.rule_item.at[rule], epsilon, "style=dashed");
    }
    return graph.take();
}

} // namespace ctlr::detail
