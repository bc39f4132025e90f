#pragma once

#include <ctlr/lr/ielr/split.hpp>

namespace ctlr::detail {

// Turns the reachable isocores into an automaton, numbered breadth-first like any other.
template <storage S>
class isocore_phase {
public:
    automaton<S> result;
    long long work = 0;

    constexpr isocore_phase(const automaton<S>& cores, const state_split<S>& split) : a_(cores), split_(split) {
        if (split.core.size == a_.states) {
            result = a_, built_ = a_.states;
            return;
        }
        result.too_large = split.too_large;
        result.closures = a_.closures, result.shift_sets = a_.shift_sets, result.lookahead_sets = a_.lookahead_sets;
        result.kernel_begin.push(0), result.own_begin.push(0), result.goto_begin.push(0),
            result.reduction_begin.push(0);
        number_.extend(split.core.size), linked_.extend(a_.states);
        for (int start = 0; a_.accessing_symbol.at[start] < 0; ++start) number_of(start);
    }

    constexpr bool step() {
        if (built_ == result.states || result.too_large) return false;
        const int isocore = isocore_.at[built_++], core = split_.core.at[isocore];
        for (int link = split_.link_begin.at[isocore]; link < split_.link_begin.at[isocore + 1]; ++link, work += 2)
            linked_.at[split_.core.at[split_.link_target.at[link]]] = split_.link_target.at[link];
        copy_items(core), add_transitions(core);
        return true;
    }

private:
    constexpr int number_of(int isocore) {
        if (number_.at[isocore] == 0) isocore_.push(isocore), number_.at[isocore] = ++result.states;
        return number_.at[isocore] - 1;
    }
    constexpr int successor(int core) { return number_of(split_.next_isocore.at[core] < 0 ? core : linked_.at[core]); }

    constexpr void copy_items(int core) {
        const int moved_by = result.kernel_item.size - a_.kernel_begin.at[core];
        for (int kernel = a_.kernel_begin.at[core]; kernel < a_.kernel_begin.at[core + 1]; ++kernel, work += 5)
            result.kernel_item.push(a_.kernel_item.at[kernel]);
        for (int r = a_.reduction_begin.at[core]; r < a_.reduction_begin.at[core + 1]; ++r, work += 10) {
            result.reduction_rule.push(a_.reduction_rule.at[r]);
            result.reduction_source.push(a_.reduction_source.at[r] + (a_.reduction_source.at[r] >= 0 ? moved_by : 0));
        }
        result.kernel_begin.push(result.kernel_item.size), result.reduction_begin.push(result.reduction_rule.size);
        result.accessing_symbol.push(a_.accessing_symbol.at[core]), result.closure_of.push(a_.closure_of.at[core]);
        result.shift_set.push(a_.shift_set.at[core]), result.accepts.push(a_.accepts.at[core]);
        result.only_reduces.push(a_.only_reduces.at[core]), work += 50;
    }

    // A move into a core that was split can no longer be shared, so each state gets it as its own.
    constexpr void add_transitions(int core) {
        const closure_set<S>& c = a_.closures;
        const int closure = a_.closure_of.at[core];
        for (int own = a_.own_begin.at[core]; own < a_.own_begin.at[core + 1]; ++own, work += 14)
            result.own_target.push(successor(a_.own_target.at[own]));
        for (int move = c.move_begin.at[closure]; move < c.move_begin.at[closure + 1]; ++move, work += 16) {
            if (c.move_mixed.at[move] && a_.own_transition(core, c.move_symbol.at[move]) >= 0) continue;
            const int target = c.move_target.at[move];
            if (split_.next_isocore.at[target] < 0)
                result.closures.move_target.at[move] = number_of(target);
            else
                unshare_move(closure, move);
        }
        for (int go = a_.goto_begin.at[core]; go < a_.goto_begin.at[core + 1]; ++go, work += 14)
            result.goto_target.push(successor(a_.goto_target.at[go]));
        result.own_begin.push(result.own_target.size), result.goto_begin.push(result.goto_target.size);
    }

    constexpr void unshare_move(int closure, int move) {
        result.own_target.push(successor(a_.closures.move_target.at[move]));
        result.closures.move_mixed.at[move] = 1, result.closures.move_target.at[move] = -1;
        // Packing takes a state that has its closure's very shift set to have its closure's targets too.
        int& shifts = result.shift_set.at[built_ - 1];
        if (shifts == a_.closures.shift_set.at[closure]) shifts = result.shift_sets.add_copy(a_.shift_sets, shifts);
        work += 20;
    }

    const automaton<S>& a_;
    const state_split<S>& split_;
    ints<S> isocore_, number_; // state -> isocore, and isocore -> state plus one
    ints<S> linked_;           // by core: the isocore that the state at hand goes to
    int built_ = 0;
};

} // namespace ctlr::detail
