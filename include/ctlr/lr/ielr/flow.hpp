#pragma once

// IELR(1) (Denny and Malloy, 2010) splits just those LALR states whose merging changes what the parser does.
// Its phases are
//
//     flow.hpp         where lookaheads come from;
//     annotations.hpp  which of them could change an action, here or in a later state;
//     split.hpp        which copies of each state those call for;
//     isocores.hpp     the automaton with the copies in it.
//
// LALR lookaheads on that automaton then make the tables.

#include <ctlr/lr/automaton.hpp>
#include <ctlr/lr/digraph.hpp>
#include <ctlr/lr/properties.hpp>

namespace ctlr::detail {

// Where the lookaheads of an LR(0) state's closure come from, and which states lead to it.
template <storage S>
struct lookahead_flow {
    // By goto: the terminals that follow it, however its state was reached.
    buffer<set_id, S> always_follows;
    bit_sets<S> terminal_sets;

    // By goto: the places of the kernel items whose lookaheads follow it too.
    buffer<set_id, S> follow_kernel_items;
    bit_sets<S> place_sets;
    int largest_kernel = 0;

    // By state. A leaf is never split, and has no list.
    linked_lists<S> predecessors{0};
};

// Each answer comes from a digraph with a node for each goto. After those, one digraph has a node for the Read set of
// each state, as in lalr/lalr.hpp, and the other has a node for each place in a kernel.
template <storage S>
class lookahead_flow_phase {
public:
    lookahead_flow<S> result;
    long long work = 0;

    constexpr lookahead_flow_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                                   const automaton<S>& states)
        : g_(grammar), properties_(properties), a_(states), goto_count_(states.goto_targets.size),
          largest_kernel_(largest_kernel_of(states)), terminals_(states.shift_sets, goto_count_ + states.states.size),
          places_(bit_sets<S>(largest_kernel_), goto_count_ + largest_kernel_) {
        for (int place = 0; place < largest_kernel_; ++place) {
            const set_id itself = places_.sets.add();
            places_.sets.insert(itself, place);
            places_.set_of.at[place_node(place)] = itself;
        }
        result.largest_kernel = largest_kernel_;
        result.predecessors = linked_lists<S>(a_.states.size);
        work += a_.states.size * per_state_measured;
    }

    constexpr bool step() {
        const node_id solving = result.always_follows.size;
        work += per_step;
        if (next_state_ < a_.states.size) {
            relate_gotos(next_state_);
            relate_kernel(next_state_);
            note_as_predecessor(next_state_);
            ++next_state_;
        } else if (solving == goto_count_) {
            result.terminal_sets = terminals_.sets;
            result.place_sets = places_.sets;
            return false;
        } else if (terminals_.solve(solving, work) && places_.solve(solving, work)) {
            result.always_follows.push(terminals_.set_of.at[solving]);
            result.follow_kernel_items.push(places_.set_of.at[solving]);
        }
        return true;
    }

private:
    enum price {
        per_step = 16,
        per_state_measured = 7,
        per_state = 50,
        per_goto = 30,
        per_item = 26,
        per_successor = 22
    };

    static constexpr int largest_kernel_of(const automaton<S>& a) {
        int largest = 1;
        for (state_id state = 0; state < a.states.size; ++state)
            if (const int size = a.states.at[state].kernel.size(); size > largest) largest = size;
        return largest;
    }

    constexpr node_id read_node(state_id state) const { return goto_count_ + state; }
    constexpr node_id place_node(int place) const { return goto_count_ + place; }

    constexpr void relate_gotos(state_id id) {
        const state_record& state = a_.states.at[id];
        const range heads = a_.closure_of(id).heads;
        terminals_.set_of.at[read_node(id)] = state.shifts;
        for (int place = 0; place < heads.end - heads.begin; ++place) {
            const node_id go = state.gotos.begin + place;
            const closure_head& head = a_.closures.heads.at[heads.begin + place];
            const node_id read = read_node(a_.goto_targets.at[go]);
            terminals_.edges.add(go, read);
            if (properties_.nullable.at[head.symbol]) terminals_.edges.add(read_node(id), read);
            if (head.move != none)
                relate_unit_steps(go, a_.closures.moves.at[head.move], state.gotos.begin - heads.begin);
        }
        work += per_state + heads.size() * per_goto;
    }

    // With a closure item A -> . B β and β nullable, what follows A follows B. Head h has the goto `head_gotos + h`.
    constexpr void relate_unit_steps(node_id on_b, const closure_move& move, node_id head_gotos) {
        for (int i = move.first_item; i != none; i = a_.closures.moved_items.at[i].next) {
            work += per_item;
            if (!properties_.nullable_tail.at[a_.closures.moved_items.at[i].item]) continue;
            const node_id on_a = head_gotos + a_.closures.moved_items.at[i].head;
            terminals_.edges.add(on_b, on_a);
            places_.edges.add(on_b, on_a);
        }
    }

    // With a kernel item A -> α . B β and β nullable, its lookaheads follow B.
    constexpr void relate_kernel(state_id id) {
        const state_record& state = a_.states.at[id];
        const int size = state.kernel.size();
        for (int place = 0; place < size; ++place) {
            const item_id item = a_.kernel_items.at[state.kernel.begin + place];
            const symbol_id symbol = g_.items.at[item].after_dot;
            if (symbol >= g_.terminal_count && properties_.nullable_tail.at[item + 1])
                places_.edges.add(state.gotos.begin + a_.head_place(id, symbol), place_node(place));
        }
        work += size * per_item;
    }

    constexpr void note_as_predecessor(state_id state) {
        successors_.size = 0;
        a_.list_successors(state, successors_);
        for (int i = 0; i < successors_.size; ++i)
            if (!a_.states.at[successors_.at[i]].is_leaf) result.predecessors.add(successors_.at[i], state);
        work += successors_.size * per_successor;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const automaton<S>& a_;
    int goto_count_;
    int largest_kernel_;
    digraph<S> terminals_, places_;
    buffer<state_id, S> successors_;
    state_id next_state_ = 0;
};

} // namespace ctlr::detail
