// whole_tree ctlr|tree-sitter FILE: makes the tree of a Python file once. It prints the seconds, the kilobytes at the
// peak beyond the text and, for ctlr, the nodes and the leaves beside them for each token.

#include <common/input.hpp>
#include <python/grammar/grammar.hpp>
#include <support/peak_memory.hpp>
#include <trees/tree_sitter.hpp>

#include <algorithm>
#include <chrono>
#include <cstdio>

namespace {

auto measured(auto make) {
    const long kilobytes = ctlr::test::peak_kilobytes();
    const auto start = std::chrono::steady_clock::now();
    auto made = make();
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    std::printf("%f %ld", taken.count(), ctlr::test::peak_kilobytes() - kilobytes);
    return made;
}

} // namespace

int main(int argc, char** argv) {
    const auto text = argc == 3 ? examples::read_file(argv[2]) : std::nullopt;
    if (!text) return examples::bad_usage;
    if (std::string_view(argv[1]) == "tree-sitter") {
        const sitter::parser parser;
        const sitter::tree tree = measured([&] { return parser.parse(*text); });
        return ts_node_has_error(ts_tree_root_node(tree.get())) ? examples::bad_input : examples::success;
    }
    const auto tree = measured([&] { return ctlr::parse_tree<python::grammar>(*text); });
    if (!tree) return examples::bad_input;
    const auto tokens =
        static_cast<double>(std::ranges::count_if(tree->nodes(), [](const auto& node) { return node.rule() == 0; }));
    std::printf(" %f %f\n", static_cast<double>(tree->nodes().size()) / tokens,
                static_cast<double>(tree->leaves().size()) / tokens - 1);
    return examples::success;
}
