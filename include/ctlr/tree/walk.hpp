#pragma once

#include <ctlr/tree/ranges.hpp>

namespace ctlr::detail {

// What `tree::walk` gives: a range that can be read once.
template <class G>
class tree_walk {
public:
    struct step {
        const tree_node<G>& node;
        bool is_entering;
        std::size_t depth;
    };

    struct iterator {
        using value_type = step;
        using reference = step;
        using pointer = void;
        using difference_type = std::ptrdiff_t;
        using iterator_category = std::input_iterator_tag;

        tree_walk* walk = nullptr;

        constexpr step operator*() const {
            return {walk->walker_.current(), walk->walker_.is_entering(), walk->walker_.depth()};
        }
        constexpr iterator& operator++() {
            walk->advance();
            return *this;
        }
        constexpr void operator++(int) { ++*this; }

        constexpr bool is_done() const { return walk == nullptr || walk->walker_.is_done(); }
        constexpr bool operator==(const iterator& other) const { return is_done() == other.is_done(); }
    };

    // A root that is a leaf cannot hold the extras, so they stand beside it.
    constexpr tree_walk(const node_store<G>& store, const tree_node<G>& top)
        : store_(&store), walker_(store, top), later_(leaf_cursor<G>::after_all(store)) {
        if (top.rule() != 0 || store.number_of(top) != store.node_count() - 1) return;
        later_ = leaf_cursor<G>(store);
        take_next_leaf();
    }

    constexpr iterator begin() { return {this}; }
    constexpr iterator end() { return {}; }

    // Passes over all that is below the node which has just been entered.
    constexpr void skip() { walker_.skip(); }

private:
    constexpr void advance() {
        walker_.step();
        if (walker_.is_done() && later_.address() != nullptr) take_next_leaf();
    }

    constexpr void take_next_leaf() {
        walker_ = walker<G>(*store_, later_.get());
        later_.advance();
    }

    const node_store<G>* store_;
    walker<G> walker_;
    leaf_cursor<G> later_;
};

} // namespace ctlr::detail
