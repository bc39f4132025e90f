#pragma once

// What must hold of every tree, whatever its text. Each function returns what is wrong, or nothing.

#include <ctlr/source.hpp>

#include <algorithm>
#include <string>
#include <vector>

namespace ctlr::test {

inline std::string spelled(span where) { return std::to_string(where.begin) + "-" + std::to_string(where.end); }

inline std::string spelled_node(const auto& node) {
    return std::string(node.name()) + (node.is_missing() ? "?" : "") + "#" + std::to_string(node.rule()) + "@" +
           spelled(node.span());
}

// They spell the text, if all the grammar's skips have names.
template <class G>
std::string fault_in_leaves(const tree<G>& whole, std::string_view text) {
    constexpr bool has_gaps = detail::size_of<detail::named_skips<G>> < detail::size_of<detail::all_skips_of<G>>;
    std::size_t reached = 0;
    for (const auto& leaf : whole.leaves()) {
        const span where = leaf.span();
        if (where.begin < reached || (where.begin > reached && !has_gaps) || where.end < where.begin)
            return "out of place: " + spelled_node(leaf);
        if (leaf.is_missing() && where.begin != where.end) return "missing, with text: " + spelled_node(leaf);
        reached = where.end;
    }
    return reached == text.size() || (reached < text.size() && has_gaps)
               ? ""
               : "the leaves end at " + std::to_string(reached);
}

template <class G>
std::string fault_in_links(const tree<G>& whole) {
    std::vector<const typename tree<G>::node*> open;
    std::size_t parents = 0;
    std::size_t leaves = 0;
    for (const auto step : whole.walk(whole.root())) {
        if (!step.is_entering) {
            open.pop_back();
            continue;
        }
        const span where = step.node.span();
        if (whole.parent(step.node) != (open.empty() ? nullptr : open.back()))
            return "orphan: " + spelled_node(step.node);
        if (step.node.rule() == 0 && where.begin < where.end && whole.at(where.end - 1) != &step.node)
            return "not found: " + spelled_node(step.node);
        ++(step.node.rule() == 0 ? leaves : parents);
        open.push_back(&step.node);
    }
    const auto all_parents = std::ranges::count_if(whole.nodes(), [](const auto& node) { return node.rule() != 0; });
    if (parents != static_cast<std::size_t>(all_parents)) return "the walk misses a node";
    return leaves == whole.leaves().size() ? "" : "the walk misses a leaf";
}

template <class G>
std::string fault_in(const tree<G>& whole, std::string_view text) {
    const std::string in_leaves = fault_in_leaves(whole, text);
    return in_leaves.empty() ? fault_in_links(whole) : in_leaves;
}

inline bool is_alike(const auto& one, const auto& other) {
    return one.span() == other.span() && one.rule() == other.rule() && one.is_missing() == other.is_missing() &&
           (one.rule() != 0 || one.name() == other.name());
}

template <class G, class Other>
std::string difference_between(const tree<G>& one, const tree<Other>& other) {
    if (one.nodes().size() != other.nodes().size()) return "the counts of nodes differ";
    const auto are_alike = [](const auto& ours, const auto& theirs) { return is_alike(ours, theirs); };
    for (std::size_t i = 0; i < one.nodes().size(); ++i) {
        const auto& ours = one.nodes()[i];
        const auto& theirs = other.nodes()[i];
        if (!is_alike(ours, theirs)) return spelled_node(ours) + " should be " + spelled_node(theirs);
        if (!std::ranges::equal(one.children(ours), other.children(theirs), are_alike))
            return "other children: " + spelled_node(ours);
        const auto* const parent = one.parent(ours);
        const auto* const their_parent = other.parent(theirs);
        if (parent == nullptr ? their_parent != nullptr : their_parent == nullptr || !is_alike(*parent, *their_parent))
            return "another parent: " + spelled_node(ours);
    }
    const auto leaves = std::ranges::mismatch(one.leaves(), other.leaves(), are_alike);
    return leaves.in1 == one.leaves().end() && leaves.in2 == other.leaves().end() ? "" : "the leaves differ";
}

// With all that a reader or a program could see of them.
inline std::string spelled_errors(const auto& errors, std::string_view text) {
    std::string all;
    for (const auto& error : errors) {
        all += spelled(error.span) + " " + std::string(render(error, text)) + "\n";
        for (const auto expected : error.expected) all += expected.name();
        for (const auto& each : error.edits) all += spelled(each.span) + std::string(each.token.name());
    }
    return all;
}

} // namespace ctlr::test
