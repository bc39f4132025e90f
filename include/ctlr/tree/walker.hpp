#pragma once

// Goes through a node and all below it in the order of the text, with the extras in their places.

#include <ctlr/tree/store.hpp>

#include <vector>

namespace ctlr::detail {

// Those outside the root's span are the root's too, unless that is a leaf.
template <class G>
class walker {
    using node = tree_node<G>;

public:
    constexpr walker() = default;

    constexpr walker(const node_store<G>& store, const node& top) : store_(&store) {
        const node_facts facts = top.facts(internal{});
        if (facts.is_extra && facts.number >= store.extra_count()) ctlr_what_was_asked_for_is_not_there();
        enter(facts.is_extra ? store.extra_at(facts.number) : store.node_at(store.number_of(top)));
        move_to_extra(is_in_root() ? 0 : store.first_extra_after(facts.where.begin));
    }

    constexpr bool is_done() const { return here_.whole == nullptr; }
    constexpr const node& current() const { return *here_.whole; }
    constexpr bool is_entering() const { return is_entering_; }
    constexpr std::size_t depth() const { return above_.size(); }

    // The next step leaves the current node.
    constexpr void skip() { skips_ = true; }

    constexpr void step() {
        const bool skips = std::exchange(skips_, false);
        if (is_entering_ && skips) return leave_at_once();
        if (!is_entering_ && !go_up()) return;
        const node* const next = next_part();
        is_entering_ = next != nullptr;
        if (!is_entering_) return;
        above_.push_back(here_);
        enter(*next);
    }

    friend constexpr bool operator==(const walker& one, const walker& other) {
        return one.here_.whole == other.here_.whole && (one.is_done() || one.is_entering_ == other.is_entering_);
    }

private:
    struct visit {
        const node* whole = nullptr;
        node_number number = no_node;
        std::size_t children_done = 0;
        std::size_t child_count = 0;
    };

    constexpr void enter(const node& part) {
        here_ = {&part};
        if (part.rule() == 0) return;
        here_.number = part.facts(internal{}).number;
        here_.child_count = store_->child_count(here_.number);
    }

    constexpr bool is_in_root() const { return above_.empty() && here_.number == store_->node_count() - 1; }

    constexpr bool go_up() {
        here_ = {};
        if (above_.empty()) return false;
        here_ = above_.back();
        above_.pop_back();
        return true;
    }

    constexpr void leave_at_once() {
        is_entering_ = false;
        if (const std::size_t end = current().span().end; has_extra_before(end))
            move_to_extra(store_->first_extra_after(end));
    }

    // Or null.
    constexpr const node* next_part() {
        if (here_.children_done == here_.child_count) return extra_ != nullptr && is_in_root() ? take_extra() : nullptr;
        const node& child = store_->child(here_.number, here_.children_done);
        if (has_extra_before(child.span().begin)) return take_extra();
        ++here_.children_done;
        return &child;
    }

    constexpr bool has_extra_before(std::size_t offset) const {
        return extra_ != nullptr && extra_->span().end <= offset;
    }

    constexpr const node* take_extra() {
        const node* const taken = extra_;
        move_to_extra(extra_number_ + 1);
        return taken;
    }

    constexpr void move_to_extra(std::size_t number) {
        extra_number_ = number;
        extra_ = number < store_->extra_count() ? &store_->extra_at(number) : nullptr;
    }

    const node_store<G>* store_ = nullptr;
    visit here_;
    std::vector<visit> above_;
    bool is_entering_ = true;
    bool skips_ = false;
    const node* extra_ = nullptr; // the next
    std::size_t extra_number_ = 0;
};

} // namespace ctlr::detail
