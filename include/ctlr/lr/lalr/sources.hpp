#pragma once

// An item's LALR lookaheads in all states together are FOLLOW of its head. So an item that is in only one kernel has
// just those, and most items are such. Only the others must be traced back, and this phase lists the ways for that.

#include <ctlr/lr/automaton.hpp>
#include <ctlr/support/linked_lists.hpp>

namespace ctlr::detail {

// Where a transition comes from: a state or, counted on from the last state, a closure for all of its states.
using source_id = int;

template <storage S>
struct item_sources {
    buffer<state_id, S> first_holder; // by item: the first state with it in its kernel; 0 also if there is none
    flags<S> is_shared;               // by item: is it in several kernels?
    flags<S> needs_lookaheads;        // by state: for a parser, one that only reduces needs none
    linked_lists<S> of_state;         // the sources of each state that is traced
    linked_lists<S> states_of;        // by closure, unless that is empty

    template <class Visitor>
    constexpr void for_each_predecessor(state_id state, Visitor visit) const {
        for (int link = of_state.first.at[state]; link != end_of_list; link = of_state.next.at[link]) {
            const closure_id closure = of_state.value.at[link] - of_state.first.size;
            if (closure < 0) visit(of_state.value.at[link]);
            for (int inner = closure < 0 ? end_of_list : states_of.first.at[closure]; inner != end_of_list;
                 inner = states_of.next.at[inner])
                visit(states_of.value.at[inner]);
        }
    }
};

// Whose sources are listed. Neither a parser nor an example needs those of a leaf, where most transitions lead.
enum class traced_states { for_a_parser, for_all_items, all_but_leaves };

template <storage S>
class source_phase {
public:
    item_sources<S> result;
    long long work = 0;

    constexpr source_phase(const grammar_data<S>& grammar, const automaton<S>& states, traced_states traced)
        : result{{}, {}, {}, linked_lists<S>(states.states.size), linked_lists<S>(states.closures.records.size)},
          a_(states), c_(states.closures), traced_(traced), disputed_moves_(states.closures.records.size) {
        result.first_holder.extend(grammar.items.size);
        result.is_shared.extend(grammar.items.size);
        result.needs_lookaheads.extend(a_.states.size);
        is_traced_.extend(a_.states.size);
    }

    constexpr bool step() {
        if (counted_ < a_.states.size)
            count_items(counted_++);
        else if (closure_ < c_.records.size)
            list_moves(closure_++);
        else
            list_transitions(state_++);
        return state_ < a_.states.size;
    }

private:
    enum price { per_step = 16, per_item = 10, per_move = 12, per_search_round = 2 };

    // State 0 has only a start item, which no other state has.
    constexpr void count_items(state_id state) {
        const range kernel = a_.states.at[state].kernel;
        bool is_wanted = traced_ == traced_states::all_but_leaves;
        for (int k = kernel.begin; k < kernel.end; ++k) {
            const item_id item = a_.kernel_items.at[k];
            if (result.first_holder.at[item] == 0) {
                result.first_holder.at[item] = state;
                continue;
            }
            is_wanted = true;
            if (result.is_shared.at[item]) continue;
            result.is_shared.at[item] = true;
            trace(result.first_holder.at[item]);
        }
        if (is_wanted) trace(state);
        work += per_step + (kernel.end - kernel.begin) * per_item;
    }

    constexpr void trace(state_id state) {
        is_traced_.at[state] = traced_ == traced_states::for_all_items || !a_.states.at[state].is_leaf;
    }

    constexpr void list_moves(closure_id closure) {
        const range moves = c_.records.at[closure].moves;
        for (int move = moves.begin; move < moves.end; ++move) {
            const state_id target = c_.moves.at[move].target;
            if (target == none || !is_traced_.at[target]) continue;
            if (c_.moves.at[move].is_overridden)
                disputed_moves_.add(closure, move);
            else
                result.of_state.add(target, a_.states.size + closure);
        }
        work += per_step + moves.size() * per_move;
    }

    constexpr void list_transitions(state_id id) {
        const state_record state = a_.states.at[id];
        if (!state.only_reduces || traced_ == traced_states::for_all_items) result.needs_lookaheads.at[id] = true;
        const range owned = state.own_transitions;
        int spent = per_step + (owned.end - owned.begin) * per_move;
        for (int own = owned.begin; own < owned.end; ++own)
            if (is_traced_.at[a_.own_targets.at[own]]) result.of_state.add(a_.own_targets.at[own], id);

        if (state.gotos.begin < state.gotos.end) result.states_of.add(state.closure, id);
        for (int link = disputed_moves_.first.at[state.closure]; link != end_of_list;
             link = disputed_moves_.next.at[link]) {
            const closure_move move = c_.moves.at[disputed_moves_.value.at[link]];
            if (a_.follows(id, move)) result.of_state.add(move.target, id);
            spent += per_step + owned.size() * per_search_round;
        }
        work += spent;
    }

    const automaton<S>& a_;
    const closure_set<S>& c_;
    traced_states traced_;

    state_id counted_ = 0;
    closure_id closure_ = 0;
    state_id state_ = 0;

    flags<S> is_traced_;             // by state: are its sources wanted?
    linked_lists<S> disputed_moves_; // by closure: those that only some of its states follow
};

} // namespace ctlr::detail
