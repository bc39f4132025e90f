#pragma once

#include <ctlr/lr/closure.hpp>

namespace ctlr::detail {

// The canonical collection of LR(0) item sets or, with FIRST sets, of LR(1) item sets. States are numbered
// as in the textbooks: breadth-first, and successors in the order in which their symbols first follow a dot.
template <storage S>
class collection_phase {
public:
    automaton<S> result;
    long long work = 0;

    constexpr collection_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                               const first_follow<S>* first, int max_states, bool lr1 = false)
        : g_(grammar), lr1_(lr1), max_states_(max_states), closure_(grammar, properties, first, lr1),
          index_(lr1_ ? 16381 : grammar.item_symbol.size) {
        result.shift_sets = result.lookahead_sets = bit_sets<S>(g_.terminals);
        result.kernel_begin.push(0), result.own_begin.push(0), result.goto_begin.push(0),
            result.reduction_begin.push(0);
        grouped_in_.extend(g_.symbols), group_last_.extend(g_.symbols), own_target_of_.extend(g_.symbols);
        seed_place_.extend(g_.symbols), item_mark_.extend(g_.item_symbol.size),
            item_lookahead_.extend(g_.item_symbol.size);
        lone_state_.extend(g_.item_symbol.size);
        const int end_marker = lr1_ ? closure_.intern_end_marker(result) : 0;
        for (int i = 0; i < g_.start_rule.size; ++i)
            add_item(g_.rule_item.at[g_.start_rule.at[i]], end_marker), find_state(-1);
    }

    constexpr bool step() {
        expand(expanded_++);
        // One state adds at most every item to each of these.
        const int margin = 4 * g_.item_symbol.size;
        result.too_large = result.states > max_states_ || !result.kernel_item.has_room(margin) ||
                           !result.closures.entry_item.has_room(margin) || !result.goto_target.has_room(margin);
        return expanded_ < result.states && !result.too_large;
    }

private:
    constexpr void expand(int state) {
        group_kernel(state);
        const int closure = closure_.closure(result, work);
        closure_set<S>& c = result.closures;
        if (closure == first_open_move_.size) open_moves(closure);
        result.closure_of.push(closure);

        int shifts = c.shift_set.at[closure];
        bool shifts_any = result.shift_sets.next(shifts, 0) >= 0;
        for (int group = 0; group < group_first_.size; ++group) {
            const int symbol = own_transition(state, closure, group_first_.at[group]);
            if (symbol < g_.terminals) shifts_any = true, shifts = with_shift(shifts, closure, symbol);
        }
        if (result.accepts.at[state]) shifts_any = true, shifts = with_shift(shifts, closure, g_.end_terminal());
        shared_transitions(state, closure);

        const int first_head = c.head_begin.at[closure], last_head = c.head_begin.at[closure + 1];
        for (int head = first_head; head < last_head; ++head)
            result.goto_target.push(grouped_in_.at[c.head_symbol.at[head]] == state + 1
                                        ? own_target_of_.at[c.head_symbol.at[head]]
                                        : c.move_target.at[c.head_move.at[head]]);
        for (int empty = c.empty_begin.at[closure]; empty < c.empty_begin.at[closure + 1]; ++empty)
            add_reduction(state, c.empty_rule.at[empty], ~(c.empty_head.at[empty] - first_head));

        result.shift_set.push(shifts);
        result.only_reduces.push(!shifts_any && result.reduction_rule.size == result.reduction_begin.at[state] + 1);
        result.own_begin.push(result.own_target.size), result.goto_begin.push(result.goto_target.size);
        result.reduction_begin.push(result.reduction_rule.size);
        work += 70 + 4 * result.shift_sets.width + 4 * (last_head - first_head);
    }

    // Chains the kernel items by the symbol after the dot, and notes seeds and reductions.
    constexpr void group_kernel(int state) {
        const int first = result.kernel_begin.at[state], last = result.kernel_begin.at[state + 1];
        group_first_.size = group_next_.size = 0;
        result.accepts.push(0);
        for (int kernel = first; kernel < last; ++kernel) {
            const int symbol = g_.item_symbol.at[result.kernel_item.at[kernel]];
            group_next_.push(-1);
            if (symbol < 0) {
                if (g_.rule_head.at[~symbol] == g_.symbols - 1)
                    result.accepts.at[state] = 1;
                else
                    add_reduction(state, ~symbol, kernel);
                continue;
            }
            if (grouped_in_.at[symbol] == state + 1)
                group_next_.at[group_last_.at[symbol] - first] = kernel;
            else
                grouped_in_.at[symbol] = state + 1, group_first_.push(kernel);
            group_last_.at[symbol] = kernel;
            if (symbol >= g_.terminals) seed_place_.at[symbol] = closure_.add_seed(result, kernel);
        }
        work += (last - first) * (lr1_ ? 50 + 3 * result.shift_sets.width : 26);
    }

