#pragma once

#include <ctlr/lr/lalr/sources.hpp>
#include <ctlr/lr/lookaheads.hpp>

namespace ctlr::detail {

// LALR(1) lookaheads by the relations of DeRemer and Pennello (1982), solved in one digraph:
//
//     Read(p, A)   = the terminals shifted after the goto, and what it `reads` through nullable gotos
//     Follow(p, A) = Read(p, A), and Follow of each goto that it `includes`
//     LA(q, rule)  = Follow of each goto in its `lookback`
//
// The paper finds `includes` and `lookback` by walking each rule from each goto, which is 600,000 walks for
// PostgreSQL's grammar. Here the walks share their steps, through five kinds of node:
//
//     read    by state, since Read(p, A) depends only on the state that the goto leads to;
//     whole   by symbol: Follow(p, A) of all states p, which most items need no more than (sources.hpp);
//     kernel  by kernel item: its lookaheads, which include those of the item before it in each predecessor;
//     follow  by goto: Follow(p, A);
//     pool    by head of a closure: Follow(p, A) of all states p that have that closure, for the moves that they share.
//
// A node of the last three kinds gets its edges only once something has asked for it, and few are asked for.
template <storage S>
class lalr_phase {
public:
    lookaheads<S> result;
    long long work = 0;

    // `shift_sets` stands in for the automaton's own. Only the reductions of the states that are wanted get their sets.
    // `wants_all` asks for those of the kernel items and the gotos too.
    constexpr lalr_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                         const automaton<S>& states, const item_sources<S>& sources, const bit_sets<S>& shift_sets,
                         const flags<S>& is_wanted, bool wants_all)
        : g_(grammar), properties_(properties), a_(states), c_(states.closures), sources_(sources),
          is_wanted_(is_wanted), wants_all_(wants_all), whole_nodes_(read_nodes + states.states.size),
          kernel_nodes_(whole_nodes_ + grammar.symbols.size), follow_nodes_(kernel_nodes_ + states.kernel_items.size),
          pool_nodes_(follow_nodes_ + states.goto_targets.size),
          graph_(shift_sets, pool_nodes_ + states.closures.heads.size) {
        const set_id end_marker = graph_.sets.add();
        graph_.sets.insert(end_marker, g_.end_terminal());
        graph_.set_of.at[whole_nodes_ + g_.accept_symbol()] = end_marker;
        is_asked_.extend(graph_.set_of.size);
    }

    constexpr bool step() {
        if (state_ < a_.states.size) {
            visit(state_++);
        } else if (questions_.size > 0) {
            relate(questions_.pop());
        } else if (result.of_reduction.size < reduction_nodes_.size) {
            solve_next(result.of_reduction, reduction_nodes_);
        } else if (result.of_kernel.size < kernel_item_nodes_.size) {
            solve_next(result.of_kernel, kernel_item_nodes_);
        } else if (result.of_goto.size < goto_nodes_.size) {
            solve_next(result.of_goto, goto_nodes_);
        } else {
            result.sets = graph_.sets;
            return false;
        }
        return true;
    }

private:
    enum price { per_step = 30, per_goto = 6, per_item = 12, per_edge = 36, per_search_round = 2 };

    static constexpr node_id read_nodes = 0;
    static constexpr node_id no_lookaheads = read_nodes; // no goto leads to state 0
    static constexpr int links_in_a_step = 64;

    // A node that has yet to get its edges.
    struct question {
        node_id node;
        int owner; // its state, or for a pool its closure
        int link;  // in the list of the sources or states that are left
    };

