#pragma once

#include <ctlr/drive/goto_hints.hpp>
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
    using parser_type = typename Machine::parser_type;
    using grammar = typename Machine::grammar;
    using t = tables<grammar>;

    // Optimisers take more than linear time for one huge function, so a huge grammar's reductions stay out of the loop.
    static constexpr int most_inlined_rules = 768;
    static constexpr bool may_inline =
        parser_type::runs_actions && Machine::has_small_values && t::rule_count <= most_inlined_rules;
    static constexpr bool has_hints = ForSpeed && parser_type::runs_actions;
    static constexpr bool skips_chains = skips_unit_chains<parser_type>();
    using hints = either<has_hints, goto_hints<grammar, skips_chains>, no_hints>;

public:
    using table = reducers<parser_type, hints>;

    // The loop is one function, because each that it were inlined through would hold a copy of all the reductions.
    CTLR_NOINLINE static constexpr status run(parser_type& parser, typename Machine::lexer_type& lexer) {
        for (Machine m{parser, lexer};;) {
            action_code code = default_action_of(t{}, m.state);
            if (!needs_no_lookahead(t{}, m.state)) {
                if (m.lookahead == t::no_token && !m.fetch()) return m.stop(status::needs_token);
                code = packed_action(t{}, m.state, m.lookahead);
                if constexpr (list_tables<grammar>::any)
                    if (list_tables<grammar>::has_list_on_top(m.state) && m.stops_at_list(code)) [[unlikely]]
                        return m.stop(status::unexpected_token);

                if (t::codes.is_shift(code)) {
                    if (m.shift(action_codes::target_of(code)) != status::running) [[unlikely]]
                        return m.stop(status::needs_room);
                    continue;
                }
                if (!t::codes.is_reduction(code)) [[unlikely]]
                    return m.stop(code == action_codes::error ? status::unexpected_token : status::accepted);
            }

            const rule_id rule = t::codes.rule_of(code);
            [[maybe_unused]] const int index = rule - first_declared_rule;
            reduced<typename Machine::top_type> made;
            if constexpr (!parser_type::runs_actions)
                made = m.reduced_without_action(t::shapes.at[rule].length);
            else if constexpr (CTLR_OPTIMISES && may_inline)
                made = dispatch<table::count>(index, cases_of<table>{}, parser, m.top, m.state);
            else
                made = table::at[index](parser, m.top, m.state);
            if (m.take(made) != status::running) [[unlikely]]
                return m.stop(made.outcome);

            if constexpr (has_hints)
                m.state = hints::follow(made.hint, m.top, m.lookahead);
            else
                go_to(m, t::shapes.at[rule].head);
            if constexpr (parser_type::is_observed) parser.observer->reduced(rule, m.top->span(), m.state);
        }
    }

private:
    CTLR_INLINE static constexpr void go_to(Machine& m, int head) {
        const state_id under = m.top->state_under;
        if constexpr (skips_chains)
            if (const auto& chains = chain_tables<grammar>::all; starts_chain(chains, head))
                head = end_of_chain(chains, under, head, m.lookahead);
        if constexpr (ForSpeed)
            m.state = packed_goto_without_branch(t{}, under, head);
        else
            m.state = packed_goto(t{}, under, head);
    }
};

} // namespace ctlr::detail
