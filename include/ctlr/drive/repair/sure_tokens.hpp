#pragma once

// After most reductions, a token is sure to be shifted whatever lies deeper on the stack, and so needs no proof. This
// works that out for a small grammar.

#include <ctlr/compile/tables.hpp>

namespace ctlr::detail {

// By head. It starts from the best case, which holds for a cycle of heads as no reductions go on for ever.
template <class G>
class unsure_tokens {
    using t = tables<G>;

public:
    small_set<t::terminal_count> after[t::nonterminal_count];

    constexpr unsure_tokens() {
        for (bool has_grown = true; has_grown;) {
            has_grown = false;
            for (state_id state = size_of<starts_of<G>>; state < t::state_count; ++state)
                has_grown = add_those_of(state) || has_grown;
        }
    }

private:
    constexpr bool is_sure(action_code code, symbol_id terminal) const {
        if (!t::codes.is_reduction(code)) return code != action_codes::error;
        return !after[t::shapes.at[t::codes.rule_of(code)].head].contains(terminal);
    }

    constexpr bool add_those_of(state_id state) {
        const int head = built<G>::automaton.states.at[state].accessing_symbol - t::terminal_count;
        bool has_grown = false;
        for (symbol_id terminal = 0; terminal < t::terminal_count && head >= 0; ++terminal) {
            if (after[head].contains(terminal) || is_sure(packed_action(built<G>::packed, state, terminal), terminal))
                continue;
            after[head].insert(terminal);
            has_grown = true;
        }
        return has_grown;
    }
};

template <class G>
inline constexpr unsure_tokens<G> unsure_tokens_of{};

// Is the terminal sure to be taken, if the parser reduces by this rule on it?
template <class G>
CTLR_INLINE constexpr bool is_sure_after([[maybe_unused]] rule_id rule, [[maybe_unused]] symbol_id terminal) {
    using t = tables<G>;
    constexpr int most_states = 128;
    if constexpr (CTLR_FOR_SPEED && t::state_count <= most_states)
        return terminal < t::terminal_count && !unsure_tokens_of<G>.after[t::shapes.at[rule].head].contains(terminal);
    else
        return false;
}

} // namespace ctlr::detail
