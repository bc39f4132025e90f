#pragma once

// Which tokens could come next.

#include <ctlr/compile/glr_tables.hpp>
#include <ctlr/drive/core/simulation.hpp>
#include <ctlr/token/kind_set.hpp>

namespace ctlr::detail {

template <class G>
inline constexpr bool has_keyword_rules = built<G>::grammar.has_keyword_rules();

// Of a state that a shift leads to. A keyword that could only be a name there counts if CountsNames.
template <class G, bool CountsNames>
constexpr bool counts_as_taken([[maybe_unused]] state_id target) {
    if constexpr (CountsNames || !has_keyword_rules<G>)
        return true;
    else
        return !holds_only_name<built<G>>.at[target];
}

// Those of one stack. States is a view of it; see core/simulation.hpp.
template <class G, class States>
struct stack_prospects {
    States states;

    // Could this terminal be shifted, or accepted?
    template <bool CountsNames = true>
    constexpr bool takes(symbol_id terminal) const {
        return takes_after<CountsNames>(after_reductions<G>(states, terminal), terminal);
    }

    // The same, given where the reductions end.
    template <bool CountsNames = true>
    CTLR_INLINE static constexpr bool takes_after(simulation_end last, symbol_id) {
        if (last.action == action_codes::error) return false;
        if (CountsNames || !has_keyword_rules<G>) return true;
        const action_code code = plain_code(tables<G>{}, last.action);
        return code == tables<G>::codes.accept() || counts_as_taken<G, CountsNames>(action_codes::target_of(code));
    }

    // Shows the watch each state on the terminal's way.
    constexpr void visit(symbol_id terminal, auto watch) const { after_reductions<G>(states, terminal, watch); }
};

// Like `takes`, but quicker under GLR, as it does not look beyond a fork.
template <class G>
CTLR_NOINLINE constexpr bool may_take(auto states, symbol_id terminal) {
    const simulation_end last = after_reductions<G>(states, terminal);
    return last.action != action_codes::error || is_fork<G>(last.state, terminal);
}

// Finds the phrases that stand for a token: those of the first state on its way that has any.
template <class G>
struct phrase_finder : to_the_end {
    kind_set<G>& expected;
    symbol_id terminal;
    bool has_begun = false;
    bool is_done = false;

    constexpr bool goes_on_in(state_id state) {
        // The fused driver's mark may lie before reductions that need no token.
        has_begun = has_begun || !needs_no_lookahead(tables<G>{}, state);
        if (is_done || !has_begun) return !is_done;
        for (int phrase = 0; phrase < phrase_count<G>; ++phrase) {
            if (!phrase_tables<G>::opens(state, phrase) || !phrase_tables<G>::starts(phrase, terminal)) continue;
            expected.add_phrase(internal{}, phrase);
            is_done = true;
        }
        return !is_done;
    }
};

// A keyword that could only be a name is not worth telling a reader of.
template <class G>
CTLR_RARE constexpr kind_set<G> expected_tokens(auto prospects) {
    kind_set<G> expected;
    for (symbol_id terminal = 0; terminal < tables<G>::terminal_count; ++terminal) {
        if (terminal == tables<G>::error_terminal || !prospects.template takes</*CountsNames=*/false>(terminal))
            continue;
        expected.insert(internal{}, terminal);
        if constexpr (has_phrases<G>) prospects.visit(terminal, phrase_finder<G>{{}, expected, terminal});
    }
    return expected;
}

} // namespace ctlr::detail
