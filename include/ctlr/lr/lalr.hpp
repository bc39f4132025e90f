#pragma once

#include <ctlr/lr/lookaheads.hpp>

namespace ctlr::detail {

// LALR(1) lookaheads by the relations of DeRemer and Pennello (1982), solved in one digraph:
//
//     Read(p, A)   = the terminals shifted after the goto, and what it `reads` through nullable gotos
//     Follow(p, A) = Read(p, A), and Follow of each goto that it `includes`
//     LA(q, rule)  = Follow of each goto in its `lookback`
//
// The paper finds `includes` and `lookback` by walking each rule from each goto, which is 600,000 walks for
// PostgreSQL's grammar. Here the walks share their steps, through four kinds of node:
//
//     read    by state, since Read(p, A) depends only on the state that the goto leads to;
//     kernel  by kernel item: its lookaheads, which include those of the item before it in each predecessor;
//     follow  by goto: Follow(p, A);
//     pool    by head of a closure: Follow(p, A) of all states p that have that closure, for the moves that they share.
template <storage S>
class lalr_phase {
public:
    lookaheads<S> result;
    long long work = 0;

    // A parser needs no lookaheads for a state that only reduces. `wants_all` asks for every set all the same.
    constexpr lalr_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                         const automaton<S>& states, bool wants_all)
        : g_(grammar), properties_(properties), a_(states), c_(states.closures), wants_all_(wants_all),
          kernel_nodes_(read_nodes + states.states.size), follow_nodes_(kernel_nodes_ + states.kernel_items.size),
          pool_nodes_(follow_nodes_ + states.goto_targets.size),
          graph_(states.shift_sets, pool_nodes_ + states.closures.heads.size) {
        const set_id end_marker = graph_.sets.add();
        graph_.sets.insert(end_marker, g_.end_terminal());
        for (state_id start = 0; start < g_.start_rules.size; ++start)
            graph_.set_of.at[kernel_nodes_ + a_.states.at[start].kernel.begin] = end_marker;
        node_of_item_.extend(g_.items.size);
        is_pooled_.extend(c_.heads.size);
    }

    constexpr bool step() {
        work += per_step;
        if (duties_.size < c_.records.size) {
            relate_closure(c_.records.at[duties_.size]);
        } else if (next_to_relate_ < a_.states.size) {
            relate_state(next_to_relate_++);
        } else if (result.of_reduction.size < a_.reductions.size) {
            solve_reduction(result.of_reduction.size);
        } else if (wants_all_ && result.of_kernel.size < a_.kernel_items.size) {
            solve_into(result.of_kernel, kernel_nodes_ + result.of_kernel.size);
        } else if (wants_all_ && result.of_goto.size < a_.goto_targets.size) {
            solve_into(result.of_goto, follow_nodes_ + result.of_goto.size);
        } else {
            result.sets = graph_.sets;
            return false;
        }
        return true;
    }

private:
    enum price {
        per_step = 14,
        per_state = 40,
        per_move = 6,
        per_head = 7,
        per_edge = 13,
        per_goto = 26,
        per_kernel_item = 36,
        per_index = 10,
        per_search_round = 2
    };

    static constexpr node_id read_nodes = 0;

    // A closure item `outer -> . inner β` with β nullable, by the places of the two heads.
    struct unit_step {
        int inner, outer;
    };
    // What each state of a closure must relate for itself.
    struct closure_duties {
        range unit_steps, overridden_moves;
        bool has_nullable_head;
    };

    // Relates the moves that all states of the closure share, and lists its duties.
    constexpr void relate_closure(const closure_record& closure) {
        const int first_unit_step = unit_steps_.size;
        const int first_overridden = overridden_moves_.size;

        for (int i = closure.moves.begin; i < closure.moves.end; ++i) {
            const closure_move& move = c_.moves.at[i];
            if (move.is_overridden)
                overridden_moves_.push(i);
            else if (wants_all_ || !a_.states.at[move.target].is_leaf)
                look_back(move, move.target, pool_nodes_, /*from_pool=*/true);
        }
        bool has_nullable_head = false;
        for (int head = closure.heads.begin; head < closure.heads.end; ++head) {
            if (c_.heads.at[head].move != none) list_unit_steps(closure, head);
            if (properties_.nullable.at[c_.heads.at[head].symbol]) has_nullable_head = true;
        }

        duties_.push(
            {{first_unit_step, unit_steps_.size}, {first_overridden, overridden_moves_.size}, has_nullable_head});
        work += closure.moves.size() * per_move + closure.heads.size() * per_head;
    }

    constexpr void list_unit_steps(const closure_record& closure, int inner) {
        for (int i = c_.moves.at[c_.heads.at[inner].move].first_item; i != none; i = c_.moved_items.at[i].next) {
            if (properties_.nullable_tail.at[c_.moved_items.at[i].item])
                unit_steps_.push({inner - closure.heads.begin, c_.moved_items.at[i].head - closure.heads.begin});
            work += per_head;
        }
    }

