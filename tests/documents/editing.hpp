#pragma once

// Edits a document at random, and compares it with a fresh one and with a plain parse after each edit.

#include <ctlr/document.hpp>
#include <support/random_grammar.hpp>
#include <support/tree_checks.hpp>

#include <functional>

namespace document_tests {

using namespace ctlr::test;

template <class G>
using repaired = std::conditional_t<ctlr::detail::is_repaired<G>, G, ctlr::detail::repairing<G>>;

inline std::size_t below(dice& random, std::size_t bound) {
    return static_cast<std::size_t>(random.below(static_cast<int>(bound)));
}

inline const std::string& pick(dice& random, const std::vector<std::string>& all) {
    return all[below(random, all.size())];
}

// By byte: a hash of the symbols of all the nodes that it lies in.
template <class G>
std::vector<std::size_t> surroundings_of(const ctlr::tree<G>& tree, std::size_t size) {
    std::vector<std::size_t> all(size + 1);
    const auto add = [&](const auto& node) {
        const std::size_t hash = std::hash<std::string_view>{}(node.name());
        all[node.span().begin] += hash;
        all[node.span().end] -= hash;
    };
    for (const auto& node : tree.nodes())
        if (node.rule() != 0) add(node);
    for (const auto& leaf : tree.leaves()) add(leaf);
    for (std::size_t i = 1; i < all.size(); ++i) all[i] += all[i - 1];
    return all;
}

template <class G>
class editing {
public:
    struct change {
        ctlr::span where;
        std::string text;
    };

    std::size_t edits_with_errors = 0;

    // The pieces are what is typed.
    editing(int seed, std::string text, std::vector<std::string> pieces)
        : random_(seed), text_(std::move(text)), pieces_(std::move(pieces)), document_(text_) {}

    // Returns what has gone wrong, or nothing.
    std::string run(int count) {
        for (int i = 0; i < count; ++i) {
            const change next = choose();
            const std::string before = text_;
            if (const std::string fault = make(next); !fault.empty())
                return fault + "\nin edit " + std::to_string(i) + ", of " + spelled(next.where) + " to " +
                       ctlr::detail::in_quotes(next.text) + " in " + ctlr::detail::in_quotes(before);
        }
        return {};
    }

    std::size_t size() const { return text_.size(); }

    std::string make(const change& next) {
        const std::vector<std::size_t> before = surroundings_of(document_.tree(), text_.size());
        text_.replace(next.where.begin, next.where.end - next.where.begin, next.text);
        const std::optional<ctlr::span> changed = document_.edit(next.where, next.text);
        if (!changed) return "the edit is refused";
        if (!document_.errors().empty()) ++edits_with_errors;
        if (const std::string fault = compare(); !fault.empty()) return fault;

        const std::vector<std::size_t> after = surroundings_of(document_.tree(), text_.size());
        const auto front = static_cast<std::ptrdiff_t>(changed->begin);
        const auto back = static_cast<std::ptrdiff_t>(text_.size() - changed->end);
        const bool is_told = std::equal(after.begin(), after.begin() + front, before.begin()) &&
                             std::equal(after.rbegin(), after.rbegin() + back + 1, before.rbegin());
        return is_told ? "" : "more has changed than " + spelled(*changed);
    }

private:
    // Many are taken back, so that the text is often sound.
    change choose() {
        if (!undoing_.empty() && (undoing_.size() > 40 || random_.below(100) < 53)) {
            const change back = undoing_.back();
            undoing_.pop_back();
            return back;
        }
        const bool is_near = random_.one_in(2);
        cursor_ = std::min(is_near ? cursor_ + below(random_, 3) : below(random_, text_.size() + 1), text_.size());
        if (random_.one_in(20)) cursor_ = random_.one_in(2) ? 0 : text_.size();
        const std::size_t removed = random_.one_in(2) ? 0 : below(random_, random_.one_in(8) ? 600 : 5);
        change made{{cursor_, std::min(cursor_ + removed, text_.size())}, {}};
        if (random_.one_in(6))
            made.text = text_.substr(below(random_, text_.size() + 1), below(random_, 600));
        else if (!random_.one_in(4))
            made.text = pick(random_, pieces_);
        undoing_.push_back({{cursor_, cursor_ + made.text.size()}, std::string(made.where.in(text_))});
        return made;
    }

    std::string compare() {
        const ctlr::document<G> fresh(text_);
        const std::string errors = spelled_errors(document_.errors(), text_);
        if (const std::string fault = difference_between(document_.tree(), fresh.tree()); !fault.empty()) return fault;
        if (errors != spelled_errors(fresh.errors(), text_))
            return errors + "\nshould be\n" + spelled_errors(fresh.errors(), text_);
        if (!random_.one_in(4)) return {};

        // These take longer, or move the gap in the text.
        if (document_.text() != text_) return "the text differs";
        if (const std::string fault = fault_in(document_.tree(), text_); !fault.empty()) return fault;
        const std::size_t offset = std::min(cursor_ + below(random_, 300), text_.size());
        if (document_.expected_at(offset) != fresh.expected_at(offset))
            return "expects otherwise at " + std::to_string(offset);
        const auto plain = ctlr::parse_tree<repaired<G>>(text_);
        if (errors != spelled_errors(plain.errors(), text_))
            return errors + "\nis in a plain parse\n" + spelled_errors(plain.errors(), text_);
        if (plain.has_value()) return difference_between(document_.tree(), *plain);
        return plain.errors()[plain.errors().size() - 1].kind == ctlr::error_kind::too_deep ? "" : "it has no tree";
    }

    dice random_;
    std::string text_;
    std::vector<std::string> pieces_;
    ctlr::document<G> document_;
    std::size_t cursor_ = 0;
    std::vector<change> undoing_;
};

} // namespace document_tests
