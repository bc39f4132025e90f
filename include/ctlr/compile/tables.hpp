#pragma once

// The finished tables, each of exactly its size and in the narrowest type. Only those that a program reads reach it.

#include <ctlr/compile/actions.hpp>
#include <ctlr/compile/construction.hpp>
#include <ctlr/lr/pack/unit_chains.hpp>
#include <ctlr/support/frozen.hpp>

namespace ctlr::detail {

template <class G>
constexpr int longest_rule() {
    int longest = 0;
    for (int rule = 0; rule < built<G>::grammar.rules; ++rule)
        if (const int length = built<G>::grammar.rule_length(rule); length > longest) longest = length;
    return longest;
}

// The members of packed_tables, and what the driver must know of each rule.
template <class G>
struct tables {
    static constexpr int states = built<G>::packed.states, terminals = built<G>::packed.terminals,
                         rules = built<G>::grammar.rules;
    static constexpr int nonterminals = built<G>::packed.default_goto.size, cells = built<G>::packed.value.size;
    static constexpr int error_terminal = built<G>::grammar.error_terminal;
    static constexpr bool has_empty_rules = built<G>::states.closures.empty_rule.size > 0;

    static constexpr int end_of_input = terminals - 1;
    // The columns after the last terminal.
    static constexpr int invalid_token = terminals, no_token = terminals + 1;

    using code = narrowest<states + rules>;
    using base = narrowest<built<G>::packed.largest_base>;
    static constexpr frozen<code, cells> value{built<G>::packed.value};
    static constexpr frozen<narrowest<(terminals > nonterminals ? terminals : nonterminals) + 1>, cells> check{
        built<G>::packed.check};
    static constexpr frozen<base, states> action_base{built<G>::packed.action_base};
    static constexpr frozen<code, states> default_action{built<G>::packed.default_action};
    static constexpr frozen<base, states> goto_base{built<G>::packed.goto_base};
    static constexpr frozen<narrowest<states>, nonterminals> default_goto{built<G>::packed.default_goto};

    struct rule_shape {
        narrowest<longest_rule<G>()> length;
        narrowest<nonterminals> head; // counted from 0
    };
    static constexpr auto shapes = [] {
        frozen<rule_shape, rules> all;
        for (int rule = 0; rule < rules; ++rule)
            all.at[rule] = {static_cast<decltype(rule_shape::length)>(built<G>::grammar.rule_length(rule)),
                            static_cast<decltype(rule_shape::head)>(built<G>::grammar.rule_head.at[rule] - terminals)};
        return all;
    }();
};

template <class G>
concept recovers_in_lists = built<G>::grammar.error_terminal >= 0 && built<G>::grammar.list_rule.size > 0 &&
                            result_of<typename built<G>::list_job>.any;

// What list_places says of each state.
template <class G>
struct list_tables {
    static constexpr bool any = false, finishes_elements = false;

    static constexpr bool has_list_on_top(int) { return false; }
    static constexpr bool opens_element(int) { return false; }
};
template <recovers_in_lists G>
struct list_tables<G> {
    static constexpr bool any = true, finishes_elements = !built<G>::reduces_by_default;

    static constexpr bool has_list_on_top(int state) {
        return next_element(state) != list_places<storage::heap>::not_in_list;
    }
    static constexpr bool opens_element(int state) { return opens_element_.at[state]; }
    static constexpr int next_element(int state) { return next_element_.at[state]; }
    static constexpr int separator(int state) { return separator_.at[state]; }

private:
    using job = typename built<G>::list_job;
    static constexpr int states = tables<G>::states;
    static constexpr frozen<narrowest<states>, states> next_element_{result_of<job>.next_element};
    static constexpr frozen<narrowest<built<G>::grammar.symbols>, states> separator_{result_of<job>.separator};
    static constexpr frozen<bool, states> opens_element_{result_of<job>.opens_element};
};

template <class Built, class Transparent>
struct chain_job {
    static constexpr auto start() {
        return unit_chain_phase(Built::grammar, Built::states, Built::packed, Transparent{});
    }
};

// No start rule is transparent.
template <class... Plans, class... Starts>
auto transparency(mp_list<Plans...>, mp_list<Starts...>)
    -> numbers<0, Plans::facts.transparent..., std::is_void_v<Starts>...>;

// The members of unit_chains.
template <class G>
struct chain_tables {
    using job = chain_job<built<G>, decltype(transparency(plans_of<G>{}, starts_of<G>{}))>;
    static constexpr int bits = result_of<job>.nonterminal_of_bit.size;
    using mask = std::conditional_t<(bits > 32), word, narrowest<(1LL << (bits > 32 ? 0 : bits)) - 1>>;

    static constexpr frozen<narrowest<tables<G>::nonterminals>, bits> nonterminal_of_bit{
        result_of<job>.nonterminal_of_bit};
    static constexpr frozen<mask, tables<G>::nonterminals> chain{result_of<job>.chain};
    static constexpr frozen<mask, tables<G>::terminals + 2> stops_at_token{result_of<job>.stops_at_token};
    static constexpr frozen<mask, tables<G>::states> stops_in_state{result_of<job>.stops_in_state};
};

// A declared rule by its number.
template <class G, int Rule>
struct rule_at {
    static constexpr int symbol = built<G>::grammar.rule_head.at[Rule];
    using head = typename nonterminal_at<G, symbol - token_count<G> - 1>::type;
    static constexpr std::size_t place = Rule - built<G>::grammar.first_rule.at[symbol];
    using plan = decltype(plan_for<context_of<G>, typename head::ctlr_value>(detail::pick<place>(rules_of<head>)));
};

} // namespace ctlr::detail
