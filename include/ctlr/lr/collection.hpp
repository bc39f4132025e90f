#pragma once

#include <ctlr/lr/closure.hpp>
#include <ctlr/lr/kernel_index.hpp>

namespace ctlr::detail {

// The canonical collection of LR(0) item sets or, if `lr1` is set, of LR(1) item sets. Each step takes the closure of
// one state, and goto(state, X) for each symbol X.
//
// States are numbered as in the textbooks: breadth-first, and successors in the order in which their symbols first
// follow a dot.
template <storage S>
class collection_phase {
public:
    automaton<S> result;
    long long work = 0;

    constexpr collection_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                               const first_follow<S>* first, int max_states, bool lr1 = false)
        : g_(grammar), lr1_(lr1), max_states_(max_states), closure_(grammar, properties, first, lr1),
          kernels_(grammar, lr1) {
        result.end_terminal = g_.end_terminal();
        result.shift_sets = bit_sets<S>(g_.terminal_count);
        result.lookahead_sets = bit_sets<S>(g_.terminal_count);
        group_round_.extend(g_.symbols.size);
        group_on_.extend(g_.symbols.size);
        lone_state_.extend(g_.items.size);

        const set_id end_marker = lr1_ ? closure_.intern_end_marker(result) : empty_set;
        for (int start = 0; start < g_.start_rules.size; ++start) {
            kernels_.add_item(result, g_.rules.at[g_.start_rules.at[start]].first_item, end_marker);
            kernels_.find_state(result, none, work);
        }
    }

    constexpr bool step() {
        expand();
        ++state_;
        result.too_large = result.states.size > max_states_ || !has_room_for_a_state();
        return state_ < result.states.size && !result.too_large;
    }

private:
    enum price {
        per_state = 100,
        per_word = 4,
        per_goto = 8,
        per_item = 30,
        per_lr1_item = 60,
        per_own_transition = 40,
        per_move = 12,
        per_move_passed = 2,
        per_reduction = 16
    };

    // The kernel items that have one symbol after the dot, as places in the kernel that next_in_group_ links.
    struct group {
        symbol_id symbol;
        int first, last;
        int head_place;  // of a nonterminal in the closure
        state_id target; // goto(state, symbol)
    };

    static constexpr state_id unknown = 0; // no transition leads to state 0

    // One state adds no more than a few times the grammar's items to each of these.
    constexpr bool has_room_for_a_state() const {
        const int margin = 4 * g_.items.size;
        return result.kernel_items.has_room(margin) && result.closures.moved_items.has_room(margin) &&
               result.goto_targets.has_room(margin);
    }

    // Fills in the record of the state at hand. It is a copy, since new states may move the buffer.
    constexpr void expand() {
        state_record state = result.states.at[state_];
        state.reductions.begin = result.reductions.size;
        group_kernel_and_seed_closure(state);

        state.closure = closure_.closure(result, work);
        const closure_record& closure = result.closures.records.at[state.closure];

        add_own_transitions(state, closure);
        if (state.closure == open_moves_of_.size)
            add_shared_transitions(closure);
        else
            close_open_moves(state.closure);
        add_gotos(state, closure);

        for (int i = closure.empty_rules.begin; i < closure.empty_rules.end; ++i) {
            const empty_rule& empty = result.closures.empty_rules.at[i];
            add_reduction(state, {.rule = empty.rule, .kernel_place = none, .head_place = empty.head_place});
        }
        state.reductions.end = result.reductions.size;

        if (state.accepts) add_shift(state, closure, g_.end_terminal());
        state.only_reduces = state.reductions.size() == 1 && result.shift_sets.next(state.shifts, 0) == none;
        state.is_leaf = state.only_reduces && state.gotos.empty();
        result.states.at[state_] = state;
        work += per_state + result.shift_sets.width * per_word;
    }

    // Each kernel item is a reduction, or joins a group. One with a nonterminal after its dot also seeds the closure.
    constexpr void group_kernel_and_seed_closure(state_record& state) {
        const int size = state.kernel.size();
        ++round_;
        groups_.size = 0;
        next_in_group_.size = 0;
        for (int place = 0; place < size; ++place) {
            const item_record item = g_.items.at[result.kernel_items.at[state.kernel.begin + place]];
            next_in_group_.push(none);
            if (item.after_dot != none)
                add_to_group(item.after_dot, place, state.kernel.begin + place);
            else if (g_.rules.at[item.rule].head == g_.accept_symbol())
                state.accepts = true;
            else
                add_reduction(state, {.rule = item.rule, .kernel_place = place, .head_place = none});
        }
        work += size * (lr1_ ? per_lr1_item + 2 * result.shift_sets.width * per_word : +per_item);
    }

    constexpr void add_to_group(symbol_id symbol, int place, int kernel) {
        const int head_place = symbol < g_.terminal_count ? none : closure_.add_seed(result, kernel);
        if (group_round_.at[symbol] == round_) {
            group& known = groups_.at[group_on_.at[symbol]];
            next_in_group_.at[known.last] = place;
            known.last = place;
        } else {
            group_round_.at[symbol] = round_;
            group_on_.at[symbol] = groups_.size;
            groups_.push({.symbol = symbol, .first = place, .last = place, .head_place = head_place, .target = none});
        }
    }

