// typing_tree ctlr|tree-sitter FILE: types lines of a Python file into that file, key by key. It prints the seconds to
// open it, and those of the median key, of the 95th percentile and of the slowest.
//
// Each line is typed once more, just above itself. After each key it asks for the node at the cursor, and whether there
// are errors.

#include <common/input.hpp>
#include <ctlr/document.hpp>
#include <python/grammar/grammar.hpp>
#include <trees/tree_sitter.hpp>

#include <algorithm>
#include <chrono>
#include <cstdio>

namespace {

double seconds_for(auto work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

volatile bool seen = false;

class our_editor {
public:
    void open(const std::string& text) { document_ = ctlr::document<python::grammar>(text); }

    double type(const std::string& text, std::size_t cursor) {
        return seconds_for([&] {
            document_.edit({cursor, cursor}, std::string_view(text).substr(cursor, 1));
            seen = document_.tree().at(cursor) != nullptr && document_.errors().empty();
        });
    }

private:
    ctlr::document<python::grammar> document_;
};

// It is not charged for keeping the text, nor for finding the line.
class their_editor {
public:
    void open(const std::string& text) { tree_ = parser_.parse(text); }

    double type(const std::string& text, std::size_t cursor) {
        const std::string_view before = std::string_view(text).substr(0, cursor);
        const auto offset = static_cast<std::uint32_t>(cursor);
        const TSPoint start{static_cast<std::uint32_t>(std::ranges::count(before, '\n')),
                            static_cast<std::uint32_t>(cursor - (before.rfind('\n') + 1))};
        const TSPoint end = text[cursor] == '\n' ? TSPoint{start.row + 1, 0} : TSPoint{start.row, start.column + 1};
        const TSInputEdit edit{offset, offset, offset + 1, start, start, end};
        return seconds_for([&] {
            ts_tree_edit(tree_.get(), &edit);
            tree_ = parser_.parse(text, tree_.get());
            const TSNode root = ts_tree_root_node(tree_.get());
            seen = !ts_node_is_null(ts_node_descendant_for_byte_range(root, offset, offset)) && ts_node_has_error(root);
        });
    }

private:
    sitter::parser parser_;
    sitter::tree tree_{nullptr, ts_tree_delete};
};

// Simple statements of one line, evenly spread, and the last first. The text is sound again after each.
std::vector<ctlr::span> lines_to_type(std::string_view text) {
    constexpr std::size_t count = 41; // a prime, lest a text of ten copies have the same few lines typed
    const auto tree = ctlr::parse_tree<python::grammar>(text).value();
    std::vector<ctlr::span> all;
    for (const auto& node : tree.nodes()) {
        const std::string_view own = node.span().in(text);
        if (node.is<python::syntax::statement>() && own.find('\n') == own.size() - 1 &&
            tree.child<python::syntax::newline>(node))
            all.push_back({text.rfind('\n', node.span().begin) + 1, node.span().end});
    }
    std::vector<ctlr::span> chosen;
    for (std::size_t i = count; i > 0; --i) chosen.push_back(all.at((2 * i - 1) * all.size() / (2 * count)));
    return chosen;
}

// As in an editor, a line is opened first, and then filled.
void race(auto editor, std::string text) {
    const std::vector<ctlr::span> lines = lines_to_type(text);
    const double opening = seconds_for([&] { editor.open(text); });
    std::vector<double> keys;
    for (const ctlr::span line : lines) {
        const std::string typed(line.in(text));
        for (std::size_t i = 0; i < typed.size(); ++i) {
            const std::size_t cursor = line.begin + (i == 0 ? 0 : i - 1);
            text.insert(cursor, 1, i == 0 ? '\n' : typed[i - 1]);
            keys.push_back(editor.type(text, cursor));
        }
    }
    std::ranges::sort(keys);
    std::printf("%g %g %g %g\n", opening, keys[keys.size() / 2], keys[keys.size() * 95 / 100], keys.back());
}

} // namespace

int main(int argc, char** argv) {
    const auto text = argc == 3 ? examples::read_file(argv[2]) : std::nullopt;
    if (!text) return examples::bad_usage;
    if (std::string_view(argv[1]) == "tree-sitter")
        race(their_editor{}, *text);
    else
        race(our_editor{}, *text);
    return examples::success;
}
