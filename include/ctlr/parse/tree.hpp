#pragma once

#include <ctlr/compile/names.hpp>
#include <ctlr/compile/tables.hpp>

#include <vector>

namespace ctlr {
namespace detail {

template <class G>
class tree_builder;

// A tree has the rules as they were declared, whatever the tables have.
template <class G>
inline constexpr const auto& declared_shapes = rule_shapes<as_declared<G>>::all;

template <class T>
class slice {
public:
    constexpr slice(const T* first, std::size_t size) : first_(first), size_(size) {}

    constexpr const T* begin() const { return first_; }
    constexpr const T* end() const { return first_ + size_; }
    constexpr std::size_t size() const { return size_; }
    constexpr bool empty() const { return size_ == 0; }
    constexpr const T& operator[](std::size_t index) const { return first_[index]; }

private:
    const T* first_;
    std::size_t size_;
};

} // namespace detail

// A concrete syntax tree. Its nodes lie in one array, so no depth can overflow the stack.
template <class G>
class tree {
    static constexpr int no_rule = 0; // rule 0 is the added start rule, which makes no node

public:
    class node {
    public:
        template <class Symbol>
        constexpr bool is() const {
            constexpr int number = detail::symbol_number<G, Symbol>;
            static_assert(number != detail::none, "ctlr: that is not a symbol of this grammar");
            return symbol_ == number;
        }
        constexpr std::string_view name() const {
            return symbol_ == detail::token_count<G> ? "end" : detail::names_of<G>.at[symbol_];
        }
        // Rules count from 1, by nonterminal and then as written; a token has 0.
        constexpr int rule() const { return rule_; }
        constexpr ctlr::span span() const { return span_; }

    private:
        friend tree;
        friend detail::tree_builder<G>;

        int symbol_ = 0;
        int rule_ = no_rule;
        ctlr::span span_;
        std::size_t first_child_ = 0;
    };

    constexpr const node& root() const { return nodes_.back(); }
    constexpr detail::slice<node> children(const node& parent) const {
        return {nodes_.data() + parent.first_child_,
                parent.rule_ == no_rule ? 0U : detail::declared_shapes<G>.at[parent.rule_].length};
    }
    // Each node comes after its children.
    constexpr detail::slice<node> nodes() const { return {nodes_.data(), nodes_.size()}; }

private:
    friend detail::tree_builder<G>;
    constexpr explicit tree(std::vector<node>&& all) : nodes_(std::move(all)) {}

    std::vector<node> nodes_;
};

} // namespace ctlr
