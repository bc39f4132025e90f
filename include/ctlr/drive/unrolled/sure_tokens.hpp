#pragma once

// After most reductions, a token is sure to be shifted whatever lies deeper on the stack. It then needs no proof; see
// repair_hooks. This works that out for a small grammar.

#include <ctlr/drive/unrolled/rows.hpp>

namespace ctlr::detail {

template <class G>
class sure_tokens {
    using t = tables<G>;
    using data = built<G>;

public:
    // Is it sure to be taken, if the parser reduces by this rule on it?
    template <rule_id Rule>
    CTLR_INLINE static constexpr bool after(symbol_id terminal) {
        constexpr auto unsure = all.unsure[t::shapes.at[Rule].head];
        return terminal < t::terminal_count && !unsure.contains(terminal);
    }

private:
    // By head. It starts from the best case, which holds for a cycle of heads as no reductions go on for ever.
    struct sets {
        small_set<t::terminal_count> unsure[t::nonterminal_count];

        constexpr sets() {
            for (bool has_grown = true; has_grown;) {
                has_grown = false;
                for (state_id state = 0; state < t::state_count; ++state)
                    if (!follows_token<G>(state)) has_grown = add_unsure_of(state) || has_grown;
            }
        }

        constexpr bool is_sure(action_code code, symbol_id terminal) const {
            if (!t::codes.is_reduction(code)) return code != action_codes::error;
            return !unsure[t::shapes.at[t::codes.rule_of(code)].head].contains(terminal);
        }

        constexpr bool add_unsure_of(state_id state) {
            auto& of_head = unsure[data::automaton.states.at[state].accessing_symbol - t::terminal_count];
            bool has_grown = false;
            for (symbol_id terminal = 0; terminal < t::terminal_count; ++terminal) {
                if (of_head.contains(terminal) || is_sure(packed_action(data::packed, state, terminal), terminal))
                    continue;
                of_head.insert(terminal);
                has_grown = true;
            }
            return has_grown;
        }
    };
    static constexpr sets all{};
};

} // namespace ctlr::detail
