#pragma once

// The ranges of a tree. They are views, and last as long as its nodes.

#include <ctlr/tree/plan.hpp>
#include <ctlr/tree/walker.hpp>

#include <span>

namespace ctlr::detail {

// Over all nodes, or over the children of one.
template <class G>
struct node_iterator {
    using value_type = tree_node<G>;
    using reference = const value_type&;
    using pointer = const value_type*;
    using difference_type = std::ptrdiff_t;
    using iterator_category = std::random_access_iterator_tag;

    const node_store<G>* store = nullptr;
    node_number parent = no_node;
    std::ptrdiff_t place = 0;

    constexpr reference operator*() const {
        const auto index = static_cast<std::size_t>(place);
        return parent == no_node ? store->node_at(index) : store->child(parent, index);
    }
    constexpr pointer operator->() const { return &**this; }
    constexpr reference operator[](std::ptrdiff_t distance) const { return *(*this + distance); }

    constexpr node_iterator operator+(std::ptrdiff_t distance) const { return {store, parent, place + distance}; }
    constexpr node_iterator operator-(std::ptrdiff_t distance) const { return *this + -distance; }
    friend constexpr node_iterator operator+(std::ptrdiff_t distance, node_iterator from) { return from + distance; }
    constexpr std::ptrdiff_t operator-(node_iterator other) const { return place - other.place; }

    constexpr node_iterator& operator+=(std::ptrdiff_t distance) { return *this = *this + distance; }
    constexpr node_iterator& operator-=(std::ptrdiff_t distance) { return *this += -distance; }
    constexpr node_iterator& operator++() { return *this += 1; }
    constexpr node_iterator& operator--() { return *this -= 1; }
    constexpr node_iterator operator++(int) { return std::exchange(*this, *this + 1); }
    constexpr node_iterator operator--(int) { return std::exchange(*this, *this - 1); }

    constexpr bool operator==(const node_iterator& other) const { return place == other.place; }
    constexpr auto operator<=>(const node_iterator& other) const { return place <=> other.place; }
};

template <class Cursor>
concept can_retreat = requires(Cursor cursor) { cursor.retreat(); };

// Over the nodes that a Cursor finds. That has `get()`, `address()`, `advance()` and `==`, and maybe `retreat()`.
template <class Cursor>
struct found_iterator {
    using reference = decltype(std::declval<const Cursor&>().get());
    using value_type = std::remove_cvref_t<reference>;
    using difference_type = std::ptrdiff_t;
    using iterator_category = either<can_retreat<Cursor>, std::bidirectional_iterator_tag, std::forward_iterator_tag>;

    Cursor cursor;

    constexpr reference operator*() const { return cursor.get(); }
    constexpr auto operator->() const { return cursor.address(); }

    constexpr found_iterator& operator++() {
        cursor.advance();
        return *this;
    }
    constexpr found_iterator operator++(int) {
        found_iterator before = *this;
        ++*this;
        return before;
    }

    constexpr found_iterator& operator--() {
        cursor.retreat();
        return *this;
    }
    constexpr found_iterator operator--(int) {
        found_iterator before = *this;
        --*this;
        return before;
    }

    friend constexpr bool operator==(const found_iterator&, const found_iterator&) = default;
};

// Over found nodes, `size` and `[]` must count them.
template <class Iterator>
class node_range {
    using reference = typename Iterator::reference;

public:
    constexpr node_range() = default;
    constexpr node_range(Iterator first, Iterator last) : begin_(std::move(first)), end_(std::move(last)) {}

    constexpr Iterator begin() const { return begin_; }
    constexpr Iterator end() const { return end_; }
    constexpr bool empty() const { return begin_ == end_; }
    constexpr std::size_t size() const { return static_cast<std::size_t>(std::distance(begin_, end_)); }

