#pragma once

#include <ctlr/lr/explain/example.hpp>
#include <ctlr/lr/explain/search/approaches.hpp>

namespace ctlr::detail {

// The symbols that may lie on top of the stack in one state, as a tree that grows towards the bottom of the stack.
// Each node has all the states from which its symbols lead there. So a search tries each sequence of symbols once,
// and not once for each of the hundreds of states in which, say, an expression can begin.
template <storage S>
class stack_tops {
public:
    struct top {
        int shorter;      // the node without its lowest symbol
        symbol_id symbol; // that one
        int length;
        range states;   // in `states`; empty if the symbols cannot be there
        int first_word; // of the set of the nonterminals that can begin in one of those
        int first_longer, next_sibling;
    };
    static constexpr int root = 0; // it has no symbols

    buffer<top, S> nodes;
    buffer<state_id, S> states;

    constexpr explicit stack_tops(const conflict_setting<S>& setting)
        : s_(setting), width_(words_for(setting.g.nonterminal_count())) {
        first_word_of_.extend(s_.a.closures.records.size);
        closure_heads_.extend(width_);
        stamp_of_closure_.extend(s_.a.closures.records.size);
    }

    // For any stack that precedence allows.
    constexpr void begin(state_id state, long long& work) {
        if (nodes.size > 0 && path_.size == 0 && states.at[0] == state) return;
        path_.size = 0;
        plant(state, work);
    }
    // For only the stack that these symbols make.
    constexpr void begin_along(state_id initial, const buffer<symbol_id, S>& symbols, long long& work) {
        path_.size = 0;
        path_.push(initial);
        for (int i = 0; i < symbols.size; ++i) path_.push(s_.a.go_to(path_.at[i], symbols.at[i]));
        work += symbols.size * per_step_along;
        plant(path_.at[symbols.size], work);
    }

    // The node with this symbol under the others, or none.
    constexpr int longer(int shorter, symbol_id symbol, const approaches<S>& ways, const flags<S>& is_reached,
                         long long& work) {
        int found = nodes.at[shorter].first_longer;
        for (; found != none && nodes.at[found].symbol != symbol; found = nodes.at[found].next_sibling)
            work += per_link;
        if (found == none) {
            const int first = states.size;
            gather_states_under(nodes.at[shorter], symbol, ways, is_reached, work);
            found = add_node(shorter, symbol, first, work);
        }
        return nodes.at[found].states.empty() ? none : found;
    }

    constexpr int shortened(int node, int length) const {
        while (nodes.at[node].length > length) node = nodes.at[node].shorter;
        return node;
    }

    // Can the rule begin in one of the node's states?
    constexpr bool can_begin(int node, rule_id rule) const {
        const symbol_id head = s_.g.rules.at[rule].head;
        if (const int column = head - s_.g.terminal_count; head != s_.g.accept_symbol())
            return (heads_.at[nodes.at[node].first_word + column / word_bits] >> column % word_bits & 1) != 0;
        for (int i = nodes.at[node].states.begin; i < nodes.at[node].states.end; ++i)
            if (can_begin_in(states.at[i], rule)) return true;
        return false;
    }
    constexpr bool can_begin_in(state_id state, rule_id rule) const {
        const symbol_id head = s_.g.rules.at[rule].head;
        if (head == s_.g.accept_symbol()) return state < s_.g.start_rules.size && s_.g.start_rules.at[state] == rule;
        const range heads = s_.a.closure_of(state).heads;
        for (int i = heads.begin; i < heads.end; ++i)
            if (s_.a.closures.heads.at[i].symbol == head) return true;
        return false;
    }

private:
    enum price { per_node = 40, per_state = 8, per_link = 5, per_predecessor = 16, per_head = 7, per_step_along = 200 };

    constexpr void plant(state_id state, long long& work) {
        nodes.size = 0;
        states.size = 0;
        heads_.size = 0;
        ++stamp_;
        states.push(state);
        add_node(none, none, 0, work);
    }

    constexpr void gather_states_under(top above, symbol_id symbol, const approaches<S>& ways,
                                       const flags<S>& is_reached, long long& work) {
        ++stamp_;
        work += above.states.size() * per_state;
        for (int i = above.states.begin; i < above.states.end; ++i) {
            const state_id state = states.at[i];
            if (s_.a.states.at[state].accessing_symbol != symbol) continue;
            if (path_.size > 0) {
                states.push(path_.at[path_.size - 2 - above.length]);
                return;
            }

            int count = 0;
            ways.sources.for_each_predecessor(state, [&](state_id under) {
                ++count;
                if (is_reached.at[under] &&
                    (symbol >= s_.g.terminal_count || !is_shift_removed(s_.table, under, symbol)))
                    states.push(under);
            });
            work += count * per_predecessor;
        }
    }

    // Its states are those from `first_state` on.
    constexpr int add_node(int shorter, symbol_id symbol, int first_state, long long& work) {
        const int added = nodes.size;
        if (shorter == none) {
            nodes.push({none, none, 0, {first_state, states.size}, heads_.size, none, none});
        } else {
            const top above = nodes.at[shorter];
            nodes.push(
                {shorter, symbol, above.length + 1, {first_state, states.size}, heads_.size, none, above.first_longer});
            nodes.at[shorter].first_longer = added;
        }
        work += per_node;
        if (first_state < states.size) add_heads(first_state, work);
        return added;
    }

    constexpr void add_heads(int first_state, long long& work) {
        const int first_word = heads_.size;
        for (int w = 0; w < width_; ++w) heads_.push(0);
        for (int i = first_state; i < states.size; ++i) {
            const closure_id closure = s_.a.states.at[states.at[i]].closure;
            if (stamp_of_closure_.at[closure] == stamp_) continue;
            stamp_of_closure_.at[closure] = stamp_;
            const int own = heads_of(closure, work);
            for (int w = 0; w < width_; ++w)
                if (const word fresh = closure_heads_.at[own + w] & ~heads_.at[first_word + w]; fresh != 0)
                    heads_.at[first_word + w] |= fresh;
            work += per_predecessor + width_ * per_link;
        }
    }

    // The first word of their set.
    constexpr int heads_of(closure_id closure, long long& work) {
        if (first_word_of_.at[closure] != 0) return first_word_of_.at[closure];
        const int first_word = closure_heads_.size;
        closure_heads_.extend(width_);
        const range heads = s_.a.closures.records.at[closure].heads;
        for (int h = heads.begin; h < heads.end; ++h) {
            const int column = s_.a.closures.heads.at[h].symbol - s_.g.terminal_count;
            closure_heads_.at[first_word + column / word_bits] |= word{1} << column % word_bits;
        }
        work += heads.size() * per_head;
        return first_word_of_.at[closure] = first_word;
    }

    conflict_setting<S> s_;
    int width_;
    buffer<word, S> heads_, closure_heads_;
    ints<S> first_word_of_;    // by closure, in closure_heads_; 0 until it is needed
    buffer<state_id, S> path_; // from the initial state up; empty if any stack will do

    // Each node that is made has a stamp, with which it marks what it has met.
    int stamp_ = 0;
    ints<S> stamp_of_closure_;
};

} // namespace ctlr::detail