    constexpr void relate_state(state_id id) {
        const state_record& state = a_.states.at[id];
        const int first_head = c_.records.at[state.closure].heads.begin;
        const node_id follows = follow_nodes_ + state.gotos.begin; // by place of the head
        const int goto_count = state.gotos.size();

        const closure_duties duties = duties_.at[state.closure];
        if (state.accessing_symbol >= g_.terminal_count) graph_.set_of.at[read_nodes + id] = state.shifts;
        for (int place = 0; place < goto_count; ++place) {
            const state_id target = a_.goto_targets.at[state.gotos.begin + place];
            const int head = first_head + place;
            // Without a nullable goto, Read is just what the target shifts, and needs no edge.
            if (duties_.at[a_.states.at[target].closure].has_nullable_head)
                graph_.edges.add(follows + place, read_nodes + target);
            else
                graph_.set_of.at[follows + place] = a_.states.at[target].shifts;
            if (duties.has_nullable_head && properties_.nullable.at[c_.heads.at[head].symbol])
                graph_.edges.add(read_nodes + id, read_nodes + target); // reads
            if (is_pooled_.at[head]) graph_.edges.add(pool_nodes_ + head, follows + place);
        }

        for (int i = duties.unit_steps.begin; i < duties.unit_steps.end; ++i)
            graph_.edges.add(follows + unit_steps_.at[i].inner, follows + unit_steps_.at[i].outer); // includes
        const node_id follows_by_head = follows - first_head; // adding a head's index gives its node
        for (int i = duties.overridden_moves.begin; i < duties.overridden_moves.end; ++i) {
            const closure_move& move = c_.moves.at[overridden_moves_.at[i]];
            const state_id own = a_.own_transition(id, move.symbol);
            look_back(move, own != none ? own : move.target, follows_by_head, /*from_pool=*/false);
        }

        relate_kernel(id, follows);
        work += per_state + goto_count * per_goto + duties.unit_steps.size() * per_edge +
                duties.overridden_moves.size() * (per_edge + state.own_transitions.size() * per_search_round);
    }

    // An item A -> α . X β passes its lookaheads to A -> α X . β and, if β is nullable, to Follow(state, X).
    constexpr void relate_kernel(state_id id, node_id follows) {
        const state_record& state = a_.states.at[id];
        // The targets share no kernel item, since each is reached on a different symbol.
        for (int own = state.own_transitions.begin; own < state.own_transitions.end; ++own)
            index_kernel_of(a_.own_targets.at[own]);

        for (int kernel = state.kernel.begin; kernel < state.kernel.end; ++kernel) {
            const item_id item = a_.kernel_items.at[kernel];
            const symbol_id symbol = g_.items.at[item].after_dot;
            if (symbol == none) continue;
            graph_.edges.add(node_of_item_.at[item + 1], kernel_nodes_ + kernel);
            if (symbol >= g_.terminal_count && properties_.nullable_tail.at[item + 1])
                graph_.edges.add(follows + a_.head_place(id, symbol), kernel_nodes_ + kernel); // includes
        }
        work += state.kernel.size() * per_kernel_item;
    }

    // The items that a move brings into the target get the Follow of their heads. Head h has the node `head_nodes + h`.
    constexpr void look_back(const closure_move& move, state_id target, node_id head_nodes, bool from_pool) {
        index_kernel_of(target);
        for (int i = move.first_item; i != none; i = c_.moved_items.at[i].next) {
            const int head = c_.moved_items.at[i].head;
            graph_.edges.add(node_of_item_.at[c_.moved_items.at[i].item], head_nodes + head);
            if (from_pool) is_pooled_.at[head] = true;
            work += per_edge;
        }
    }

    constexpr void index_kernel_of(state_id state) {
        const range kernel = a_.states.at[state].kernel;
        for (int i = kernel.begin; i < kernel.end; ++i) node_of_item_.at[a_.kernel_items.at[i]] = kernel_nodes_ + i;
        work += per_index + kernel.end - kernel.begin;
    }

    constexpr void solve_reduction(int index) {
        while (a_.states.at[solving_].reductions.end <= index) ++solving_;
        const state_record& state = a_.states.at[solving_];
        const reduction_record& reduction = a_.reductions.at[index];
        if (state.only_reduces && !wants_all_)
            result.of_reduction.push(empty_set);
        else if (reduction.kernel_place != none)
            solve_into(result.of_reduction, kernel_nodes_ + state.kernel.begin + reduction.kernel_place);
        else
            solve_into(result.of_reduction, follow_nodes_ + state.gotos.begin + reduction.head_place);
        work += per_step;
    }

    // If the search pauses, the next step comes back with the same node.
    constexpr void solve_into(buffer<set_id, S>& answers, node_id node) {
        if (graph_.solve(node, work)) answers.push(graph_.set_of.at[node]);
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const automaton<S>& a_;
    const closure_set<S>& c_;
    bool wants_all_;

    node_id kernel_nodes_, follow_nodes_, pool_nodes_; // the first of each kind
    digraph<S> graph_;

    buffer<closure_duties, S> duties_; // by closure
    buffer<unit_step, S> unit_steps_;
    ints<S> overridden_moves_;
    flags<S> is_pooled_;              // by head: does anything look back to its pool?
    buffer<node_id, S> node_of_item_; // by item: its node in the last indexed state that holds it

    state_id next_to_relate_ = 0;
    state_id solving_ = 0;
};

} // namespace ctlr::detail
