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
                code = packed_action(t{}, m.state, m.lookahead);
                if constexpr (list_tables<grammar>::any)
                    if (list_tables<grammar>::has_list_on_top(m.state) && m.stops_at_list(code)) [[unlikely]]
                        return status::unexpected_token;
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

    // Optimisers take more than linear time for one huge function, so a huge grammar's reductions stay out of the loop.
    static constexpr int most_inlined_rules = 768;
    static constexpr bool inlines = Machine::has_small_values && t::rule_count <= most_inlined_rules;

    CTLR_INLINE static constexpr status reduce(Machine& m, rule_id rule) {
        const int index = rule - first_declared_rule;
        int head = t::shapes.at[rule].head;
        status outcome = status::running;
        if constexpr (!parser::runs_actions) {
            outcome = m.reduce_without_action(t::shapes.at[rule].length);
        } else if constexpr (inlines) {
            const auto made = call_one_of<reducers<parser, ForSpeed>>(index, m.parser, m.top, m.state);
            outcome = m.take(made);
            if constexpr (ForSpeed) head = made.head;
        } else {
            outcome = m.take(reducers<parser>::at[index](m.parser, m.top, m.state));
        }
        if (outcome != status::running) [[unlikely]]
            return outcome;
        m.state = go_to(m.top->state_under, head, m.lookahead);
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
};

} // namespace ctlr::detail
