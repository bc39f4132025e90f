#pragma once

// A tree as text.

#include <ctlr/text/display.hpp>
#include <ctlr/text/input.hpp>
#include <ctlr/tree/tree.hpp>

#include <algorithm>
#include <string>

namespace ctlr {
namespace detail {

// Nothing in it can act on a terminal, or hide from a reader.
inline std::string in_quotes(std::string_view text) {
    constexpr std::string_view special = "\"\\\n\r\t";
    constexpr std::string_view letters = "\"\\nrt";
    constexpr std::string_view digits = "0123456789abcdef";
    std::string out = "\"";
    for (std::size_t i = 0; i < text.size(); i += character_at(text, i).size) {
        const std::string_view bytes = text.substr(i, character_at(text, i).size);
        if (const std::size_t known = special.find(text[i]); known != std::string_view::npos) {
            out += {'\\', letters[known]};
        } else if (is_invisible(character_at(text, i).code)) {
            for (const char each : bytes) {
                const auto byte = static_cast<unsigned char>(each);
                out += {'\\', 'x', digits[byte / digits.size()], digits[byte % digits.size()]};
            }
        } else {
            out += bytes;
        }
    }
    return out + '"';
}

template <class G>
class tree_printer {
    using node = tree_node<G>;

public:
    tree_printer(const tree<G>& whole, std::string_view text) : tree_(whole), text_(text) {}

    // A node is on one line if that is short, and else each of its parts starts a line.
    std::string print(const node& top) const {
        constexpr std::size_t deepest_margin = 40; // or the text would grow with the square of the depth
        std::string out;
        tree_walk<G> walk = tree_.walk(top);
        bool is_on_one_line = false;
        for (const auto step : walk) {
            if (!step.is_entering) {
                if (!std::exchange(is_on_one_line, false)) out += ')';
                continue;
            }
            const std::string line = on_one_line(step.node);
            is_on_one_line = step.node.rule() == 0 || line.size() <= longest_line;
            if (!out.empty() && !line.empty())
                out += '\n' + std::string(2 * std::min<std::size_t>(step.depth, deepest_margin), ' ');
            out += is_on_one_line ? line : opening_of(step.node);
            if (is_on_one_line) walk.skip();
        }
        return out;
    }

private:
    static constexpr std::size_t longest_line = 100;

    static std::string opening_of(const node& whole) { return '(' + std::string(whole.name()); }

    // It stops once the line is too long.
    std::string on_one_line(const node& whole) const {
        if (whole.rule() == 0) return leaf_text(whole);
        std::string out;
        for (const auto step : tree_.walk(whole)) {
            if (out.size() > longest_line) break;
            if (!step.is_entering) {
                if (step.node.rule() != 0) out += ')';
                continue;
            }
            const std::string part = step.node.rule() == 0 ? leaf_text(step.node) : opening_of(step.node);
            if (step.depth > 0 && !part.empty()) out += ' ';
            out += part;
        }
        return out;
    }

    // It is empty for what a reader would not miss.
    std::string leaf_text(const node& leaf) const {
        std::string name(leaf.name());
        if (leaf.is_missing()) return "(missing " + name + ')';
        const std::string_view own = leaf.span().in(text_);
        const node_facts facts = leaf.facts(internal{});
        const bool is_blank = own.find_first_not_of(" \t\r\n\f\v") == std::string_view::npos;
        if (facts.is_extra && !leaf.template is<error>() && (is_blank || facts.label == labels<G>::byte_order_mark))
            return {};
        if (name.starts_with('"')) return name;
        return own.empty() ? '(' + name + ')' : '(' + name + ' ' + in_quotes(own) + ')';
    }

    const tree<G>& tree_;
    std::string_view text_;
};

} // namespace detail

// The node and all below it as S-expressions, with no final line break. The text is that which was parsed.
template <class G, detail::any_text Text>
std::string render(const tree<G>& whole, const Text& text, const typename tree<G>::node& top) {
    return detail::tree_printer<G>(whole, detail::as_text(text)).print(top);
}

template <class G, detail::any_text Text>
std::string render(const tree<G>& whole, const Text& text) {
    return render(whole, text, whole.root());
}

} // namespace ctlr
