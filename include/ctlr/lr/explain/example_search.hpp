#pragma once

#include <ctlr/lr/explain/approaches.hpp>
#include <ctlr/lr/properties.hpp>

namespace ctlr::detail {

// Finds a shortest prefix that reaches a state, and after which a terminal can follow each of up to two
// reductions: one for which canonical LR(1) would give those items that lookahead.
//
// It walks backwards from the state, carrying for each reduction a need: what the terminal must be able to follow.
// A kernel item passes its need to the item before it, in each predecessor. An item with the dot in front passes
// it to its head. A head meets the need if the terminal can be shifted next, and otherwise passes it to the items
// that can end with that head. Once both needs are met any way to the state will do, so the distance from the
// start is a lower bound on the rest, and the walk is an A* search.
template <storage S>
class example_search {
public:
    enum outcome { searching, found, none_exists, gave_up };
    static constexpr int no_rule = -1;

    long long work = 0;

    constexpr example_search(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                             const automaton<S>& states)
        : g_(grammar), properties_(properties), a_(states) {
        newest_visit_.extend(a_.states), cannot_shift_.extend(a_.states);
        nodes_.push({}); // node 0 ends a list
    }

    constexpr void begin(int state, int terminal, int first_rule, int second_rule) {
        terminal_ = terminal, first_node_ = nodes_.size, detour_ = 0, waiting_.size = 0;
        enqueue({state, need_of_rule(first_rule), need_of_rule(second_rule), 0, 0}, 0);
    }

    constexpr outcome step(const approaches<S>& ways) {
        while (detour_ < waiting_.size && waiting_.at[detour_] == 0) ++detour_, work += 2;
        if (detour_ == waiting_.size) return ways.partial ? gave_up : none_exists;
        if (!nodes_.has_room(a_.states + g_.item_symbol.size)) return gave_up;
        current_ = waiting_.at[detour_], work += 24;
        const node here = nodes_.at[current_];
        waiting_.at[detour_] = here.next;
        if (here.first_need == met && here.second_need == met) return found;
        if (!visit(here)) return searching;
        if (here.first_need < met)
            pass_on(here, true);
        else if (here.second_need < met)
            pass_on(here, false);
        else
            step_back(here, ways);
        return searching;
    }

    // After `found`: the example is any shortest prefix for this state, and then the rest.
    constexpr int meeting_state() const { return nodes_.at[current_].state; }
    constexpr void append_rest(ints<S>& symbols) {
        for (int n = nodes_.at[current_].successor; n != 0; n = nodes_.at[n].successor, work += 6)
            symbols.push(a_.accessing_symbol.at[nodes_.at[n].state]);
    }

private:
    // A need is a kernel item, or `met`, or ~head. No head is symbol 0, which is a terminal.
    static constexpr int met = -1;

    struct node {
        int state, first_need, second_need;
        int successor; // the node one symbol nearer to the conflict
        int next;      // in the queue; once visited, among the visits to the state
    };

    constexpr int need_of_rule(int rule) const {
        return rule == no_rule ? met : need_of_item(g_.rule_item.at[rule + 1] - 1);
    }
    constexpr int need_of_item(int item) const {
        const int rule = g_.item_rule.at[item];
        return item == g_.rule_item.at[rule] ? ~g_.rule_head.at[rule] : item;
    }

    // The detour is by how much an example through the node is longer than the shortest prefix of all.
    constexpr void enqueue(node fresh, int detour) {
        while (waiting_.size <= detour) waiting_.push(0), work += 4;
        fresh.next = waiting_.at[detour], waiting_.at[detour] = nodes_.size, nodes_.push(fresh), work += 14;
    }

    constexpr bool visit(const node& here) {
        for (int n = newest_visit_.at[here.state]; n >= first_node_; n = nodes_.at[n].next, work += 3)
            if (nodes_.at[n].first_need == here.first_need && nodes_.at[n].second_need == here.second_need)
                return false;
        nodes_.at[current_].next = newest_visit_.at[here.state], newest_visit_.at[here.state] = current_;
        return true;
    }

    constexpr void step_back(const node& here, const approaches<S>& ways) {
        const int first = here.first_need == met ? met : need_of_item(here.first_need - 1);
        const int second = here.second_need == met ? met : need_of_item(here.second_need - 1);
        for (int edge = ways.newest_edge.at[here.state]; edge != 0; edge = ways.older_edge.at[edge]) {
            const int before = ways.edge_source.at[edge];
            enqueue({before, first, second, current_, 0},
                    detour_ + 1 + ways.distance.at[before] - ways.distance.at[here.state]);
        }
    }

    constexpr void pass_on(node here, bool first) {
        int& need = first ? here.first_need : here.second_need;
        const int place = a_.find_head(here.state, ~need),
                  target = a_.goto_target.at[a_.goto_begin.at[here.state] + place];
        work += 16 + 2 * place;
        if (can_shift_next(target)) return need = met, enqueue(here, detour_);
        for (int kernel = a_.kernel_begin.at[target]; kernel < a_.kernel_begin.at[target + 1]; ++kernel, work += 5) {
            if (!properties_.nullable_tail.at[a_.kernel_item.at[kernel]]) continue;
            need = need_of_item(a_.kernel_item.at[kernel] - 1);
            if (need != ~g_.accept_symbol()) enqueue(here, detour_);
        }
    }

    // Is the terminal shifted here, or after some nullable symbols? Each search remembers the noes.
    constexpr bool can_shift_next(int state) {
        if (cannot_shift_.at[state] == first_node_) return false;
        reached_.size = 0, reached_.push(state), cannot_shift_.at[state] = first_node_;
        for (int i = 0; i < reached_.size; ++i, work += 20) {
            const int from = reached_.at[i];
            if (a_.shift_sets.contains(a_.shift_set.at[from], terminal_)) {
                for (int k = 0; k < reached_.size; ++k) cannot_shift_.at[reached_.at[k]] = 0;
                return true;
            }
            for (int go = a_.goto_begin.at[from]; go < a_.goto_begin.at[from + 1]; ++go, work += 4) {
                const int to = a_.goto_target.at[go];
                if (properties_.nullable.at[a_.accessing_symbol.at[to]] && cannot_shift_.at[to] != first_node_)
                    reached_.push(to), cannot_shift_.at[to] = first_node_;
            }
        }
        return false;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const automaton<S>& a_;

    // Nodes before the first are left from earlier searches, so nothing by state needs clearing.
    buffer<node, S> nodes_;
    ints<S> waiting_; // by detour: a stack of nodes
    ints<S> newest_visit_, cannot_shift_, reached_;
    int terminal_ = 0, first_node_ = 0, current_ = 0, detour_ = 0;
};

} // namespace ctlr::detail
