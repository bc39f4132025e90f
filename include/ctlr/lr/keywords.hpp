#pragma once

// An or_keyword lets a keyword stand for a token, usually a name. Where the parser could read it either way, the
// keyword wins. table.hpp sees to that, and this tells it which moves read a keyword as such.

#include <ctlr/lr/lookaheads.hpp>

namespace ctlr::detail {

template <storage S>
struct automaton_without_names {
    // Its sets of shifts lack the keywords that a state takes only as names. So LALR finds, as its lookaheads, just the
    // keywords that follow as such.
    detail::automaton<S> automaton;
    flags<S> holds_only_name; // by state: has it just shifted a keyword that can only be a name there?
};

template <storage S>
struct keyword_uses {
    const automaton<S>* without_names = nullptr;
    const lookaheads<S>* lookahead = nullptr; // of that automaton

    constexpr bool shifts(state_id state, symbol_id keyword) const { return without_names->shifts(state, keyword); }
    constexpr bool reduces_on(int reduction, symbol_id keyword) const {
        return lookahead->sets.contains(lookahead->of_reduction.at[reduction], keyword);
    }
};

template <storage S>
class name_removal_phase {
public:
    automaton_without_names<S> result;
    long long work = 0;

    constexpr name_removal_phase(const grammar_data<S>& grammar, const automaton<S>& states)
        : result{states, {}}, g_(grammar), a_(states) {
        is_keyword_rule_.extend(g_.rules.size);
        for (int i = 0; i < g_.keyword_rules.size; ++i) is_keyword_rule_.at[g_.keyword_rules.at[i].rule] = true;
        is_done_.extend(a_.shift_sets.size);
    }

    constexpr bool step() {
        work += per_step;
        if (result.holds_only_name.size < a_.states.size)
            result.holds_only_name.push(has_only_keyword_rules(a_.states.at[result.holds_only_name.size].kernel));
        else
            remove_names(state_++);
        return state_ < a_.states.size;
    }

private:
    enum price { per_step = 24, per_successor = 30 };

    constexpr bool has_only_keyword_rules(range kernel) const {
        for (int i = kernel.begin; i < kernel.end; ++i)
            if (!is_keyword_rule_.at[g_.items.at[a_.kernel_items.at[i]].rule]) return false;
        return true;
    }

    // States that share a set have the same transitions on terminals.
    constexpr void remove_names(state_id state) {
        const set_id shifts = a_.states.at[state].shifts;
        if (is_done_.at[shifts]) return;
        is_done_.at[shifts] = true;

        successors_.size = 0;
        a_.list_successors(state, successors_);
        for (int i = 0; i < successors_.size; ++i)
            if (const state_id target = successors_.at[i]; result.holds_only_name.at[target])
                result.automaton.shift_sets.erase(shifts, a_.states.at[target].accessing_symbol);
        work += successors_.size * per_successor;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    flags<S> is_keyword_rule_; // by rule
    flags<S> is_done_;         // by set of shifts
    buffer<state_id, S> successors_;
    state_id state_ = 0;
};

} // namespace ctlr::detail
