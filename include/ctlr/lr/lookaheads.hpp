#pragma once

#include <ctlr/lr/automaton.hpp>
#include <ctlr/lr/first_follow.hpp>
#include <ctlr/support/method.hpp>

namespace ctlr::detail {

// The terminals on which each reduction of an automaton applies. The methods differ in how they get these.
template <storage S>
struct lookaheads {
    bit_sets<S> sets;
    ints<S> of_reduction;
    // LALR and IELR only: the sets of the kernel items, and of the closure's heads in the order of goto_target.
    ints<S> of_kernel, of_goto;
};

// The lookaheads that need no analysis: every terminal for LR(0), FOLLOW for SLR(1), the items' own for LR(1).
template <storage S>
class plain_lookahead_phase {
public:
    lookaheads<S> result;
    long long work = 0;

    // Only SLR needs the sets.
    constexpr plain_lookahead_phase(const grammar_data<S>& grammar, const automaton<S>& states, method how,
                                    const first_follow<S>* sets)
        : g_(grammar), a_(states), method_(how), sets_(sets) {
        result.sets = how == method::slr ? sets->sets : states.lookahead_sets;
        if (how != method::lr0) return;
        everything_ = result.sets.add();
        for (int terminal = 0; terminal < g_.terminals; ++terminal) result.sets.insert(everything_, terminal);
    }

    constexpr bool step() {
        for (int r = a_.reduction_begin.at[state_]; r < a_.reduction_begin.at[state_ + 1]; ++r, work += 12)
            result.of_reduction.push(set_of(r));
        work += 8;
        return ++state_ < a_.states;
    }

private:
    constexpr int set_of(int reduction) const {
        if (method_ == method::lr0) return everything_;
        if (method_ == method::slr) return sets_->follow(g_.rule_head.at[a_.reduction_rule.at[reduction]]);
        const int source = a_.reduction_source.at[reduction];
        if (source >= 0) return a_.kernel_lookahead.at[source];
        return a_.closures.head_lookahead.at[a_.closures.head_begin.at[a_.closure_of.at[state_]] + ~source];
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    method method_;
    const first_follow<S>* sets_;
    int everything_ = 0, state_ = 0;
};

} // namespace ctlr::detail
