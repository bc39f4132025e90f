#pragma once

#include <ctlr/drive/core/machine.hpp>
#include <ctlr/support/dispatch.hpp>

namespace ctlr::detail {

// Shifts lie below the codes of the rules and shift-reduce actions above them, but one comparison finds both.
template <class Tables>
CTLR_INLINE constexpr bool begins_with_shift(const Tables& t, int action) {
    if (!Tables::has_shift_reduces) return t.codes.is_shift(action);
    const bool is_for_a_rule = static_cast<unsigned>(action - t.codes.accept()) < unsigned{Tables::rule_count};
    return !is_for_a_rule && action != action_codes::error;
}

// Optimisers take more than linear time for one huge function, so a huge grammar's reductions stay out of the loop.
inline constexpr int most_inlined_rules = 768;

// The textbook's loop, over the packed tables. With ForSpeed it trades size for speed.
//
// It is one function, because each that it were inlined through would hold a copy of all the reductions.
template <bool ForSpeed, class Parser>
CTLR_NOINLINE constexpr status walk_table(Parser& parser, auto source) {
    using t = typename Parser::t;
    using grammar = typename Parser::grammar;
    using chains = chains_for<typename Parser::sink_type>;
    constexpr bool inlines_actions = CTLR_OPTIMISES && Parser::sink_type::has_actions &&
                                     machine<Parser>::has_small_values && t::rule_count <= most_inlined_rules;

    for (machine<Parser> m{parser};;) {
        // A state that only reduces may be stored as that reduction; see lr/pack/format.hpp.
        action_code action = m.state - t::shift_reduce_offset;
        if (!is_shift_reduce(t{}, m.state)) {
            action = default_action_of(t{}, m.state);
            if (!needs_no_lookahead(t{}, m.state)) {
                if (m.lookahead == t::no_token && !m.fetch(source)) return m.stop(status::needs_token);
                action = action_entry(t{}, m.state, m.lookahead);

                if (begins_with_shift(t{}, action)) {
                    if (!m.has_room()) [[unlikely]]
                        return m.stop(status::needs_room);
                    m.shift(action_codes::target_of(action));
                    continue;
                }
                if (!t::codes.is_reduction(action)) [[unlikely]]
                    return m.stop(action == action_codes::error ? status::unexpected_token : status::accepted);
            }
        }

        const rule_id rule = t::codes.rule_of(action);
        if (!m.may_reduce(rule)) [[unlikely]]
            return m.stop(status::unexpected_token);
        if constexpr (!inlines_actions && !same<chains, void>) {
            if (changes_only_state<grammar, typename Parser::sink_type::transparent>.at[rule]) {
                m.state = goto_skipping<grammar, chains>(m.top->state_under, t::shapes.at[rule].head, m.lookahead);
                continue;
            }
        }
        reduced<typename Parser::top_type> made;
        if constexpr (inlines_actions) {
            using table = reducers_for<Parser, ForSpeed>;
            made = dispatch<table::count>(rule - first_declared_rule, cases_of<table>{}, parser, m.top, m.state);
        } else {
            made = m.template reduce<ForSpeed>(rule);
        }
        if (m.commit(made) != status::running) [[unlikely]]
            return m.stop(made.outcome);
        m.go_to(hints_for<Parser, ForSpeed>::follow(made.hint, rule, m.top, m.lookahead), rule);
    }
}

} // namespace ctlr::detail
