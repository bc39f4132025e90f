#pragma once

#include <ctlr/parse/parse.hpp>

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
        constexpr std::string_view name() const { return detail::names_of<G>.at[symbol_]; }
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

namespace detail {

// An observer (drive/parser_state.hpp). A node waits on a stack until its parent is made, so that siblings end up side
// by side.
template <class G>
class tree_builder {
    using t = tables<G>;

public:
    constexpr void shifted(symbol_id terminal, span where, state_id) {
        add_orphan(terminal, tree<G>::no_rule, where, nodes_.size());
    }

    constexpr void reduced(rule_id rule, span where, state_id state) {
        if (t::end_matching_rule != none && rule == t::end_matching_rule) return shifted(t::end_of_input, where, state);
        if constexpr (t::is_written_out)
            follow_steps(rule, where);
        else
            add_parent(rule, where);
    }

    constexpr void accepted() { nodes_.push_back(waiting_.back().made); }

    constexpr void popped() {
        truncate(nodes_, waiting_.back().first_descendant);
        waiting_.pop_back();
    }
    constexpr void assumed(symbol_id separator, span where, state_id state) { shifted(separator, where, state); }
    // The `error` on top covers what recovery discards.
    constexpr void discarded(symbol_id, span where) {
        span& covered = waiting_.back().made.span_;
        covered = joined(covered, where);
    }

    constexpr void fetched(symbol_id, span) {}
    constexpr void unread() {}
    constexpr void failed(error_kind) {}

    constexpr tree<G> take() { return tree<G>(std::move(nodes_)); }

private:
    using node = typename tree<G>::node;

    struct orphan {
        node made;
        std::size_t first_descendant; // from there on, all of nodes_ belongs to it or to a later orphan
    };

    // Not resize, which would also compile the code that grows a vector.
    template <class T>
    static constexpr void truncate(std::vector<T>& items, std::size_t size) {
        while (items.size() > size) items.pop_back();
    }

    constexpr void add_parent(rule_id declared, span where) {
        const auto shape = declared_shapes<G>.at[declared];
        const std::size_t first_child = nodes_.size();
        const std::size_t kept = waiting_.size() - shape.length;
        const std::size_t first_descendant = shape.length > 0 ? waiting_[kept].first_descendant : first_child;

        for (std::size_t child = kept; child < waiting_.size(); ++child) nodes_.push_back(waiting_[child].made);
        truncate(waiting_, kept);
        node& parent = add_orphan(t::terminal_count + shape.head, declared, where, first_descendant);
        parent.first_child_ = first_child;
    }

    // The symbols of a rule that is written out are set aside, and come back as its steps need them.
    constexpr void follow_steps(rule_id rule, span where) {
        using written = step_tables<built<G>>;
        const range steps = written::origins.at[rule].steps;
        if (steps.size() == 1) return add_parent(written::steps.at[steps.begin].rule, where);

        std::size_t first_descendant = nodes_.size();
        for (int count = t::shapes.at[rule].length; count > 0; --count) {
            first_descendant = waiting_.back().first_descendant;
            aside_.push_back(waiting_.back());
            waiting_.pop_back();
        }
        for (int i = steps.begin; i < steps.end; ++i) {
            const declared_step step = written::steps.at[i];
            for (; aside_.size() > static_cast<std::size_t>(step.symbols_above); aside_.pop_back())
                waiting_.push_back(aside_.back());
            add_parent(step.rule, span_of_last(declared_shapes<G>.at[step.rule].length));
        }
        waiting_.back().first_descendant = first_descendant;
    }

    // As parser_state::span_of has it.
    constexpr span span_of_last(std::size_t count) const {
        span whole = just_after(waiting_.empty() ? span{} : waiting_.back().made.span_);
        for (std::size_t i = waiting_.size(); i > waiting_.size() - count; --i)
            if (!is_empty(waiting_[i - 1].made.span_)) whole.begin = waiting_[i - 1].made.span_.begin;
        return whole;
    }

    constexpr node& add_orphan(symbol_id symbol, rule_id rule, span where, std::size_t first_descendant) {
        node made;
        made.symbol_ = symbol;
        made.rule_ = rule;
        made.span_ = where;
        waiting_.push_back({made, first_descendant});
        return waiting_.back().made;
    }

    std::vector<node> nodes_;
    std::vector<orphan> waiting_;
    CTLR_NO_UNIQUE_ADDRESS optional_member<t::is_written_out, std::vector<orphan>, 0> aside_;
};

} // namespace detail

// Like parse, but it runs no action and gives the tree.
template <class G, class Start = detail::first_start<G>, class Input>
constexpr result<G, tree<G>> parse_tree([[maybe_unused]] Input&& input) {
    using call = detail::checked_call<G, false, Start, Input>;
    static_assert(detail::raised(detail::fail<typename call::fault>));
    result<G, tree<G>> outcome(detail::internal{});
    if constexpr (call::can_run) {
        detail::tree_builder<G> builder;
        detail::engine<G, detail::tree_builder<G>, false> parser(detail::start_number<G, Start>,
                                                                 outcome.errors(detail::internal{}), nullptr, &builder);
        if (detail::run_on<G>(parser, input) == detail::status::accepted)
            outcome.value(detail::internal{}).emplace(builder.take());
    }
    return outcome;
}

} // namespace ctlr
