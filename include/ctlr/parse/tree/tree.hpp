#pragma once

#include <ctlr/compile/names.hpp>
#include <ctlr/compile/tables.hpp>
#include <span>
#include <vector>

namespace ctlr {
namespace detail {

template <class G>
class tree_builder;

// A tree may have more nodes than an int counts.
using node_index = long long;
template <class Node>
using node_array = growing_array<Node, node_index>;

// A tree has the rules as they were declared, whatever the tables have.
template <class G>
inline constexpr const auto& declared_shapes = rule_shapes<as_declared<G>>::all;

} // namespace detail

// A concrete syntax tree. Its nodes lie in one array, so no depth can overflow the stack.
template <class G>
class tree {
    static constexpr int no_rule = 0; // rule 0 is the added start rule, which makes no node

public:
    class node {
    public:
        constexpr node() = default;

        template <class Symbol>
        constexpr bool is() const {
            constexpr int number = detail::symbol_number<G, Symbol>;
            static_assert(number != detail::none, "ctlr: that is not a symbol of this grammar");
            return symbol() == number;
        }
        constexpr std::string_view name() const {
            return symbol() == detail::token_count<G> ? "end" : detail::names_of<G>.at[symbol()];
        }
        // Rules count from 1, by nonterminal and then as written; a token has 0.
        constexpr int rule() const { return is_leaf() ? no_rule : label() - first_rule_label; }
        constexpr ctlr::span span() const { return span_; }

    private:
        friend tree;
        friend detail::tree_builder<G>;

        // A label is the symbol of a leaf, or else stands for a rule.
        static constexpr int label_bits = 24;
        static constexpr int first_rule_label = detail::as_declared<G>::grammar.symbols.size;

        static constexpr node leaf(detail::symbol_id symbol, ctlr::span where) { return {symbol, where, 0}; }
        static constexpr node parent(detail::rule_id rule, ctlr::span where, detail::node_index first_child) {
            return {first_rule_label + rule, where, static_cast<std::uint64_t>(first_child)};
        }
        constexpr node(int label, ctlr::span where, std::uint64_t first_child)
            : span_(where), child_and_label_(first_child << label_bits | static_cast<unsigned>(label)) {}

        constexpr int label() const { return static_cast<int>(child_and_label_ % (1U << label_bits)); }
        constexpr detail::node_index first_child() const {
            return static_cast<detail::node_index>(child_and_label_ >> label_bits);
        }
        constexpr bool is_leaf() const { return label() < first_rule_label; }
        constexpr detail::symbol_id symbol() const {
            return is_leaf() ? label() : detail::tables<G>::terminal_count + detail::declared_shapes<G>.at[rule()].head;
        }

        ctlr::span span_;
        std::uint64_t child_and_label_ = 0;
    };

    constexpr const node& root() const& CTLR_LIFETIME_BOUND { return nodes_.last(); }
    constexpr node root() const&& { return nodes_.last(); }
    constexpr std::span<const node> children(const node& parent) const CTLR_LIFETIME_BOUND {
        return {nodes_.at + parent.first_child(),
                parent.is_leaf() ? 0 : std::size_t{detail::declared_shapes<G>.at[parent.rule()].length}};
    }
    // Each node comes after its children. A temporary tree gives a range that owns them.
    constexpr std::span<const node> nodes() const& CTLR_LIFETIME_BOUND { return {nodes_.at, nodes_.at + nodes_.size}; }
    constexpr std::vector<node> nodes() const&& { return {nodes_.at, nodes_.at + nodes_.size}; }

private:
    friend detail::tree_builder<G>;
    constexpr explicit tree(detail::node_array<node>&& all) : nodes_(std::move(all)) {}

    detail::node_array<node> nodes_;
};

} // namespace ctlr
