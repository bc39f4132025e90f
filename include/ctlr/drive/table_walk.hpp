#pragma once

#include <ctlr/drive/machine.hpp>

namespace ctlr::detail {

// Short chains of unit rules cost less to follow than to look up.
template <class Parser>
constexpr bool skips_unit_chains() {
    if constexpr (Parser::observed || tables<typename Parser::grammar>::rules < 40)
        return false;
    else
        return chain_tables<typename Parser::grammar>::bits >= 8;
}

// The textbook's loop, over the packed tables.
template <class Machine, bool ForSpeed>
class table_walk {
    using parser = typename Machine::parser_type;
    using grammar = typename Machine::grammar;
    using t = typename Machine::t;
    static constexpr bool skips_chains = skips_unit_chains<parser>();
    static constexpr int declared_rules = t::rules - static_cast<int>(mp::mp_size<starts_of<grammar>>::value);
    static constexpr int goto_known = -1;

public:
    CTLR_INLINE static constexpr status run(Machine& m) {
        for (;;) {
            int code = t::default_action.at[m.state];
            if (!needs_no_lookahead(t{}, m.state)) {
                if (m.lookahead == t::no_token && !m.fetch()) return status::needs_token;
                if constexpr (list_tables<grammar>::any)
                    if (list_tables<grammar>::has_list_on_top(m.state) && m.stops_at_list()) [[unlikely]]
                        return status::unexpected_token;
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
            int head = t::shapes.at[rule].head;
            status outcome = status::running;
            if constexpr (parser::runs_actions)
                outcome = reduce(m, rule, head);
            else
                outcome = m.reduce_without_action(t::shapes.at[rule].length);
            if (outcome != status::running) [[unlikely]]
                return outcome;
            if (head != goto_known) m.state = go_to(m.top->state, head, m.lookahead);
            if constexpr (parser::observed)
                m.parser.observer->reduced(rule, span{m.top->span.begin, m.top->span.end}, m.state);
        }
    }

private:
    template <int Head>
    static constexpr bool has_one_goto = [] {
        if constexpr (!ForSpeed || built<grammar>::packed.has_other_goto.at[Head] != 0)
            return false;
        else if constexpr (skips_chains)
            return chain_tables<grammar>::chain.at[Head] == 0;
        else
            return true;
    }();

    // Constants here spare the next move a chain of dependent loads.
    struct reduce_by {
        Machine& m;
        int& head;
        template <int Index>
        CTLR_INLINE constexpr status on() {
            constexpr int known = t::shapes.at[Index + 1].head;
            const status outcome = m.template reduce<Index + 1>();
            if constexpr (has_one_goto<known>) {
                if (outcome == status::running) m.state = t::default_goto.at[known], head = goto_known;
            } else if constexpr (ForSpeed) {
                head = known;
            }
            return outcome;
        }
    };

    // Optimisers take more than linear time for one huge function, so a huge grammar gets many.
    static constexpr int most_inline_rules = 768, group_size = 64;

    CTLR_INLINE static constexpr status reduce(Machine& m, int rule, int& head) {
        if constexpr (declared_rules <= most_inline_rules)
            return dispatch<declared_rules>(rule - 1, reduce_by{m, head});
        else
            return dispatch<(declared_rules + group_size - 1) / group_size>((rule - 1) / group_size,
                                                                            reduce_in_group{m, rule, head});
    }
    struct reduce_in_group {
        Machine& m;
        int rule;
        int& head;
        template <int Group>
        CTLR_NOINLINE constexpr status on() {
            constexpr int first = Group * group_size, last = first + group_size;
            return dispatch<(last < declared_rules ? last : declared_rules), first>(rule - 1, reduce_by{m, head});
        }
    };

    CTLR_INLINE static constexpr int go_to(int under, int head, [[maybe_unused]] int lookahead) {
        if constexpr (skips_chains) head = end_of_chain(chain_tables<grammar>{}, under, head, lookahead);
        // packed_goto without its branch, which would be mispredicted too often.
        const int cell = static_cast<int>(t::goto_base.at[under]) + head;
        const int entry = opaque(static_cast<int>(t::value.at[cell])),
                  usual = opaque(static_cast<int>(t::default_goto.at[head]));
        return opaque(static_cast<int>(t::check.at[cell]) == head + 1 ? entry : usual);
    }

    // Keeps the optimiser from moving a load behind a branch.
    CTLR_INLINE static constexpr int opaque(int value) {
#if CTLR_HAS_GNU_EXTENSIONS
        if (ForSpeed && !std::is_constant_evaluated()) __asm__("" : "+r"(value));
#endif
        return value;
    }
};

} // namespace ctlr::detail
