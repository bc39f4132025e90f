#pragma once

#include <ctlr/parse/parse.hpp>
#include <ctlr/parse/tree.hpp>

namespace ctlr {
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
        if constexpr (t::is_written_out)
            while (!missing_.empty() && missing_.back().first_child_ >= nodes_.size()) missing_.pop_back();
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

    constexpr tree<G> take() {
        if constexpr (t::is_written_out)
            if (!missing_.empty()) insert_missing();
        return tree<G>(std::move(nodes_));
    }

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
            if (step.renames)
                rename_list(step.rule);
            else
                add_parent(step.rule, span_of_last(declared_shapes<G>.at[step.rule].length));
        }
        waiting_.back().first_descendant = first_descendant;
    }

    // Makes a list of the list1 on top. Its first element then needs an empty list before it, for which there is no
    // room yet.
    constexpr void rename_list(rule_id growing) {
        const symbol_id list = t::terminal_count + declared_shapes<G>.at[growing].head;
        for (node* part = &waiting_.back().made;; part = &nodes_[part->first_child_]) {
            const bool is_first = declared_shapes<G>.at[part->rule_].length == 1;
            part->symbol_ = list;
            part->rule_ = growing;
            if (!is_first) continue;

            node empty = *part; // its first child is the element that it must come before
            empty.rule_ = growing - 1;
            empty.span_ = just_after(waiting_.size() > 1 ? waiting_[waiting_.size() - 2].made.span_ : span{});
            missing_.push_back(empty);
            return;
        }
    }

    constexpr void insert_missing() {
        // By node: how many come in at or before its place.
        std::vector<std::size_t> added(nodes_.size());
        for (const node& empty : missing_) ++added[empty.first_child_];
        for (std::size_t i = 1; i < added.size(); ++i) added[i] += added[i - 1];

        std::vector<node> all(nodes_.size() + missing_.size());
        for (const node& empty : missing_) all[empty.first_child_ + added[empty.first_child_] - 1] = empty;
        for (std::size_t i = 0; i < nodes_.size(); ++i) {
            node& moved = all[i + added[i]] = nodes_[i];
            if (moved.first_child_ > 0) moved.first_child_ += added[moved.first_child_ - 1];
        }
        nodes_ = std::move(all);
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
    CTLR_NO_UNIQUE_ADDRESS optional_member<t::is_written_out, std::vector<node>, 1> missing_;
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
