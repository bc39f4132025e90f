#pragma once

// The finished tables, each of exactly its size and in the narrowest type. Only those that a program reads reach it.

#include <ctlr/compile/actions/plans.hpp>
#include <ctlr/compile/writing_out.hpp>
#include <ctlr/lr/pack/unit_chains.hpp>
#include <ctlr/support/frozen.hpp>

namespace ctlr::detail {

struct rule_survey {
    int longest = 0;
    bool any_empty = false;
};

template <class Built>
inline constexpr rule_survey rules_in = [] {
    rule_survey all;
    for (rule_id rule = 0; rule < Built::grammar.rules.size; ++rule) {
        const int length = Built::grammar.stacked_length(rule);
        if (length > all.longest) all.longest = length;
        if (length == 0) all.any_empty = true;
    }
    return all;
}();

// What the driver must know of each rule.
template <class Built>
struct rule_shapes {
    using length_type = narrowest<rules_in<Built>.longest>;
    using head_type = narrowest<Built::grammar.nonterminal_count()>;
    struct shape {
        length_type length;
        head_type head; // its column in GOTO
    };
    static constexpr auto all = [] {
        frozen<shape, Built::grammar.rules.size> shapes;
        for (rule_id rule = 0; rule < shapes.size; ++rule)
            shapes.at[rule] = {
                static_cast<length_type>(Built::grammar.stacked_length(rule)),
                static_cast<head_type>(Built::grammar.rules.at[rule].head - Built::grammar.terminal_count)};
        return shapes;
    }();
};

// How many more symbols than its own the steps of a rule that is written out may put on the stack.
template <class Built>
constexpr int most_growth_in_steps() {
    const auto& g = Built::grammar;
    int most = 0;
    for (rule_id rule = 0; rule < g.origins.size; ++rule) {
        int growth = 0;
        for (int i = g.origins.at[rule].steps.begin; i < g.origins.at[rule].steps.end; ++i) {
            if (!g.steps.at[i].renames) growth += 1 - g.declared_rules.at[g.steps.at[i].rule].body.size();
            if (growth > most) most = growth;
        }
    }
    return most;
}

// See lr/pack/format.hpp. Only a grammar whose codes take two bytes either way has shift-reduce actions.
template <class Built>
struct shift_reduce_actions {
    static constexpr action_codes codes = Built::packed.codes;
    static constexpr int offset = Built::grammar.rules.size;
    static constexpr int code_count = codes.reduce(offset);
    static constexpr bool exist = (code_count > UINT8_MAX) && (code_count + offset <= UINT16_MAX);

    struct maps {
        frozen<std::uint16_t, code_count> stored; // by code
        frozen<std::uint16_t, offset> state;      // by rule

        constexpr maps() {
            for (action_code code = 0; code < code_count; ++code) stored.at[code] = static_cast<std::uint16_t>(code);
            for (state_id target = 1; target < codes.state_count; ++target) {
                if (Built::packed.action_base.at[target] != empty_row) continue;
                const action_code reduction = Built::packed.default_action.at[target];
                const rule_id rule = codes.rule_of(reduction);
                // An empty rule needs its state, and canonical LR(1) may have several states for one rule.
                if (rule_shapes<Built>::all.at[rule].length == 0 || state.at[rule] != 0) continue;
                state.at[rule] = static_cast<std::uint16_t>(target);
                stored.at[target] = static_cast<std::uint16_t>(reduction + offset);
            }
        }
    };
    static constexpr maps all{};

    template <class Frozen, class Buffer>
    static constexpr Frozen freeze(const Buffer& cells) {
        if constexpr (exist)
            return Frozen(cells, all.stored);
        else
            return Frozen(cells);
    }
};

// The frozen form of packed_tables, for the functions of lr/pack/format.hpp.
template <class G>
struct tables {
    static constexpr action_codes codes = built<G>::packed.codes;
    static constexpr int state_count = codes.state_count;
    static constexpr int terminal_count = built<G>::grammar.terminal_count;
    static constexpr int nonterminal_count = built<G>::grammar.nonterminal_count();
    static constexpr int rule_count = built<G>::grammar.rules.size;
    static constexpr bool has_empty_rules = rules_in<built<G>>.any_empty;
    static constexpr bool is_written_out = built<G>::grammar.is_written_out();
    static constexpr int spare_cells = most_growth_in_steps<built<G>>();
    static constexpr rule_id end_matching_rule = built<G>::grammar.end_matching_rule;

    // What a lookahead may be, besides an ordinary terminal.
    static constexpr symbol_id error_terminal = built<G>::grammar.error_terminal;
    static constexpr symbol_id end_of_input = terminal_count - 1;
    static constexpr int invalid_token = terminal_count;
    static constexpr int no_token = terminal_count + 1; // none has been fetched; this is no column of ACTION

    static constexpr int cell_count = built<G>::packed.value.size;
    static constexpr int last_column = terminal_count > nonterminal_count ? terminal_count : nonterminal_count;
    using code_type = narrowest<codes.reduce(rule_count)>;
    using base_type = narrowest<built<G>::packed.largest_base>;

    using combining = shift_reduce_actions<built<G>>;
    static constexpr bool has_shift_reduces = combining::exist;
    static constexpr int shift_reduce_offset = combining::offset;
    static constexpr frozen<std::uint16_t, rule_count> skipped_state = combining::all.state;

