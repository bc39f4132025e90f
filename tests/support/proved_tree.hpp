#pragma once

// A reference for the trees of faulty texts. Its sink undoes nothing, so repair proves each token as it does for
// values.

#include <support/tree_checks.hpp>

namespace ctlr::test {

template <class G>
struct proving_builder : detail::tree_builder<G> {
    using detail::tree_builder<G>::tree_builder;

    static constexpr bool can_undo(int) { return false; }
    static constexpr void undo(auto&) {}
};

} // namespace ctlr::test

template <class G>
struct ctlr::detail::product<ctlr::test::proving_builder<G>> : product<tree<G>> {
    template <class = G>
    using sink = test::proving_builder<G>;
};

namespace ctlr::test {

// The input is a text or a lexer. Returns what is wrong, or nothing.
template <class G, class Input>
std::string fault_in_undoing(Input input) {
    const auto undone = parse_tree<G>(Input(input));
    const auto proved = detail::parse_whole<proving_builder<G>, detail::first_start<G>>(input, nullptr);
    const auto is_same = [](const auto& one, const auto& other) {
        return one.kind == other.kind && one.span == other.span && one.expected == other.expected &&
               one.edits.size() == other.edits.size();
    };
    if (!std::ranges::equal(undone.errors(), proved.errors(), is_same)) return "the errors differ";
    if (undone.has_value() != proved.has_value()) return "only one has a tree";
    return undone.has_value() ? difference_between(*undone, *proved) : "";
}

} // namespace ctlr::test