    // Relates the nodes that every grammar needs, and asks for those of the state that are wanted.
    constexpr void visit(state_id id) {
        const state_record state = a_.states.at[id];
        if (state.accessing_symbol >= g_.terminal_count) relate_goto_target(id, state);

        for (int r = state.reductions.begin; r < state.reductions.end; ++r) {
            const reduction_record reduction = a_.reductions.at[r];
            if (!is_wanted_.at[id])
                reduction_nodes_.push(no_lookaheads);
            else if (reduction.kernel_place != none)
                reduction_nodes_.push(ask_kernel(id, state.kernel.begin + reduction.kernel_place));
            else
                reduction_nodes_.push(ask_follow(id, reduction.head_place));
        }
        work += per_step + (state.reductions.end - state.reductions.begin) * per_edge;
        if (!wants_all_) return;

        for (int k = state.kernel.begin; k < state.kernel.end; ++k) kernel_item_nodes_.push(ask_kernel(id, k));
        for (int place = 0; place < state.gotos.size(); ++place) goto_nodes_.push(ask_follow(id, place));
        work += (state.kernel.size() + state.gotos.size()) * per_edge;
    }

    // The state is reached on A, and so each of its kernel items is B -> α A . β.
    constexpr void relate_goto_target(state_id id, const state_record state) {
        const node_id whole = whole_nodes_ + state.accessing_symbol;
        graph_.set_of.at[read_nodes + id] = state.shifts;
        graph_.edges.add(whole, read_nodes + id);

        const int first_head = c_.records.at[state.closure].heads.begin - state.gotos.begin;
        for (int go = state.gotos.begin; go < state.gotos.end; ++go)
            if (properties_.nullable.at[c_.heads.at[first_head + go].symbol])
                graph_.edges.add(read_nodes + id, read_nodes + a_.goto_targets.at[go]); // reads

        for (int k = state.kernel.begin; k < state.kernel.end; ++k) {
            const item_id item = a_.kernel_items.at[k];
            if (properties_.nullable_tail.at[item] && sources_.first_holder.at[item] == id)
                graph_.edges.add(whole, whole_nodes_ + g_.head_of_item(item)); // includes
        }
        work += per_step + state.gotos.size() * per_item + state.kernel.size() * per_item;
    }

    // Each of these gives a node, and sees to it that the node gets its edges.

    constexpr node_id ask(node_id node, int owner, int link) {
        if (is_asked_.at[node]) return node;
        is_asked_.at[node] = true;
        questions_.push({node, owner, link});
        return node;
    }
    constexpr node_id ask_kernel(state_id state, int kernel) {
        const item_id item = a_.kernel_items.at[kernel];
        if (!sources_.is_shared.at[item]) return whole_nodes_ + g_.head_of_item(item);
        return ask(kernel_nodes_ + kernel, state, sources_.of_state.first.at[state]);
    }
    constexpr node_id ask_follow(state_id state, int head_place) {
        return ask(follow_nodes_ + a_.states.at[state].gotos.begin + head_place, state, end_of_list);
    }
    constexpr node_id ask_pool(closure_id closure, int head) {
        return ask(pool_nodes_ + head, closure, sources_.states_of.first.at[closure]);
    }

    constexpr void relate(const question asked) {
        if (asked.node < follow_nodes_)
            relate_kernel_item(asked);
        else if (asked.node < pool_nodes_)
            relate_goto(asked.node, asked.owner);
        else
            relate_pool(asked);
    }

    // A -> α X . β gets the lookaheads of A -> α . X β in each source. If α is empty, those are Follow(source, A).
    constexpr void relate_kernel_item(const question asked) {
        const item_id before = a_.kernel_items.at[asked.node - kernel_nodes_] - 1;
        const rule_record rule = g_.rules.at[g_.items.at[before].rule];
        int link = asked.link;
        int spent = per_step;
        for (int count = 0; link != end_of_list && count < links_in_a_step; ++count) {
            const source_id source = sources_.of_state.value.at[link];
            int place = 0;
            if (const closure_id closure = source - a_.states.size; closure >= 0) {
                place = c_.head_place(closure, rule.head);
                graph_.edges.add(asked.node, ask_pool(closure, c_.records.at[closure].heads.begin + place));
            } else if (before == rule.first_item) {
                place = a_.head_place(source, rule.head);
                graph_.edges.add(asked.node, ask_follow(source, place));
            } else {
                place = a_.kernel_place(source, before);
                graph_.edges.add(asked.node, ask_kernel(source, a_.states.at[source].kernel.begin + place));
            }
            spent += per_edge + place * per_search_round;
            link = sources_.of_state.next.at[link];
        }
        if (link != end_of_list) questions_.push({asked.node, asked.owner, link});
        work += spent;
    }

