#pragma once

#include <ctlr/lr/explain/search/approaches.hpp>
#include <ctlr/lr/properties.hpp>

namespace ctlr::detail {

// Finds a shortest prefix that reaches a state, and after which a terminal can follow each of up to two reductions.
// That is a prefix for which canonical LR(1) would give those items that lookahead.
//
// It walks backwards from the state, and carries a need for each reduction: what the terminal must be able to follow.
//
//   - A kernel item passes its need to the item before it, in each predecessor.
//   - An item with the dot in front passes it to its head.
//   - A head meets the need if the terminal can be shifted next. Otherwise it passes the need to the items that can
//     end with that head.
//
// Once both needs are met, any way to the state will do. So the distance from the start is a lower bound on the rest,
// and the walk is an A* search.
template <storage S>
class prefix_search {
public:
    enum outcome { searching, found, none_exists, gave_up };

    long long work = 0;

    constexpr prefix_search(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                            const automaton<S>& states)
        : g_(grammar), properties_(properties), a_(states) {
        newest_visit_.extend(a_.states.size);
        cannot_shift_in_.extend(a_.states.size);
        nodes_.push({}); // no_node
    }

    // Either rule may be none.
    constexpr void begin(state_id state, symbol_id terminal, rule_id first_rule, rule_id second_rule) {
        terminal_ = terminal;
        first_node_ = nodes_.size;
        detour_ = 0;
        waiting_.size = 0;
        enqueue({state, need_of_rule(first_rule), need_of_rule(second_rule), no_node, no_node}, 0);
    }

    constexpr outcome step(const approaches<S>& ways) {
        work += per_step;
        while (detour_ < waiting_.size && waiting_.at[detour_] == no_node) ++detour_;
        if (detour_ == waiting_.size) return none_exists;
        if (!nodes_.has_room(a_.states.size + g_.items.size)) return gave_up;

        current_ = waiting_.at[detour_];
        const node here = nodes_.at[current_];
        waiting_.at[detour_] = here.next;
        if (here.first.kind == need::met && here.second.kind == need::met) return found;
        if (!visit(here)) return searching;

        if (here.first.kind == need::head)
            pass_on(here, &node::first);
        else if (here.second.kind == need::head)
            pass_on(here, &node::second);
        else
            step_back(here, ways);
        return searching;
    }

    // After `found`, the example is any shortest prefix for this state, and then the rest.
    constexpr state_id meeting_state() const { return nodes_.at[current_].state; }
    constexpr void append_rest(buffer<symbol_id, S>& symbols) const {
        for (int later = nodes_.at[current_].successor; later != no_node; later = nodes_.at[later].successor)
            symbols.push(a_.states.at[nodes_.at[later].state].accessing_symbol);
    }

private:
    enum price { per_step = 24, per_node = 14, per_visit = 3, per_head = 16, per_item = 5, per_state = 20 };

    struct need {
        enum { met, item, head } kind;
        int number; // of the item or the symbol; 0 if it is met
    };

    static constexpr int no_node = 0;
    struct node {
        state_id state;
        need first, second;
        int successor; // the node one symbol nearer to the conflict
        int next;      // in the queue; once it is visited, among the visits to its state
    };

    static constexpr bool are_same(const need& one, const need& other) {
        return one.number == other.number && one.kind == other.kind;
    }

    constexpr need need_of_rule(rule_id rule) const {
        return rule == none ? need{need::met, 0} : need_of_item(g_.rules.at[rule].last_item);
    }
    constexpr need need_of_item(item_id item) const {
        const rule_record& rule = g_.rules.at[g_.items.at[item].rule];
        return item == rule.first_item ? need{need::head, rule.head} : need{need::item, item};
    }
    constexpr need one_symbol_earlier(need later) const {
        return later.kind == need::met ? later : need_of_item(later.number - 1);
    }

    // The detour is by how much an example through the node is longer than the shortest prefix of all.
    constexpr void enqueue(node fresh, int detour) {
        while (waiting_.size <= detour) waiting_.push(no_node);
        fresh.next = waiting_.at[detour];
        waiting_.at[detour] = nodes_.size;
        nodes_.push(fresh);
        work += per_node;
    }

    // Returns false if this search has been in the state with the same needs.
    constexpr bool visit(const node& here) {
        for (int earlier = newest_visit_.at[here.state]; earlier >= first_node_; earlier = nodes_.at[earlier].next) {
            work += per_visit;
            if (are_same(nodes_.at[earlier].first, here.first) && are_same(nodes_.at[earlier].second, here.second))
                return false;
        }
        nodes_.at[current_].next = newest_visit_.at[here.state];
        newest_visit_.at[here.state] = current_;
        return true;
    }

    constexpr void step_back(const node& here, const approaches<S>& ways) {
        const need first = one_symbol_earlier(here.first);
        const need second = one_symbol_earlier(here.second);
        ways.sources.for_each_predecessor(here.state, [&](state_id before) {
            const int longer_by = 1 + ways.distance.at[before] - ways.distance.at[here.state];
            enqueue({before, first, second, current_, no_node}, detour_ + longer_by);
        });
    }

    // The chosen need is a head of the state's closure.
    constexpr void pass_on(node here, need node::* chosen) {
        need& open = here.*chosen;
        const int place = a_.head_place(here.state, open.number);
        const state_id after = a_.goto_targets.at[a_.states.at[here.state].gotos.begin + place];
        work += per_head + 2 * place;
        if (can_shift_next(after)) {
            open = {need::met, 0};
            enqueue(here, detour_);
            return;
        }

        const range kernel = a_.states.at[after].kernel;
        for (int i = kernel.begin; i < kernel.end; ++i) {
            if (!properties_.nullable_tail.at[a_.kernel_items.at[i]]) continue;
            open = need_of_item(a_.kernel_items.at[i] - 1);
            const bool leaves_the_grammar = open.kind == need::head && open.number == g_.accept_symbol();
            if (!leaves_the_grammar) enqueue(here, detour_);
        }
        work += kernel.size() * per_item;
    }

    // Is the terminal shifted here, or after some nullable symbols? Each search remembers the states where it is not.
    constexpr bool can_shift_next(state_id state) {
        reached_.size = 0;
        reach(state);
        for (int i = 0; i < reached_.size; ++i) {
            if (a_.shifts(reached_.at[i], terminal_)) {
                // The marks were made in advance, and hold only if no state that was reached shifts the terminal.
                while (reached_.size > 0) cannot_shift_in_.at[reached_.pop()] = no_node;
                return true;
            }
            const range gotos = a_.states.at[reached_.at[i]].gotos;
            for (int go = gotos.begin; go < gotos.end; ++go)
                if (properties_.nullable.at[a_.states.at[a_.goto_targets.at[go]].accessing_symbol])
                    reach(a_.goto_targets.at[go]);
            work += per_state + gotos.size() * per_item;
        }
        return false;
    }

    constexpr void reach(state_id state) {
        if (cannot_shift_in_.at[state] == first_node_) return;
        cannot_shift_in_.at[state] = first_node_;
        reached_.push(state);
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const automaton<S>& a_;

    // The nodes before the first are left from earlier searches. The first also names this search, so that nothing by
    // state needs clearing.
    buffer<node, S> nodes_;
    int first_node_ = no_node;
    ints<S> newest_visit_;    // by state: a node
    ints<S> cannot_shift_in_; // by state: a search

    symbol_id terminal_ = 0;
    ints<S> waiting_; // by detour: a stack of nodes
    int detour_ = 0;
    int current_ = no_node;
    buffer<state_id, S> reached_;
};

} // namespace ctlr::detail