    // To ask for what is not there ends the program.
    constexpr reference operator[](std::size_t index) const {
        if (index >= size()) ctlr_what_was_asked_for_is_not_there();
        return *std::next(begin_, static_cast<std::ptrdiff_t>(index));
    }
    constexpr reference front() const { return (*this)[0]; }
    constexpr reference back() const { return (*this)[size() - 1]; }

private:
    Iterator begin_, end_;
};

// Merges the leaves among the nodes with the extras.
template <class G>
class leaf_cursor {
    using node = tree_node<G>;

public:
    constexpr leaf_cursor() = default;
    constexpr explicit leaf_cursor(const node_store<G>& store) : store_(&store) { find_leaf(); }

    static constexpr leaf_cursor after_all(const node_store<G>& store) {
        leaf_cursor last;
        last.store_ = &store;
        last.nodes_before_ = store.node_count();
        last.extras_before_ = store.extra_count();
        return last;
    }

    constexpr const node& get() const { return *leaf_; }
    constexpr const node* address() const { return leaf_; }

    constexpr void advance() {
        ++(leaf_->stored(internal{}).is_extra ? extras_before_ : nodes_before_);
        find_leaf();
    }

    constexpr void retreat() {
        std::size_t count = nodes_before_;
        while (count > 0 && store_->node_at(count - 1).rule() != 0) --count;
        if (count > 0 &&
            (extras_before_ == 0 || precedes(store_->extra_at(extras_before_ - 1), store_->node_at(count - 1))))
            nodes_before_ = count - 1;
        else
            --extras_before_;
        find_leaf();
    }

    constexpr bool operator==(const leaf_cursor& other) const { return leaf_ == other.leaf_; }

private:
    static constexpr bool precedes(const node& extra, const node& token) {
        return extra.span().end <= token.span().begin;
    }

    constexpr void find_leaf() {
        const node* const token = next_token();
        const node* const extra = extras_before_ < store_->extra_count() ? &store_->extra_at(extras_before_) : nullptr;
        leaf_ = extra != nullptr && (token == nullptr || precedes(*extra, *token)) ? extra : token;
    }

    // Or null.
    constexpr const node* next_token() {
        for (const std::size_t count = store_->node_count(); nodes_before_ < count; ++nodes_before_)
            if (const node& next = store_->node_at(nodes_before_); next.rule() == 0) return &next;
        return nullptr;
    }

    const node_store<G>* store_ = nullptr;
    const node* leaf_ = nullptr;
    std::size_t nodes_before_ = 0;
    std::size_t extras_before_ = 0;
};

// Finds the children that are one symbol. It looks into words that have no name.
template <class G>
class child_search {
public:
    constexpr child_search() = default;
    constexpr child_search(const node_store<G>& store, const tree_node<G>& parent, int symbol)
        : walker_(store, parent), symbol_(symbol) {
        go_on();
    }

    constexpr const tree_node<G>* address() const { return walker_.is_done() ? nullptr : &walker_.current(); }

    constexpr void advance() {
        walker_.skip();
        go_on();
    }

    constexpr bool operator==(const child_search& other) const { return walker_ == other.walker_; }

private:
    constexpr void go_on() {
        for (walker_.step(); !walker_.is_done(); walker_.step()) {
            if (!walker_.is_entering()) continue;
            const tree_node<G>& part = walker_.current();
            const int symbol = labels<G>::symbol_of(static_cast<int>(part.stored(internal{}).label));
            if (symbol == symbol_) return;
            if (part.rule() != 0 && !symbol_plans<G>.at[symbol].is_unnamed) walker_.skip();
        }
    }

    walker<G> walker_;
    int symbol_ = none;
};

template <class G, class Symbol>
struct child_cursor : child_search<G> {
    constexpr known_node<G, Symbol> get() const { return {internal{}, *this->address()}; }
};

} // namespace ctlr::detail

template <class Iterator>
inline constexpr bool std::ranges::enable_borrowed_range<ctlr::detail::node_range<Iterator>> = true;
template <class Iterator>
inline constexpr bool std::ranges::enable_view<ctlr::detail::node_range<Iterator>> = true;
