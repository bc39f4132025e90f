#pragma once

// What the parser would do on a token, played through on states alone. It starts from the stack's mark, and changes
// nothing. This is the exploratory parse of Denny's lookahead correction (LAC).

#include <ctlr/drive/glr/split_stack.hpp>
#include <ctlr/token/kind_set.hpp>

namespace ctlr::detail {

struct simulation_end {
    state_id state;
    int action; // there, on the terminal; a shift may be a shift-reduce action
};

struct to_the_end {
    CTLR_INLINE static constexpr bool stops(int, symbol_id) { return false; }
    CTLR_INLINE static constexpr void visit(state_id) {}
};

// Where the reductions on this terminal would end or, if asked, would first have a built-in list on top.
//
// `watch.visit(state)` sees each state that comes on top. When the reductions first reach a deeper symbol,
// `watch.stops(symbols_above, head)` may call them off.
template <class G, bool StopsAtList, bool SkipsChains = false, class Stack, class Watch = to_the_end>
constexpr simulation_end after_reductions(const Stack& stack, symbol_id terminal, Watch watch = {}) {
    using t = tables<G>;
    // An empty rule pushes a symbol, which must not go on the real stack. These are the states under such symbols.
    // check/grammar.hpp has made sure that no state comes twice among them.
    narrowest<t::state_count> pushed[static_cast<std::size_t>(t::has_empty_rules ? t::state_count + 1 : 1)];
    pushed[0] = 0;
    int pushed_count = 0;
    int popped_count = 0; // of the real symbols

    for (state_id state = stack.marked_state();;) {
        action_code code = state - t::shift_reduce_offset;
        if (!is_shift_reduce(t{}, state)) {
            watch.visit(state);
            code = action_entry(t{}, state, terminal);
            const bool reduces = is_plain_reduction(t{}, code);
            if (!reduces || (StopsAtList && list_tables<G>::has_list_on_top(state))) return {state, code};
        }

        // The head takes the place of the body's first symbol, and `state` becomes the one under it.
        const auto shape = t::shapes.at[t::codes.rule_of(code)];
        if (t::has_empty_rules && shape.length == 0) {
            pushed[pushed_count++] = static_cast<narrowest<t::state_count>>(state);
        } else if (t::has_empty_rules && shape.length <= pushed_count) {
            pushed_count -= shape.length - 1;
            state = static_cast<state_id>(pushed[pushed_count - 1]);
        } else {
            const int deeper = shape.length - 1 - pushed_count;
            popped_count += deeper;
            if (deeper > 0 && watch.stops(popped_count, shape.head)) return {0, action_codes::error};
            pushed_count = 0;
            state = stack.marked_state_under(popped_count);
        }
        state = goto_skipping<G, SkipsChains>(state, shape.head, terminal);
    }
}

// Of a state that a shift leads to.
template <class G, bool CountsNames>
constexpr bool counts_as_taken([[maybe_unused]] state_id target) {
    if constexpr (CountsNames)
        return true;
    else
        return !holds_only_name<built<G>>.at[target];
}

// could_take, given where the reductions end.
template <class G, bool CountsNames, class Stack>
CTLR_INLINE constexpr bool takes_after([[maybe_unused]] const Stack& stack, [[maybe_unused]] symbol_id terminal,
                                       simulation_end last) {
    if constexpr (may_split<G>)
        if (fork_at(glr_tables<G>::forks, last.state, terminal) != none)
            return stack.any_takes(terminal, counts_as_taken<G, CountsNames>);
    if constexpr (!CountsNames)
        if (const action_code code = plain_code(tables<G>{}, last.action); tables<G>::codes.is_shift(code))
            return counts_as_taken<G, false>(action_codes::target_of(code));
    return last.action != action_codes::error;
}

// Could this terminal be shifted, or accepted? A keyword that could only be a name counts if CountsNames.
template <class G, bool CountsNames = true, class Stack>
constexpr bool could_take(const Stack& stack, symbol_id terminal) {
    if constexpr (may_split<G>)
        if (stack.is_ahead_of_mark()) return stack.any_takes(terminal, counts_as_taken<G, CountsNames>);
    return takes_after<G, CountsNames>(stack, terminal, after_reductions<G, false>(stack, terminal));
}

// A stack as it is now, in place of one as it was at its mark.
template <class Top>
struct present_stack {
    Top top;
    state_id state;

