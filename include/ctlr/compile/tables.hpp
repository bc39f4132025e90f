#pragma once

// The finished tables, each of exactly its size and in the narrowest type. Only those that a program reads reach it.

#include <ctlr/compile/actions/plans.hpp>
#include <ctlr/compile/construction.hpp>
#include <ctlr/lr/pack/unit_chains.hpp>
#include <ctlr/support/frozen.hpp>

namespace ctlr::detail {

template <class G>
constexpr int longest_rule() {
    int longest = 0;
    for (rule_id rule = 0; rule < built<G>::grammar.rules.size; ++rule)
        if (const int length = built<G>::grammar.rule_length(rule); length > longest) longest = length;
    return longest;
}

// The frozen form of packed_tables, for the functions of lr/pack/format.hpp, and what the driver must know of each
// rule.
template <class G>
struct tables {
    static constexpr action_codes codes = built<G>::packed.codes;
    static constexpr int state_count = codes.state_count;
    static constexpr int terminal_count = built<G>::grammar.terminal_count;
    static constexpr int nonterminal_count = built<G>::grammar.nonterminal_count();
    static constexpr int rule_count = built<G>::grammar.rules.size;
    static constexpr bool has_empty_rules = built<G>::automaton.closures.empty_rules.size > 0;

    // What a lookahead may be, besides an ordinary terminal.
    static constexpr symbol_id error_terminal = built<G>::grammar.error_terminal;
    static constexpr symbol_id end_of_input = terminal_count - 1;
    static constexpr int invalid_token = terminal_count;
    static constexpr int no_token = terminal_count + 1; // none has been fetched; this is no column of ACTION

    static constexpr int cell_count = built<G>::packed.value.size;
    static constexpr int last_column = terminal_count > nonterminal_count ? terminal_count : nonterminal_count;
    using code_type = narrowest<codes.reduce(rule_count)>;
    using base_type = narrowest<built<G>::packed.largest_base>;

    static constexpr frozen<code_type, cell_count> value{built<G>::packed.value};
    static constexpr frozen<narrowest<first_column_check + last_column>, cell_count> check{built<G>::packed.check};
    static constexpr frozen<base_type, state_count> action_base{built<G>::packed.action_base};
    static constexpr frozen<code_type, state_count> default_action{built<G>::packed.default_action};
    static constexpr frozen<base_type, state_count> goto_base{built<G>::packed.goto_base};
    static constexpr frozen<narrowest<state_count>, nonterminal_count> default_goto{built<G>::packed.default_goto};

    using length_type = narrowest<longest_rule<G>()>;
    using head_type = narrowest<nonterminal_count>;
    struct rule_shape {
        length_type length;
        head_type head; // its column in GOTO
    };
    static constexpr auto shapes = [] {
        frozen<rule_shape, rule_count> all;
        for (rule_id rule = 0; rule < rule_count; ++rule)
            all.at[rule] = {static_cast<length_type>(built<G>::grammar.rule_length(rule)),
                            static_cast<head_type>(built<G>::grammar.rules.at[rule].head - terminal_count)};
        return all;
    }();
};

template <class G>
concept recovers_in_lists = built<G>::grammar.error_terminal != none && built<G>::grammar.list_rules.size > 0 &&
                            result_of<typename built<G>::list_job>.any;

// The frozen form of list_places.
template <class G>
struct list_tables {
    static constexpr bool any = false;
    static constexpr bool may_hold_back_elements = false;

    static constexpr bool has_list_on_top(state_id) { return false; }
    static constexpr bool opens_element(state_id) { return false; }
};
template <recovers_in_lists G>
struct list_tables<G> {
    static constexpr bool any = true;
    // Without default reductions, an element that is complete may not have been reduced when an error shows.
    static constexpr bool may_hold_back_elements = !built<G>::reduces_by_default;

    static constexpr bool has_list_on_top(state_id state) { return next_element(state) != not_in_list; }
    static constexpr bool opens_element(state_id state) { return openers.at[state]; }
    static constexpr state_id next_element(state_id state) { return static_cast<state_id>(next_elements.at[state]); }
    static constexpr symbol_id separator(state_id state) { return static_cast<symbol_id>(separators.at[state]); }

private:
    using job = typename built<G>::list_job;
    using symbol_type = narrowest<built<G>::grammar.symbols.size>;
    static constexpr int state_count = tables<G>::state_count;
    static constexpr frozen<narrowest<state_count>, state_count> next_elements{result_of<job>.next_element};
    static constexpr frozen<symbol_type, state_count> separators{result_of<job>.separator};
    static constexpr frozen<bool, state_count> openers{result_of<job>.opens_element};
};

template <class Built, class Transparent>
struct chain_job {
    static constexpr auto start() {
        return unit_chain_phase(Built::grammar, Built::automaton, Built::packed, Transparent::cells);
    }
};

// No start rule is transparent. This is a template only so that a pack of start symbols can expand it.
template <class Start>
inline constexpr bool start_rule_is_transparent = false;

// By rule. The first start rule comes before the declared ones, and any others after them.
template <class... Plans, class... Actions, class First, class... Others>
auto transparency(mp_list<planned_rule<Plans, Actions>...>, mp_list<First, Others...>)
    -> numbers<start_rule_is_transparent<First>, Plans::facts.transparent..., start_rule_is_transparent<Others>...>;

// The frozen form of unit_chains.
template <class G>
struct chain_tables {
    using t = tables<G>;
    using job = chain_job<built<G>, decltype(transparency(plans_of<G>{}, starts_of<G>{}))>;
    static constexpr int bit_count = result_of<job>.nonterminal_of_bit.size;
    using mask = narrowest_with_bits<bit_count>;

    // They are one object, so that one register holds the address of all.
    struct arrays {
        frozen<mask, t::nonterminal_count> chain{result_of<job>.chain};
        frozen<mask, t::no_token + 1> stops_at_token{result_of<job>.stops_at_token};
        frozen<mask, t::state_count> stops_in_state{result_of<job>.stops_in_state};
        frozen<typename t::head_type, bit_count> nonterminal_of_bit{result_of<job>.nonterminal_of_bit};
    };
    static constexpr arrays all{};
};

} // namespace ctlr::detail
