#pragma once

// The finished tables, each of exactly its size and in the narrowest type. Only those that a program reads reach it.

#include <ctlr/compile/actions.hpp>
#include <ctlr/compile/construction.hpp>
#include <ctlr/lr/unit_chains.hpp>
#include <ctlr/support/frozen.hpp>

namespace ctlr::detail {

template <class G>
constexpr int longest_rule() {
    int longest = 0;
    for (int rule = 0; rule < grammar_of<G>.rules; ++rule)
        if (const int length = grammar_of<G>.rule_length(rule); length > longest) longest = length;
    return longest;
}

// The members of packed_tables, and what the driver must know of each rule.
template <class G>
struct tables {
    static constexpr int states = packed_of<G>.states, terminals = packed_of<G>.terminals, rules = grammar_of<G>.rules;
    static constexpr int nonterminals = packed_of<G>.default_goto.size, cells = packed_of<G>.value.size;
    static constexpr int error_terminal = grammar_of<G>.error_terminal;
    static constexpr bool has_empty_rules = automaton_of<G>.closures.empty_rule.size > 0;

    // The columns after the last terminal.
    static constexpr int invalid_token = terminals, no_token = terminals + 1;

    using code = narrowest<states + rules>;
    using base = narrowest<packed_of<G>.largest_base>;
    static constexpr frozen<code, cells> value{packed_of<G>.value};
    static constexpr frozen<narrowest<(terminals > nonterminals ? terminals : nonterminals) + 1>, cells> check{
        packed_of<G>.check};
    static constexpr frozen<base, states> action_base{packed_of<G>.action_base};
    static constexpr frozen<code, states> default_action{packed_of<G>.default_action};
    static constexpr frozen<base, states> goto_base{packed_of<G>.goto_base};
    static constexpr frozen<narrowest<states>, nonterminals> default_goto{packed_of<G>.default_goto};

    struct rule_shape {
        narrowest<longest_rule<G>()> length;
        narrowest<nonterminals> head; // counted from 0
    };
    static constexpr auto shapes = [] {
        frozen<rule_shape, rules> all;
        for (int rule = 0; rule < rules; ++rule)
            all.at[rule] = {static_cast<decltype(rule_shape::length)>(grammar_of<G>.rule_length(rule)),
                            static_cast<decltype(rule_shape::head)>(grammar_of<G>.rule_head.at[rule] - terminals)};
        return all;
    }();
};

template <class G>
struct chain_job {
    static constexpr auto start() {
        frozen<bool, grammar_of<G>.rules> transparent;
        for (int rule = 1; rule <= grammar_of<G>.rules - grammar_of<G>.start_rule.size; ++rule)
            transparent.at[rule] = actions_of<G>.at[rule].transparent;
        return unit_chain_phase(grammar_of<G>, automaton_of<G>, packed_of<G>, transparent);
    }
};

// The members of unit_chains.
template <class G>
struct chain_tables {
    static constexpr int bits = result_of<chain_job<G>>.nonterminal_of_bit.size;
    using mask = std::conditional_t<(bits > 32), word, narrowest<(1LL << (bits > 32 ? 0 : bits)) - 1>>;

    static constexpr frozen<narrowest<tables<G>::nonterminals>, bits> nonterminal_of_bit{
        result_of<chain_job<G>>.nonterminal_of_bit};
    static constexpr frozen<mask, tables<G>::nonterminals> chain{result_of<chain_job<G>>.chain};
    static constexpr frozen<mask, tables<G>::terminals + 2> stops_at_token{result_of<chain_job<G>>.stops_at_token};
    static constexpr frozen<mask, tables<G>::states> stops_in_state{result_of<chain_job<G>>.stops_in_state};
};

// A declared rule by its number.
template <class G, int Rule>
struct rule_at {
    static constexpr int symbol = grammar_of<G>.rule_head.at[Rule];
    using head = typename nonterminal_at<G, symbol - token_count<G> - 1>::type;
    static constexpr auto declared = pick<Rule - grammar_of<G>.first_rule.at[symbol]>(rules_of<head>);
    using plan = decltype(plan_for<context_of<G>, typename head::ctlr_value>(declared));
};

} // namespace ctlr::detail