    // With an item B -> α . A β and β nullable, Follow(state, A) includes that item's lookaheads.
    constexpr void relate_goto(node_id node, state_id id) {
        const state_record state = a_.states.at[id];
        const int first_head = c_.records.at[state.closure].heads.begin;
        const closure_head head = c_.heads.at[first_head + node - follow_nodes_ - state.gotos.begin];
        graph_.edges.add(node, read_nodes + a_.goto_targets.at[node - follow_nodes_]);

        int spent = per_step + per_edge + state.kernel.size() * per_edge;
        for (int k = state.kernel.begin; k < state.kernel.end; ++k) {
            const item_id item = a_.kernel_items.at[k];
            if (g_.items.at[item].after_dot == head.symbol && properties_.nullable_tail.at[item + 1])
                graph_.edges.add(node, ask_kernel(id, k));
        }
        const int first_item = head.move == none ? none : c_.moves.at[head.move].first_item;
        for (int i = first_item; i != none; i = c_.moved_items.at[i].next, spent += per_edge)
            if (properties_.nullable_tail.at[c_.moved_items.at[i].item])
                graph_.edges.add(node, ask_follow(id, c_.moved_items.at[i].head - first_head));
        work += spent;
    }

    // A pool is like one goto if all the states share that. Otherwise it includes the goto of each.
    constexpr void relate_pool(const question asked) {
        const int head = asked.node - pool_nodes_;
        const int move = c_.heads.at[head].move;
        int spent = per_step + per_edge;
        if (move != none && !c_.moves.at[move].is_overridden) {
            graph_.edges.add(asked.node, read_nodes + c_.moves.at[move].target);
            for (int i = c_.moves.at[move].first_item; i != none; i = c_.moved_items.at[i].next, spent += per_edge)
                if (properties_.nullable_tail.at[c_.moved_items.at[i].item])
                    graph_.edges.add(asked.node, ask_pool(asked.owner, c_.moved_items.at[i].head));
        } else {
            const int place = head - c_.records.at[asked.owner].heads.begin;
            int link = asked.link;
            for (int count = 0; link != end_of_list && count < links_in_a_step; ++count, spent += per_edge) {
                graph_.edges.add(asked.node, ask_follow(sources_.states_of.value.at[link], place));
                link = sources_.states_of.next.at[link];
            }
            if (link != end_of_list) questions_.push({asked.node, asked.owner, link});
        }
        work += spent;
    }

    // If the search pauses, the next step comes back to the same node.
    constexpr void solve_next(buffer<set_id, S>& answers, const buffer<node_id, S>& nodes) {
        const node_id node = nodes.at[answers.size];
        if (node == no_lookaheads || graph_.solve(node, work)) answers.push(graph_.set_of.at[node]);
        work += per_step;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const automaton<S>& a_;
    const closure_set<S>& c_;
    const item_sources<S>& sources_;
    const flags<S>& is_wanted_; // by state
    bool wants_all_;
    state_id state_ = 0;

    node_id whole_nodes_, kernel_nodes_, follow_nodes_, pool_nodes_; // the first of each kind
    digraph<S> graph_;
    flags<S> is_asked_; // by node
    buffer<question, S> questions_;
    buffer<node_id, S> reduction_nodes_, kernel_item_nodes_, goto_nodes_; // beside the parts of the result
};

} // namespace ctlr::detail
