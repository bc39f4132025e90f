#pragma once

// What the program of test_random_grammars.py does with each of its grammars.

#include <documents/languages.hpp>
#include <words/parsers.hpp>

#include <iostream>

namespace document_tests {

// What should be left of a node, if `presence_of(node)` is the `in_tree` of its symbol.
std::vector<std::string> left_of(const auto& tree, const auto& node, const auto& presence_of) {
    std::vector<std::string> parts;
    for (const auto& child : tree.children(node))
        for (std::string& part : left_of(tree, child, presence_of)) parts.push_back(std::move(part));
    const ctlr::in_tree presence = node.rule() == 0 ? ctlr::in_tree::always : presence_of(node);
    if (presence == ctlr::in_tree::never && node != tree.root()) return parts;
    if (presence == ctlr::in_tree::unless_single && parts.size() == 1) return parts;
    std::string all = "(" + spelled_node(node);
    for (const std::string& part : parts) all += part;
    return {all + ")"};
}

// Full is the same grammar without any `in_tree`.
template <class G, class Full>
std::string compare_with_full_trees(int seed, const std::vector<std::string>& phrases) {
    namespace detail = ctlr::detail;
    const auto as_declared = [](const auto& node) {
        return detail::symbol_plans<G>.at[detail::labels<G>::symbol_of(node.facts({}).label)].presence;
    };
    const auto as_it_is = [](const auto&) { return ctlr::in_tree::always; };
    author writer(seed, G::features, phrases);
    for (const std::string& piece : writer.pieces()) {
        const std::string text = writer.lines(2) + piece + writer.lines(2);
        const auto ours = ctlr::parse_tree<repaired<G>>(text);
        const auto full = ctlr::parse_tree<repaired<Full>>(text);
        if (ours.has_value() != full.has_value()) return "only one has a tree: " + text;
        if (ours.has_value() && left_of(*ours, ours->root(), as_it_is) != left_of(*full, full->root(), as_declared))
            return "in_tree changes more than it should: " + text;
    }
    return {};
}

// Prints a line of "right", or of "refused" for a grammar that the statements around the phrase make unsound.
template <class G, class Full>
void try_grammar(int seed, const std::vector<std::string>& phrases, [[maybe_unused]] int edits) {
    std::string outcome = "refused";
    if constexpr (std::is_void_v<ctlr::detail::grammar_fault<G, false>>) {
        outcome = edit_at_random<G>(seed, phrases, edits) + compare_with_full_trees<G, Full>(seed, phrases);
        outcome = outcome.empty() ? "right" : "seed " + std::to_string(seed) + ": " + outcome;
    }
    std::cout << outcome << '\n';
}

} // namespace document_tests
