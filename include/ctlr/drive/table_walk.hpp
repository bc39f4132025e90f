#pragma once

#include <ctlr/drive/machine.hpp>
#include <ctlr/support/dispatch.hpp>

namespace ctlr::detail {

// Short chains of unit rules cost less to follow than to look up. An observer must see each reduction.
template <class Parser>
constexpr bool skips_unit_chains() {
    constexpr int fewest_rules = 40;
    constexpr int fewest_chained_nonterminals = 8;
    using grammar = typename Parser::grammar;
    if constexpr (Parser::is_observed || tables<grammar>::rule_count < fewest_rules)
        return false;
    else
        return chain_tables<grammar>::bit_count >= fewest_chained_nonterminals;
}

// The textbook's loop, over the packed tables. With ForSpeed it trades size for speed.
template <class Machine, bool ForSpeed>
class table_walk {
    using parser = typename Machine::parser_type;
    using grammar = typename Machine::grammar;
    using t = tables<grammar>;

public:
    CTLR_INLINE static constexpr status run(Machine& m) {
        for (;;) {
            action_code code = default_action_of(t{}, m.state);
            if (!needs_no_lookahead(t{}, m.state)) {
                if (m.lookahead == t::no_token && !m.fetch()) return status::needs_token;
                if constexpr (list_tables<grammar>::any)
                    if (list_tables<grammar>::has_list_on_top(m.state) && m.stops_at_list()) [[unlikely]]
                        return status::unexpected_token;

                code = packed_action(t{}, m.state, m.lookahead);
                if (!t::codes.is_reduction(code)) {
                    if (!t::codes.is_shift(code)) [[unlikely]]
                        return code == action_codes::error ? status::unexpected_token : status::accepted;
                    if (m.shift(action_codes::target_of(code)) != status::running) [[unlikely]]
                        return status::needs_room;
                    continue;
                }
            }
            if (const status outcome = reduce(m, t::codes.rule_of(code)); outcome != status::running) [[unlikely]]
                return outcome;
        }
    }

private:
    static constexpr bool skips_chains = skips_unit_chains<parser>();

    // Start rules are never reduced by. The others count from 1.
    static constexpr rule_id first_rule = 1;
    static constexpr int declared_rules = t::rule_count - size_of<starts_of<grammar>>;

    // Optimisers take more than linear time for one huge function, so a huge grammar gets many.
    static constexpr int most_inline_rules = 768;
    static constexpr int group_size = 64;

    // In place of a head's column: the state has been set already.
    static constexpr int goto_is_made = none;

    CTLR_INLINE static constexpr status reduce(Machine& m, rule_id rule) {
        const int index = rule - first_rule;
        int head = t::shapes.at[rule].head;
        status outcome = status::running;
        if constexpr (!parser::runs_actions)
            outcome = m.reduce_without_action(t::shapes.at[rule].length);
        else if constexpr (declared_rules <= most_inline_rules)
            outcome = dispatch<declared_rules>(index, reduce_by{m, head});
        else
            outcome =
                dispatch<(declared_rules - 1) / group_size + 1>(index / group_size, reduce_in_group{m, index, head});
        if (outcome != status::running) [[unlikely]]
            return outcome;

        if (head != goto_is_made) m.state = go_to(m.top->state_under, head, m.lookahead);
        if constexpr (parser::is_observed) m.parser.observer->reduced(rule, m.top->span(), m.state);
        return status::running;
    }

    CTLR_INLINE static constexpr state_id go_to(state_id under, int head, [[maybe_unused]] symbol_id lookahead) {
        if constexpr (skips_chains) head = end_of_chain(chain_tables<grammar>{}, under, head, lookahead);
        if constexpr (ForSpeed)
            return packed_goto_without_branch(t{}, under, head);
        else
            return packed_goto(t{}, under, head);
    }

    template <int Head>
    static constexpr bool has_one_goto = [] {
        if constexpr (!ForSpeed || built<grammar>::packed.has_other_goto.at[Head])
            return false;
        else if constexpr (skips_chains)
            return chain_tables<grammar>::chain.at[Head] == 0;
        else
            return true;
    }();

    // Each case knows its head, and perhaps its goto. Constants there spare the next move a chain of dependent loads.
    struct reduce_by {
        Machine& m;
        int& head;

        template <int Index>
        CTLR_INLINE constexpr status on() {
            constexpr int known_head = t::shapes.at[first_rule + Index].head;
            const status outcome = m.template reduce<first_rule + Index>();
            if constexpr (has_one_goto<known_head>) {
                if (outcome != status::running) return outcome;
                m.state = default_goto_of(t{}, known_head);
                head = goto_is_made;
            } else if constexpr (ForSpeed) {
                head = known_head;
            }
            return outcome;
        }
    };

    struct reduce_in_group {
        Machine& m;
        int index;
        int& head;

        template <int Group>
        CTLR_NOINLINE constexpr status on() {
            constexpr int begin = Group * group_size;
            constexpr int end = begin + group_size < declared_rules ? begin + group_size : declared_rules;
            return dispatch<end, begin>(index, reduce_by{m, head});
        }
    };
};

} // namespace ctlr::detail
