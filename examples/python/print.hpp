#pragma once

// Prints a parse tree as S-expressions, with a line for each statement.

#include <python/grammar/grammar.hpp>

#include <algorithm>
#include <string>
#include <vector>

namespace python {

// The nodes of a tree hold no text, only where it is.
struct source_tree {
    std::string_view text;
    ctlr::result<grammar, ctlr::tree<grammar>> result;
};

// It keeps a stack of its own, because `1 + 1 + ...` makes a tree as deep as it is long.
class printer {
    using node = ctlr::tree<grammar>::node;

public:
    explicit printer(const source_tree& source) : text_(source.text), tree_(*source.result) {}

    std::string print() {
        open(tree_.root(), parts_of(tree_.root()), 0);
        while (!pending_.empty()) {
            const task next = pending_.back();
            pending_.pop_back();
            if (next.part == nullptr)
                out_ += ')';
            else
                write(*next.part, next.depth);
        }
        return std::move(out_);
    }

private:
    // Without a part, it closes a bracket.
    struct task {
        const node* part;
        std::size_t depth; // in statements
    };

    static bool is_token(const node& part) { return part.rule() == 0; }
    static bool is_layout(const node& part) {
        return part.is<syntax::newline>() || part.is<syntax::indent>() || part.is<syntax::dedent>();
    }
    // As `opt<...>` and `list<...>` are. The reference has no names for those.
    static bool is_nameless(const node& part) { return !is_token(part) && part.name().ends_with('>'); }

    // A node's children, with the children of each nameless one in its place.
    std::vector<const node*> parts_of(const node& whole) const {
        std::vector<const node*> parts;
        std::vector<const node*> unopened{&whole};
        while (!unopened.empty()) {
            const node* const last = unopened.back();
            unopened.pop_back();
            if (last == &whole || is_nameless(*last))
                for (const node& child : tree_.children(*last)) unopened.push_back(&child);
            else if (!is_layout(*last))
                parts.push_back(last);
        }
        std::reverse(parts.begin(), parts.end());
        return parts;
    }

    // A node with a single part is shown as that part.
    void write(const node& whole, std::size_t depth) {
        const bool starts_line = whole.is<syntax::statement>() || whole.is<syntax::case_block>();
        if (starts_line) ++depth;
        out_ += starts_line ? '\n' + std::string(2 * depth, ' ') : " ";

        const node* shown = &whole;
        std::vector<const node*> parts = parts_of(whole);
        while (parts.size() == 1 && !parts[0]->is<syntax::statement>()) {
            shown = parts[0];
            parts = parts_of(*shown);
        }
        if (is_token(*shown))
            quote(shown->span());
        else
            open(*shown, parts, depth);
    }

    void open(const node& whole, const std::vector<const node*>& parts, std::size_t depth) {
        out_ += '(';
        out_ += whole.name();
        pending_.push_back({nullptr, depth});
        for (auto part = parts.rbegin(); part != parts.rend(); ++part) pending_.push_back({*part, depth});
    }

    // As JSON does it.
    void quote(ctlr::span where) {
        constexpr std::string_view hex_digits = "0123456789abcdef";
        out_ += '"';
        for (const char next : text_.substr(where.begin, where.end - where.begin)) {
            const auto byte = static_cast<unsigned char>(next);
            if (byte < ' ') {
                out_ += "\\u00";
                out_ += hex_digits[byte / hex_digits.size()];
                out_ += hex_digits[byte % hex_digits.size()];
            } else {
                if (next == '"' || next == '\\') out_ += '\\';
                out_ += next;
            }
        }
        out_ += '"';
    }

    std::string_view text_;
    const ctlr::tree<grammar>& tree_;
    std::vector<task> pending_;
    std::string out_;
};

inline std::string print(const source_tree& source) { return printer(source).print(); }

} // namespace python
