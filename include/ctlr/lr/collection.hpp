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
        groups_.extend(g_.symbols.size);
        owned_through_.extend(g_.symbols.size);
        next_in_group_.extend(g_.items.size);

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
        per_state = 80,
        per_word = 4,
        per_goto = 4,
        per_item = 24,
        per_lr1_item = 60,
        per_own_transition = 40,
        per_move = 5,
        per_search = 12,
        per_move_passed = 2,
        per_reduction = 16
    };

    // The kernel items that have one symbol after the dot, as places in the kernel that next_in_group_ links.
    struct group {
        symbol_id symbol;
        int first, last;
        int head_place; // of a nonterminal in the closure
    };

    // One state adds no more than a few times the grammar's items to each of these.
    constexpr bool has_room_for_a_state() const {
        const int margin = 4 * g_.items.size;
        return result.kernel_items.has_room(margin) && result.closures.moved_items.has_room(margin) &&
               result.closures.moves.has_room(margin) && result.goto_targets.has_room(margin);
    }

    // Fills in the record of the state at hand. It is a copy, since new states may move the buffer.
    constexpr void expand() {
        state_record state = result.states.at[state_];
        state.reductions.begin = result.reductions.size;
        group_kernel_and_seed_closure(state);

        state.closure = closure_.closure(result, kernels_.lone_states, work);
        const closure_record closure = result.closures.records.at[state.closure];

        add_own_transitions(state, closure);
        if (state.closure == open_moves_of_.size)
            add_shared_transitions(closure);
        else
            close_open_moves(state);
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
        const range kernel = state.kernel;
        const int first_own = result.own_targets.size;
        int group_count = 0;
        for (int place = 0; place < kernel.end - kernel.begin; ++place) {
            const item_record item = g_.items.at[result.kernel_items.at[kernel.begin + place]];
            const symbol_id symbol = item.after_dot;
            if (symbol == none) {
                if (g_.rules.at[item.rule].head == g_.accept_symbol())
                    state.accepts = true;
                else
                    add_reduction(state, {.rule = item.rule, .kernel_place = place, .head_place = none});
                continue;
            }
            const int head_place = symbol < g_.terminal_count ? none : closure_.add_seed(result, kernel.begin + place);
            if (const int known = owned_through_.at[symbol] - first_own - 1; known >= 0) {
                next_in_group_.at[groups_.at[known].last] = place;
                groups_.at[known].last = place;
            } else {
                groups_.at[group_count++] = {.symbol = symbol, .first = place, .last = place, .head_place = head_place};
                owned_through_.at[symbol] = first_own + group_count;
            }
        }
        state.own_transitions = {first_own, first_own + group_count};
        work += kernel.size() * (lr1_ ? per_lr1_item + 2 * result.shift_sets.width * per_word : +per_item);
    }

    // goto(state, X) for each X that follows a dot in the kernel.
    constexpr void add_own_transitions(state_record& state, const closure_record& closure) {
        const int count = state.own_transitions.size();
        state.shifts = closure.shifts;
        if (count == 0) return;
        for (int i = 0; i < count; ++i) {
            const group each = groups_.at[i];
            result.own_targets.push(find_target(each, state.kernel.begin, move_beside(each, state.closure, closure)));
            if (each.symbol < g_.terminal_count) add_shift(state, closure, each.symbol);
        }
        work += count * per_own_transition;
    }

    // The closure's move on the group's symbol, or none.
    constexpr int move_beside(const group kernel_items, closure_id id, const closure_record& closure) {
        if (kernel_items.head_place != none)
            return result.closures.heads.at[closure.heads.begin + kernel_items.head_place].move;
        if (!result.shift_sets.contains(closure.shifts, kernel_items.symbol)) return none;
        const int move = result.closures.find_move(id, kernel_items.symbol);
        work += (move - closure.moves.begin) * per_move_passed;
        return move;
    }

    // Of a group in the kernel that starts at this index, with the move that it overrides or none.
    constexpr state_id find_target(const group each, int kernel, int move) {
        if (move == none && each.first == each.last && !lr1_)
            return kernels_.find_lone_state(result, result.kernel_items.at[kernel + each.first] + 1, each.symbol, work);

        for (int place = each.first;; place = next_in_group_.at[place]) {
            kernels_.add_item(result, result.kernel_items.at[kernel + place] + 1,
                              lr1_ ? result.kernel_lookaheads.at[kernel + place] : empty_set);
            if (place == each.last) break;
        }
        if (move != none) {
            result.closures.moves.at[move].is_overridden = true;
            add_items_of(move);
        }
        return kernels_.find_state(result, each.symbol, work);
    }

    // goto(state, X) for each other X. That is the same for all states of the closure, so only the first does this.
    // The moves that it overrides stay open.
    constexpr void add_shared_transitions(const closure_record& closure) {
        const int first_open = open_moves_.size;
        for (int move = closure.moves.begin, end = closure.moves.end; move < end; ++move) {
            if (const closure_move each = result.closures.moves.at[move]; each.is_overridden) {
                result.closures.moves.at[move].target = none;
                open_moves_.push(move);
            } else if (each.target == none) {
                close_move(move);
            }
        }
        open_moves_of_.push({first_open, open_moves_.size});
        work += closure.moves.size() * per_move;
    }

    // A later state of the closure finds the targets of those open moves that it does not override.
    constexpr void close_open_moves(const state_record& state) {
        const range open = open_moves_of_.at[state.closure];
        if (open.begin == open.end) return;
        int still_open = open.begin;
        for (int i = open.begin; i < open.end; ++i) {
            const int move = open_moves_.at[i];
            if (owned_through_.at[result.closures.moves.at[move].symbol] > state.own_transitions.begin)
                open_moves_.at[still_open++] = move;
            else
                close_move(move);
        }
        if (still_open < open.end) open_moves_of_.at[state.closure].end = still_open;
        work += (open.end - open.begin) * per_move;
    }

    constexpr void close_move(int move) {
        const closure_move each = result.closures.moves.at[move];
        const moved_item first = result.closures.moved_items.at[each.first_item];
        const bool is_lone = first.next == none && !lr1_;
        if (!is_lone) add_items_of(move);
        result.closures.moves.at[move].target = is_lone
                                                    ? kernels_.find_lone_state(result, first.item, each.symbol, work)
                                                    : kernels_.find_state(result, each.symbol, work);
        work += per_search;
    }

    constexpr void add_items_of(int move) {
        for (int i = result.closures.moves.at[move].first_item; i != none;) {
            const moved_item each = result.closures.moved_items.at[i];
            kernels_.add_item(result, each.item, lr1_ ? result.closures.heads.at[each.head].lookahead : empty_set);
            i = each.next;
        }
    }

    constexpr void add_gotos(state_record& state, const closure_record& closure) {
        const range heads = closure.heads;
        const int first_own = state.own_transitions.begin;
        int go = result.goto_targets.size;
        state.gotos = {go, go + heads.end - heads.begin};
        if (heads.begin == heads.end) return;

        result.goto_targets.make_room(heads.size());
        for (int i = heads.begin; i < heads.end; ++i) {
            const closure_head head = result.closures.heads.at[i];
            const int own = owned_through_.at[head.symbol] - 1;
            result.goto_targets.at[go++] =
                own >= first_own ? result.own_targets.at[own] : result.closures.moves.at[head.move].target;
        }
        result.goto_targets.size = go;
        work += heads.size() * per_goto;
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

    buffer<range, S> open_moves_of_; // by closure
    ints<S> open_moves_;

    // The state at hand.
    state_id state_ = 0;
    buffer<group, S> groups_; // beside its own transitions
    ints<S> next_in_group_;   // by place in the kernel
    // By symbol: how many own transitions there are up to and including the last on it. So it needs no clearing.
    ints<S> owned_through_;
};

} // namespace ctlr::detail
