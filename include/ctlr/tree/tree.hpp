#pragma once

#include <ctlr/tree/kinship.hpp>
#include <ctlr/tree/walk.hpp>

#include <vector>

namespace ctlr {

// A concrete syntax tree. docs/trees.md describes it.
template <class G>
class tree {
    using store = detail::node_store<G>;
    using node_range = detail::node_range<detail::node_iterator<G>>;
    using leaf_range = detail::node_range<detail::found_iterator<detail::leaf_cursor<G>>>;
    template <class Symbol>
    using child_range = detail::node_range<detail::found_iterator<detail::child_cursor<G, Symbol>>>;

public:
    using node = detail::tree_node<G>;

    // A node whose symbol the compiler knows.
    template <class Symbol>
    using node_of = detail::known_node<G, Symbol>;

    constexpr tree(detail::internal, detail::flat_store<G>&& made)
        : owned_(new detail::flat_store<G>(std::move(made))) {}
    constexpr tree(detail::internal, const store* borrowed) : store_(borrowed) {}

    // A copy has nodes of its own.
    constexpr tree(const tree& other) : owned_(new detail::flat_store<G>(*other.store_)) {}
    constexpr tree(tree&& other) noexcept : owned_(std::exchange(other.owned_, nullptr)), store_(other.store_) {}
    constexpr tree& operator=(tree other) noexcept {
        std::swap(owned_, other.owned_);
        store_ = other.store_;
        return *this;
    }
    constexpr ~tree() { delete owned_; }

    constexpr const node& root() const& CTLR_LIFETIME_BOUND { return store_->root(); }
    constexpr node root() const&& { return store_->root(); }

    // Each node comes after its children. A temporary tree gives a range that owns them.
    constexpr node_range nodes() const& CTLR_LIFETIME_BOUND { return range_of(detail::no_node, store_->node_count()); }
    constexpr std::vector<node> nodes() const&& { return {nodes().begin(), nodes().end()}; }

    constexpr leaf_range leaves() const& CTLR_LIFETIME_BOUND {
        return leaf_range({detail::leaf_cursor<G>(*store_)}, {detail::leaf_cursor<G>::after_all(*store_)});
    }
    constexpr std::vector<node> leaves() const&& { return {leaves().begin(), leaves().end()}; }

    constexpr node_range children(const node& parent) const CTLR_LIFETIME_BOUND {
        const detail::node_number number = store_->number_of(parent);
        return range_of(number, number == detail::no_node ? 0 : store_->child_count(number));
    }

    template <class Symbol>
    constexpr child_range<Symbol> children(const node& parent) const CTLR_LIFETIME_BOUND {
        using cursor = detail::child_cursor<G, Symbol>;
        return child_range<Symbol>({cursor{search<Symbol>(parent)}}, {});
    }
    template <class Symbol, class Parent>
    constexpr child_range<Symbol> children(const node_of<Parent>& parent) const CTLR_LIFETIME_BOUND {
        return children<Symbol>(checked<Symbol>(parent));
    }

    // The first of those.
    template <class Symbol>
    constexpr detail::maybe_node<G, Symbol> child(const node& parent) const {
        return {detail::internal{}, search<Symbol>(parent).address()};
    }
    template <class Symbol, class Parent>
    constexpr detail::maybe_node<G, Symbol> child(const node_of<Parent>& parent) const {
        return child<Symbol>(checked<Symbol>(parent));
    }

    // These two give null if there is none.
    constexpr const node* parent(const node& part) const CTLR_LIFETIME_BOUND {
        if (const detail::node_number number = store_->number_of(part); number != detail::no_node)
            return store_->parent(number);
        return root().rule() == 0 ? nullptr : &innermost_at(part.span().begin);
    }
    constexpr const node* at(std::size_t offset) const CTLR_LIFETIME_BOUND {
        const std::size_t extra = store_->first_extra_after(offset);
        if (extra < store_->extra_count() && covers(store_->extra_at(extra), offset)) return &store_->extra_at(extra);
        return covers(root(), offset) ? &innermost_at(offset) : nullptr;
    }

    constexpr detail::tree_walk<G> walk(const node& top) const CTLR_LIFETIME_BOUND { return {*store_, top}; }

private:
    constexpr node_range range_of(detail::node_number parent, std::size_t count) const {
        return node_range({store_, parent, 0}, {store_, parent, static_cast<std::ptrdiff_t>(count)});
    }

    template <class Symbol>
    constexpr detail::child_search<G> search(const node& parent) const {
        return {*store_, parent, detail::labels<G>::template of<Symbol>()};
    }

    template <class Symbol, class Parent>
    static constexpr const node& checked(const node_of<Parent>& parent) {
        static_assert(detail::raised(detail::fail<detail::kinship_fault<G, Parent, Symbol>>));
        return parent; // NOLINT(bugprone-return-const-ref-from-parameter)
    }

    static constexpr bool covers(const node& whole, std::size_t offset) {
        return whole.span().begin <= offset && offset < whole.span().end;
    }

    // Apart from extras. It is the root if no other covers the offset.
    constexpr const node& innermost_at(std::size_t offset) const {
        for (const node* whole = &root();;) {
            const detail::node_number number = store_->number_of(*whole);
            const std::size_t place = store_->first_child_after(number, offset);
            if (place == store_->child_count(number) || !covers(store_->child(number, place), offset)) return *whole;
            whole = &store_->child(number, place);
        }
    }

    detail::flat_store<G>* owned_ = nullptr; // on the heap, so that ranges outlast a move of the tree
    const store* store_ = owned_;
};

} // namespace ctlr