    constexpr state_id marked_state() const { return state; }
    constexpr state_id marked_state_under(int symbols_above) const { return top.above(-symbols_above)->state_under; }
};

// Like could_take, but from the stack as a driver has it, and it does not look beyond a fork.
template <class G, bool SkipsChains, class Top>
CTLR_INLINE constexpr bool may_take_from(Top top, state_id state, symbol_id terminal) {
    const simulation_end last = after_reductions<G, false, SkipsChains>(present_stack<Top>{top, state}, terminal);
    if constexpr (may_split<G>)
        if (fork_at(glr_tables<G>::forks, last.state, terminal) != none) return true;
    return last.action != action_codes::error;
}

// Looks for a cell that knows whether a contextual token could come.
template <class Stack>
struct answer_search {
    const Stack& stack;
    int token; // its place among the contextual ones
    int cells_passed = 0;
    bool is_found = false;
    bool is_taken = false;

    struct finder : to_the_end {
        answer_search& search;

        constexpr bool stops(int symbols_above, symbol_id head) const {
            const auto& answers = search.stack.marked_cell(symbols_above).answers;
            search.is_found = answers.knows(head, search.token);
            if (search.is_found) search.is_taken = answers.could_take(search.token);
            ++search.cells_passed;
            return search.is_found;
        }
    };
    // Leaves the answer in the cells that were passed.
    struct teller : to_the_end {
        answer_search& search;

        constexpr bool stops(int symbols_above, symbol_id head) const {
            search.stack.marked_cell(symbols_above).answers.note(head, search.token, search.is_taken);
            return --search.cells_passed == 0;
        }
    };
};

// could_take for a lexer, which asks at the mark. For a contextual token it takes constant time on average.
template <class G, class Stack>
constexpr bool could_take_next(const Stack& stack, symbol_id terminal) {
    if constexpr (contextual_count<G> > 0) {
        constexpr int cheap_cells = 4; // to pass so few again costs less than to tell them
        answer_search<Stack> search{stack, contextual_place<G>.at[terminal]};
        bool may_remember = search.token != contextual_count<G> && stack.is_at_mark();
        if constexpr (may_split<G>) may_remember = may_remember && !stack.is_ahead_of_mark();
        if (may_remember) {
            const simulation_end last =
                after_reductions<G, false>(stack, terminal, typename answer_search<Stack>::finder{{}, search});
            if (!search.is_found) search.is_taken = takes_after<G, true>(stack, terminal, last);
            if (search.cells_passed > cheap_cells)
                after_reductions<G, false>(stack, terminal, typename answer_search<Stack>::teller{{}, search});
            return search.is_taken;
        }
    }
    return could_take<G>(stack, terminal);
}

// Finds the phrases that stand for a token: those of the first state on its way that has any.
template <class G>
struct phrase_finder : to_the_end {
    kind_set<G>& expected;
    symbol_id terminal;
    bool has_begun = false;
    bool is_done = false;

    constexpr void visit(state_id state) {
        // The fused driver's mark may lie before reductions that need no token.
        has_begun = has_begun || !needs_no_lookahead(tables<G>{}, state);
        const bool was_done = is_done || !has_begun;
        for (int phrase = 0; phrase < phrase_count<G> && !was_done; ++phrase) {
            if (!phrase_tables<G>::opens(state, phrase) || !phrase_tables<G>::starts(phrase, terminal)) continue;
            expected.add_phrase(internal{}, phrase);
            is_done = true;
        }
    }
};

template <class G, class Stack>
constexpr void add_phrases(kind_set<G>& expected, const Stack& stack, symbol_id terminal) {
    if constexpr (may_split<G>)
        stack.visit_states(terminal, phrase_finder<G>{{}, expected, terminal});
    else
        after_reductions<G, false>(stack, terminal, phrase_finder<G>{{}, expected, terminal});
}

// A keyword that could only be a name is not worth telling a reader of.
template <class G, class Stack>
CTLR_NOINLINE constexpr kind_set<G> expected_tokens(const Stack& stack) {
    constexpr bool has_no_names = !built<G>::grammar.has_keyword_rules();
    kind_set<G> expected;
    for (symbol_id terminal = 0; terminal < tables<G>::terminal_count; ++terminal) {
        if (terminal == tables<G>::error_terminal || !could_take<G, has_no_names>(stack, terminal)) continue;
        expected.insert(internal{}, terminal);
        if constexpr (has_phrases<G>) add_phrases<G>(expected, stack, terminal);
    }
    return expected;
}

// Can recovery by `error` rules go on with this state on top?
template <class G>
constexpr bool can_take_error(state_id state) {
    return shift_target(tables<G>{}, state, tables<G>::error_terminal) != none ||
           list_tables<G>::has_list_on_top(state);
}

// Would the reductions on this terminal bring a built-in list to the top?
template <class G, class Stack>
constexpr bool would_reach_list(const Stack& stack, symbol_id terminal) {
    return list_tables<G>::has_list_on_top(after_reductions<G, true>(stack, terminal).state);
}

} // namespace ctlr::detail
