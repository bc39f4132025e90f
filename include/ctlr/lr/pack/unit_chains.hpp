#pragma once

#include <ctlr/lr/pack/format.hpp>

namespace ctlr::detail {

// A transparent rule B -> A changes only the state. In C, a lone identifier climbs through sixteen of them, and the
// driver does better to jump.
//
// Usually the goto on A is its default, and that state's default action is the transparent rule. So each nonterminal
// starts one usual chain. Up to 64 nonterminals get a bit each, and the bits rise along each chain. The parser leaves
// the chain at the lowest bit of
//
//     chain[A] & (stops_at_token[lookahead] | stops_in_state[state under A])
//
// Here a nonterminal is its column in GOTO.
template <storage S>
struct unit_chains {
    ints<S> nonterminal_of_bit;
    ints<S> default_goto_of_bit;
    buffer<word, S> chain;          // by nonterminal: its own bit and those that follow; 0 if it has no bit
    buffer<word, S> stops_at_token; // by column of ACTION, and then for no token fetched yet
    buffer<word, S> stops_in_state;
};

template <class Chains>
constexpr bool starts_chain(const Chains& c, int nonterminal) {
    return c.chain.at[nonterminal] != 0;
}

// The goto_entry of the nonterminal that one which starts a chain becomes by the transparent reductions that would
// follow.
template <class Tables, class Chains>
CTLR_INLINE constexpr int goto_after_chain(const Tables& t, const Chains& c, state_id state, int nonterminal,
                                           int lookahead) {
    const word chain = c.chain.at[static_cast<unsigned>(nonterminal)];
    const word in_state = c.stops_in_state.at[static_cast<unsigned>(state)];
    const word at_token = c.stops_at_token.at[static_cast<unsigned>(lookahead)];
    const auto bit = static_cast<unsigned>(lowest_bit(chain & (at_token | in_state)));
    if ((in_state >> bit & 1) != 0) return listed_goto(t, state, c.nonterminal_of_bit.at[bit]);
    return static_cast<int>(c.default_goto_of_bit.at[bit]);
}

template <storage S>
class unit_chain_phase {
public:
    unit_chains<S> result;
    long long work = 0;

    // `is_transparent(rule)` tells which rules may be passed over.
    template <class Test>
    constexpr unit_chain_phase(const grammar_data<S>& grammar, const automaton<S>& states,
                               const packed_tables<S>& tables, const Test& is_transparent)
        : g_(grammar), a_(states), tables_(tables), no_token_(grammar.terminal_count + 1) {
        for (int nonterminal = 0; nonterminal < g_.nonterminal_count(); ++nonterminal) {
            const rule_id rule = usual_rule_after(nonterminal);
            const bool goes_on = rule != none && is_transparent(rule);
            links_.push({.next = goes_on ? column_of_head(rule) : none, .height = 0, .is_in_a_chain = false, .bit = 0});
        }
        // Recovery may have to stop the driver with a list on top; see list_places.hpp.
        if (g_.error_terminal != none)
            for (int i = 0; i < g_.list_rules.size; ++i)
                links_.at[column_of_head(g_.list_rules.at[i].rule)].next = none;

        result.chain.extend(links_.size);
        result.stops_at_token.extend(no_token_ + 1);
        work += links_.size * per_nonterminal;
    }

    constexpr bool step() {
        work += per_step;
        if (measured_ < links_.size)
            measure(measured_++);
        else if (tallest_ >= 0)
            assign_bits(tallest_--);
        else if (joined_ < result.nonterminal_of_bit.size)
            join_next();
        else if (result.stops_in_state.size < a_.states.size)
            find_stops_in(result.stops_in_state.size);
        else
            return false;
        return true;
    }

private:
    enum price { per_step = 24, per_nonterminal = 30, per_link = 4, per_column = 7, per_goto = 8 };

    // A nonterminal's place in its chain.
    struct chain_link {
        int next;   // the nonterminal that it usually becomes, or none
        int height; // how many follow it
        bool is_in_a_chain;
        word bit;
    };

    constexpr int column_of_head(rule_id rule) const { return g_.rules.at[rule].head - g_.terminal_count; }

    // Or none.
    constexpr rule_id usual_rule_after(int nonterminal) const {
        const state_id state = default_goto_of(tables_, nonterminal);
        const bool has_gotos = state != 0; // no transition leads to state 0
        const action_code code = default_action_of(tables_, state);
        return has_gotos && tables_.codes.is_reduction(code) ? tables_.codes.rule_of(code) : none;
    }

    // Sound grammars have no cycles, so each chain ends.
    constexpr void measure(int nonterminal) {
        int height = 0;
        for (int later = links_.at[nonterminal].next; later != none; later = links_.at[later].next) {
            links_.at[later].is_in_a_chain = true;
            ++height;
        }
        links_.at[nonterminal].height = height;
        if (height > 0) links_.at[nonterminal].is_in_a_chain = true;
        if (height > tallest_) tallest_ = height;
        work += height * per_link;
    }

    constexpr void assign_bits(int height) {
        for (int nonterminal = 0; nonterminal < links_.size && result.nonterminal_of_bit.size < word_bits;
             ++nonterminal) {
            chain_link& link = links_.at[nonterminal];
            if (link.height != height || !link.is_in_a_chain) continue;
            link.bit = word{1} << result.nonterminal_of_bit.size;
            result.nonterminal_of_bit.push(nonterminal);
            result.default_goto_of_bit.push(default_goto_of(tables_, nonterminal));
        }
        work += links_.size * per_link;
    }

    // From the highest bit down.
    constexpr void join_next() {
        ++joined_;
        const int bit = result.nonterminal_of_bit.size - joined_;
        join(result.nonterminal_of_bit.at[bit]);
        if (bit > 0) return;
        for (int column = 0; column <= no_token_; ++column) result.stops_at_token.at[column] |= ends_;
    }

    // Highest bit first, so that the rest of the chain is known.
    constexpr void join(int nonterminal) {
        const chain_link link = links_.at[nonterminal];
        const state_id state = default_goto_of(tables_, nonterminal);
        const bool is_last = link.next == none || links_.at[link.next].bit == 0;
        result.chain.at[nonterminal] = is_last ? link.bit : link.bit | result.chain.at[link.next];

        if (is_last) ends_ |= link.bit;
        if (is_last || needs_no_lookahead(tables_, state)) return;
        const int base = tables_.action_base.at[state];
        for (int column = 0; column < no_token_; ++column)
            if (row_lists(tables_, base, column)) result.stops_at_token.at[column] |= link.bit;
        result.stops_at_token.at[no_token_] |= link.bit;
        work += no_token_ * per_column;
    }

    // A chain stops at each nonterminal whose goto from this state is not the usual one.
    constexpr void find_stops_in(state_id state) {
        const range gotos = a_.states.at[state].gotos;
        word stops = 0;
        for (int i = gotos.begin; i < gotos.end; ++i) {
            const state_id target = a_.goto_targets.at[i];
            const int nonterminal = a_.states.at[target].accessing_symbol - g_.terminal_count;
            if (links_.at[nonterminal].bit != 0 && target != default_goto_of(tables_, nonterminal))
                stops |= links_.at[nonterminal].bit;
        }
        result.stops_in_state.push(stops);
        work += (gotos.end - gotos.begin) * per_goto;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const packed_tables<S>& tables_;
    int no_token_;

    buffer<chain_link, S> links_; // by nonterminal
    int measured_ = 0;
    int tallest_ = 0;
    int joined_ = 0;
    word ends_ = 0; // the bits at which chains end, whatever the token
};

} // namespace ctlr::detail