    // goto(state, X) for each X that follows a dot in the kernel.
    constexpr void add_own_transitions(state_record& state, const closure_record& closure) {
        state.shifts = closure.shifts;
        state.own_transitions = {result.own_targets.size, result.own_targets.size + groups_.size};
        for (int i = 0; i < groups_.size; ++i) {
            group& each = groups_.at[i];
            for (int place = each.first; place != none; place = next_in_group_.at[place]) {
                const int kernel = state.kernel.begin + place;
                kernels_.add_item(result, result.kernel_items.at[kernel] + 1,
                                  lr1_ ? result.kernel_lookaheads.at[kernel] : empty_set);
            }
            if (const int move = move_beside(each, state.closure, closure); move != none) {
                result.closures.moves.at[move].is_overridden = true;
                add_items_of(move);
            }
            each.target = kernels_.find_state(result, each.symbol, work);
            result.own_targets.push(each.target);
            if (each.symbol < g_.terminal_count) add_shift(state, closure, each.symbol);
        }
        work += groups_.size * per_own_transition;
    }

    // The closure's move on the group's symbol, or none.
    constexpr int move_beside(const group& kernel_items, closure_id id, const closure_record& closure) {
        if (kernel_items.head_place != none)
            return result.closures.heads.at[closure.heads.begin + kernel_items.head_place].move;
        if (!result.shift_sets.contains(closure.shifts, kernel_items.symbol)) return none;
        const int move = result.closures.find_move(id, kernel_items.symbol);
        work += (move - closure.moves.begin) * per_move_passed;
        return move;
    }

    // goto(state, X) for each other X. That is the same for all states of the closure, so only the first does this.
    // The moves that it overrides stay open.
    constexpr void add_shared_transitions(const closure_record& closure) {
        const int first_open = open_moves_.size;
        for (int move = closure.moves.begin; move < closure.moves.end; ++move) {
            if (group_round_.at[result.closures.moves.at[move].symbol] == round_)
                open_moves_.push(move);
            else
                result.closures.moves.at[move].target = find_target(move);
        }
        open_moves_of_.push({first_open, open_moves_.size});
        work += closure.moves.size() * per_move;
    }

    // A later state of the closure finds the targets of those open moves that it does not override.
    constexpr void close_open_moves(closure_id closure) {
        const range open = open_moves_of_.at[closure];
        int still_open = open.begin;
        for (int i = open.begin; i < open.end; ++i) {
            const int move = open_moves_.at[i];
            if (group_round_.at[result.closures.moves.at[move].symbol] == round_)
                open_moves_.at[still_open++] = move;
            else
                result.closures.moves.at[move].target = find_target(move);
        }
        open_moves_of_.at[closure].end = still_open;
        work += (open.end - open.begin) * per_move;
    }

    // Most moves are one item, such as `keyword -> "select" .`, and many closures have the same one.
    constexpr state_id find_target(int move) {
        const moved_item first = result.closures.moved_items.at[result.closures.moves.at[move].first_item];
        const bool is_lone = first.next == none && !lr1_;
        if (is_lone && lone_state_.at[first.item] != unknown) return lone_state_.at[first.item];
        add_items_of(move);
        const state_id target = kernels_.find_state(result, result.closures.moves.at[move].symbol, work);
        if (is_lone) lone_state_.at[first.item] = target;
        return target;
    }

    constexpr void add_items_of(int move) {
        const closure_set<S>& c = result.closures;
        for (int i = c.moves.at[move].first_item; i != none; i = c.moved_items.at[i].next)
            kernels_.add_item(result, c.moved_items.at[i].item,
                              lr1_ ? c.heads.at[c.moved_items.at[i].head].lookahead : empty_set);
    }

    constexpr void add_gotos(state_record& state, const closure_record& closure) {
        const closure_set<S>& c = result.closures;
        const int count = closure.heads.size();
        state.gotos = {result.goto_targets.size, result.goto_targets.size + count};
        for (int head = closure.heads.begin; head < closure.heads.end; ++head) {
            const symbol_id symbol = c.heads.at[head].symbol;
            const bool is_own = group_round_.at[symbol] == round_;
            result.goto_targets.push(is_own ? groups_.at[group_on_.at[symbol]].target
                                            : c.moves.at[c.heads.at[head].move].target);
        }
        work += count * per_goto;
    }

    // A state shares its closure's set until it has a shift of its own.
    constexpr void add_shift(state_record& state, const closure_record& closure, symbol_id terminal) {
        if (state.shifts == closure.shifts) state.shifts = result.shift_sets.add_copy(result.shift_sets, state.shifts);
        result.shift_sets.insert(state.shifts, terminal);
    }

    // Keeps them in the order of their rules.
    constexpr void add_reduction(const state_record& state, reduction_record fresh) {
        buffer<reduction_record, S>& all = result.reductions;
        all.push(fresh);
        for (int i = all.size - 1; i > state.reductions.begin && all.at[i - 1].rule > fresh.rule; --i) {
            all.at[i] = all.at[i - 1];
            all.at[i - 1] = fresh;
        }
        work += per_reduction + all.size - state.reductions.begin;
    }

    const grammar_data<S>& g_;
    bool lr1_;
    int max_states_;
    closure_builder<S> closure_;
    kernel_index<S> kernels_;

    buffer<state_id, S> lone_state_; // by item: the LR(0) state whose kernel is just that item, or unknown
    buffer<range, S> open_moves_of_; // by closure
    ints<S> open_moves_;

    // The state at hand.
    state_id state_ = 0;
    buffer<group, S> groups_;
    ints<S> next_in_group_; // by place in the kernel
    // By symbol. Rather than being cleared for each state, a cell counts only if it was written in this round.
    int round_ = 0;
    ints<S> group_round_, group_on_;
};

} // namespace ctlr::detail
