#pragma once

#include <ctlr/support/missing.hpp>
#include <ctlr/tree/labels.hpp>

#include <cstdint>

namespace ctlr::detail {

// A node's place in `nodes()`. The *extras* are counted apart: they are the leaves that no rule has, which are skips
// and dropped text.
using node_number = std::uint32_t;
inline constexpr node_number no_node = ~node_number{0};

// Counts may pass those of an int.
template <class T>
using node_array = growing_array<T, long long>;

// All that a node holds.
struct node_facts {
    static constexpr int label_bits = 29;

    span where;
    node_number number = 0;
    std::uint32_t label : label_bits = 0;
    bool is_missing : 1 = false;
    bool is_extra : 1 = false;
    bool is_anchored : 1 = false;
};

CTLR_INLINE constexpr node_facts labelled(int label, span where) {
    constexpr std::uint32_t label_mask = (1U << node_facts::label_bits) - 1;
    return {.where = where, .label = static_cast<std::uint32_t>(label) & label_mask};
}

// In a document, an edit moves all the nodes after it. So those hold their span and their number from an anchor.
struct anchor {
    virtual node_facts resolve(const node_facts& stored) const = 0;

protected:
    ~anchor() = default;
};

template <class G>
struct anchored_node;

template <class G, class Symbol>
class maybe_node;

template <class G>
class tree_node {
public:
    constexpr tree_node() = default;
    CTLR_INLINE constexpr tree_node(internal, const node_facts& all) : facts_(all) {}

    // A copy stands alone. Only their owner can move nodes that are anchored, as others see them as constants.
    constexpr tree_node(const tree_node& other) : facts_(other.facts(internal{})) {}
    constexpr tree_node(tree_node&&) = default;
    constexpr tree_node& operator=(const tree_node& other) { // NOLINT(*-self-assignment): it does no harm
        facts_ = other.facts(internal{});
        return *this;
    }
    constexpr tree_node& operator=(tree_node&&) = default;
    ~tree_node() = default;

    template <class Symbol>
    constexpr bool is() const {
        return labels<G>::symbol_of(label()) == labels<G>::template of<Symbol>();
    }

    // This node if it is that symbol, and else nothing.
    template <class Symbol>
    constexpr maybe_node<G, Symbol> as() const {
        return {internal{}, is<Symbol>() ? this : nullptr};
    }

    constexpr std::string_view name() const { return labels<G>::name_of(labels<G>::symbol_of(label())); }

    // Rules count from 1, by nonterminal and then as written; a leaf has 0.
    constexpr int rule() const { return label() < labels<G>::first_rule ? 0 : label() - labels<G>::first_rule; }

    constexpr ctlr::span span() const { return facts(internal{}).where; }
    constexpr bool is_missing() const { return facts_.is_missing; }

    // Of two nodes of one tree: are they the same?
    friend constexpr bool operator==(const tree_node& one, const tree_node& other) {
        const bool is_alike = one.label() == other.label() && one.facts_.is_extra == other.facts_.is_extra;
        return is_alike && one.facts(internal{}).number == other.facts(internal{}).number;
    }

    CTLR_INLINE constexpr node_facts facts(internal) const {
        if (facts_.is_anchored) return resolved();
        return facts_;
    }
    CTLR_INLINE constexpr node_facts& stored(internal) { return facts_; }
    CTLR_INLINE constexpr const node_facts& stored(internal) const { return facts_; }

private:
    constexpr int label() const { return static_cast<int>(facts_.label); }

    // If it were inlined, g++ would warn of the cast for a copy, which is never anchored.
    CTLR_NOINLINE node_facts resolved() const {
        return static_cast<const anchored_node<G>*>(this)->home->resolve(facts_);
    }

    node_facts facts_;
};

template <class G>
struct anchored_node : tree_node<G> {
    const anchor* home;
};

// A copy of a node, whose symbol the compiler knows.
template <class G, class Symbol>
struct known_node : tree_node<G> {
    constexpr known_node(internal, const tree_node<G>& original) : tree_node<G>(original) {}

    void operator&() const = delete; // it is not in the tree, and so its address would not last
};

// Such a node or nothing. To read it when it is nothing ends the program.
template <class G, class Symbol>
class maybe_node {
public:
    constexpr maybe_node(internal key, const tree_node<G>* found)
        : node_(key, found != nullptr ? *found : nothing), is_there_(found != nullptr) {}

    constexpr explicit operator bool() const { return is_there_; }
    constexpr bool operator==(std::nullptr_t) const { return !is_there_; }

    constexpr known_node<G, Symbol> operator*() const { return *operator->(); }
    constexpr const known_node<G, Symbol>* operator->() const CTLR_LIFETIME_BOUND {
        if (!is_there_) ctlr_what_was_asked_for_is_not_there();
        return std::addressof(node_);
    }

private:
    static constexpr tree_node<G> nothing{};

    known_node<G, Symbol> node_;
    bool is_there_;
};

} // namespace ctlr::detail
