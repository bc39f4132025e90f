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
        const bool nothing_is_split = split.isocores.size == a_.states.size;
        if (nothing_is_split) {
            result = a_;
            return;
        }
        result.too_large = split.too_large;
        result.end_terminal = a_.end_terminal;
        result.closures = a_.closures;
        result.shift_sets = a_.shift_sets;
        result.lookahead_sets = a_.lookahead_sets;
        is_numbered_.extend(split.isocores.size);
        state_of_.extend(split.isocores.size);
        linked_.extend(a_.states.size);
        for (state_id start = 0; a_.states.at[start].accessing_symbol == none; ++start) number(start);
    }

    constexpr bool step() {
        if (result.states.size >= isocore_of_.size || result.too_large) return false;
        const isocore_record& isocore = split_.isocores.at[isocore_of_.at[result.states.size]];
        for (int link = isocore.links.begin; link < isocore.links.end; ++link) {
            const isocore_id target = split_.link_targets.at[link];
            linked_.at[split_.isocores.at[target].core] = target;
        }

        state_record state = a_.states.at[isocore.core];
        state.kernel = append(result.kernel_items, a_.kernel_items, state.kernel);
        state.reductions = append(result.reductions, a_.reductions, state.reductions);
        add_transitions(state, isocore.core);
        state.gotos = append_successors(result.goto_targets, a_.goto_targets, state.gotos);
        result.states.push(state);
        work += per_state + isocore.links.size() * per_copy;
        return true;
    }

private:
    enum price { per_state = 70, per_copy = 6, per_transition = 22 };

    constexpr state_id number(isocore_id isocore) {
        if (!is_numbered_.at[isocore]) {
            is_numbered_.at[isocore] = true;
            state_of_.at[isocore] = isocore_of_.size;
            isocore_of_.push(isocore);
        }
        return state_of_.at[isocore];
    }

    // Where the state at hand goes, if its core goes to this one.
    constexpr state_id successor(state_id core) { return number(split_.is_split(core) ? linked_.at[core] : core); }

    template <class T>
    constexpr range append(buffer<T, S>& to, const buffer<T, S>& from, range copied) {
        const int first = to.size;
        for (int i = copied.begin; i < copied.end; ++i) to.push(from.at[i]);
        work += copied.size() * per_copy;
        return {first, to.size};
    }

    constexpr range append_successors(buffer<state_id, S>& to, const buffer<state_id, S>& cores, range copied) {
        const int first = to.size;
        for (int i = copied.begin; i < copied.end; ++i) to.push(successor(cores.at[i]));
        work += copied.size() * per_transition;
        return {first, to.size};
    }

    constexpr void add_transitions(state_record& state, state_id core) {
        state.own_transitions = append_successors(result.own_targets, a_.own_targets, state.own_transitions);
        const range moves = a_.closure_of(core).moves;
        for (int i = moves.begin; i < moves.end; ++i) {
            const closure_move& move = a_.closures.moves.at[i];
            if (!a_.follows(core, move)) continue;
            if (split_.is_split(move.target))
                make_own(state, i);
            else
                result.closures.moves.at[i].target = number(move.target);
        }
        state.own_transitions.end = result.own_targets.size;
        work += moves.size() * per_transition;
    }

    // A move into a core that was split can no longer be shared, so each state gets it as a transition of its own.
    constexpr void make_own(state_record& state, int move) {
        result.own_targets.push(successor(a_.closures.moves.at[move].target));
        result.closures.moves.at[move].is_overridden = true;
        result.closures.moves.at[move].target = none;
        // Packing takes a state that has its closure's very set of shifts to have its closure's targets too.
        if (state.shifts == a_.closures.records.at[state.closure].shifts)
            state.shifts = result.shift_sets.add_copy(a_.shift_sets, state.shifts);
        work += per_transition;
    }

    const automaton<S>& a_;
    const state_split<S>& split_;

    buffer<isocore_id, S> isocore_of_; // by new state
    flags<S> is_numbered_;             // by isocore
    buffer<state_id, S> state_of_;     // by isocore
    buffer<isocore_id, S> linked_;     // by core: the isocore that the state at hand goes to
};

} // namespace ctlr::detail
