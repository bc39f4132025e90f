#pragma once

// The conflicts of a report, each explanation with the two trees of its examples.

#include <ctlr/report/output/json.hpp>
#include <ctlr/report/views/conflicts.hpp>

namespace ctlr::detail {

struct example_node {
    symbol_id symbol;
    std::vector<int> children = {};
    bool is_leaf = false;     // a token, or a nonterminal whose text does not matter
    bool is_disputed = false; // the move in conflict makes it
};

// Each comes after its children.
inline std::vector<example_node> nodes_of(const grammar_data<storage::heap>& g,
                                          const buffer<example_move, storage::heap>& moves, range shown) {
    std::vector<example_node> nodes;
    std::vector<int> stack;
    for (int i = shown.begin; i < shown.end; ++i) {
        const auto [kind, number] = moves.at[i];
        if (kind == example_move::dot) continue;
        example_node made{.symbol = number,
                          .is_leaf = kind == example_move::symbol,
                          .is_disputed = i > shown.begin && moves.at[i - 1].kind == example_move::dot};
        if (kind == example_move::reduce) {
            const auto body = stack.end() - g.rule_length(number);
            made.symbol = g.rules.at[number].head;
            made.children.assign(body, stack.end());
            stack.erase(body, stack.end());
        }
        stack.push_back(static_cast<int>(nodes.size()));
        nodes.push_back(std::move(made));
    }
    return nodes;
}

inline void write_example_tree(json_writer& out, const std::vector<example_node>& nodes) {
    out.objects(static_cast<int>(nodes.size()), [&](int i) {
        const example_node& node = nodes[static_cast<std::size_t>(i)];
        out.key("symbol").number(node.symbol);
        if (!node.is_leaf) out.key("children").numbers(node.children);
        if (node.is_disputed) out.key("is_disputed").truth(true);
    });
}

inline void write_conflict_members(json_writer& out, const named_grammar& g, const analysis& built,
                                   const report_limits& limits) {
    const conflict_survey survey(g, built, limits);
    out.key("conflicts").objects(built.table.conflicts.size, [&](int i) {
        const auto place = static_cast<std::size_t>(i);
        out.key("state").number(built.table.conflicts.at[i].state);
        out.key("token").number(built.table.conflicts.at[i].terminal);
        out.key("rule").number(built.table.conflicts.at[i].rule);
        out.key("explanation")
            .number_or_null(place < survey.explanation_of.size() ? survey.explanation_of[place] : none);
    });

    const std::vector<std::string> texts = explanation_texts(g, built, survey, limits);
    out.key("explanations").objects(static_cast<int>(texts.size()), [&](int i) {
        const explanation& e = survey.explained[static_cast<std::size_t>(i)];
        out.key("kind").text(kind_of_conflict(e.found));
        out.key("shifts").truth(e.shifts);
        out.key("text").text(texts[static_cast<std::size_t>(i)]);
        out.key("trees").array([&] {
            for (const example& side : e.sides) write_example_tree(out, nodes_of(g.data, survey.moves(), side.moves));
        });
    });
}

} // namespace ctlr::detail
