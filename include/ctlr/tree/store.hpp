#pragma once

// Where the nodes of a tree lie.

#include <ctlr/tree/node.hpp>

namespace ctlr::detail {

// The first index below the count for which it holds, or else the count. It must hold for all after that too.
constexpr std::size_t first_where(std::size_t count, auto holds) {
    std::size_t low = 0;
    while (low < count) {
        const std::size_t middle = low + (count - low) / 2;
        if (holds(middle))
            count = middle;
        else
            low = middle + 1;
    }
    return low;
}

// Each node comes after its children, and so the root is the last. Leaves are in the order of the text, and so are
// the extras.
template <class G>
class node_store {
public:
    using node = tree_node<G>;

    constexpr virtual std::size_t node_count() const = 0;
    constexpr virtual const node& node_at(std::size_t number) const = 0;
    constexpr virtual std::size_t child_count(std::size_t number) const = 0;
    constexpr virtual const node& child(std::size_t number, std::size_t place) const = 0;
    constexpr virtual const node* parent(std::size_t number) const = 0; // null for the root

    constexpr virtual std::size_t extra_count() const = 0;
    constexpr virtual const node& extra_at(std::size_t number) const = 0;

    constexpr const node& root() const { return node_at(node_count() - 1); }

    // That of a node from outside, which may be another tree's. It is no_node for an extra.
    constexpr node_number number_of(const node& given) const {
        const node_facts facts = given.facts(internal{});
        if (facts.is_extra) return no_node;
        if (facts.number >= node_count()) ctlr_what_was_asked_for_is_not_there();
        return facts.number;
    }

    // The first that ends after the offset, or else their count.
    constexpr std::size_t first_extra_after(std::size_t offset) const {
        return first_where(extra_count(), [&](std::size_t i) { return extra_at(i).span().end > offset; });
    }
    constexpr std::size_t first_child_after(std::size_t number, std::size_t offset) const {
        return first_where(child_count(number), [&](std::size_t i) { return child(number, i).span().end > offset; });
    }

protected:
    constexpr node_store() = default;
    constexpr node_store(const node_store&) = default;
    constexpr node_store& operator=(const node_store&) = default;
    ~node_store() = default;
};

// The store that a parse makes. It is three arrays, so no depth can overflow the stack.
template <class G>
class flat_store final : public node_store<G> {
    using node = tree_node<G>;

public:
    struct record {
        node own;
        node_number parent;
        node_number children_end; // they begin where those of the record before end
    };

    node_array<record> records;
    node_array<node_number> children;
    node_array<node> extras;

    constexpr flat_store() = default;

    constexpr explicit flat_store(const node_store<G>& other) {
        records.reserve(static_cast<long long>(other.node_count()));
        children.reserve(static_cast<long long>(other.node_count()));
        for (std::size_t number = 0; number < other.node_count(); ++number) {
            for (std::size_t place = 0, count = other.child_count(number); place < count; ++place)
                adopt(other.number_of(other.child(number, place)));
            add(other.node_at(number).facts(internal{}));
        }
        for (std::size_t number = 0; number < other.extra_count(); ++number) extras.push(other.extra_at(number));
    }

    // As a child of the next node to be added. These two need room.
    CTLR_INLINE constexpr void adopt(node_number child) {
        records.at[child].parent = static_cast<node_number>(records.size);
        children.at[children.size++] = child;
    }
    CTLR_INLINE constexpr node_number add(node_facts facts) {
        facts.number = static_cast<node_number>(records.size);
        records.at[records.size++] = {node(internal{}, facts), no_node, static_cast<node_number>(children.size)};
        return facts.number;
    }

    constexpr node_number children_begin(std::size_t number) const {
        return number == 0 ? 0 : records.at[number - 1].children_end;
    }

    constexpr std::size_t node_count() const override { return static_cast<std::size_t>(records.size); }
    constexpr const node& node_at(std::size_t number) const override { return records.at[number].own; }
    constexpr std::size_t child_count(std::size_t number) const override {
        return records.at[number].children_end - children_begin(number);
    }
    constexpr const node& child(std::size_t number, std::size_t place) const override {
        return node_at(children.at[children_begin(number) + place]);
    }
    constexpr const node* parent(std::size_t number) const override {
        return records.at[number].parent == no_node ? nullptr : &node_at(records.at[number].parent);
    }

    constexpr std::size_t extra_count() const override { return static_cast<std::size_t>(extras.size); }
    constexpr const node& extra_at(std::size_t number) const override { return extras.at[number]; }
};

} // namespace ctlr::detail
