#pragma once

// Makes the nodes of a tree from shifts and reductions.
//
// Each symbol on the parser's stack has a *run* of nodes that wait for their parent. Mostly that is its own node. But a
// symbol without a node has those of its children, and a list has its elements until a rule takes it.

#include <ctlr/drive/core/stack.hpp>
#include <ctlr/tree/plan.hpp>
#include <ctlr/tree/store.hpp>

namespace ctlr::detail {

template <class G>
class node_assembler {
public:
    struct run {
        node_number first;    // its place in `waiting`
        rule_id waiting_rule; // see node_plan
    };

    flat_store<G> store;
    node_array<node_number> waiting;
    growing_array<run> runs;   // by symbol on the stack
    std::size_t text_size = 0; // if it is known

    CTLR_INLINE constexpr void shift(node_facts leaf) {
        runs.push({static_cast<node_number>(waiting.size), 0});
        add_to_run(leaf);
    }

    CTLR_INLINE constexpr void add_to_run(node_facts leaf) {
        make_room(leaf.where.end);
        waiting.push(store.add(leaf));
    }

    // By a rule of the tables.
    CTLR_INLINE constexpr void reduce(rule_id rule, span where) {
        const node_plan<G>& plan = node_plans<G>.at[rule];
        if constexpr (tables<G>::is_written_out)
            if (plan.has_steps) [[unlikely]]
                return follow_steps(rule);
        if (plan.length == 0) runs.push({static_cast<node_number>(waiting.size), 0});
        const int first = runs.size - (plan.length == 0 ? 1 : plan.length);
        if (plan.closes_lists) close_lists(first + int{plan.continues}, runs.size);
        runs.size = first + 1;
        runs.last().waiting_rule = plan.waiting_rule;
        if (!has_node(first, plan.presence)) return;
        const node_number place = runs.last().first;
        const node_number parent = add_parent(place, static_cast<node_number>(waiting.size), plan.rule, where);
        waiting.size = place;
        waiting.push(parent);
    }

    // The topmost symbol goes, with all its nodes, which are the last ones.
    constexpr void pop() {
        auto lowest = static_cast<node_number>(store.records.size);
        for (const node_number first = runs.pop().first; waiting.size > first;) lower_to(lowest, waiting.pop());
        for (; store.records.size > lowest; --store.records.size)
            for (const node_number first = store.children_begin(store.node_count() - 1); store.children.size > first;)
                lower_to(lowest, store.children.pop());
    }

    // The one symbol that is left gets its node.
    constexpr void make_root() {
        const rule_id rule = runs.last().waiting_rule;
        close_lists(0, 1);
        if (rule != 0 && presence_of(rule) == in_tree::never) wrap(0, rule);
    }

    // All the nodes that wait get one parent, which stands for no rule of the grammar.
    constexpr void make_stand_in_root() {
        runs.size = 1;
        wrap(0, first_declared_rule);
    }

    constexpr node_number end_of(int symbol) const {
        return symbol + 1 < runs.size ? runs.at[symbol + 1].first : static_cast<node_number>(waiting.size);
    }

    CTLR_INLINE constexpr span& span_at(long long place) {
        return store.records.at[waiting.at[place]].own.stored(internal{}).where;
    }

    // As lr_parser::span_of has it.
    CTLR_INLINE constexpr span span_of(node_number first, node_number end) {
        if (end == 0) return {};
        const std::size_t reached = span_at(end - 1).end;
        while (first < end && is_empty(span_at(first))) ++first;
        return {first < end ? span_at(first).begin : reached, reached};
    }

private:
    static constexpr void lower_to(node_number& lowest, node_number other) {
        if (other < lowest) lowest = other;
    }

    static constexpr in_tree presence_of(rule_id rule) {
        return symbol_plans<G>.at[labels<G>::symbol_of(labels<G>::first_rule + rule)].presence;
    }

    CTLR_INLINE constexpr bool has_node(int symbol, in_tree presence) const {
        if (presence == in_tree::unless_single) return end_of(symbol) - runs.at[symbol].first != 1;
        return presence == in_tree::always;
    }

