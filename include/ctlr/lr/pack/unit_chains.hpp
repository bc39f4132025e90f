#pragma once

#include <ctlr/lr/pack/pack.hpp>

namespace ctlr::detail {

// A transparent rule B -> A changes only the state. In C, a lone identifier climbs through sixteen of them.
//
// Usually the goto on A is its default, and that state's default action is the transparent rule, so each
// nonterminal starts one usual chain. Up to 64 nonterminals get a bit, rising along the chains. The parser leaves
// the chain at the lowest bit of
//
//     chain[A] & (stops_at_token[lookahead] | stops_in_state[state under A])
template <storage S>
struct unit_chains {
    ints<S> nonterminal_of_bit;
    buffer<word, S> chain;          // by nonterminal; 0 if it has no bit
    buffer<word, S> stops_at_token; // by terminal; then for an invalid token; then for none fetched yet
    buffer<word, S> stops_in_state;
};

template <storage S>
class unit_chain_phase {
public:
    unit_chains<S> result;
    long long work = 0;

    // `transparent.at` is by rule.
    template <class Flags>
    constexpr unit_chain_phase(const grammar_data<S>& grammar, const automaton<S>& states,
                               const packed_tables<S>& tables, const Flags& transparent)
        : g_(grammar), a_(states), t_(tables) {
        const int nonterminals = t_.default_goto.size;
        for (int n = 0; n < nonterminals; ++n) {
            const int rule = t_.default_action.at[t_.default_goto.at[n]] - t_.states;
            next_.push(t_.default_goto.at[n] != 0 && rule > 0 && transparent.at[rule]
                           ? g_.rule_head.at[rule] - g_.terminals
                           : -1);
        }
        // The driver may have to stop with a list on top; see list_places.hpp.
        for (int i = 0; g_.error_terminal >= 0 && i < g_.list_rule.size; ++i)
            next_.at[g_.rule_head.at[g_.list_rule.at[i]] - g_.terminals] = -1;
        height_.extend(nonterminals), bit_.extend(nonterminals), wanted_.extend(nonterminals),
            result.chain.extend(nonterminals);
        result.stops_at_token.extend(g_.terminals + 2), work += 8 * nonterminals;
    }

    constexpr bool step() {
        work += 10;
        if (measured_ < next_.size)
            measure(measured_++);
        else if (tallest_ >= 0)
            assign_bits(tallest_--);
        else if (linked_ < result.nonterminal_of_bit.size)
            link(result.nonterminal_of_bit.size - ++linked_);
        else if (result.stops_in_state.size < a_.states)
            add_state(result.stops_in_state.size);
        else
            return false;
        return true;
    }

private:
    // Sound grammars have no cycles, so each chain ends.
    constexpr void measure(int n) {
        for (int link = next_.at[n]; link >= 0; link = next_.at[link], work += 3) ++height_.at[n], wanted_.at[link] = 1;
        if (height_.at[n] > 0) wanted_.at[n] = 1;
        if (height_.at[n] > tallest_) tallest_ = height_.at[n];
    }

    constexpr void assign_bits(int height) {
        for (int n = 0; n < next_.size && result.nonterminal_of_bit.size < 64; ++n, work += 3)
            if (height_.at[n] == height && wanted_.at[n])
                bit_.at[n] = word{1} << result.nonterminal_of_bit.size, result.nonterminal_of_bit.push(n);
    }

    constexpr void link(int bit) {
        const int n = result.nonterminal_of_bit.at[bit], next = next_.at[n], state = t_.default_goto.at[n];
        const bool last = next < 0 || bit_.at[next] == 0;
        result.chain.at[n] = bit_.at[n] | (last ? 0 : result.chain.at[next]);
        for (int column = 0, base = t_.action_base.at[state]; column <= g_.terminals; ++column)
            if (last || t_.check.at[base + column] == column + 1) result.stops_at_token.at[column] |= bit_.at[n];
        if (last || !needs_no_lookahead(t_, state)) result.stops_at_token.at[g_.terminals + 1] |= bit_.at[n];
        work += 20 + 3 * g_.terminals;
    }

    constexpr void add_state(int state) {
        word stops = 0;
        for (int go = a_.goto_begin.at[state]; t_.goto_base.at[state] != 0 && go < a_.goto_begin.at[state + 1];
             ++go, work += 5) {
            const int n = a_.accessing_symbol.at[a_.goto_target.at[go]] - g_.terminals;
            if (a_.goto_target.at[go] != t_.default_goto.at[n]) stops |= bit_.at[n];
        }
        result.stops_in_state.push(stops), work += 8;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const packed_tables<S>& t_;
    ints<S> next_, height_, wanted_;
    buffer<word, S> bit_;
    int measured_ = 0, tallest_ = 0, linked_ = 0;
};

// The nonterminal that `nonterminal` becomes by the transparent reductions that would follow.
template <class Chains>
constexpr int end_of_chain(const Chains& c, int state, int nonterminal, int column) {
    if (c.chain.at[nonterminal] == 0) return nonterminal;
    const word stops = c.chain.at[nonterminal] & (c.stops_at_token.at[column] | c.stops_in_state.at[state]);
    return static_cast<int>(c.nonterminal_of_bit.at[lowest_bit(stops)]);
}

} // namespace ctlr::detail