    // goto(state, X) for an X that follows a dot in the kernel. Returns X.
    constexpr int own_transition(int state, int closure, int kernel) {
        closure_set<S>& c = result.closures;
        const int symbol = g_.item_symbol.at[result.kernel_item.at[kernel]];
        for (; kernel >= 0; kernel = group_next_.at[kernel - result.kernel_begin.at[state]])
            add_item(result.kernel_item.at[kernel] + 1, lr1_ ? result.kernel_lookahead.at[kernel] : 0);
        int move = -1;
        if (symbol >= g_.terminals)
            move = c.head_move.at[c.head_begin.at[closure] + seed_place_.at[symbol]];
        else if (result.shift_sets.contains(c.shift_set.at[closure], symbol))
            move = c.find_move(closure, symbol), work += 2 * (move - c.move_begin.at[closure]);
        if (move >= 0) c.move_mixed.at[move] = 1, add_items_of(move);
        result.own_target.push(own_target_of_.at[symbol] = find_state(symbol));
        work += 30;
        return symbol;
    }

    // goto(state, X) for each other X. It is the same for all states of the closure, so only the moves that
    // still lack a target need a look.
    constexpr void shared_transitions(int state, int closure) {
        closure_set<S>& c = result.closures;
        int kept = -1;
        for (int move = first_open_move_.at[closure]; move >= 0; move = next_open_move_.at[move], work += 10) {
            const int symbol = c.move_symbol.at[move], entry = c.move_entry.at[move];
            if (grouped_in_.at[symbol] == state + 1) {
                kept = move;
                continue;
            }
            c.move_target.at[move] = c.entry_next.at[entry] < 0 ? lone_state_.at[c.entry_item.at[entry]] : 0;
            if (c.move_target.at[move] == 0) add_items_of(move), c.move_target.at[move] = find_state(symbol);
            (kept < 0 ? first_open_move_.at[closure] : next_open_move_.at[kept]) = next_open_move_.at[move];
        }
    }

    constexpr void open_moves(int closure) {
        const int first = result.closures.move_begin.at[closure], last = result.closures.move_begin.at[closure + 1];
        first_open_move_.push(first < last ? first : -1);
        for (int move = first; move < last; ++move) next_open_move_.push(move + 1 < last ? move + 1 : -1);
        work += 4 * (last - first);
    }

    constexpr int with_shift(int shifts, int closure, int terminal) {
        if (shifts == result.closures.shift_set.at[closure])
            shifts = result.shift_sets.add_copy(result.shift_sets, shifts);
        result.shift_sets.insert(shifts, terminal);
        return shifts;
    }

    constexpr void add_reduction(int state, int rule, int source) {
        int at = result.reduction_rule.size;
        result.reduction_rule.push(0), result.reduction_source.push(0);
        for (; at > result.reduction_begin.at[state] && result.reduction_rule.at[at - 1] > rule; --at, work += 2)
            result.reduction_rule.at[at] = result.reduction_rule.at[at - 1],
            result.reduction_source.at[at] = result.reduction_source.at[at - 1];
        result.reduction_rule.at[at] = rule, result.reduction_source.at[at] = source;
        work += 14;
    }

    // A candidate kernel grows at the end of the known ones. Its hash ignores the order of its items.
    constexpr void add_item(int item, int lookahead) {
        result.kernel_item.push(item);
        item_mark_.at[item] = candidate_, hash_ += static_cast<unsigned>(item + lookahead * 61);
        if (lr1_) result.kernel_lookahead.push(item_lookahead_.at[item] = lookahead);
    }
    constexpr void add_items_of(int move) {
        const closure_set<S>& c = result.closures;
        for (int entry = c.move_entry.at[move]; entry >= 0; entry = c.entry_next.at[entry])
            add_item(c.entry_item.at[entry], lr1_ ? c.head_lookahead.at[c.entry_head.at[entry]] : 0);
    }

    // The state whose kernel is the candidate: a known one, or else a new one.
    constexpr int find_state(int symbol) {
        const int first = result.kernel_begin.at[result.states], size = result.kernel_item.size - first;
        int state = index_.first(hash_);
        for (; state >= 0; state = index_.next(state), work += 10) {
            int kernel = result.kernel_begin.at[state];
            const int last = result.kernel_begin.at[state + 1];
            if (last - kernel != size) continue;
            while (kernel < last && item_mark_.at[result.kernel_item.at[kernel]] == candidate_ &&
                   (!lr1_ || item_lookahead_.at[result.kernel_item.at[kernel]] == result.kernel_lookahead.at[kernel]))
                ++kernel;
            if (kernel == last) break;
        }
        if (state >= 0) {
            result.kernel_item.size = first, result.kernel_lookahead.size = lr1_ ? first : 0;
        } else {
            state = result.states++, index_.add(hash_);
            result.kernel_begin.push(result.kernel_item.size), result.accessing_symbol.push(symbol);
            if (size == 1 && !lr1_) lone_state_.at[result.kernel_item.at[first]] = state;
        }
        hash_ = 0, ++candidate_, work += 32 + 14 * size;
        return state;
    }

    const grammar_data<S>& g_;
    bool lr1_;
    int max_states_, expanded_ = 0;
    closure_builder<S> closure_;

    hash_index<S> index_;
    ints<S> lone_state_; // by item: the LR(0) state whose kernel is just that item, or 0
    unsigned hash_ = 0;
    int candidate_ = 1;
    ints<S> item_mark_, item_lookahead_;

    ints<S> first_open_move_, next_open_move_;
    ints<S> group_first_, group_next_;
    ints<S> grouped_in_, group_last_, own_target_of_, seed_place_; // by symbol, valid if grouped in this state
};

} // namespace ctlr::detail
