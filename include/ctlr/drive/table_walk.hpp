#pragma once

#include <ctlr/drive/goto_hints.hpp>
#include <ctlr/drive/machine.hpp>
#include <ctlr/support/dispatch.hpp>

namespace ctlr::detail {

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
    static constexpr bool skips_chains = parser_type::skips_unit_chains();
    using hints = either<has_hints, goto_hints<grammar, skips_chains>, no_hints>;

public:
    using table = reducers<parser_type, hints>;

    // The loop is one function, because each that it were inlined through would hold a copy of all the reductions.
    CTLR_NOINLINE static constexpr status run(parser_type& parser, typename Machine::lexer_type& lexer) {
        for (Machine m{parser, lexer};;) {
            action_code code = m.state - t::shift_reduce_offset;
            if (!is_shift_reduce(t{}, m.state)) {
                code = default_action_of(t{}, m.state);
                if (!needs_no_lookahead(t{}, m.state)) {
                    if (m.lookahead == t::no_token && !m.fetch()) return m.stop(status::needs_token);
                    code = action_entry(t{}, m.state, m.lookahead);
                    if constexpr (list_tables<grammar>::any)
                        if (list_tables<grammar>::has_list_on_top(m.state) && m.stops_at_list(code)) [[unlikely]]
                            return m.stop(status::unexpected_token);

                    if (begins_with_shift(code)) {
                        if (m.shift(action_codes::target_of(code)) != status::running) [[unlikely]]
                            return m.stop(status::needs_room);
                        continue;
                    }
                    if (!t::codes.is_reduction(code)) [[unlikely]]
                        return m.stop(code == action_codes::error ? status::unexpected_token : status::accepted);
                }
            }

            const rule_id rule = t::codes.rule_of(code);
            if constexpr (parser_type::repairs)
                if (!parser.may_reduce(rule, m.top, m.state)) [[unlikely]] {
                    m.state = plain_code(t{}, m.state);
                    return m.stop(status::unexpected_token);
                }
            [[maybe_unused]] const int index = rule - first_declared_rule;
            reduced<typename Machine::top_type> made;
            if constexpr (!parser_type::runs_actions)
                made = m.reduced_without_action(t::shapes.at[rule].length);
            else if constexpr (CTLR_OPTIMISES && may_inline)
                made = dispatch<table::count>(index, cases_of<table>{}, parser, m.top, m.state);
            else
                made = table::at[index](parser, m.top, m.state);
            if (m.take(made) != status::running) [[unlikely]] {
                // Only an empty rule can find the stack full, and that is never a shift-reduce action.
                if constexpr (parser_type::may_reject || parser_type::is_controlled) m.state = plain_code(t{}, m.state);
                return m.stop(made.outcome);
            }

            if constexpr (has_hints)
                m.state = hints::follow(made.hint, m.top, m.lookahead);
            else
                m.state =
                    goto_skipping<grammar, skips_chains>(m.top->state_under, t::shapes.at[rule].head, m.lookahead);
            if constexpr (parser_type::is_observed)
                parser.observer->reduced(rule, m.top->span(), plain_code(t{}, m.state));
        }
    }

private:
    CTLR_INLINE static constexpr bool begins_with_shift(int stored) {
        if constexpr (!t::has_shift_reduces) return t::codes.is_shift(stored);
        // Shifts lie below the codes of the rules and shift-reduce actions above them, but one comparison finds both.
        const bool is_for_a_rule = static_cast<unsigned>(stored - t::codes.accept()) < unsigned{t::rule_count};
        return !is_for_a_rule && stored != action_codes::error;
    }
};

} // namespace ctlr::detail