    static constexpr frozen<code_type, cell_count> value =
        combining::template freeze<frozen<code_type, cell_count>>(built<G>::packed.value);
    static constexpr frozen<narrowest<first_column_check + last_column>, cell_count> check{built<G>::packed.check};
    static constexpr frozen<base_type, state_count> action_base{built<G>::packed.action_base};
    static constexpr frozen<code_type, state_count> default_action{built<G>::packed.default_action};
    static constexpr frozen<base_type, state_count> goto_base{built<G>::packed.goto_base};
    using goto_type = either<has_shift_reduces, code_type, narrowest<state_count>>;
    static constexpr frozen<goto_type, nonterminal_count> default_goto =
        combining::template freeze<frozen<goto_type, nonterminal_count>>(built<G>::packed.default_goto);

    using head_type = typename rule_shapes<built<G>>::head_type;
    static constexpr const auto& shapes = rule_shapes<built<G>>::all;
};

// The frozen form of the origins of the rules, in a grammar that is written out.
template <class Built>
struct step_tables {
    static constexpr frozen<rule_origin, Built::grammar.origins.size> origins{Built::grammar.origins};
    static constexpr frozen<declared_step, Built::grammar.steps.size> steps{Built::grammar.steps};
};

// By state: has it just shifted a keyword that can only be a name there?
template <class Built>
inline constexpr frozen<bool, Built::automaton.states.size> holds_only_name{
    result_of<typename Built::name_job>.holds_only_name};

// By rule.
template <class Built>
inline constexpr auto reads_keyword_as_name = [] {
    frozen<bool, Built::grammar.rules.size> all;
    for (rule_id rule = 0; rule < all.size; ++rule) all.at[rule] = Built::grammar.is_keyword_rule(rule);
    return all;
}();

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
    static constexpr state_id next_element(state_id) { return none; }
    static constexpr symbol_id separator(state_id) { return none; }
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
        return unit_chain_phase(Built::grammar, Built::automaton, Built::packed, Transparent::holds);
    }
};

// No start rule is transparent. This is a template only so that a pack of start symbols can expand it.
template <class Start>
inline constexpr bool start_rule_is_transparent = false;

// By declared rule. The first start rule comes before the declared ones, and any others after them.
template <class... Plans, class... Actions, class First, class... Others>
auto transparency(mp_list<planned_rule<Plans, Actions>...>, mp_list<First, Others...>)
    -> numbers<start_rule_is_transparent<First>, Plans::facts.transparent..., start_rule_is_transparent<Others>...>;

template <class G>
using transparent_rules = nicknamed<decltype(transparency(plans_of<G>{}, starts_of<G>{}))>;

template <class Built, class Flags>
struct transparent_copies {
    static constexpr bool holds(rule_id rule) {
        return Built::grammar.has_one_step(rule) && Flags::cells.at[Built::grammar.original_of(rule)];
    }
};

// The rules of the tables that leave a value as it is. A sink names those that mean nothing to it in this form.
template <class G>
using transparent_for_values = transparent_copies<built<G>, transparent_rules<G>>;

// The same, frozen.
template <class G, class Transparent>
inline constexpr auto changes_only_state = [] {
    frozen<bool, tables<G>::rule_count> all;
    for (rule_id rule = 0; rule < all.size; ++rule) all.at[rule] = Transparent::holds(rule);
    return all;
}();

// The frozen form of unit_chains.
template <class G, class Transparent>
struct chain_tables {
    using t = tables<G>;
    using job = chain_job<built<G>, Transparent>;
    static constexpr int bit_count = result_of<job>.nonterminal_of_bit.size;
    using mask = narrowest_with_bits<bit_count>;
    using goto_array = frozen<typename t::goto_type, bit_count>;

    // They are one object, so that one register holds the address of all.
    struct arrays {
        frozen<mask, t::nonterminal_count> chain{result_of<job>.chain};
        frozen<mask, t::no_token + 1> stops_at_token{result_of<job>.stops_at_token};
        frozen<mask, t::state_count> stops_in_state{result_of<job>.stops_in_state};
        frozen<typename t::head_type, bit_count> nonterminal_of_bit{result_of<job>.nonterminal_of_bit};
        goto_array default_goto_of_bit = t::combining::template freeze<goto_array>(result_of<job>.default_goto_of_bit);
    };
    static constexpr arrays all{};

    // What a nonterminal is turned into by transparent rules, wherever it is and whatever follows.
    static constexpr int surely_becomes(int nonterminal) {
        const auto& packed = built<G>::packed;
        const state_id target = default_goto_of(packed, nonterminal);
        if (packed.has_other_goto.at[nonterminal] || !needs_no_lookahead(packed, target)) return nonterminal;
        const rule_id rule = t::codes.rule_of(default_action_of(packed, target));
        return Transparent::holds(rule) ? surely_becomes(t::shapes.at[rule].head) : nonterminal;
    }
};

// The goto_entry of a head, or of what it becomes by a chain of unit rules on this lookahead. Chains is a
// chain_tables, or void.
template <class G, class Chains>
CTLR_INLINE constexpr int goto_skipping(state_id under, int head, [[maybe_unused]] symbol_id lookahead) {
    if constexpr (!same<Chains, void>)
        if (const auto& chains = Chains::all; starts_chain(chains, head))
            return goto_after_chain(tables<G>{}, chains, under, head, lookahead);
    return goto_entry(tables<G>{}, under, head);
}

} // namespace ctlr::detail
