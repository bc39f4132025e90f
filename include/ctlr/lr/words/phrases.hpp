#pragma once

// A phrase is a nonterminal with `expected_as`. An error names it in place of the tokens that start it.

#include <ctlr/lr/automaton.hpp>
#include <ctlr/lr/digraph.hpp>
#include <ctlr/lr/properties.hpp>

namespace ctlr::detail {

template <storage S>
struct node_sets {
    bit_sets<S> sets;
    buffer<set_id, S> set_of; // by node

    constexpr bool contains(node_id node, int member) const { return sets.contains(set_of.at[node], member); }
};

// The last steps of a phase whose result is a digraph's sets. Returns whether more remain.
template <storage S>
constexpr bool solve_next(digraph<S>& graph, node_id& next, node_sets<S>& result, long long& work) {
    if (next < graph.set_of.size) {
        if (graph.solve(next, work)) ++next;
        return true;
    }
    result.sets = graph.sets;
    result.set_of = graph.set_of;
    return false;
}

// Finds, by state, the phrases that could begin there. One that could begin only as the start of another is left out.
template <storage S>
class opening_phase {
public:
    node_sets<S> result;
    long long work = 0;

    // `heads` has the symbol of each phrase.
    constexpr opening_phase(const grammar_data<S>& grammar, const automaton<S>& states, const int* heads, int count)
        : g_(grammar), a_(states), graph_(bit_sets<S>(count), node_of_phrase(count)) {
        phrase_at_.extend(g_.items.size);
        phrase_of_.extend(g_.symbols.size);
        for (int phrase = 0; phrase < count; ++phrase) {
            phrase_of_.at[heads[phrase]] = node_of_phrase(phrase);
            graph_.set_of.at[node_of_phrase(phrase)] = graph_.sets.add();
            graph_.sets.insert(graph_.set_of.at[node_of_phrase(phrase)], phrase);
        }
        const symbol_id first_nonempty_list = g_.accept_symbol() - g_.nonempty_lists.size;
        for (int i = 0; i < g_.nonempty_lists.size; ++i)
            phrase_of_.at[first_nonempty_list + i] = phrase_of_.at[g_.nonempty_lists.at[i]];
    }

    constexpr bool step() {
        work += per_step;
        if (next_rule_ < g_.rules.size)
            add_rule(next_rule_++);
        else if (next_state_ < a_.states.size)
            add_state(next_state_++);
        else
            return solve_next(graph_, next_node_, result, work);
        return true;
    }

private:
    enum price { per_step = 40, per_item = 30 };
    static constexpr node_id no_phrase = 0;

    // The nodes are the states, then the symbols, then the phrases.
    constexpr node_id node_of_symbol(symbol_id symbol) const { return a_.states.size + symbol; }
    constexpr node_id node_of_phrase(int phrase) const { return node_of_symbol(g_.symbols.size) + phrase; }

    constexpr void add_rule(rule_id rule) {
        if (!g_.has_one_step(rule)) find_written_out(rule);
        include_what_follows(node_of_symbol(g_.rules.at[rule].head), g_.rules.at[rule].first_item);
    }

    constexpr void add_state(state_id state) {
        const range kernel = a_.states.at[state].kernel;
        for (int i = kernel.begin; i < kernel.end; ++i) include_what_follows(state, a_.kernel_items.at[i]);
        work += kernel.size() * per_item;
    }

    constexpr void include_what_follows(node_id node, item_id item) {
        const symbol_id next = g_.items.at[item].after_dot;
        if (phrase_at_.at[item] != no_phrase)
            graph_.edges.add(node, phrase_at_.at[item]);
        else if (next >= g_.terminal_count)
            graph_.edges.add(node, phrase_of_.at[next] != no_phrase ? phrase_of_.at[next] : node_of_symbol(next));
    }

    // A phrase that is written out is no symbol of the rule, but the rule's steps show where it begins.
    constexpr void find_written_out(rule_id rule) {
        const range steps = g_.origins.at[rule].steps;
        item_id reached = g_.rules.at[rule].first_item;
        starts_.size = 0;
        for (int i = steps.begin; i < steps.end - 1; ++i) {
            const declared_step each = g_.steps.at[i];
            const declared_rule declared = g_.declared_rules.at[each.rule];
            while (reached < g_.rules.at[rule].last_item - each.symbols_above) starts_.push(reached++);

            item_id start = reached;
            for (int left = each.renames ? 1 : declared.body.size(); left > 0; --left) start = starts_.pop();
            starts_.push(start);
            if (start < reached && phrase_of_.at[declared.head] != no_phrase)
                phrase_at_.at[start] = phrase_of_.at[declared.head];
        }
        work += (steps.size() + g_.rule_length(rule)) * per_item;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    digraph<S> graph_;
    buffer<node_id, S> phrase_of_; // by symbol
    buffer<node_id, S> phrase_at_; // by item: the outermost that is written out from there
    buffer<item_id, S> starts_;    // of the symbols that the steps so far leave on the stack
    rule_id next_rule_ = 0;
    state_id next_state_ = 0;
    node_id next_node_ = 0;
};

// Finds, by symbol, the terminals that are a whole sentence of it.
template <storage S>
class lone_token_phase {
public:
    node_sets<S> result;
    long long work = 0;

    constexpr lone_token_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties)
        : g_(grammar), properties_(properties), graph_(bit_sets<S>(grammar.terminal_count), grammar.symbols.size) {
        for (symbol_id terminal = 0; terminal < g_.terminal_count; ++terminal) {
            graph_.set_of.at[terminal] = graph_.sets.add();
            graph_.sets.insert(graph_.set_of.at[terminal], terminal);
        }
    }

    constexpr bool step() {
        work += per_step;
        if (next_rule_ == g_.rules.size) return solve_next(graph_, next_node_, result, work);

        const rule_record rule = g_.rules.at[next_rule_++];
        for (item_id item = rule.first_item; item < rule.last_item; ++item) {
            const symbol_id symbol = g_.items.at[item].after_dot;
            if (properties_.nullable_tail.at[item + 1]) graph_.edges.add(rule.head, symbol);
            if (!properties_.nullable.at[symbol]) break;
            work += per_step;
        }
        return true;
    }

private:
    enum price { per_step = 30 };

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    digraph<S> graph_;
    rule_id next_rule_ = 0;
    node_id next_node_ = 0;
};

} // namespace ctlr::detail
