#pragma once

#include <ctlr/lr/automaton.hpp>
#include <ctlr/lr/first_follow.hpp>
#include <ctlr/support/method.hpp>

namespace ctlr::detail {

// The terminals on which each reduction of an automaton applies. The methods differ in how they get these.
template <storage S>
struct lookaheads {
    bit_sets<S> sets;
    buffer<set_id, S> of_reduction;
    // Only if LALR was asked for all: beside the automaton's kernel items, and beside its gotos for the closures'
    // heads.
    buffer<set_id, S> of_kernel, of_goto;
};

// The terminals in word `w` of the sets on which a state has more than one action.
template <storage S>
constexpr word contested_terminals(const automaton<S>& a, const state_record& state, const bit_sets<S>& sets,
                                   const buffer<set_id, S>& of_reduction, int w) {
    word taken = a.shift_sets.at[state.shifts + w];
    word contested = 0;
    for (int r = state.reductions.begin; r < state.reductions.end; ++r) {
        const word wanted = sets.at[of_reduction.at[r] + w];
        contested |= taken & wanted;
        taken |= wanted;
    }
    return contested;
}

// The lookaheads that need no analysis: every terminal for LR(0), FOLLOW for SLR(1), and the items' own for LR(1).
template <storage S>
class plain_lookahead_phase {
public:
    lookaheads<S> result;
    long long work = 0;

    // Only SLR needs FIRST and FOLLOW.
    constexpr plain_lookahead_phase(const grammar_data<S>& grammar, const automaton<S>& states, method how,
                                    const first_follow<S>* sets)
        : g_(grammar), a_(states), method_(how), sets_(sets) {
        result.sets = how == method::slr ? sets->sets : states.lookahead_sets;
        if (how != method::lr0) return;
        every_terminal_ = result.sets.add();
        for (symbol_id terminal = 0; terminal < g_.terminal_count; ++terminal)
            result.sets.insert(every_terminal_, terminal);
    }

    constexpr bool step() {
        const range reductions = a_.states.at[state_].reductions;
        for (int r = reductions.begin; r < reductions.end; ++r) result.of_reduction.push(set_of(a_.reductions.at[r]));
        work += per_state + reductions.size() * per_reduction;
        return ++state_ < a_.states.size;
    }

private:
    enum price { per_state = 12, per_reduction = 16 };

    constexpr set_id set_of(const reduction_record& reduction) const {
        if (method_ == method::lr0) return every_terminal_;
        if (method_ == method::slr) return sets_->follow(g_.rules.at[reduction.rule].head);
        if (reduction.kernel_place != none)
            return a_.kernel_lookaheads.at[a_.states.at[state_].kernel.begin + reduction.kernel_place];
        return a_.closures.heads.at[a_.closure_of(state_).heads.begin + reduction.head_place].lookahead;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    method method_;
    const first_follow<S>* sets_;
    set_id every_terminal_ = empty_set;
    state_id state_ = 0;
};

} // namespace ctlr::detail
