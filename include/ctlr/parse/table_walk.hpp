#pragma once

#include <ctlr/parse/machine.hpp>

namespace ctlr::detail {

template <class Machine>
struct reduce_by {
    Machine& m;
    template <int Index>
    CTLR_INLINE constexpr status on() {
        return m.template reduce<Index + 1>();
    }
};

// Short chains of unit rules cost less to follow than to look up.
template <class Parser>
constexpr bool skips_unit_chains() {
    if constexpr (Parser::observed || tables<typename Parser::grammar>::rules < 40)
        return false;
    else
        return chain_tables<typename Parser::grammar>::bits >= 8;
}

// The textbook's loop, over the packed tables.
template <class Machine>
CTLR_INLINE constexpr status walk_tables(Machine& m) {
    using parser = typename Machine::parser_type;
    using grammar = typename Machine::grammar;
    using t = typename Machine::t;
    constexpr int declared_rules = t::rules - static_cast<int>(mp::mp_size<starts_of<grammar>>::value);

    for (;;) {
        int code = t::default_action.at[m.state];
        if (!needs_no_lookahead(t{}, m.state)) {
            if (m.lookahead == t::no_token && !m.fetch()) return status::needs_token;
            code = packed_action(t{}, m.state, m.lookahead);
            if (code <= t::states) {
                if (code == 0 || code == t::states) [[unlikely]]
                    return code == 0 ? status::unexpected_token : status::accepted;
                if (m.shift(code) != status::running) [[unlikely]]
                    return status::stack_full;
                continue;
            }
        }

        const int rule = code - t::states;
        status outcome = status::running;
        if constexpr (parser::runs_actions)
            outcome = dispatch<declared_rules>(rule - 1, reduce_by<Machine>{m});
        else
            outcome = m.reduce_without_action(t::shapes.at[rule].length);
        if (outcome != status::running) [[unlikely]]
            return outcome;

        int head = t::shapes.at[rule].head;
        if constexpr (skips_unit_chains<parser>())
            head = end_of_chain(chain_tables<grammar>{}, m.top->state, head, m.lookahead);
        m.state = packed_goto(t{}, m.top->state, head);
        if constexpr (parser::observed)
            m.parser.observer->reduced(rule, span{m.top->span.begin, m.top->span.end}, m.state);
    }
}

} // namespace ctlr::detail