    CTLR_NOINLINE constexpr void close_lists(int first, int end) {
        for (int symbol = first; symbol < end; ++symbol)
            if (const rule_id rule = runs.at[symbol].waiting_rule; rule != 0 && has_node(symbol, presence_of(rule)))
                wrap(symbol, rule);
    }

    // Of these nodes that wait. The first has no loop, as it is mostly the only one.
    CTLR_INLINE constexpr node_number add_parent(node_number first, node_number end, rule_id rule, span where) {
        make_room(where.end);
        if (first < end) store.adopt(waiting.at[first]);
        for (node_number place = first + 1; place < end; ++place) store.adopt(waiting.at[place]);
        return store.add(labelled(labels<G>::first_rule + rule, where));
    }

    // A new node takes the place of any symbol's run, and has that as its children.
    CTLR_NOINLINE constexpr void wrap(int symbol, rule_id rule) {
        const node_number first = runs.at[symbol].first;
        const node_number count = end_of(symbol) - first;
        const node_number parent = add_parent(first, first + count, rule, span_of(first, first + count));
        if (count == 0) {
            for (long long place = waiting.push(0); place > first; --place) waiting.at[place] = waiting.at[place - 1];
        } else {
            waiting.size -= count - 1;
            for (long long place = first + 1; place < waiting.size; ++place)
                waiting.at[place] = waiting.at[place + count - 1];
        }
        waiting.at[first] = parent;
        for (int above = symbol + 1; above < runs.size; ++above) runs.at[above].first += 1 - count;
    }

    // For a rule that is written out. Each step is made where its symbols lie.
    CTLR_NOINLINE constexpr void follow_steps(rule_id rule) {
        using written = step_tables<built<G>>;
        for (int i = written::origins.at[rule].steps.begin; i < written::origins.at[rule].steps.end; ++i) {
            const declared_step step = written::steps.at[i];
            const node_plan<G>& plan = declared_plans<G>.at[step.rule];
            const int end = runs.size - step.symbols_above;
            if (step.renames) {
                runs.at[end - 1].waiting_rule = plan.waiting_rule;
                continue;
            }
            const int first = end - plan.length;
            if (plan.closes_lists) close_lists(first + int{plan.continues}, end);
            join_runs(first, end);
            runs.at[first].waiting_rule = plan.waiting_rule;
            if (has_node(first, plan.presence)) wrap(first, plan.rule);
        }
    }

    // They become one, also if they are none.
    constexpr void join_runs(int first, int end) {
        if (first == end) {
            const run after_all{static_cast<node_number>(waiting.size), 0};
            for (int symbol = runs.push(after_all); symbol > first; --symbol) runs.at[symbol] = runs.at[symbol - 1];
            return;
        }
        for (int symbol = end; symbol < runs.size; ++symbol) runs.at[++first] = runs.at[symbol];
        runs.size = first + 1;
    }

    CTLR_INLINE constexpr void make_room(std::size_t bytes_read) {
        if (store.records.spare_cells() == 0) [[unlikely]]
            grow(bytes_read);
    }

    // To copy a large tree again and again is dear, so the text that has been read serves to guess its size. The guess
    // is neared in steps, lest it be far too high, but the last step is a large one.
    CTLR_NOINLINE constexpr void grow(std::size_t bytes_read) {
        constexpr long long first_capacity = 32;
        constexpr long long most_nodes = no_node / 2;
        constexpr double largest_step = 32;
        constexpr double margin = 1.25;
        if (store.records.size > most_nodes) ctlr_what_was_asked_for_is_not_there();
        double factor = bytes_read == 0 ? 1 : margin * static_cast<double>(text_size) / static_cast<double>(bytes_read);
        while (factor > largest_step) factor /= largest_step;
        const auto guess = static_cast<long long>(factor * static_cast<double>(store.records.size));
        store.records.reserve(first_capacity +
                              (guess < most_nodes && guess > store.records.size ? guess : store.records.size));
        store.children.reserve(store.records.size + store.records.spare_cells()); // a node has at most one parent
    }
};

} // namespace ctlr::detail
